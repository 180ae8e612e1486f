/** One term of a linear model: its value in each bin from `start`, and 0 in the others. */
export interface Column {
  start: number;
  values: Float64Array;
}

/** A sum of some unknowns, each with a factor. */
export type Combination = readonly (readonly [unknown: number, factor: number])[];

/** What is known of a combination before the fit. */
export interface Prior {
  terms: Combination;
  value: number;
  error: number;
}

export interface Solution {
  amounts: Float64Array;
  /** The covariance of a combination with each unknown. */
  covariance(terms: Combination): Float64Array;
  /** The amounts for other data under the same weights, which needs no new matrix. */
  amountsFor(data: Float64Array): Float64Array;
}

export function combine(terms: Combination, values: Float64Array): number {
  let sum = 0;
  for (const term of terms) sum += term[1] * (values[term[0]] ?? 0);
  return sum;
}

export function addColumn(target: Float64Array, { start, values }: Column, amount: number): void {
  for (let at = 0; at < values.length; at++)
    target[start + at] = (target[start + at] as number) + amount * (values[at] as number);
}

function dot(a: Float64Array, aFrom: number, b: Float64Array, bFrom: number, length: number): number {
  // Two sums let the processor add without waiting for the last addition.
  let even = 0;
  let odd = 0;
  let i = aFrom;
  let j = bFrom;
  for (const last = aFrom + length - 1; i < last; i += 2, j += 2) {
    even += (a[i] as number) * (b[j] as number);
    odd += (a[i + 1] as number) * (b[j + 1] as number);
  }
  return even + odd + (length % 2 === 1 ? (a[i] as number) * (b[j] as number) : 0);
}

/** Keeps terms that the data cannot tell apart from making the matrix singular. They get huge uncertainties. */
const RIDGE = 1e-10;

/** Cholesky's factor of the lower triangle, in place. It skips the zeros that start each row, and gives where they end. */
function factor(matrix: Float64Array, size: number): Int32Array {
  const firsts = new Int32Array(size);
  for (let row = 0; row < size; row++) {
    const base = row * size;
    let first = 0;
    while (first < row && matrix[base + first] === 0) first++;
    firsts[row] = first;
    for (let column = first; column <= row; column++) {
      const from = Math.max(first, firsts[column] ?? 0);
      const cell = matrix[base + column] ?? 0;
      const rest = cell - dot(matrix, base + from, matrix, column * size + from, column - from);
      matrix[base + column] =
        column < row
          ? rest / (matrix[column * size + column] ?? 1)
          : Math.sqrt(Math.max(0, rest) + RIDGE * cell || 1e-12);
    }
  }
  return firsts;
}

/** Weighted least squares. It is quickest when the columns are in the order of their ends, and the long ones last. */
export function solve(
  columns: readonly Column[],
  data: Float64Array,
  weights: Float64Array,
  priors: readonly Prior[],
): Solution {
  const size = columns.length;
  const ends = new Int32Array(size);
  const [matrix, pull, weighted] = [
    new Float64Array(size * size),
    new Float64Array(size),
    new Float64Array(data.length),
  ];
  for (let row = 0; row < size; row++) {
    const { start, values } = columns[row] as Column;
    const end = start + values.length;
    for (let at = start; at < end; at++)
      weighted[at] = (values[at - start] as number) * (weights[at] as number);

    ends[row] = end;
    for (let column = 0; column <= row; column++) {
      if ((ends[column] as number) <= start) continue;
      const other = columns[column] as Column;
      const from = Math.max(start, other.start);
      const length = Math.min(end, other.start + other.values.length) - from;
      if (length > 0)
        matrix[row * size + column] = dot(weighted, from, other.values, from - other.start, length);
    }
  }
  for (const { terms, value, error } of priors) {
    for (const [row, a] of terms) {
      pull[row] = (pull[row] ?? 0) + (a * value) / error ** 2;
      for (const [column, b] of terms) {
        if (column <= row)
          matrix[row * size + column] = (matrix[row * size + column] ?? 0) + (a * b) / error ** 2;
      }
    }
  }
  const firsts = factor(matrix, size);
  const substitute = (vector: Float64Array): Float64Array => {
    for (let row = 0; row < size; row++) {
      const first = firsts[row] ?? 0;
      const known = dot(matrix, row * size + first, vector, first, row - first);
      vector[row] = ((vector[row] ?? 0) - known) / (matrix[row * size + row] ?? 1);
    }
    for (let row = size - 1; row >= 0; row--) {
      const value = (vector[row] ?? 0) / (matrix[row * size + row] ?? 1);
      vector[row] = value;
      for (let at = firsts[row] ?? 0; at < row; at++)
        vector[at] = (vector[at] ?? 0) - value * (matrix[row * size + at] ?? 0);
    }
    return vector;
  };
  const amountsFor = (counts: Float64Array): Float64Array => {
    for (let at = 0; at < counts.length; at++)
      weighted[at] = (counts[at] as number) * (weights[at] as number);
    return substitute(
      pull.map((prior, row) => {
        const { start, values } = columns[row] as Column;
        return prior + dot(values, 0, weighted, start, values.length);
      }),
    );
  };
  return {
    amounts: amountsFor(data),
    amountsFor,
    covariance(terms) {
      const vector = new Float64Array(size);
      for (const [unknown, amount] of terms) vector[unknown] = amount;
      return substitute(vector);
    },
  };
}
