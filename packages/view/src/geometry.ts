import { channelAt, energyKevAt, type Roi } from "@dppkit/spectrum";
import { linearAxis } from "@dppkit/spectrum/plot";
import type { Plotted, SpectrumProperties } from "./types";

/** Zooming in stops at this many channels. */
const NARROWEST = 8;

export const clamp = (value: number, low: number, high: number): number =>
  Math.min(Math.max(value, low), high);

/** The same width, moved to lie within the spectrum. Nothing if that is all of it. */
export function fitted({ low, high }: Roi, channels: number): Roi | undefined {
  const width = Math.max(high - low, NARROWEST);
  if (!(width < channels - 1)) return undefined;
  const from = clamp(low, 0, channels - 1 - width);
  return { low: from, high: from + width };
}

/** Scales a range about a channel, which stays where it is on the screen. */
export function zoomed({ low, high }: Roi, factor: number, about: number): Roi {
  const by = Math.max(factor, NARROWEST / (high - low));
  return { low: about - (about - low) * by, high: about + (high - about) * by };
}

/**
 * The corners of a line through the values, with at most two for each column of pixels. Those are the column's
 * least and greatest, so a peak of one channel is never lost.
 */
export function decimated(
  values: ArrayLike<number>,
  first: number,
  last: number,
  xOf: (channel: number) => number,
): number[] {
  const corners: number[] = [];
  for (let channel = first; channel <= last; ) {
    const left = xOf(channel - 0.5);
    let [least, greatest, right] = [Infinity, -Infinity, left];
    const start = channel;
    do {
      const value = values[channel] ?? 0;
      [least, greatest] = [Math.min(least, value), Math.max(greatest, value)];
      right = xOf(channel++ + 0.5);
    } while (channel <= last && Math.abs(right - left) < 1);
    const rises = (values[start] ?? 0) <= (values[channel - 1] ?? 0);
    corners.push(left, rises ? least : greatest, right, rises ? greatest : least);
  }
  return corners;
}

/** Where another spectrum's channel lies among this one's. */
export function alignment(main: Plotted, other: Plotted): (channel: number) => number {
  const [own, theirs] = [main.calibration, other.calibration];
  if (own && theirs) return (channel) => channelAt(own, energyKevAt(theirs, channel)) ?? Number.NaN;
  const ratio = main.counts.length / other.counts.length;
  return (channel) => (channel + 0.5) * ratio - 0.5;
}

/** The title of the horizontal axis, and its round numbers with their channels. */
export function horizontalAxis(
  { calibration, channelTimeS }: Plotted,
  axis: SpectrumProperties["axis"],
  { low, high }: Roi,
  most: number,
): { title: string; ticks: { channel: number; label: string }[] } {
  const inKev = axis === "kev" ? calibration : undefined;
  const unitsAt = (channel: number): number =>
    inKev ? energyKevAt(inKev, channel) : channel * (channelTimeS ?? 1);
  const ends = [unitsAt(low), unitsAt(high)];
  const ticks = linearAxis(Math.min(...ends), Math.max(...ends), most).ticks.flatMap(({ value, label }) => {
    const channel = inKev ? channelAt(inKev, value) : value / (channelTimeS ?? 1);
    return channel === undefined ? [] : [{ channel, label }];
  });
  return { title: inKev ? "Energy (keV)" : channelTimeS ? "Time (s)" : "Channel", ticks };
}
