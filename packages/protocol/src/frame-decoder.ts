import {
  type Frame,
  frameBytes,
  HEADER_BYTES,
  MAX_REQUEST_DATA_BYTES,
  readFrame,
  SYNC_1,
  SYNC_2,
  wordAt,
} from "./frame";
import { isResponseHeader } from "./responses";

/** What a stream of bytes turns out to hold. Every byte is reported once, in order. */
export type FrameEvent =
  | { kind: "frame"; frame: Frame }
  /** `corrupt`: among these bytes began what looked like a whole packet, but its checksum was wrong. */
  | { kind: "noise"; bytes: Uint8Array; corrupt: boolean };

/** Finds packets in bytes that arrive in any chunking. It holds back one unfinished packet at most. */
export class FrameDecoder {
  readonly #isHeader: (pid: number, length: number) => boolean;
  #held: Uint8Array | undefined;
  #filled = 0;

  /** A host decodes responses, and a device requests. */
  constructor(decodes: "responses" | "requests" = "responses") {
    // A device answers an unknown id with an ACK, so only the length can rule a request out.
    this.#isHeader =
      decodes === "responses" ? isResponseHeader : (_, length) => length <= MAX_REQUEST_DATA_BYTES;
  }

  /** How many bytes are waiting for the rest of their packet. */
  get heldBytes(): number {
    return this.#filled;
  }

  /** The events may be views of `chunk`, so do not write to it while you use them. */
  push(chunk: Uint8Array): FrameEvent[] {
    const events: FrameEvent[] = [];
    let rest = chunk;
    while (this.#held) {
      const missing = this.#held.length - this.#filled;
      if (rest.length < missing) {
        this.#held.set(rest, this.#filled);
        this.#filled += rest.length;
        return events;
      }
      this.#held.set(rest.subarray(0, missing), this.#filled);
      this.#filled += missing;
      rest = rest.subarray(missing);
      this.#scan(this.#release(), events, true);
    }
    this.#scan(rest, events, true);
    return events;
  }

  /**
   * Stops waiting for an unfinished packet, and gives whatever lay behind its header. Call it when the
   * line has gone quiet: noise can spell a real header, and then hides the packets that follow it.
   */
  flush(): FrameEvent[] {
    const events: FrameEvent[] = [];
    this.#scan(this.#release(), events, false);
    return events;
  }

  #release(): Uint8Array {
    const bytes = this.#held?.subarray(0, this.#filled) ?? new Uint8Array(0);
    this.#held = undefined;
    this.#filled = 0;
    return bytes;
  }

  /** How many bytes from `start` are needed to judge a packet there, or 0 if none can begin there. */
  #bytesWanted(bytes: Uint8Array, start: number): number {
    const available = bytes.length - start;
    if (available > 1 && bytes[start + 1] !== SYNC_2) return 0;
    if (available < HEADER_BYTES) return HEADER_BYTES;
    const length = wordAt(bytes, start + 4);
    return this.#isHeader(wordAt(bytes, start + 2), length) ? frameBytes(length) : 0;
  }

  #scan(bytes: Uint8Array, events: FrameEvent[], moreMayCome: boolean): void {
    let reported = 0;
    let corrupt = false;
    const reportNoise = (end: number): void => {
      if (end > reported) events.push({ kind: "noise", bytes: bytes.subarray(reported, end), corrupt });
      corrupt = false;
    };
    for (
      let start = bytes.indexOf(SYNC_1);
      start >= 0;
      start = bytes.indexOf(SYNC_1, Math.max(start + 1, reported))
    ) {
      const wanted = this.#bytesWanted(bytes, start);
      if (wanted === 0) continue;
      if (start + wanted > bytes.length) {
        if (!moreMayCome) continue;
        reportNoise(start);
        this.#held = new Uint8Array(wanted);
        this.#held.set(bytes.subarray(start));
        this.#filled = bytes.length - start;
        return;
      }
      const frame = readFrame(bytes.subarray(start, start + wanted));
      if (typeof frame === "string") {
        corrupt = true;
        continue;
      }
      reportNoise(start);
      events.push({ kind: "frame", frame });
      reported = start + wanted;
    }
    reportNoise(bytes.length);
  }
}
