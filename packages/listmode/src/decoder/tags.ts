import { type ListModeFormat, ticksPerSecond } from "../format";

export const FRAME_PERIOD = 2 ** 16;

/** §4.2.24: a 32-bit event holds the timer's low 16 bits, and a tag the rest. */
export function ticksPerTag({ sync }: ListModeFormat): number {
  return sync === "noTimeTag" ? 1 : 2 ** 16;
}

/** How many values the timer's part of a tag has before it rolls over. It is always the lowest bits. */
export function tagPeriod({ sync, deadTimeRecords }: ListModeFormat): number {
  if (sync === "noTimeTag") return deadTimeRecords === "counted" ? 2 ** 14 : 2 ** 15;
  return sync === "frame" ? 2 ** 14 : 2 ** 30;
}

/** How long the tags take to go through all of those values. */
export function tagTurnS(format: ListModeFormat): number {
  return (tagPeriod(format) * ticksPerTag(format)) / ticksPerSecond(format);
}

/** The frame count in a Frame+Timetag record. */
export function frameOf(word: number): number {
  return (word >>> 14) & (FRAME_PERIOD - 1);
}

/** How far a counter that rolls over at a power of two has gone forward. */
export function stepsBetween(from: number, to: number, period: number): number {
  return (to - from) & (period - 1);
}
