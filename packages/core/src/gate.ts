/** Lets callers through one at a time, in the order that they came. */
export class Gate {
  #occupied = false;
  readonly #ahead: (() => void)[] = [];
  readonly #behind: (() => void)[] = [];

  get occupied(): boolean {
    return this.#occupied;
  }

  get waiting(): number {
    return this.#ahead.length + this.#behind.length;
  }

  /** `first` goes ahead of all who wait without it. An abort only ends the wait, never the work. */
  async pass<T>(work: () => Promise<T>, signal?: AbortSignal, first = false): Promise<T> {
    signal?.throwIfAborted();
    if (this.#occupied) await this.#wait(first ? this.#ahead : this.#behind, signal);
    this.#occupied = true;
    try {
      signal?.throwIfAborted();
      return await work();
    } finally {
      const next = this.#ahead.shift() ?? this.#behind.shift();
      this.#occupied = next !== undefined;
      next?.();
    }
  }

  #wait(line: (() => void)[], signal?: AbortSignal): Promise<void> {
    return new Promise((resolve, reject) => {
      const admit = (): void => {
        signal?.removeEventListener("abort", leave);
        resolve();
      };
      const leave = (): void => {
        line.splice(line.indexOf(admit), 1);
        reject(signal?.reason);
      };
      line.push(admit);
      signal?.addEventListener("abort", leave, { once: true });
    });
  }
}
