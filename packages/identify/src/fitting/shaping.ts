import type { Scene } from "../naming/scene";
import { clamp, sumOf } from "../numbers";
import type { Bins } from "./bins";
import { addColumn, type Column, type Solution, solve } from "./equations";
import { type Data, firstWeights, type State, step } from "./linear";
import type { modeller } from "./model";
import { draw, type Parameter, parametersOf, profiler, type Shape } from "./response";

const MOST_ROUNDS = 12;
/** A derivative's step, as a share of what is known of the parameter beforehand. */
const NUDGE = 1e-3;

/** How the lines' counts change with each parameter. */
function derivatives(
  scene: Scene,
  bins: Bins,
  shape: Shape,
  free: readonly Parameter[],
  { areas }: State,
): Column[] {
  // Weak lines say next to nothing about the shape.
  const least = Math.max(3, Math.max(...areas.values()) / 400);
  const lines = [...areas]
    .flatMap(([part, area]) => part.shares.map(({ kev, share }) => ({ kev, area: area * share })))
    .filter(({ area }) => area > least);
  const drawn = (one: Shape): Column => {
    const profiles = profiler(scene, bins, one);
    return draw(
      lines.flatMap(({ kev, area }) => profiles(kev, area)),
      bins.count,
    );
  };
  const base = drawn(shape);
  return free.map(({ name, error }) => {
    const [values, nudge] = [new Float64Array(bins.count), NUDGE * error];
    addColumn(values, drawn({ ...shape, [name]: shape[name] + nudge }), 1 / nudge);
    addColumn(values, base, -1 / nudge);
    return { start: base.start, values: values.subarray(base.start, base.start + base.values.length) };
  });
}

/**
 * Refines the calibration and the line shape by Gauss and Newton's method, with the areas solved at each step. The
 * state's solution has the covariance of areas and shape together.
 */
export function fitShape(
  scene: Scene,
  bins: Bins,
  modelOf: ReturnType<typeof modeller>,
  data: Data,
): { shape: Shape; state: State } {
  const parameters = parametersOf(scene);
  const free = parameters.filter(({ error }) => error > 0);
  const misfit = ({ expected }: State, shape: Shape, weights: Float64Array): number =>
    data.counts.reduce(
      (sum, count, bin) => sum + (count - (expected[bin] ?? 0)) ** 2 * (weights[bin] ?? 0),
      0,
    ) + sumOf(free, ({ name, start, error }) => ((shape[name] - start) / error) ** 2);

  let shape = Object.fromEntries(parameters.map(({ name, start }) => [name, start])) as unknown as Shape;
  let state = step(modelOf(shape), data, { weights: firstWeights(data) });
  state = step(modelOf(shape, state.areas), data, state);
  let joint: Solution = state.solution;
  let settled = false;
  for (let round = 0; ; round++) {
    const { model, ties, weights } = state;
    const size = model.terms.length;
    const priors = free.map(({ name, start, error }, at) => ({
      terms: [[size + at, 1] as const],
      value: start - shape[name],
      error,
    }));
    joint = solve([...model.terms, ...derivatives(scene, bins, shape, free, state)], data.counts, weights, [
      ...ties,
      ...priors,
    ]);
    if (settled || round === MOST_ROUNDS) break;
    const before = misfit(state, shape, weights);
    settled = true;
    for (const length of [1, 0.4, 0.1]) {
      const moved = { ...shape };
      for (const [at, { name, low = -Infinity, high = Infinity }] of free.entries()) {
        moved[name] = clamp(shape[name] + length * (joint.amounts[size + at] ?? 0), low, high);
      }
      const next = step(modelOf(moved, state.areas), data, state);
      const gain = before - misfit(next, moved, weights);
      // The ties change from round to round, and may cost a little.
      if (!(gain > -1)) continue;
      [shape, state, settled] = [moved, next, gain < 0.3 * Math.max(1, before / bins.count)];
      break;
    }
  }
  return {
    shape,
    state: { ...state, solution: { ...state.solution, covariance: joint.covariance } },
  };
}
