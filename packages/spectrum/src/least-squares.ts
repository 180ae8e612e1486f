import { dot, total } from "./counts";

/** The coefficients, lowest power first, of the line or parabola nearest to the points. */
export function fitPolynomial(xs: readonly number[], ys: readonly number[], degree: 1 | 2): number[] {
  // Polynomials that are orthogonal over the points need no matrix, and lose no precision at channel 8191.
  const mean = total(xs) / xs.length;
  const linear = xs.map((x) => x - mean);
  const spread = dot(linear, linear);
  const slope = dot(linear, ys) / spread;
  const level = total(ys) / ys.length;
  if (degree === 1) return [level - slope * mean, slope];

  const skew = total(linear.map((u) => u ** 3)) / spread;
  const variance = spread / xs.length;
  const square = linear.map((u) => u * u - skew * u - variance);
  const curve = dot(square, ys) / dot(square, square);
  return [
    level - slope * mean + curve * (mean * mean + skew * mean - variance),
    slope - curve * (2 * mean + skew),
    curve,
  ];
}
