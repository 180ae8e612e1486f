import type { Counts } from "./spectrum";

/** The most channels in a spectrum: four times the most in any real file that we know. */
export const MAX_CHANNELS = 65_536;

/** Holds values in the narrowest array that changes none of them. */
export function toCounts(values: readonly number[] | Counts): Counts {
  for (const value of values) if (value !== value >>> 0) return Float64Array.from(values);
  return Uint32Array.from(values);
}

export function total(values: Iterable<number>): number {
  let sum = 0;
  for (const value of values) sum += value;
  return sum;
}
