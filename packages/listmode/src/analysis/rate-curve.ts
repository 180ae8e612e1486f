import { DppError } from "@dppkit/protocol";
import { EVENT_FLAGS, NOT_COUNTED } from "../decoder/events";
import { assertPositive, invalidArgument } from "../errors";
import { AMPLITUDES, hasFrames, type ListModeFormat } from "../format";
import type { EventBatch, ListModeItem, RunHeader } from "../source";
import { ticksIn } from "./slices";
import { coverageOf } from "./totals";

const MAX_HELD_BINS = 2 ** 21;

/** How to follow the rate. */
export interface RateOptions {
  binS: number;
  /** Counts only the amplitudes from `low` to `high`, both included, on the scale of 0 to 16383. */
  amplitudes?: { low: number; high: number };
}

/** One bin of a rate curve, as plain data. */
export interface RatePoint {
  /** Its start. */
  timeS: number;
  count: number;
  /** How much of the bin lies outside every gap. */
  observedS: number;
  /** The count over the observed time. Absent when none of the bin was observed. */
  rateCps?: number;
}

/** Accepted events per second against the time of the run. With frames, that is the host's clock. */
export class RateCurve {
  readonly #format: ListModeFormat;
  readonly #binS: number;
  readonly #binTicks: number;
  readonly #low: number;
  readonly #high: number;
  /** The number of the first bin that is held. */
  #first = 0;
  readonly #counts: number[] = [];
  readonly #observedS: number[] = [];

  constructor({ format }: RunHeader, { binS, amplitudes = { low: 0, high: AMPLITUDES - 1 } }: RateOptions) {
    const { low, high } = amplitudes;
    assertPositive({ binS: binS ?? Number.NaN });
    if (!(low >= 0 && low <= high && high < AMPLITUDES))
      throw invalidArgument(
        `amplitudes must run upwards within 0 to ${AMPLITUDES - 1}, not from ${low} to ${high}.`,
      );
    this.#format = format;
    this.#binS = binS;
    this.#binTicks = ticksIn(binS, format);
    this.#low = low;
    this.#high = high;
  }

  add(item: ListModeItem): void {
    const covered = item.type === "events" && coverageOf(item, this.#format);
    if (!covered) return;
    const binS = this.#binS;
    for (let bin = Math.floor(covered.fromS / binS); bin * binS < covered.toS; bin++) {
      const overlapS = Math.min(covered.toS, (bin + 1) * binS) - Math.max(covered.fromS, bin * binS);
      this.#addTo(this.#observedS, bin, overlapS);
    }
    this.#count(item);
  }

  /** The bins that are held, with none left out. */
  points(): RatePoint[] {
    return this.#pointsBefore(this.#counts.length);
  }

  /** Hands over all bins but the one that is still filling, and forgets them. Call it often in a long run. */
  takeFinished(): RatePoint[] {
    const points = this.#pointsBefore(Math.max(0, this.#counts.length - 1));
    this.#counts.splice(0, points.length);
    this.#observedS.splice(0, points.length);
    this.#first += points.length;
    return points;
  }

  #count({ ticks, amplitudes, flags, fromS, toS }: EventBatch): void {
    const byHost = hasFrames(this.#format);
    const leftOut = byHost ? NOT_COUNTED : NOT_COUNTED | EVENT_FLAGS.uncertainTime;
    for (let event = 0; event < flags.length; event++) {
      const amplitude = amplitudes[event] ?? 0;
      if ((flags[event] ?? 0) & leftOut || amplitude < this.#low || amplitude > this.#high) continue;
      // The host knows only when a batch began and ended, so its events are spread evenly over that time.
      const position = byHost
        ? (fromS + ((toS - fromS) * (event + 0.5)) / flags.length) / this.#binS
        : (ticks[event] ?? 0) / this.#binTicks;
      this.#addTo(this.#counts, Math.floor(position), 1);
    }
  }

  #addTo(column: number[], bin: number, amount: number): void {
    const index = Math.max(0, bin - this.#first);
    if (index >= MAX_HELD_BINS) {
      const message = `A rate curve holds ${MAX_HELD_BINS} bins at most. Use longer bins, or call takeFinished.`;
      throw new DppError("usage", "TOO_MANY_SLICES", message);
    }
    while (this.#counts.length <= index) {
      this.#counts.push(0);
      this.#observedS.push(0);
    }
    column[index] = (column[index] ?? 0) + amount;
  }

  #pointsBefore(end: number): RatePoint[] {
    return this.#counts.slice(0, end).map((count, index) => {
      const observedS = this.#observedS[index] ?? 0;
      const timeS = Number(((this.#first + index) * this.#binS).toPrecision(14));
      return { timeS, count, observedS, ...(observedS > 0 && { rateCps: count / observedS }) };
    });
  }
}
