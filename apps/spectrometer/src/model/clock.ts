import { type Clock, systemClock } from "@dppkit/core";

export function startWorker(source: string): Worker {
  return new Worker(URL.createObjectURL(new Blob([source], { type: "text/javascript" })));
}

/** A browser slows a hidden tab's timers to one a minute, but not a worker's. */
export function workerClock(): Clock {
  const worker = startWorker("onmessage = ({ data: [id, ms] }) => setTimeout(() => postMessage(id), ms)");
  const waiting = new Map<number, () => void>();
  let lastId = 0;
  worker.addEventListener("message", ({ data: id }) => waiting.get(id)?.());
  return {
    now: systemClock.now,
    after(delayMs, callback) {
      const id = ++lastId;
      const cancel = (): void => void waiting.delete(id);
      waiting.set(id, () => {
        cancel();
        callback();
      });
      // No timer of a link's is as long as the 24 days at which `setTimeout` wraps.
      worker.postMessage([id, Math.min(delayMs, 2 ** 31 - 1)]);
      return cancel;
    },
  };
}
