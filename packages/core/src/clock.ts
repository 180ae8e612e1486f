/** The source of time for everything that waits, so that a simulator can drive it. */
export interface Clock {
  /** Milliseconds from any fixed instant. It never goes back. */
  now(): number;
  /** Calls back once, after the delay. The result cancels the call. */
  after(delayMs: number, callback: () => void): () => void;
}

/** The longest delay that `setTimeout` takes. It treats a longer one as no delay at all. */
const MAX_TIMER_MS = 2 ** 31 - 1;

/** Real time. */
export const systemClock: Clock = {
  now: () => performance.now(),
  after(delayMs, callback) {
    let timer: ReturnType<typeof setTimeout>;
    const wait = (remainingMs: number): void => {
      timer =
        remainingMs > MAX_TIMER_MS
          ? setTimeout(() => wait(remainingMs - MAX_TIMER_MS), MAX_TIMER_MS)
          : setTimeout(callback, Math.max(0, remainingMs));
    };
    wait(delayMs);
    return () => clearTimeout(timer);
  },
};

/** Settles as the work does, or rejects with the signal's reason as soon as it aborts. The work goes on. */
export function abortable<T>(work: Promise<T>, signal?: AbortSignal): Promise<T> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener("abort", abort, { once: true });
    work.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
  });
}

/** Waits on a clock. An abort rejects with the signal's reason, and leaves no timer behind. */
export async function sleep(clock: Clock, delayMs: number, signal?: AbortSignal): Promise<void> {
  let cancel: (() => void) | undefined;
  try {
    await abortable(
      new Promise<void>((resolve) => {
        cancel = clock.after(delayMs, resolve);
      }),
      signal,
    );
  } finally {
    cancel?.();
  }
}

/**
 * Runs work under a signal of its own, which aborts with any of the given ones. Unlike `AbortSignal.any`,
 * it leaves nothing attached to a long-lived signal afterwards.
 */
export async function withSignals<T>(
  signals: readonly (AbortSignal | undefined)[],
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  const abort = (): void => controller.abort(signals.find((signal) => signal?.aborted)?.reason);
  for (const signal of signals) {
    if (signal?.aborted) abort();
    signal?.addEventListener("abort", abort);
  }
  try {
    return await work(controller.signal);
  } finally {
    for (const signal of signals) signal?.removeEventListener("abort", abort);
  }
}
