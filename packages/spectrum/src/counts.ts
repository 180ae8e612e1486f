import type { Counts, Spectrum } from "./spectrum";

/** The most channels in a spectrum: four times the most in any real file that we know. */
export const MAX_CHANNELS = 65_536;

/** Holds values in the narrowest array that changes none of them. */
export function toCounts(values: readonly number[] | Counts): Counts {
  for (const value of values) if (value !== value >>> 0) return Float64Array.from(values);
  return Uint32Array.from(values);
}

/** The usual case, quickly: a list of whole counts that has an allowed length. Nothing for anything else. */
export function wholeCounts(values: unknown): Uint32Array | undefined {
  if (!Array.isArray(values) || values.length < 1 || values.length > MAX_CHANNELS) return undefined;
  const counts = new Uint32Array(values.length);
  for (let at = 0; at < counts.length; at++) {
    const value: unknown = values[at];
    if (typeof value !== "number" || value !== value >>> 0) return undefined;
    counts[at] = value;
  }
  return counts;
}

export function total(values: Iterable<number>): number {
  let sum = 0;
  for (const value of values) sum += value;
  return sum;
}

/** Each channel's variance: its own count, as for Poisson events, unless the spectrum says otherwise. */
export function variancesOf({ counts, variances }: Spectrum): Counts {
  return variances ?? (counts instanceof Uint32Array ? counts : counts.map(Math.abs));
}

export function dot(a: readonly number[], b: readonly number[]): number {
  return a.reduce((sum, value, index) => sum + value * (b[index] ?? 0), 0);
}
