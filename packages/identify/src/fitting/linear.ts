import type { Spectrum } from "@dppkit/spectrum";
import { type Bins, binned } from "./bins";
import { addColumn, type Prior, type Solution, solve } from "./equations";
import type { Model, Term } from "./model";
import type { Part } from "./parts";

/** A spectrum on the bins. */
export interface Data {
  counts: Float64Array;
  /** The variance that a subtracted background has added to each bin's own. */
  added?: Float64Array;
}

/** A model's amounts for one spectrum. */
export interface State {
  model: Model;
  solution: Solution;
  /** The priors that hold the line ratios. */
  ties: Prior[];
  areas: Map<Part, number>;
  /** The model's counts. */
  expected: Float64Array;
  /** One over the variances that `expected` implies. */
  weights: Float64Array;
}

/** Where the model expects next to nothing, one stray count must not outweigh a peak. */
const LEAST_VARIANCE = 0.25;
/** A thick sample passes more of its harder lines, as a power of the energy that all K families share. */
const HARDENING = { value: 0.7, error: 1 };

export function dataOf(bins: Bins, { counts, variances }: Pick<Spectrum, "counts" | "variances">): Data {
  const own = binned(bins, counts);
  return {
    counts: own,
    added: variances && binned(bins, variances).map((variance, bin) => variance - (own[bin] ?? 0)),
  };
}

/** Weights from the model, and not from the counts, make least squares the Poisson likelihood's maximum. */
function weightsOf(expected: Float64Array, { added }: Data): Float64Array {
  const weights = new Float64Array(expected.length);
  for (let bin = 0; bin < weights.length; bin++) {
    weights[bin] = 1 / Math.max(LEAST_VARIANCE, (expected[bin] ?? 0) + (added ? (added[bin] ?? 0) : 0));
  }
  return weights;
}

export function firstWeights(data: Data): Float64Array {
  const { counts } = data;
  const smooth = new Float64Array(counts.length);
  for (let bin = 0; bin < counts.length; bin++) {
    const near = (counts[Math.max(0, bin - 1)] ?? 0) + (counts[Math.min(counts.length - 1, bin + 1)] ?? 0);
    smooth[bin] = (near + (counts[bin] ?? 0)) / 3 + 1;
  }
  return weightsOf(smooth, data);
}

/** Holds each part near its ratio to a stronger one, by a share of the `areas` that they had before. */
function tiesOf(terms: readonly Term[], weights: Float64Array, areas?: ReadonlyMap<Part, number>): Prior[] {
  const hardening = terms.length - 1;
  const ties: Prior[] = [{ terms: [[hardening, 1]], ...HARDENING }];
  for (let index = 0; index < terms.length; index++) {
    const { part, start, values } = terms[index] as Term;
    if (!part?.tie) continue;
    const { to, slack } = part.tie;
    const ratio = part.weight / to.weight;
    const expected = ratio * (areas?.get(to) ?? 0);
    let information = 1e-9;
    for (let at = 0; at < values.length; at++)
      information += (values[at] as number) ** 2 * (weights[start + at] as number);
    const own = part.family.family === "K" ? 0 : (areas?.get(part) ?? 0);
    const lever = part.family.family === "K" ? expected * Math.log(part.kev / to.kev) : 0;
    ties.push({
      terms: [
        [index, 1],
        [terms.findIndex((term) => term.part === to), -ratio],
        [hardening, -lever],
      ],
      value: 0,
      error:
        slack * Math.max(Math.abs(expected), Math.abs(own), Math.min(1, 3 * ratio) / Math.sqrt(information)),
    });
  }
  return ties;
}

/** What a model with these amounts expects. */
function outcome(
  model: Model,
  amounts: Float64Array,
  data: Data,
): Pick<State, "areas" | "expected" | "weights"> {
  const [expected, areas] = [new Float64Array(data.counts.length), new Map<Part, number>()];
  for (let index = 0; index < model.terms.length; index++) {
    const term = model.terms[index] as Term;
    const amount = amounts[index] ?? 0;
    addColumn(expected, term, amount);
    if (term.part) areas.set(term.part, amount);
  }
  return { areas, expected, weights: weightsOf(expected, data) };
}

/** One round of reweighted least squares. */
export function step(
  model: Model,
  data: Data,
  { weights, areas }: Pick<State, "weights"> & Partial<State>,
): State {
  const ties = tiesOf(model.terms, weights, areas);
  const solution = solve(model.terms, data.counts, weights, ties);
  return { model, solution, ties, ...outcome(model, solution.amounts, data) };
}

/** Fits a model whose shapes are settled. */
export const fitAfresh = (model: Model, data: Data): State =>
  step(model, data, step(model, data, step(model, data, { weights: firstWeights(data) })));

/**
 * Fits the model of a `reference` to other data. The reference's own equations give a quick first estimate, which is
 * good enough to weight by if it follows the counts.
 */
export function fitLinear({ model, solution }: State, data: Data): State {
  const quick = outcome(model, solution.amountsFor(data.counts), data);
  let misfit = 0;
  for (let bin = 0; bin < data.counts.length; bin++) {
    const miss = (data.counts[bin] as number) - (quick.expected[bin] as number);
    misfit += miss * miss * (quick.weights[bin] as number);
  }
  return misfit < 2 * data.counts.length ? step(model, data, quick) : fitAfresh(model, data);
}
