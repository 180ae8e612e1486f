import type { Clock } from "@dppkit/core";

/** Work that yields each time that it has to wait, and returns how long the device stalls after it. */
export type Job = Generator<number, number, void>;

/** A device has little memory for requests that it has not got to. */
const MAX_WAITING = 32;

/** Does one job at a time, in order, on a clock. It holds a timer only while a job is unfinished. */
export class JobQueue {
  readonly #clock: Clock;
  #jobs: Job[] = [];
  #dueMs = -Infinity;
  #working = false;
  #cancelTimer: (() => void) | undefined;

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  add(job: Job): void {
    if (this.#jobs.length >= MAX_WAITING || this.#jobs.push(job) > 1 || this.#working) return;
    const nowMs = this.#clock.now();
    this.#dueMs = Math.max(this.#dueMs, nowMs);
    this.#work(nowMs);
  }

  /** Finishes every job now. The device stays busy for as long as they would have taken. */
  flush(): void {
    if (!this.#working) this.#work(Infinity);
  }

  /** Forgets every job. */
  clear(): void {
    this.#cancelTimer?.();
    this.#jobs = [];
    this.#dueMs = this.#clock.now();
  }

  #work(untilMs: number): void {
    this.#cancelTimer?.();
    this.#working = true;
    try {
      for (let job = this.#jobs[0]; job && this.#dueMs <= untilMs; job = this.#jobs[0]) {
        const { done, value } = job.next();
        if (this.#jobs[0] !== job) continue;
        if (done) this.#jobs.shift();
        this.#dueMs += value ?? 0;
      }
    } finally {
      this.#working = false;
      const dueMs = this.#dueMs;
      if (this.#jobs.length > 0) {
        const resume = (): void => this.#work(Math.max(dueMs, this.#clock.now()));
        this.#cancelTimer = this.#clock.after(dueMs - this.#clock.now(), resume);
      }
    }
  }
}
