import type { TubeState, TubeWarning } from "./types";

/** As with an `EventTarget`, a listener's exception is reported as uncaught, and derails nothing here. */
function notify<T>(listener: (value: T) => void, value: T): void {
  try {
    listener(value);
  } catch (error) {
    queueMicrotask(() => {
      throw error;
    });
  }
}

/** Where a tube's state and warnings are posted for its user. */
export class Board {
  readonly #listeners = new Set<(state: TubeState) => void>();
  readonly #onWarning: (warning: TubeWarning) => void;
  state: TubeState;

  constructor(state: TubeState, onWarning: (warning: TubeWarning) => void) {
    this.state = state;
    this.#onWarning = onWarning;
  }

  /** A field that is set to `undefined` is removed. */
  post(changes: Partial<TubeState>): void {
    const entries = Object.entries(changes) as [keyof TubeState, unknown][];
    if (entries.every(([key, value]) => this.state[key] === value)) return;
    const state = { ...this.state, ...changes };
    for (const [key, value] of entries) if (value === undefined) delete state[key];
    this.state = state;
    for (const listener of [...this.#listeners]) notify(listener, this.state);
  }

  warn(code: TubeWarning["code"], message: string): void {
    notify(this.#onWarning, { code, message });
  }

  subscribe(listener: (state: TubeState) => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }
}
