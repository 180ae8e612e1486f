/** Absorbs binary fractions, so that 0.3 is three steps of 0.1 and not two. */
function withSlack(steps: number): number {
  return steps + Math.max(1e-7, Math.abs(steps) * 4 * Number.EPSILON);
}

export function rounded(value: number, decimals: number): number {
  const scale = 10 ** decimals;
  return Math.round(withSlack(value * scale)) / scale + 0;
}

/** Cuts off digits, as the firmware does in most readbacks: 159/16 reads 9.93. */
export function truncated(value: number, decimals: number): number {
  const scale = 10 ** decimals;
  return (Math.sign(value) * Math.floor(withSlack(Math.abs(value) * scale))) / scale + 0;
}

export function stepDown(value: number, step: number): number {
  return rounded(Math.floor(withSlack(value / step)) * step, 6);
}

/** The nearest multiple of a step that a register of `mostSteps` can hold. */
export function nearestStep(value: number, step: number, mostSteps = Number.POSITIVE_INFINITY): number {
  return Math.sign(value) * Math.min(rounded(Math.abs(value) / step, 0), mostSteps) * step;
}

/** The position of the entry that lies closest to a value. */
export function nearestIndex(entries: readonly number[], value: number): number {
  const distances = entries.map((entry) => Math.abs(entry - value));
  return distances.indexOf(Math.min(...distances));
}
