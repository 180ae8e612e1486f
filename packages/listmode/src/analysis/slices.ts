import { DppError } from "@dppkit/protocol";
import { EVENT_FLAGS, NOT_COUNTED } from "../decoder/events";
import { assertPositive, invalidArgument } from "../errors";
import { AMPLITUDES, hasFrames, type ListModeFormat, ticksPerSecond } from "../format";
import type { ListModeItem, RunHeader } from "../source";
import { type ChannelOptions, channelShift } from "./channels";

const MAX_HELD_BYTES = 2 ** 28;
/** What a slice costs in memory beside its counts. */
const SLICE_BYTES = 256;

/** How to divide a run: into slices of `sliceS` seconds, or by frame. */
export type SliceOptions = ChannelOptions & ({ by: "time"; sliceS: number } | { by: "frame" });

/** The accepted events of one frame, or of the time from `index × sliceS`. */
export interface Slice {
  index: number;
  counts: Uint32Array;
  /** A gap touches it, so it may lack events. */
  incomplete: boolean;
  /** A frame that follows a gap under `external` sync. Its index may be too low, and at the gap it may join two. */
  uncertainIndex?: true;
}

/** A length of time in ticks. Rounding off the error of the product keeps an event on an edge in its bin. */
export function ticksIn(seconds: number, format: ListModeFormat): number {
  const ticks = Number((seconds * ticksPerSecond(format)).toPrecision(12));
  if (ticks >= 1) return ticks;
  throw invalidArgument(`${seconds} s is shorter than this run's tick of ${1 / ticksPerSecond(format)} s.`);
}

/**
 * One amplitude histogram for each slice of time, or each frame. Where a signal restarts the timer, slices of
 * time count from the sync pulse, and every frame adds to the same ones.
 */
export class SlicedHistogram {
  readonly #shift: number;
  /** Absent when the slices are frames. */
  readonly #sliceTicks: number | undefined;
  readonly #folded: boolean;
  readonly #slices = new Map<number, Slice>();
  #current: Slice | undefined;
  #afterGap = false;
  #anyGap = false;
  /** Accepted events that are in no slice, because their time is uncertain. */
  unplacedCount = 0;

  constructor(header: RunHeader, options: SliceOptions) {
    this.#shift = channelShift(header, options);
    this.#folded = options.by === "time" && hasFrames(header.format);
    if (options.by === "time") {
      assertPositive({ sliceS: options.sliceS ?? Number.NaN });
      this.#sliceTicks = ticksIn(options.sliceS, header.format);
    } else if (!hasFrames(header.format))
      throw invalidArgument("This run has no frames. Slice it by time, or record with SYNC=FRAME.");
  }

  add(item: ListModeItem): void {
    if (item.type === "gap") {
      if (this.#current) this.#current.incomplete = true;
      this.#afterGap = this.#anyGap = true;
      return;
    }
    const { ticks, amplitudes, flags, frames } = item;
    const sliceTicks = this.#sliceTicks;
    for (let event = 0; event < flags.length; event++) {
      const bits = flags[event] ?? 0;
      if (bits & NOT_COUNTED) continue;
      if (bits & EVENT_FLAGS.uncertainTime) {
        this.unplacedCount++;
        continue;
      }
      const index = sliceTicks ? Math.floor((ticks[event] ?? 0) / sliceTicks) : (frames?.[event] ?? 0);
      const slice = index === this.#current?.index ? this.#current : this.#enter(index);
      slice.incomplete ||= this.#afterGap;
      if (!sliceTicks && bits & EVENT_FLAGS.uncertainFrame) slice.uncertainIndex = true;
      this.#afterGap = false;
      const channel = (amplitudes[event] ?? 0) >> this.#shift;
      slice.counts[channel] = (slice.counts[channel] ?? 0) + 1;
    }
  }

  /** The slices that are held, in order. One without events is left out. */
  slices(): Slice[] {
    const slices = [...this.#slices.values()].sort((a, b) => a.index - b.index);
    if (this.#folded && this.#anyGap) for (const slice of slices) slice.incomplete = true;
    return slices;
  }

  /** Hands over the slices that can get no more events, and forgets them. Call it often in a long run. */
  takeFinished(): Slice[] {
    const finished = this.#folded ? [] : this.slices().filter((slice) => slice !== this.#current);
    for (const { index } of finished) this.#slices.delete(index);
    return finished;
  }

  #enter(index: number): Slice {
    const channels = AMPLITUDES >> this.#shift;
    if (!this.#slices.has(index) && this.#slices.size * (SLICE_BYTES + 4 * channels) >= MAX_HELD_BYTES) {
      const message = `${this.#slices.size} slices of ${channels} channels are the most that are held. Use longer slices or fewer channels, or call takeFinished.`;
      throw new DppError("usage", "TOO_MANY_SLICES", message);
    }
    this.#current = this.#slices.get(index) ?? {
      index,
      counts: new Uint32Array(channels),
      incomplete: false,
    };
    this.#slices.set(index, this.#current);
    return this.#current;
  }
}
