import type { Calibration, SpectrumWarning } from "@dppkit/spectrum";
import type { DetectorType } from "../detector";
import { blendLabel } from "../lines/blends";
import type { LineFamily } from "../lines/family";
import { highest, sumOf } from "../numbers";
import { perChannel } from "./bins";
import { addColumn, combine } from "./equations";
import type { Data, State } from "./linear";
import type { Term } from "./model";

/** The counts in one family's peaks, with their tails and without their escape peaks. */
export interface FitGroup {
  name: string;
  family: LineFamily["family"];
  /** Noise can make it negative for what is absent. */
  netCounts: number;
  /** One standard deviation from counting, with what the overlaps, the background and the peak shape add. */
  netUncertainty: number;
  /** One more, for the doubt in the line ratios. It matters where families overlap. */
  ratioUncertainty: number;
  /** The net counts that would be detected 95 times in 100, by Currie's formula. */
  detectionLimitCounts: number;
  /** Rates need a live time. */
  netRateCps?: number;
  netRateUncertaintyCps?: number;
  /** The family's peaks, by energy. In HPGe and scintillators, a nuclide's X-rays are no part of its net counts. */
  lines: { label: string; energyKev: number; netCounts: number }[];
}

/** A fitted spectrum. */
export interface Fit {
  groups: FitGroup[];
  /** Near 1 when the model follows the counts to within their noise. */
  reducedChiSquare: number;
  degreesOfFreedom: number;
  /** As the fit refined it. */
  calibration: Calibration;
  /** The refined width of a line, at the energy of the largest. */
  resolution: { energyKev: number; fwhmKev: number };
  detector: DetectorType;
  /** The fitted counts in each channel, and the background's part of them. Both are NaN outside the fitted range. */
  model: Float64Array;
  background: Float64Array;
  warnings: SpectrumWarning[];
}

const POOR_FIT = 3;

/** Currie's limit for the family's most telling peak, in the bins where that stands above 3/8 of its top. */
function detectionLimit(own: readonly Term[], { expected, areas }: State, { added }: Data): number {
  const total = sumOf(own, ({ part }) => part?.weight ?? 0);
  const limits = own.map(({ part, start, values }) => {
    let top = 0;
    for (let at = 0; at < values.length; at++) top = Math.max(top, values[at] as number);
    const area = (part && areas.get(part)) ?? 0;
    let [others, held] = [0, 0];
    for (let at = 0; at < values.length; at++) {
      const value = values[at] ?? 0;
      if (value < 0.375 * top) continue;
      others += (expected[start + at] ?? 0) + (added?.[start + at] ?? 0) - area * value;
      held += value;
    }
    return ((2.71 + 4.65 * Math.sqrt(Math.max(0, others))) * total) / (held * (part?.weight ?? 0));
  });
  return Math.min(...limits.filter(Number.isFinite));
}

function groupOf(family: LineFamily, state: State, data: Data, liveS: number | undefined): FitGroup {
  const { model, solution, ties, areas } = state;
  const all = model.terms.filter(({ part }) => part?.family === family);
  const own = all.filter(({ part }) => part?.isCounted);
  const sum = own.map((term) => [model.terms.indexOf(term), 1] as const);
  const covariance = solution.covariance(sum);
  const fromRatios = sumOf(ties, ({ terms, error }) => (combine(terms, covariance) / error) ** 2);
  const netCounts = combine(sum, solution.amounts);
  const netUncertainty = Math.sqrt(Math.max(0, combine(sum, covariance) - fromRatios));
  return {
    name: family.name,
    family: family.family,
    netCounts,
    netUncertainty,
    ratioUncertainty: Math.sqrt(fromRatios),
    detectionLimitCounts: detectionLimit(own, state, data),
    ...(liveS && { netRateCps: netCounts / liveS, netRateUncertaintyCps: netUncertainty / liveS }),
    lines: all
      .flatMap(({ part }) =>
        part ? [{ label: blendLabel(part), energyKev: part.kev, netCounts: areas.get(part) ?? 0 }] : [],
      )
      .sort((a, b) => a.energyKev - b.energyKev),
  };
}

/** Pearson's χ², over the bins in which the model expects a count. Emptier ones would flatter it. */
function goodness(
  { model, expected, weights }: State,
  { counts }: Data,
): Pick<Fit, "reducedChiSquare" | "degreesOfFreedom"> {
  let [sum, used] = [0, 0];
  for (let bin = 0; bin < counts.length; bin++) {
    const weight = weights[bin] as number;
    const miss = (counts[bin] as number) - (expected[bin] as number);
    if (weight > 1 && Math.abs(miss) < 4) continue;
    sum += miss * miss * weight;
    used++;
  }
  const spent = model.terms.filter(
    ({ start, values }) => (weights[start + (values.length >> 1)] ?? 0) <= 1,
  ).length;
  const degreesOfFreedom = Math.max(1, used - spent);
  return { reducedChiSquare: sum / degreesOfFreedom, degreesOfFreedom };
}

/** The figures of a solved model. */
export function report(
  families: readonly LineFamily[],
  state: State,
  data: Data,
  { channels, liveS }: { channels: number; liveS: number | undefined },
): Omit<Fit, "calibration" | "resolution" | "detector"> {
  const { model, solution, expected } = state;
  const background = new Float64Array(expected.length);
  for (const [index, term] of model.terms.entries()) {
    if (term.role === "background") addColumn(background, term, solution.amounts[index] ?? 0);
  }
  const fitness = goodness(state, data);
  const isPoor = fitness.reducedChiSquare > Math.max(POOR_FIT, 1 + 7 / Math.sqrt(fitness.degreesOfFreedom));
  const message = `The reduced χ² is ${fitness.reducedChiSquare.toFixed(1)}: the model misses the counts by more than their noise, so the true uncertainties are larger than those given.`;
  return {
    groups: families.map((family) => groupOf(family, state, data, liveS)),
    ...fitness,
    model: perChannel(model.bins, expected, channels),
    background: perChannel(model.bins, background, channels),
    warnings: isPoor ? [{ code: "POOR_FIT", message }] : [],
  };
}

/** The energy of the largest fitted peak. */
export const largestKev = ({ areas }: State): number => highest([...areas], ([, area]) => area)?.[0].kev ?? 0;
