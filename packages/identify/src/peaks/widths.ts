import { bell, clamp, FWHM_SIGMAS, highest, leastSquares, sumOf } from "../numbers";
import { respond, sigmaFrom, vertex } from "./filter";
import type { Histogram } from "./histogram";

/** The sigma of a single line at a channel, in channels. */
export type Widths = (channel: number) => number;

/** A peak whose width was measured. */
export interface WidthSample {
  channel: number;
  sigma: number;
  significance: number;
}

/** Sampling cannot show a narrower peak. */
export const LEAST_SIGMA = 0.6;

/** Follows a peak to its own centre and width. Nothing is left of a slope or an edge. */
function settle(histogram: Histogram, start: number, width: number): WidthSample | undefined {
  let [channel, sigma, significance] = [start, width / FWHM_SIGMAS, 0];
  for (let round = 0; round < 5; round++) {
    // The narrower the filters, the less a neighbour matters, and the more the noise does.
    const scale = Math.max(0.7, sigma * (significance > 100 ? 0.55 : 0.8));
    const at = (offset: number, times = 1): number =>
      respond(histogram, channel + offset, scale * times).value;
    channel += (vertex(at(-sigma / 2, 1.4), at(0, 1.4), at(sigma / 2, 1.4)) * sigma) / 2;
    const { value, noise } = respond(histogram, channel, 2 * scale);
    significance = value / noise;
    sigma = Math.max(0.3, clamp(sigmaFrom(at(0), value, scale), sigma / 1.6, sigma * 1.6));
  }
  const lobe = (side: number): number => respond(histogram, channel + side * 2.4 * sigma, sigma).value;
  const top = lobe(0);
  const isPeak = significance > 4 && Math.max(lobe(-1), lobe(1)) < -0.1 * top;
  return isPeak && Math.abs(channel - start) < width ? { channel, sigma, significance } : undefined;
}

/** The clear peaks of any width. Narrow boxes go first, so that a wide one cannot take two peaks for one. */
export function sampleWidths(histogram: Histogram): WidthSample[] {
  const { counts, variances, first, last } = histogram;
  const running = (values: Float64Array): Float64Array => {
    const sums = new Float64Array(values.length + 1);
    for (let at = 0; at < values.length; at++) sums[at + 1] = (sums[at] ?? 0) + (values[at] ?? 0);
    return sums;
  };
  const [sums, spreads] = [running(counts), running(variances)];
  const samples: WidthSample[] = [];
  for (let width = 2; width <= (last - first) / 6; width = Math.ceil(width * 1.35)) {
    const standing = (start: number): number => {
      if (start + 2 * width > last) return 0;
      const own = (sums[start + width] ?? 0) - (sums[start] ?? 0);
      const left = (sums[start] ?? 0) - (sums[start - width] ?? 0);
      const right = (sums[start + 2 * width] ?? 0) - (sums[start + width] ?? 0);
      const variance = (spreads[start + 2 * width] ?? 0) - (spreads[start - width] ?? 0);
      return (own - Math.max(left, right)) / Math.sqrt(0.75 * variance + (0.01 * own) ** 2 + 2);
    };
    const stride = Math.ceil(width / 4);
    for (let start = first + width; start + 2 * width <= last; start += stride) {
      const height = standing(start);
      if (height < 4 || standing(start + stride) > height) continue;
      const centre = start + (width - 1) / 2;
      if (samples.some((one) => Math.abs(one.channel - centre) < Math.max(2 * one.sigma, width))) continue;
      const sample = settle(histogram, centre, width);
      if (sample && samples.every((one) => Math.abs(one.channel - sample.channel) > one.sigma))
        samples.push(sample);
    }
  }
  // The noise just above a threshold has no line's width.
  return samples.filter(({ channel, sigma }) => channel - 2 * sigma > first);
}

const errorOf = ({ significance }: WidthSample): number => Math.hypot(0.06, 1.2 / significance);

/**
 * A line's variance is the electronic noise plus a part that grows with the channel. Each sample proposes curves, and
 * the one that most agree with is refined. Blends and humps are wider than a line, and nothing real is narrower.
 */
export function fitWidths(samples: readonly WidthSample[], channels: number): Widths | undefined {
  const weightOf = ({ significance, channel, sigma }: WidthSample): number =>
    Math.log(significance / 2.5) * (channel < channels / 25 ? 0.3 : 1) * (sigma < 0.5 ? 0.2 : 1);
  const proposals = samples
    .toSorted((a, b) => b.significance - a.significance)
    .slice(0, 12)
    .flatMap((sample) => {
      // A wide peak is a scintillator's, where the noise is next to nothing.
      const usual = (FWHM_SIGMAS * sample.sigma) / sample.channel > 0.05 ? 0.05 : 0.45;
      return [usual, 0, 0.25, 0.65, 0.85].map((noiseShare) => {
        const widths: Widths = (channel) =>
          sample.sigma * Math.sqrt(noiseShare + ((1 - noiseShare) * channel) / sample.channel);
        const votes = sumOf(samples, (one) => {
          const off = Math.log(one.sigma / widths(one.channel)) / (1.5 * errorOf(one));
          return weightOf(one) * (off < 0 ? 1.6 * bell(off) - 0.6 : bell(off));
        });
        return { sample, widths, noiseShare, votes: votes - Math.abs(noiseShare - usual) };
      });
    });
  const best = highest(proposals, ({ votes }) => votes);
  if (!best) return undefined;
  const { sample, noiseShare } = best;
  const agreeing = samples.flatMap((one) => {
    const expected = best.widths(one.channel);
    const off = Math.log(one.sigma / expected) / errorOf(one);
    const error = 2 * errorOf(one) * (expected / sample.sigma) ** 2 * Math.hypot(1, Math.max(0, off));
    const value = (one.sigma / sample.sigma) ** 2;
    return Math.abs(off) < 3 ? [{ terms: [1, one.channel / sample.channel], value, error }] : [];
  });
  const [noise = 0, growth = 1] = leastSquares([
    ...agreeing,
    { terms: [1, 0], value: noiseShare, error: 0.2 },
  ]);
  if (growth < 0.03)
    return (channel) => Math.max(LEAST_SIGMA, best.widths(Math.max(channel, sample.channel / 50)));
  return (channel) =>
    Math.max(
      LEAST_SIGMA,
      sample.sigma * Math.sqrt(Math.max(0.03, noise + (growth * channel) / sample.channel)),
    );
}
