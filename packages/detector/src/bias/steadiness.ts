/** The recent readings of one monitor. */
export class Readings {
  readonly #keepMs: number;
  readonly #samples: { atMs: number; value: number }[] = [];

  constructor(keepMs: number) {
    this.#keepMs = keepMs;
  }

  add(atMs: number, value: number): void {
    this.#samples.push({ atMs, value });
    while ((this.#samples[1]?.atMs ?? atMs) <= atMs - this.#keepMs) this.#samples.shift();
  }

  /**
   * Whether it has stopped moving for this long: the readings lie within the tolerance of each other, and the
   * means of their two halves within an eighth of it. Means tell a slow drift from a monitor's jitter.
   */
  isSteady(forMs: number, tolerance: number): boolean {
    const lastMs = this.#samples.at(-1)?.atMs ?? 0;
    const first = this.#samples.findLastIndex(({ atMs }) => atMs <= lastMs - forMs);
    if (first < 0) return false;
    const values = this.#samples.slice(first).map(({ value }) => value);
    const half = Math.floor(values.length / 2);
    const mean = (part: number[]): number => part.reduce((sum, value) => sum + value, 0) / half;
    const drift = Math.abs(mean(values.slice(0, half)) - mean(values.slice(-half)));
    const spread = values.reduce((a, b) => Math.max(a, b)) - values.reduce((a, b) => Math.min(a, b));
    return spread <= tolerance && drift <= tolerance / 8;
  }
}
