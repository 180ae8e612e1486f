import { bell, clamp, firstFrom, sumOf } from "../numbers";
import { type Gaussian, type Response, respond, responseTo, sigmaFrom, vertex } from "./filter";
import { type Histogram, meanOf } from "./histogram";
import { fitWidths, sampleWidths, type Widths } from "./widths";

/** A peak, measured with its neighbours taken away. */
export interface FoundPeak extends Gaussian {
  /** Of the area: from counting, and from what the continuum and the neighbours may do to it. */
  error: number;
  /** The area over its uncertainty from counting alone. */
  significance: number;
  /** Its own width over a line's. */
  breadth: number;
  /** A `hump` is too wide for a line, an `edge` falls on one side only, and a `spike` is too narrow. */
  shape: "line" | "hump" | "edge" | "spike" | "threshold";
  /** So near the threshold that it may be the electronic noise, cut off on its low side. */
  mayBeNoise: boolean;
}

/** What a spectrum shows without a calibration. */
export interface Survey {
  histogram: Histogram;
  widths: Widths;
  /** In the order of their channels. */
  peaks: FoundPeak[];
  /** The area that a line at this channel could have, and yet not be among the peaks. */
  hiddenArea(channel: number): number;
}

/** The filter's scale, in sigmas of a line. */
const SCALE = 0.9;
const LEAST_SIGNIFICANCE = 3.6;
/** No continuum is straight, and no converter's channels are equal, to better than this share of the counts. */
const ROUGHNESS = 0.003;
const MOST_PEAKS = 250;

const scaleOf = (sigma: number): number => Math.max(0.8, SCALE * sigma);
const unitResponse = (sigma: number): number => responseTo({ channel: 0, sigma, area: 1 }, 0, scaleOf(sigma));
const near = <T extends Gaussian>(peaks: readonly T[], channel: number, sigma: number): T[] =>
  peaks.filter((peak) => Math.abs(peak.channel - channel) < 14 * sigma);

/** The uncertainty of an area. Real peaks are not quite Gaussian, least of all on their low side. */
function areaError(
  { noise, level }: Response,
  channel: number,
  sigma: number,
  others: readonly Gaussian[],
): number {
  const misfit = sumOf(others, (other) => {
    const distance = (channel - other.channel) / other.sigma;
    return (
      other.area *
      (clamp((3 * other.sigma) / other.channel, 0.03, 0.1) * bell(distance / 2) +
        0.0012 * bell(distance / (distance < 0 ? 5 : 3)))
    );
  });
  // The wider a line is, the more the continuum bends under it.
  const roughness = ROUGHNESS + Math.min(0.03, (0.2 * sigma) / Math.max(1, channel));
  return Math.hypot(noise / unitResponse(sigma), roughness * level * 2.5 * sigma, misfit);
}

/** The filter's output with the other peaks taken away. */
function alone(histogram: Histogram, others: readonly Gaussian[], centre: number, scale: number): number {
  return respond(histogram, centre, scale).value - sumOf(others, (other) => responseTo(other, centre, scale));
}

/** A peak's own sigma, by two filters that suit a line of `sigma`. */
function ownSigma(histogram: Histogram, others: readonly Gaussian[], channel: number, sigma: number): number {
  const { value, noise } = respond(histogram, channel, scaleOf(sigma));
  // Narrow filters heed the neighbours less, and need many more counts.
  const scale = Math.max(0.7, (value > 60 * noise ? 0.65 : 0.95) * sigma);
  return sigmaFrom(
    alone(histogram, others, channel, scale),
    alone(histogram, others, channel, 2 * scale),
    scale,
  );
}

