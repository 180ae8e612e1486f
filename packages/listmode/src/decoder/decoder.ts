import { joinBytes, viewOf } from "../bytes";
import { hasFrames, type ListModeFormat, recordBytes } from "../format";
import type { Events } from "./events";
import { type Columns, markDeadTimeEvents, readNarrow, readWide } from "./records";
import { Timeline } from "./timeline";

const NOTHING = new Uint8Array(0);

/** How decoded events are handed over. */
export interface DecodeOptions {
  /** Every batch uses the same arrays, so it is good only until the next. That is faster. */
  reuseArrays?: boolean;
}

/** One allocation for all columns: it costs more than the decoding does. */
function allocate(room: number, withFrames: boolean): Columns {
  const frameBytes = withFrames ? 4 : 0;
  const buffer = new ArrayBuffer(room * (11 + frameBytes));
  return {
    ticks: new Float64Array(buffer, 0, room),
    frames: withFrames ? new Uint32Array(buffer, room * 8, room) : undefined,
    amplitudes: new Uint16Array(buffer, room * (8 + frameBytes), room),
    flags: new Uint8Array(buffer, room * (10 + frameBytes), room),
  };
}

/** Turns the bytes of the FIFO into events. The bytes may be cut anywhere, even inside a record. */
export class ListModeDecoder {
  readonly #format: ListModeFormat;
  readonly #timeline: Timeline;
  readonly #reuse: boolean;
  #columns: Columns | undefined;
  #held: Uint8Array = NOTHING;
  #reachedTicks = 0;

  constructor(format: ListModeFormat, { reuseArrays = false }: DecodeOptions = {}) {
    this.#format = format;
    this.#timeline = new Timeline(format);
    this.#reuse = reuseArrays;
  }

  /**
   * Decodes the next bytes. `hostS` is roughly when the device began to write them, in seconds since its
   * timer was cleared. With it, times stay right across a pause in which the tags went all the way round.
   */
  decode(bytes: Uint8Array, hostS?: number): Events {
    const format = this.#format;
    const timeline = this.#timeline;
    const size = recordBytes(format);
    const view = viewOf(this.#wholeRecords(bytes, size));
    const columns = this.#columnsFor(view.byteLength / size);
    const counters =
      format.deadTimeRecords === "counted"
        ? { fastCount: 0, pileUpCount: 0, otherRejectCount: 0, lockoutClocks: 0 }
        : undefined;
    timeline.expect(hostS);
    const count =
      size === 4 ? readWide(view, timeline, columns) : readNarrow(view, timeline, columns, counters);
    if (format.deadTimeRecords !== "none") markDeadTimeEvents(columns, count);

    const events: Events = {
      ticks: columns.ticks.subarray(0, count),
      amplitudes: columns.amplitudes.subarray(0, count),
      flags: columns.flags.subarray(0, count),
    };
    if (counters) events.counters = counters;
    if (columns.frames) events.frames = columns.frames.subarray(0, count);
    else if (timeline.certain) {
      const fromTicks = Math.max(this.#reachedTicks, timeline.certainFromTicks);
      this.#reachedTicks = Math.max(fromTicks, timeline.ticks, events.ticks.at(-1) ?? 0);
      events.span = { fromTicks, toTicks: this.#reachedTicks };
    }
    return events;
  }

  /** Says that records were lost here. Events are of uncertain time until the next tag. */
  gap(): void {
    this.#held = NOTHING;
    this.#timeline.gap();
  }

  #wholeRecords(bytes: Uint8Array, size: number): Uint8Array {
    const all = this.#held.length > 0 ? joinBytes([this.#held, bytes]) : bytes;
    const end = all.length - (all.length % size);
    this.#held = end === all.length ? NOTHING : new Uint8Array(all.subarray(end));
    return end === all.length ? all : all.subarray(0, end);
  }

  #columnsFor(records: number): Columns {
    if (this.#columns && this.#columns.ticks.length >= records) return this.#columns;
    const columns = allocate(records, hasFrames(this.#format));
    if (this.#reuse) this.#columns = columns;
    return columns;
  }
}
