import { type Clock, DppError } from "@dppkit/core";
import { checkNumber } from "../check";

/** A clock on which time passes only when you say so. */
export interface DrivenClock extends Clock {
  /** How many timers are waiting. */
  readonly pendingTimers: number;
  /** Lets this much time pass, with every timer that falls in it. */
  advance(ms: number): Promise<void>;
  /**
   * Jumps from timer to timer until the work settles. It rejects with `CLOCK_STALLED` when no timer is
   * left, or when the work outlasts `withinMs` (a week by default). Reading or writing a file takes no time.
   */
  run<T>(work: Promise<T>, options?: { withinMs?: number }): Promise<T>;
}

interface Timer {
  dueMs: number;
  callback(): void;
}

const WEEK_MS = 7 * 86_400_000;
/** With no timer left, the work may still be waiting for a file or a module. It gets this much real time. */
const GRACE_MS = 1000;
const GRACE_STEP_MS = 2;

// Taken now, in case a test later replaces the global timers.
const { setImmediate: immediate, setTimeout: timeout } = globalThis as {
  setImmediate?(callback: () => void): unknown;
  setTimeout(callback: () => void, delayMs: number): unknown;
};

/** Resolves in a later task, and so after every microtask, however long their chain. */
function microtasksDone(): Promise<void> {
  return new Promise((resolve) => {
    if (immediate) return void immediate(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.addEventListener("message", () => resolve(port1.close()));
    port1.start();
    port2.postMessage(undefined);
  });
}

/** Under Node. A file takes real time, in which thousands of timers would fire. */
function awaitsFile(): boolean {
  const { process } = globalThis as { process?: { getActiveResourcesInfo?(): string[] } };
  return process?.getActiveResourcesInfo?.().some((name) => /^(FSReq|CloseReq)/.test(name)) ?? false;
}

function stalled(reason: string): DppError {
  return new DppError("usage", "CLOCK_STALLED", `The work has not finished, and ${reason}.`);
}

/** A clock for tests, which starts at zero. Pass it to a simulated device, whose transport hands it on. */
export function drivenClock(): DrivenClock {
  let nowMs = 0;
  /** The next to fire is last. Of two that are due together, the older fires first. */
  const timers: Timer[] = [];

  const fireNext = (untilMs: number): boolean => {
    const timer = timers.at(-1);
    if (!timer || timer.dueMs > untilMs) return false;
    timers.pop();
    nowMs = Math.max(nowMs, timer.dueMs);
    timer.callback();
    return true;
  };

  return {
    now: () => nowMs,
    get pendingTimers() {
      return timers.length;
    },
    after(delayMs, callback) {
      const timer = { dueMs: nowMs + Math.max(delayMs, 0), callback };
      timers.splice(timers.findLastIndex(({ dueMs }) => dueMs > timer.dueMs) + 1, 0, timer);
      return () => {
        const index = timers.lastIndexOf(timer);
        if (index >= 0) timers.splice(index, 1);
      };
    },
    async advance(ms) {
      const untilMs = nowMs + checkNumber("The time to advance by", ms, 0);
      do await microtasksDone();
      while (fireNext(untilMs));
      nowMs = Math.max(nowMs, untilMs);
    },
    async run(work, { withinMs = WEEK_MS } = {}) {
      const untilMs = nowMs + withinMs;
      let settled = false;
      const settle = (): void => {
        settled = true;
      };
      work.then(settle, settle);
      for (let idleMs = 0; ; ) {
        await microtasksDone();
        if (settled) return work;
        if (awaitsFile() || fireNext(untilMs)) idleMs = 0;
        else if (timers.length > 0) throw stalled(`its ${withinMs} ms are up. Pass a longer withinMs`);
        else if (idleMs >= GRACE_MS) throw stalled("no timer is left. Check that it waits on this clock");
        else {
          await new Promise<void>((resolve) => timeout(resolve, GRACE_STEP_MS));
          idleMs += GRACE_STEP_MS;
        }
      }
    },
  };
}
