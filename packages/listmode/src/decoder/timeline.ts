import { type ListModeFormat, ticksPerSecond } from "../format";
import { FRAME_PERIOD, frameOf, stepsBetween, tagPeriod, ticksPerTag } from "./tags";

/** Follows the time tags, and undoes the roll-overs of the timer and the frame count. */
export class Timeline {
  readonly #sync: ListModeFormat["sync"];
  readonly #period: number;
  readonly #ticksPerTag: number;
  readonly #tagsPerS: number;
  #tags = 0;
  #started = false;
  /** The host's time for the records being read, until their first tag has used it. */
  #hostS: number | undefined;
  /** Where the host's clock and the timer last agreed. Both start at zero. */
  #anchorS = 0;
  #anchorTags = 0;
  /** The timer at the last tag. */
  ticks = 0;
  frame = 0;
  /** No record is missing since the last tag. */
  certain = false;
  /** No sync pulse can have passed unseen. Only frame sync has the device count them. */
  frameCertain = true;
  /** The timer at the tag that last made it certain. */
  certainFromTicks = 0;

  constructor(format: ListModeFormat) {
    this.#sync = format.sync;
    this.#period = tagPeriod(format);
    this.#ticksPerTag = ticksPerTag(format);
    this.#tagsPerS = ticksPerSecond(format) / this.#ticksPerTag;
  }

  gap(): void {
    this.certain = false;
    if (this.#sync === "external") this.frameCertain = false;
  }

  expect(hostS: number | undefined): void {
    this.#hostS = hostS;
  }

  tag(word: number): void {
    const value = word & (this.#period - 1);
    const steps = stepsBetween(this.#tags, value, this.#period);
    const pulses = this.#pulsesBefore(word, value, steps);
    if (pulses > 0) {
      this.frame += pulses;
      this.#tags = this.#anchorTags = value;
      this.#anchorS = this.#hostS ?? this.#anchorS;
    } else {
      this.#tags += steps;
      if (this.#hostS !== undefined) this.#addMissedTurns(this.#hostS, steps);
    }
    this.ticks = this.#tags * this.#ticksPerTag;
    if (!this.certain) this.certainFromTicks = this.ticks;
    this.certain = this.#started = true;
  }

  #pulsesBefore(word: number, value: number, steps: number): number {
    if (this.#sync === "frame") return stepsBetween(this.frame, frameOf(word), FRAME_PERIOD);
    // With external sync the only trace of a pulse is a timer that has started again.
    return Number(this.#sync === "external" && this.#started && steps !== 1 && value <= this.#tags);
  }

  /**
   * A 16-bit tag can roll over in 1.6 s, so whole turns can pass unseen in a gap, or while the gate holds the
   * tags back. The host's clock is far too coarse for a time, but good enough to count those turns.
   */
  #addMissedTurns(hostS: number, steps: number): void {
    this.#hostS = undefined;
    const expected = this.#anchorTags + (hostS - this.#anchorS) * this.#tagsPerS;
    if (steps !== 1)
      this.#tags += Math.max(0, Math.round((expected - this.#tags) / this.#period)) * this.#period;
    // After a lost request, the host cannot be sure when the FIFO was last emptied.
    if (!this.certain && Math.abs(expected - this.#tags) > this.#period / 8) return;
    this.#anchorS = hostS;
    this.#anchorTags = this.#tags;
  }
}
