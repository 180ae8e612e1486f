import { type Clock, systemClock } from "@dppkit/core";

export function startWorker(source: string): Worker {
  return new Worker(URL.createObjectURL(new Blob([source], { type: "text/javascript" })));
}

const ALARM =
  "let timer; onmessage = ({ data: ms }) => { clearTimeout(timer); timer = setTimeout(() => postMessage(0), ms); }";
/** `setTimeout` wraps beyond this. */
const LONGEST_MS = 2 ** 31 - 1;

/**
 * A browser slows a hidden tab's timers to one a minute, but not a worker's. Most of a link's timers are cancelled,
 * so the worker hears only of the earliest.
 */
export function workerClock(): Clock {
  const { now } = systemClock;
  const worker = startWorker(ALARM);
  const timers = new Set<{ dueMs: number; callback(): void }>();
  let alarmMs = Infinity;
  function wakeBy(dueMs: number): void {
    if (dueMs >= alarmMs) return;
    alarmMs = dueMs;
    worker.postMessage(Math.min(Math.ceil(dueMs - now()), LONGEST_MS));
  }
  // One at a time, so that what a timer sets off can still cancel the next.
  worker.addEventListener("message", () => {
    alarmMs = Infinity;
    const [first, second] = [...timers].sort((a, b) => a.dueMs - b.dueMs);
    if (!first) return;
    if (first.dueMs > now()) return wakeBy(first.dueMs);
    timers.delete(first);
    if (second) wakeBy(second.dueMs);
    first.callback();
  });
  return {
    now,
    after(delayMs, callback) {
      const timer = { dueMs: now() + delayMs, callback };
      timers.add(timer);
      wakeBy(timer.dueMs);
      return () => void timers.delete(timer);
    },
  };
}
