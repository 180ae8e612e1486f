import type { Spectrum } from "@dppkit/spectrum";
import { IdentifyError } from "../errors";

/** The channels of a spectrum that hold measurements. */
export interface Histogram {
  /** Without an overflow spike. */
  counts: Float64Array;
  variances: Float64Array;
  /** The first channel above the threshold. */
  first: number;
  /** The last channel below an overflow or an upper threshold. */
  last: number;
  /** Channels at the top in which the converter collected what was out of its range. */
  overflows: { channel: number; counts: number }[];
}

const LEAST_CHANNELS = 32;
const WIDEST_OVERFLOW = 8;

export function meanOf(values: ArrayLike<number>, from: number, to: number): number {
  const [start, end] = [Math.max(0, Math.round(from)), Math.min(values.length - 1, Math.round(to))];
  let sum = 0;
  for (let at = start; at <= end; at++) sum += values[at] ?? 0;
  return end < start ? 0 : sum / (end - start + 1);
}

/** Empties each spike of a few channels that has nothing above it and next to nothing below it. */
function removeOverflows(counts: Float64Array): Histogram["overflows"] {
  const overflows: Histogram["overflows"] = [];
  for (;;) {
    const top = counts.findLastIndex((count) => count !== 0);
    const sizeOf = (width: number): number => width * meanOf(counts, top - width + 1, top);
    const width = [3, 4, 5, 6, 7, WIDEST_OVERFLOW].find((one) => {
      // A wider pile must start at a stroke, as no line does.
      const isAbrupt =
        (counts[top - one + 1] ?? 0) > Math.max(sizeOf(one) / 10, 100 * (counts[top - one] ?? 0) + 100);
      return (one === 3 || isAbrupt) && sizeOf(one) > 10 * meanOf(counts, top - one - 6, top - one) + 10;
    });
    if (top < counts.length / 2 || !width || overflows.length === 3) return overflows;
    overflows.push({ channel: top, counts: Math.round(sizeOf(width)) });
    counts.fill(0, top - width + 1);
  }
}

/** Refuses a spectrum that cannot hold a line. */
export function histogramOf(spectrum: Spectrum): Histogram {
  const refuse = (message: string): never => {
    throw new IdentifyError("NO_DATA", message);
  };
  if (spectrum.channelTimeS)
    refuse("This is a multichannel scaler run: its channels are times, not energies.");
  const { length } = spectrum.counts;
  if (length < LEAST_CHANNELS)
    refuse(`The spectrum has only ${length} channels. Peaks need at least ${LEAST_CHANNELS}.`);
  const counts = Float64Array.from(spectrum.counts);
  if (counts.every((count) => count === 0)) refuse("The spectrum is empty: every channel is 0.");
  const overflows = removeOverflows(counts);
  const variances = spectrum.variances ?? counts.map(Math.abs);
  const lowest = Math.max(
    0,
    counts.findIndex((count) => count !== 0),
  );
  const top = counts.findLastIndex((count) => count !== 0);
  // Counts that stop short were cut off. Those that thin out were not, and the empty channels are measurements.
  const end = Math.min(length, ...overflows.map(({ channel }) => channel - WIDEST_OVERFLOW)) - 1;
  const last = meanOf(variances, top - 3, top) > 8 ? top - 1 : end;
  const first =
    meanOf(variances, lowest, lowest + 3) > 2 ? lowest + 1 : Math.min(lowest, Math.ceil(length / 32));
  return { counts, variances, first, last: Math.max(first, last), overflows };
}
