import { variancesOf } from "../counts";
import type { Counts, Spectrum } from "../spectrum";

/** Gives, in standard deviations, how far the `width` channels around `channel` stand above those beside them. */
export type TopHat = (channel: number, width: number) => number;

/** Sums of `width` channels from `start`, each in constant time. NaN past either end. */
function windowSums(values: Counts): (start: number, width: number) => number {
  const running = new Float64Array(values.length + 1);
  for (const [index, value] of values.entries()) running[index + 1] = (running[index] ?? 0) + value;
  return (start, width) =>
    start < 0 ? Number.NaN : (running[start + width] ?? Number.NaN) - (running[start] ?? 0);
}

/**
 * A filter with no response to a straight background. Nor does it respond to a step, such as the one at a
 * threshold, since the centre must stand `sideSignificance` above each side alone. Widths are odd.
 */
export function topHat(spectrum: Spectrum, sideSignificance: number): TopHat {
  const counts = windowSums(spectrum.counts);
  const variances = windowSums(variancesOf(spectrum));
  return (channel, width) => {
    const start = channel - (width - 1) / 2;
    const box = (offset: number): number => counts(start + offset * width, width);
    const [left, centre, right] = [box(-1), box(0), box(1)];
    const excess = centre - (left + right) / 2;
    if (!(excess > 0)) return 0;
    // A slope goes on beyond both wings and a step does not. Less the slope, a peak stands above each wing.
    const [before, after] = [left - box(-2), box(2) - right];
    const slope = before * after > 0 ? Math.sign(before) * Math.min(Math.abs(before), Math.abs(after)) : 0;
    const own = variances(start, width);
    const [onLeft, onRight] = [variances(start - width, width), variances(start + width, width)];
    const standsAbove = (rise: number, variance: number, lift: number): boolean => {
      // The slope is measured too: where it helps, it triples the variance.
      const credited = lift > 0 ? Math.max(rise, (rise + lift) / Math.sqrt(3)) : rise + lift;
      return rise + lift >= excess / 4 && credited >= sideSignificance * Math.sqrt(own + variance);
    };
    if (!standsAbove(centre - left, onLeft, -slope) || !standsAbove(centre - right, onRight, slope)) return 0;
    return excess / Math.sqrt(Math.max(own + (onLeft + onRight) / 4, 1));
  };
}
