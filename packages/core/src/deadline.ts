import { BAUD_RATES, MAX_FRAME_BYTES } from "@dppkit/protocol";
import type { Clock } from "./clock";

/** Ten bits a byte on the slowest serial line, and half as much again to spare. */
const MS_PER_BYTE = (1.5 * 10 * 1000) / Math.min(...BAUD_RATES);

/** A late reply can lie in front of the wanted one. */
const MAX_CREDITED_BYTES = 2 * MAX_FRAME_BYTES;

/**
 * A time limit that follows the progress of bytes, since a spectrum can take 13 s on a serial line. It
 * expires after a silence, or when bytes come more slowly than on any real line, so noise cannot hold it.
 */
export class Deadline {
  readonly #clock: Clock;
  readonly #expire: () => void;
  #silenceMs: number;
  #silenceEnds: number;
  #creditEnds: number;
  #creditedBytes = 0;
  #cancel: () => void;

  constructor(clock: Clock, timeoutMs: number, sentBytes: number, expire: () => void) {
    const allowedMs = timeoutMs + sentBytes * MS_PER_BYTE;
    this.#clock = clock;
    this.#expire = expire;
    this.#silenceMs = timeoutMs;
    this.#silenceEnds = this.#creditEnds = clock.now() + allowedMs;
    this.#cancel = clock.after(allowedMs, () => this.#check());
  }

  progress(bytes: number): void {
    if (this.#creditedBytes < MAX_CREDITED_BYTES) this.#creditEnds += bytes * MS_PER_BYTE;
    this.#creditedBytes += bytes;
    this.#silenceEnds = this.#clock.now() + this.#silenceMs;
  }

  /** From now on, a shorter silence is enough. */
  shorten(silenceMs: number): void {
    this.#silenceMs = silenceMs;
    this.progress(0);
    this.#cancel();
    this.#cancel = this.#clock.after(silenceMs, () => this.#check());
  }

  cancel(): void {
    this.#cancel();
  }

  /** Timers run before input, so after the host was busy the reply may be waiting unread: look twice. */
  #check(lookedBefore = false): void {
    const remainingMs = Math.min(this.#silenceEnds, this.#creditEnds) - this.#clock.now();
    const due = remainingMs < 1;
    if (due && lookedBefore) this.#expire();
    else this.#cancel = this.#clock.after(Math.max(remainingMs, 1), () => this.#check(due));
  }
}