/** Moves each peak to where it stands when its neighbours are taken away, and measures it there. */
function untangle(histogram: Histogram, widths: Widths, peaks: Gaussian[]): Gaussian[] {
  for (let round = 0; round < 5; round++) {
    for (const peak of peaks) {
      const others = near(peaks, peak.channel, peak.sigma).filter((other) => other !== peak);
      if (round > 1 && others.length === 0) continue;
      const sigma = widths(peak.channel);
      const [step, scale] = [sigma / 3, scaleOf(sigma)];
      const at = (offset: number): number => alone(histogram, others, peak.channel + offset, scale);
      peak.channel += step * vertex(at(-step), at(0), at(step));
      const top = at(0);
      // A strong peak that stands apart may be a blend of lines, and so keeps a width of its own.
      const isApart = others.every(
        (other) => other.area < peak.area / 3 || Math.abs(other.channel - peak.channel) > 3 * sigma,
      );
      const trust =
        round > 0 && isApart
          ? top ** 2 / (top ** 2 + (12 * respond(histogram, peak.channel, scale).noise) ** 2)
          : 0;
      const own =
        trust > 0.1 ? clamp(ownSigma(histogram, others, peak.channel, sigma) / sigma, 0.85, 1.5) : 1;
      peak.sigma = sigma * (1 + trust * (own - 1));
      const area = top / responseTo({ ...peak, area: 1 }, peak.channel, scale);
      // Beside a huge peak that is no Gaussian, the filter can show more than the channels hold.
      const held =
        5 * peak.sigma * meanOf(histogram.variances, peak.channel - peak.sigma, peak.channel + peak.sigma);
      peak.area =
        area > 1.3 * held && peak.channel - 2.2 * sigma > histogram.first
          ? 0
          : Math.max(0, Math.min(area, 1.3 * held));
    }
  }
  const strongestFirst = peaks.toSorted((a, b) => b.area - a.area).slice(0, MOST_PEAKS);
  return strongestFirst.filter(
    (peak, rank) =>
      peak.area > 0 &&
      strongestFirst.every(
        (other, at) => at >= rank || Math.abs(other.channel - peak.channel) > 1.5 * peak.sigma,
      ),
  );
}

/** A converter's wide channel stands alone, where the narrowest line lifts its neighbours too. */
function isOneChannel({ counts }: Histogram, channel: number): boolean {
  const at = (offset: number): number => counts[Math.round(channel) + offset] ?? 0;
  const base = (at(-2) + at(2)) / 2;
  const [top, beside] = [at(0) - base, (at(-1) + at(1)) / 2 - base];
  return top > 5 * Math.sqrt(Math.abs(base) + 4) && beside < 0.15 * top - Math.sqrt(Math.abs(at(0))) / 4;
}

function describe(histogram: Histogram, peak: Gaussian, sigma: number, all: readonly Gaussian[]): FoundPeak {
  const { channel } = peak;
  const others = near(all, channel, sigma).filter((other) => other !== peak);
  const scale = scaleOf(sigma);
  const [response, top] = [respond(histogram, channel, scale), responseTo(peak, channel, scale)];
  const significance = top / response.noise;
  const breadth = ownSigma(histogram, others, channel, sigma) / sigma;
  // On each side of a line the filter dips by 0.45 of its top. At an edge it dips on one side only.
  const reach = Math.sqrt(3) * Math.hypot(peak.sigma, scale);
  const dip =
    -Math.max(...[-reach, reach].map((offset) => alone(histogram, others, channel + offset, scale))) / top;
  let shape: FoundPeak["shape"] = "line";
  if (dip < 0.12 - 0.7 / significance) shape = "edge";
  if (breadth > 1.7 + 4 / significance) shape = "hump";
  if ((breadth < 0.55 - 2 / significance && sigma > 1) || (sigma > 0.65 && isOneChannel(histogram, channel)))
    shape = "spike";
  if (channel - 2.2 * sigma < histogram.first) shape = "threshold";
  const error = (areaError(response, channel, sigma, others) * peak.area * unitResponse(sigma)) / top;
  const mayBeNoise = channel - 5 * sigma < histogram.first && channel < histogram.counts.length / 18;
  return { ...peak, error, significance, breadth, shape, mayBeNoise };
}

