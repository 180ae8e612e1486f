import { dot, total } from "../counts";

const FWHM_PER_SIGMA = 2 * Math.sqrt(2 * Math.LN2);
/** Counting into channels of width 1 adds this to a peak's variance (Sheppard's correction). */
const CHANNEL_VARIANCE = 1 / 12;
const MOST_STEPS = 60;

/** Height, centre and standard deviation, or a row of a matrix over them. */
type Triple = [number, number, number];

const triple = (make: (index: 0 | 1 | 2) => number): Triple => [make(0), make(1), make(2)];
const cross = ([a, b, c]: Triple, [d, e, f]: Triple): Triple => [b * f - c * e, c * d - a * f, a * e - b * d];

/** Cramer's rule, for a symmetric matrix. */
function solve([a, b, c]: [Triple, Triple, Triple], right: Triple): Triple {
  const cofactors = [cross(b, c), cross(c, a), cross(a, b)] as const;
  return triple((index) => dot(cofactors[index], right) / dot(a, cofactors[0]));
}

interface Trial {
  parameters: Triple;
  /** The curve's derivative by each parameter, in each channel. */
  slopes: [number[], number[], number[]];
  residuals: number[];
  cost: number;
}

function evaluate(values: readonly number[], parameters: Triple): Trial {
  const [height, centre, sigma] = parameters;
  const zs = values.map((_, index) => (index - centre) / sigma);
  const bell = zs.map((z) => Math.exp((-z * z) / 2));
  const byCentre = zs.map((z, index) => (height * (bell[index] ?? 0) * z) / sigma);
  const bySigma = zs.map((z, index) => (byCentre[index] ?? 0) * z);
  const residuals = values.map((value, index) => value - height * (bell[index] ?? 0));
  return { parameters, slopes: [bell, byCentre, bySigma], residuals, cost: dot(residuals, residuals) };
}

function normalMatrix({ slopes }: Trial, damping: number): [Triple, Triple, Triple] {
  const row = (i: 0 | 1 | 2): Triple =>
    triple((j) => dot(slopes[i], slopes[j]) * (i === j ? 1 + damping : 1));
  return [row(0), row(1), row(2)];
}

/** The best of a ladder of widths, centred where the counts are densest, so that one noisy channel cannot lead. */
function firstGuess(values: readonly number[]): Trial | undefined {
  let best: Trial | undefined;
  for (let reach = 0; reach <= values.length / 3; reach = reach * 2 || 1) {
    let sum = total(values.slice(0, reach));
    let top = { sum: 0, index: 0 };
    for (let index = 0; index < values.length; index++) {
      sum += (values[index + reach] ?? 0) - (values[index - reach - 1] ?? 0);
      if (sum > top.sum) top = { sum, index };
    }
    const trial = evaluate(values, [top.sum / (2 * reach + 1), top.index, reach + 0.5]);
    if (!best || trial.cost < best.cost) best = trial;
  }
  return best;
}

export interface PeakWidth {
  fwhm: number;
  /** How far the width moves for one more count in each channel. */
  sensitivity: number[];
}

/**
 * The width of the Gaussian nearest to a peak, by Levenberg–Marquardt. Channels weigh equally, so the top
 * of the peak decides and tails matter little. Undefined when no peak fits inside the values.
 */
export function fitWidth(values: readonly number[]): PeakWidth | undefined {
  let fit = firstGuess(values);
  if (!fit || values.length < 4) return undefined;
  for (let step = 0, damping = 1e-3; step < MOST_STEPS && damping < 1e6; step++) {
    const { parameters, slopes, residuals, cost }: Trial = fit;
    const change = solve(
      normalMatrix(fit, damping),
      triple((index) => dot(slopes[index], residuals)),
    );
    const next = evaluate(
      values,
      triple((index) => parameters[index] + change[index]),
    );
    const better = next.cost <= cost && next.parameters[2] > 0;
    damping *= better ? 0.1 : 10;
    if (better) fit = next;
    if (better && cost - next.cost <= 1e-10 * cost) break;
  }
  const { parameters, slopes } = fit;
  const [height, centre, sigma] = parameters;
  const trueSigma = Math.sqrt(sigma ** 2 - CHANNEL_VARIANCE);
  const fwhm = FWHM_PER_SIGMA * trueSigma;
  if (!(height > 0 && centre >= 0 && centre <= values.length - 1 && fwhm >= 1 && fwhm <= values.length))
    return undefined;
  const bySlope = solve(normalMatrix(fit, 0), [0, 0, (FWHM_PER_SIGMA * sigma) / trueSigma]);
  return {
    fwhm,
    sensitivity: values.map((_, channel) =>
      dot(
        bySlope,
        slopes.map((slope) => slope[channel] ?? 0),
      ),
    ),
  };
}
