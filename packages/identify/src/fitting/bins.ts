import type { Scene } from "../naming/scene";
import { firstFrom } from "../numbers";
import type { Column } from "./equations";

/** The channels that are fitted, joined into bins. */
export interface Bins {
  firstChannel: number;
  /** Channels to a bin. */
  width: number;
  count: number;
}

/** Finer bins than this many to a sigma add work and no information. */
const BINS_PER_SIGMA = 2.5;
const MOST_KNOTS = 110;

export const channelOfBin = ({ firstChannel, width }: Bins, bin: number): number =>
  firstChannel + bin * width + (width - 1) / 2;

export const binOfChannel = ({ firstChannel, width }: Bins, channel: number): number =>
  (channel - firstChannel - (width - 1) / 2) / width;

/** From above the threshold and its noise to below any overflow. */
export function binsOf({ survey: { histogram, widths }, peaks, lowKev }: Scene): Bins {
  const { first, last } = histogram;
  const noise = peaks.filter(({ shape, kev }) => shape === "threshold" || kev < 0.7 * lowKev);
  const clear = Math.max(
    first + (last - first) / 200,
    ...noise.map(({ channel, sigma }) => channel + 3 * sigma),
  );
  const firstChannel = Math.ceil(Math.min(clear, (first + last) / 2));
  const width = Math.max(1, Math.floor(widths(firstChannel + (last - firstChannel) / 20) / BINS_PER_SIGMA));
  return { firstChannel, width, count: Math.floor((last - firstChannel + 1) / width) };
}

export function binned({ firstChannel, width, count }: Bins, values: ArrayLike<number>): Float64Array {
  const sums = new Float64Array(count);
  for (let bin = 0, channel = firstChannel; bin < count; bin++) {
    let sum = 0;
    for (const end = channel + width; channel < end; channel++) sum += values[channel] ?? 0;
    sums[bin] = sum;
  }
  return sums;
}

/** A curve over the bins as counts in each channel. It is NaN outside them. */
export function perChannel(bins: Bins, values: Float64Array, channels: number): Float64Array {
  const { firstChannel, width, count } = bins;
  const spread = new Float64Array(channels).fill(Number.NaN);
  if (width === 1) spread.set(values, firstChannel);
  for (let channel = firstChannel; width > 1 && channel < firstChannel + count * width; channel++) {
    const place = Math.max(0, binOfChannel(bins, channel));
    const [below = 0, above = below] = [values[Math.floor(place)], values[Math.floor(place) + 1]];
    spread[channel] = (below + (place % 1) * (above - below)) / width;
  }
  return spread;
}

/** Cubic B-splines, whose knots are too far apart for them to follow a peak. */
export function backgroundColumns(bins: Bins, { survey: { widths }, detector }: Scene): Column[] {
  const sigmasApart = detector === "scintillator" ? 5.5 : 12;
  let reached = 0;
  const places = Float64Array.from({ length: bins.count }, (_, bin) => {
    reached +=
      1 / Math.max((sigmasApart * widths(channelOfBin(bins, bin))) / bins.width, bins.count / MOST_KNOTS, 4);
    return reached;
  });
  const intervals = Math.max(1, Math.round(reached));
  const knots = places.map((place) => (place * intervals) / reached);
  return Array.from({ length: intervals + 3 }, (_, index) => {
    const centre = index - 1;
    const start = firstFrom(knots, centre - 2);
    const values = knots.slice(start, firstFrom(knots, centre + 2)).map((knot) => {
      const away = Math.abs(knot - centre);
      return away < 1 ? 2 / 3 - away ** 2 + away ** 3 / 2 : Math.max(0, 2 - away) ** 3 / 6;
    });
    return { start, values };
  });
}
