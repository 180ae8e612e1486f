/** Something that the operator should know. A gateway or a collector carries on after it. */
export interface Notice {
  level: "info" | "warning";
  /** Stable, in UPPER_SNAKE. */
  code: string;
  /** It may quote a device or the broker: treat it as you would a user's text. */
  message: string;
}

export type Notify = (notice: Notice) => void;

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A fault that lasts and is retried. It is told when it begins, changes and ends, and not at each try. */
export class Trouble {
  readonly #notify: Notify;
  readonly #code: string;
  message: string | undefined;

  constructor(notify: Notify, code: string) {
    this.#notify = notify;
    this.#code = code;
  }

  raise(message: string): void {
    if (message === this.message) return;
    this.message = message;
    this.#notify({ level: "warning", code: this.#code, message });
  }

  clear(message: string): void {
    if (this.message === undefined) return;
    this.message = undefined;
    this.#notify({ level: "info", code: "RECOVERED", message });
  }
}
