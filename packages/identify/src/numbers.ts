/** A Gaussian's full width at half its height, in standard deviations. */
export const FWHM_SIGMAS = 2.354_82;

export const clamp = (value: number, low: number, high: number): number =>
  Math.min(high, Math.max(low, value));

/** A Gaussian of height 1, at `z` standard deviations. */
export const bell = (z: number): number => Math.exp(-0.5 * z * z);

export function sumOf<T>(items: readonly T[], value: (item: T) => number): number {
  let sum = 0;
  for (const item of items) sum += value(item);
  return sum;
}

/** The item with the highest value, and the first of equals. */
export function highest<T>(items: readonly T[], value: (item: T) => number): T | undefined {
  let [best, most]: [T | undefined, number] = [undefined, Number.NEGATIVE_INFINITY];
  for (const item of items) {
    const own = value(item);
    if (own > most) [best, most] = [item, own];
  }
  return best;
}

/** A measurement of a linear combination of unknowns: `terms` times them is `value`, give or take `error`. */
export interface Observation {
  terms: readonly number[];
  value: number;
  error: number;
}

/** Weighted least squares for a few unknowns, which the observations must settle. */
export function leastSquares(observations: readonly Observation[]): number[] {
  const size = observations[0]?.terms.length ?? 0;
  let rows = Array.from({ length: size }, (_, row) =>
    Array.from({ length: size + 1 }, (_, column) =>
      sumOf(
        observations,
        ({ terms, value, error }) => ((terms[row] ?? 0) * (terms[column] ?? value)) / error ** 2,
      ),
    ),
  );
  for (let at = 0; at < size; at++) {
    const pivot = (rows[at] ?? []).map((cell, _, row) => cell / (row[at] ?? 1));
    rows = rows.map((row, index) =>
      index === at ? pivot : row.map((cell, column) => cell - (row[at] ?? 0) * (pivot[column] ?? 0)),
    );
  }
  return rows.map((row) => row[size] ?? 0);
}

/** The index of the first of these rising values that is at least `least`, or their number. */
export function firstFrom(values: ArrayLike<number>, least: number): number {
  let [low, high] = [0, values.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((values[middle] ?? 0) < least) low = middle + 1;
    else high = middle;
  }
  return low;
}
