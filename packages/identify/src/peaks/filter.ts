import { bell, clamp } from "../numbers";
import type { Histogram } from "./histogram";

/** A Gaussian peak, in channels. */
export interface Gaussian {
  channel: number;
  sigma: number;
  area: number;
}

/** The filter's output at one place. */
export interface Response {
  value: number;
  /** Its standard deviation, from counting. */
  noise: number;
  /** The mean count of a channel there. */
  level: number;
}

const REACH = 4;
const STEPS = 256;
const HAT = Float64Array.from({ length: REACH * STEPS + 2 }, (_, step) => {
  const z = step / STEPS;
  return (1 - z * z) * bell(z);
});

/**
 * Filters with the second derivative of a Gaussian of `scale` channels, which ignores a straight background. Beyond
 * the measured channels the counts are taken to stay level, so that a threshold is no edge.
 */
export function respond(
  { counts, variances, first, last }: Histogram,
  centre: number,
  scale: number,
): Response {
  const [from, to] = [Math.ceil(centre - REACH * scale), Math.floor(centre + REACH * scale)];
  const band = Math.min(Math.floor(scale / 2), last - first);
  let value = 0;
  let variance = 0;
  let total = 0;
  let weights = 0;
  let squares = 0;
  for (let channel = from; channel <= to; channel++) {
    let at = channel;
    if (channel < first) at = first + ((first - channel) % (band + 1));
    else if (channel > last) at = last - ((channel - last) % (band + 1));
    const weight = HAT[(Math.abs(channel - centre) * (STEPS / scale) + 0.5) | 0] ?? 0;
    const count = counts[at] ?? 0;
    value += weight * count;
    variance += variances[at] ?? 0;
    total += count;
    weights += weight;
    squares += weight * weight;
  }
  const level = total / (to - from + 1);
  // The noise is that of level counts, which is what a peak must be told from.
  return {
    value: value - weights * level,
    noise: Math.sqrt((variance * squares) / (to - from + 1) + 1),
    level,
  };
}

/** What `respond` gives for a Gaussian peak. */
export function responseTo({ channel, sigma, area }: Gaussian, centre: number, scale: number): number {
  const spread = sigma * sigma + scale * scale;
  const squared = (centre - channel) ** 2 / spread;
  if (squared > 36) return 0;
  const share = (scale * scale) / spread;
  return area * share * Math.sqrt(share) * (1 - squared) * Math.exp(-squared / 2);
}

/** The sigma of a peak whose responses at `scale` and at twice that are in this ratio. */
export function sigmaFrom(narrow: number, wide: number, scale: number): number {
  const ratio = clamp(wide / Math.max(narrow, 1e-9), 1.05, 7.6) ** (2 / 3);
  return scale * Math.sqrt((4 * (ratio - 1)) / (4 - ratio));
}

/** Where a parabola through three values a step apart has its top, in steps from the middle one. */
export function vertex(left: number, middle: number, right: number): number {
  const bend = 2 * middle - left - right;
  return bend > 0 ? clamp((right - left) / (2 * bend), -1, 1) : Math.sign(right - left) / 2;
}
