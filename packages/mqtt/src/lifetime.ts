import { setMaxListeners } from "node:events";
import { type Clock, sleep } from "@dppkit/core";

/** A controller for a signal that every device or frame may listen to. */
export function sharedAbort(): AbortController {
  const controller = new AbortController();
  setMaxListeners(0, controller.signal);
  return controller;
}

/** Waits, but no longer than until the signal aborts. */
export function pause(clock: Clock, delayMs: number, signal: AbortSignal): Promise<void> {
  return sleep(clock, delayMs, signal).catch(() => undefined);
}

/** Waits for work, but no longer than the limit. The work goes on. */
export async function atMost(clock: Clock, limitMs: number, work: Promise<unknown>): Promise<void> {
  const done = new AbortController();
  await Promise.race([work, pause(clock, limitMs, done.signal)]).finally(() => done.abort());
}

/** Lets a loop sleep until there is something to do. */
export class Bell {
  #waiting: (() => void)[] = [];

  next(): Promise<void> {
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  ring(): void {
    for (const wake of this.#waiting.splice(0)) wake();
  }
}

/** A gateway or a collector, while it runs. */
export interface Service extends AsyncDisposable {
  /** Resolves, and never rejects, when it has ended: with the cause, unless `close` ended it. */
  readonly closed: Promise<Error | undefined>;
  /** Ends it in good order. Calling it again is harmless. */
  close(): Promise<void>;
}

/** Runs work until it is closed, or until the work calls `fail` or throws. */
export function serve(work: (stopping: AbortSignal, fail: (error: Error) => void) => Promise<void>): Service {
  const stopping = sharedAbort();
  let failure: Error | undefined;
  const fail = (error: Error): void => {
    failure ??= error;
    stopping.abort();
  };
  const closed = work(stopping.signal, fail)
    .catch(fail)
    .then(() => failure);
  const close = async (): Promise<void> => {
    stopping.abort();
    await closed;
  };
  return { closed, close, [Symbol.asyncDispose]: close };
}

export async function untilAborted(signal: AbortSignal): Promise<void> {
  if (!signal.aborted)
    await new Promise((resolve) => signal.addEventListener("abort", resolve, { once: true }));
}
