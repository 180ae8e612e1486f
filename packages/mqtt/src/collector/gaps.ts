import { type SeriesName, storedIndexes } from "./layout";

/** Frames that a gateway made and that are not stored, from `first` to `last` with both included. */
export interface FrameGap {
  detector: number;
  series: string;
  first: number;
  last: number;
}

/**
 * Compares the stored frames of a series with a range. Without `last`, the range ends at the last one stored.
 * `end` is one past the highest frame that is stored or missing.
 */
export async function survey(
  roots: readonly string[],
  { detector, series }: SeriesName,
  range: { first?: number; last?: number } = {},
): Promise<{ frameCount: number; end: number; gaps: FrameGap[] }> {
  const gaps: FrameGap[] = [];
  let next = range.first ?? 0;
  let frameCount = 0;
  const missingUpTo = (index: number): void => {
    if (index > next) gaps.push({ detector, series, first: next, last: index - 1 });
  };
  for await (const index of storedIndexes(roots, { detector, series }, range)) {
    missingUpTo(index);
    next = index + 1;
    frameCount++;
  }
  const end = Math.max(next, (range.last ?? -1) + 1);
  missingUpTo(end);
  return { frameCount, end, gaps };
}

export function describeGap({ detector, series, first, last }: FrameGap): string {
  const frames = first === last ? `Frame ${first}` : `Frames ${first} to ${last}`;
  return `${frames} of ${detector} in the series ${series} ${first === last ? "is" : "are"} missing.`;
}
