import type { Random } from "../random";

/** Weights over equal bins. Positions count bins, and may fall inside one. */
export class Distribution {
  readonly bins: number;
  readonly #cumulative: Float64Array;

  constructor(bins: number, weightOf: (bin: number) => number) {
    this.bins = bins;
    this.#cumulative = new Float64Array(bins + 1);
    for (let bin = 0, sum = 0; bin < bins; bin++) {
      sum += weightOf(bin);
      this.#cumulative[bin + 1] = sum;
    }
  }

  get total(): number {
    return this.#upTo(this.bins);
  }

  /** The weight below a position. */
  below(position: number): number {
    if (position <= 0) return 0;
    if (position >= this.bins) return this.total;
    const bin = Math.floor(position);
    return this.#upTo(bin) + (position - bin) * (this.#upTo(bin + 1) - this.#upTo(bin));
  }

  between(from: number, to: number): number {
    return Math.max(0, this.below(to) - this.below(from));
  }

  /** A position, by chance. */
  draw(random: Random): number {
    return this.#binAt(random.next() * this.total, 0, this.bins) + random.next();
  }

  /** Shares exactly `count` events among the bins from `first` up to `end`, at a cost that the bins bound. */
  scatter(
    count: number,
    [first, end]: readonly [number, number],
    random: Random,
    add: (bin: number, count: number) => void,
  ): void {
    const weight = this.between(first, end);
    let left = count;
    // Poisson numbers are multinomial whatever their sum, so aim short and share out the rest again.
    while (left > 100 + 2 * (end - first)) {
      const perWeight = (left - 6 * Math.sqrt(left)) / weight;
      for (let bin = first; bin < end; bin++) {
        const drawn = Math.min(left, random.poisson(perWeight * (this.#upTo(bin + 1) - this.#upTo(bin))));
        if (drawn > 0) add(bin, drawn);
        left -= drawn;
      }
    }
    for (; left > 0; left--) add(this.#binAt(this.#upTo(first) + random.next() * weight, first, end), 1);
  }

  #upTo(bin: number): number {
    return this.#cumulative[bin] ?? 0;
  }

  #binAt(weight: number, first: number, end: number): number {
    let low = first;
    for (let high = end; high - low > 1; ) {
      const middle = (low + high) >> 1;
      if (this.#upTo(middle) <= weight) low = middle;
      else high = middle;
    }
    return low;
  }
}