function findPeaks(histogram: Histogram, widths: Widths): Omit<Survey, "histogram" | "widths"> {
  const grid: (Response & { channel: number; sigma: number })[] = [];
  for (
    let channel = histogram.first;
    channel <= histogram.last;
    channel += Math.max(0.5, 0.6 * widths(channel))
  ) {
    const sigma = widths(channel);
    const { value, noise, level } = respond(histogram, channel, scaleOf(sigma));
    grid.push({ value, noise, level, channel, sigma });
  }
  const channels = grid.map(({ channel }) => channel);
  const pointAt = (channel: number): number => Math.min(grid.length - 1, firstFrom(channels, channel));
  let peaks: Gaussian[] = [];
  // The second round finds what lay in the dips beside the peaks of the first.
  for (let round = 0; round < 2; round++) {
    const left = grid.map(({ value }) => value);
    for (const peak of peaks) {
      for (
        let at = pointAt(peak.channel - 10 * peak.sigma), end = pointAt(peak.channel + 10 * peak.sigma);
        at <= end;
        at++
      ) {
        const point = grid[at] as (typeof grid)[number];
        left[at] = (left[at] ?? 0) - responseTo(peak, point.channel, scaleOf(point.sigma));
      }
    }
    const standing: number[] = [];
    for (let at = 0; at < grid.length; at++)
      if ((left[at] ?? 0) >= 3.2 * (grid[at]?.noise ?? 0)) standing.push(at);
    const added = standing.flatMap((at): Gaussian[] => {
      const point = grid[at] as (typeof grid)[number];
      const [value = 0, before = value, after = value] = [left[at], left[at - 1], left[at + 1]];
      if (value <= before || value <= after) return [];
      const { channel, sigma } = point;
      const [area, others] = [value / unitResponse(sigma), near(peaks, channel, sigma)];
      const isApart = others.every((other) => Math.abs(other.channel - channel) > 2 * sigma);
      return isApart && area > 3 * areaError(point, channel, sigma, others) ? [{ channel, sigma, area }] : [];
    });
    if (added.length > 0) peaks = untangle(histogram, widths, [...peaks, ...added]);
  }
  const found = peaks
    .map((peak) => describe(histogram, peak, widths(peak.channel), peaks))
    .filter(({ area, error, significance }) => significance > LEAST_SIGNIFICANCE && area > 2.5 * error)
    .sort((a, b) => a.channel - b.channel);
  const hiddenAt = (at: number): number => {
    const point = grid[at];
    if (!point) return Number.POSITIVE_INFINITY;
    const { channel } = point;
    const others = near(found, channel, point.sigma);
    const blended = sumOf(
      others,
      (other) => 0.5 * other.area * bell((other.channel - channel) / (1.2 * other.sigma)),
    );
    const faint =
      point.value - sumOf(others, (other) => responseTo(other, point.channel, scaleOf(point.sigma)));
    return (
      Math.max(0, faint / unitResponse(point.sigma)) +
      3 * areaError(point, channel, point.sigma, others) +
      blended
    );
  };
  // Each of hundreds of families asks, under each of tens of gains.
  const known = new Map<number, number>();
  return {
    peaks: found,
    hiddenArea(channel) {
      const at = pointAt(channel);
      const area = known.get(at) ?? hiddenAt(at);
      known.set(at, area);
      return area;
    },
  };
}

/** Finds the peaks of a known resolution. */
export const surveyWith = (histogram: Histogram, widths: Widths): Survey => ({
  histogram,
  widths,
  ...findPeaks(histogram, widths),
});

/** Finds the resolution, and then the peaks. `fallback` is for a spectrum in which no peak is clear. */
export function survey(histogram: Histogram, fallback: Widths): Survey {
  const channels = histogram.counts.length;
  const rough = fitWidths(sampleWidths(histogram), channels);
  if (!rough) return surveyWith(histogram, fallback);
  const samples = findPeaks(histogram, rough)
    .peaks.filter(({ shape, significance }) => shape === "line" && significance > 5)
    .map((peak) => ({ ...peak, sigma: rough(peak.channel) * peak.breadth }));
  const widths = fitWidths(samples, channels) ?? rough;
  return surveyWith(histogram, widths);
}
