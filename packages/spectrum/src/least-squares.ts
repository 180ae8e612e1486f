import { dot, total } from "./counts";

/** The coefficients, lowest power first, of the line, parabola or cubic nearest to the points. */
export function fitPolynomial(xs: readonly number[], ys: readonly number[], degree: 1 | 2 | 3): number[] {
  if (degree === 3) return fitCubic(xs, ys);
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

/** The cubic term is the share of the points in the part of x³ that no parabola gives. */
function fitCubic(xs: readonly number[], ys: readonly number[]): number[] {
  const mean = total(xs) / xs.length;
  const centred = xs.map((x) => x - mean);
  const [a = 0, b = 0, c = 0] = fitPolynomial(
    centred,
    centred.map((u) => u ** 3),
    2,
  );
  const beyond = centred.map((u) => u ** 3 - (a + b * u + c * u * u));
  const cube = dot(beyond, ys) / dot(beyond, beyond);
  const rest = ys.map((y, index) => y - cube * (xs[index] ?? 0) ** 3);
  return [...fitPolynomial(xs, rest, 2), cube];
}
