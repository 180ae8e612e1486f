/** Below this mean, a Poisson number is found by walking its distribution. */
const SMALL_MEAN = 12;

function logFactorial(n: number): number {
  if (n < 2) return 0;
  return n * Math.log(n) - n + 0.5 * Math.log(2 * Math.PI * n) + 1 / (12 * n) - 1 / (360 * n ** 3);
}

/** Seeded random numbers, by the Small Fast Counting generator. */
export class Random {
  readonly #state: Int32Array;

  /** Each `stream` of a seed is independent, so that a fault does not change the counts. */
  constructor(seed: number, stream: string) {
    const name = [...stream].reduce((hash, letter) => Math.imul(hash, 31) + letter.charCodeAt(0), 0);
    this.#state = Int32Array.of(name, seed, seed / 2 ** 32, 1);
    for (let round = 0; round < 16; round++) this.next();
  }

  /** Between 0 and 1, and never either. */
  next(): number {
    const state = this.#state;
    const b = state[1] ?? 0;
    const c = state[2] ?? 0;
    const counter = state[3] ?? 0;
    const result = ((state[0] ?? 0) + b + counter) | 0;
    state[0] = b ^ (b >>> 9);
    state[1] = c + (c << 3);
    state[2] = ((c << 21) | (c >>> 11)) + result;
    state[3] = counter + 1;
    return ((result >>> 0) + 0.5) / 2 ** 32;
  }

  /** A whole number from 0 up to, but not including, the limit. */
  below(limit: number): number {
    return Math.floor(this.next() * limit);
  }

  between(min: number, max: number): number {
    return min + this.next() * (max - min);
  }

  normal(): number {
    return Math.sqrt(-2 * Math.log(this.next())) * Math.cos(2 * Math.PI * this.next());
  }

  /** The wait for the next event of a Poisson process whose rate is 1. */
  exponential(): number {
    return -Math.log(this.next());
  }

  /** How far through a span the nth of `total` events falls, when they fall at random. */
  nthOf(nth: number, total: number): number {
    const before = this.#gamma(nth);
    return before / (before + this.#gamma(total - nth + 1));
  }

  /** Marsaglia and Tsang's method (2000), for a shape of 1 or more. */
  #gamma(shape: number): number {
    const d = shape - 1 / 3;
    for (;;) {
      const x = this.normal();
      const v = (1 + x / Math.sqrt(9 * d)) ** 3;
      if (v > 0 && Math.log(this.next()) < x ** 2 / 2 + d * (1 - v + Math.log(v))) return d * v;
    }
  }

  poisson(mean: number): number {
    if (!(mean > 0)) return 0;
    if (mean >= SMALL_MEAN) return this.#largePoisson(mean);
    let count = 0;
    let term = Math.exp(-mean);
    for (let rest = this.next() - term; rest > 0 && term > 0; rest -= term) term *= mean / ++count;
    return count;
  }

  /** Hörmann's transformed rejection (1993), whose cost does not grow with the mean. */
  #largePoisson(mean: number): number {
    const b = 0.931 + 2.53 * Math.sqrt(mean);
    const a = -0.059 + 0.02483 * b;
    for (;;) {
      const u = this.next() - 0.5;
      const v = this.next();
      const edge = 0.5 - Math.abs(u);
      const count = Math.floor(((2 * a) / edge + b) * u + mean + 0.43);
      if (edge >= 0.07 && v <= 0.9277 - 3.6224 / (b - 2)) return count;
      if (count < 0 || (edge < 0.013 && v > edge)) continue;
      const hat = (v * (1.1239 + 1.1328 / (b - 3.4))) / (a / edge ** 2 + b);
      if (Math.log(hat) <= count * Math.log(mean) - mean - logFactorial(count)) return count;
    }
  }
}
