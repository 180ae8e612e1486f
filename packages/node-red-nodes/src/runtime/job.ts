import { DppError, withSignals } from "@dppkit/core";

/** The one long job that a node does at a time, which a later message can stop. */
export class Job {
  readonly #closing: AbortSignal;
  readonly #busyMessage: string;
  #current: { stop: AbortController; ended: Promise<unknown> } | undefined;

  constructor(closing: AbortSignal, busyMessage: string) {
    this.#closing = closing;
    this.#busyMessage = busyMessage;
  }

  get running(): boolean {
    return this.#current !== undefined;
  }

  /** Call it before any `await`, so that a stop that follows at once finds the job. A stop is no failure. */
  async run(work: (signal: AbortSignal) => Promise<void>): Promise<void> {
    const before = this.#current;
    if (before && !before.stop.signal.aborted)
      throw new DppError("usage", "RUN_IN_PROGRESS", this.#busyMessage);
    const stop = new AbortController();
    // After a stop, the next job waits while the last one clears up.
    const done = withSignals([stop.signal, this.#closing], async (signal) => {
      await before?.ended;
      signal.throwIfAborted();
      await work(signal);
    });
    const current = { stop, ended: done.catch(() => undefined) };
    this.#current = current;
    try {
      await done;
    } catch (error) {
      if (!stop.signal.aborted || error !== stop.signal.reason) throw error;
    } finally {
      if (this.#current === current) this.#current = undefined;
    }
  }

  /** Resolves once the job has ended. With none running it does nothing. */
  async stop(): Promise<void> {
    this.#current?.stop.abort(new DppError("usage", "ABORTED", "It was stopped by a message."));
    await this.#current?.ended;
  }
}
