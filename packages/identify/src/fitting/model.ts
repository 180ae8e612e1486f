import { scatteredKev } from "../detector";
import { isNuclide } from "../lines/family";
import type { Scene } from "../naming/scene";
import { clamp } from "../numbers";
import type { Gaussian } from "../peaks/filter";
import { type Bins, backgroundColumns, binOfChannel, channelOfBin } from "./bins";
import { addColumn, type Column } from "./equations";
import type { Part } from "./parts";
import { draw, profiler, type Shape } from "./response";

/** A column, and what it stands for. */
export interface Term extends Column {
  role: "line" | "background" | "other" | "hardening";
  part?: Part;
}

/** A model that is linear in all its terms. */
export interface Model {
  bins: Bins;
  /** For the same parts, their order is the same under every shape. */
  terms: Term[];
}

const MOST_SUMMED = 6;

/** Gives the model for a shape. `areas`, from an earlier solution, say which lines pile up and leave a shelf. */
export function modeller(
  scene: Scene,
  bins: Bins,
  parts: readonly Part[],
  strays: readonly Gaussian[],
): (shape: Shape, areas?: ReadonlyMap<Part, number>) => Model {
  const fixed: Term[] = [
    ...backgroundColumns(bins, scene).map((column): Term => ({ ...column, role: "background" })),
    ...strays.map(({ channel, sigma }): Term => {
      const peak = {
        bin: binOfChannel(bins, channel),
        sigma: sigma / bins.width,
        area: 1,
        tail: 0,
        tailBins: 1,
      };
      return { ...draw([peak], bins.count), role: "other" };
    }),
  ];
  let order: number[] | undefined;
  return (shape, areas = new Map()) => {
    const profiles = profiler(scene, bins, shape);
    const lines = parts.map((part): Term => {
      const column = draw(
        part.shares.flatMap(({ kev, share }) => profiles(kev, share)),
        bins.count,
      );
      return { ...column, role: "line", part };
    });
    const local = [...fixed, ...lines];
    const endOf = (index: number): number => (local[index]?.start ?? 0) + (local[index]?.values.length ?? 0);
    order ??= [...local.keys()].sort((a, b) => endOf(a) - endOf(b));

    const areaOf = (part?: Part): number => Math.max(0, (part && areas.get(part)) ?? 0);
    const strongest = parts
      .toSorted((a, b) => areaOf(b) - areaOf(a))
      .slice(0, MOST_SUMMED)
      .filter(areaOf);
    const top = areaOf(strongest[0]);
    const sums = strongest.flatMap((a, at) =>
      strongest
        .slice(at)
        .flatMap((b) =>
          profiles(a.kev + b.kev, ((a === b ? 1 : 2) * areaOf(a) * areaOf(b)) / top ** 2, false),
        ),
    );
    // A Compton edge is the steep end of a continuum, which the background's knots are too far apart for.
    const edges = strongest
      .filter(({ family, kev }) => isNuclide(family) && kev > 250)
      .map(({ kev }) =>
        profiles(kev - scatteredKev(kev, 180), 1, false).map((edge) => {
          const tailBins = Math.max(2 * edge.sigma, bins.count / 100);
          return { ...edge, sigma: clamp(tailBins / 8, 1.2 * edge.sigma, 4 * edge.sigma), tail: 1, tailBins };
        }),
      );
    // Charge that is lost in part leaves a level shelf from each line down.
    const shelf = new Float64Array(bins.count);
    for (const line of lines) addColumn(shelf, line, areaOf(line.part) / (top || 1));
    for (let bin = bins.count - 1, above = 0; bin >= 0; bin--) {
      const own = (shelf[bin] ?? 0) / (channelOfBin(bins, bin) + 1);
      shelf[bin] = above + own / 2;
      above += own;
    }
    const terms: Term[] = [
      ...order.map((index) => local[index] as Term),
      ...edges.map((edge): Term => ({ ...draw(edge, bins.count), role: "background" })),
      { ...draw(sums, bins.count), role: "other" },
      { start: 0, values: shelf.subarray(0, shelf.findLastIndex(Boolean) + 1), role: "background" },
      { start: 0, values: new Float64Array(0), role: "hardening" },
    ];
    return { bins, terms };
  };
}

/** The model without the bins far above its last line, which cost time and say nothing of any area. */
export function upToLastLine({ bins, terms }: Model): Model {
  const ends = terms.map(({ part, start, values }) => (part ? start + values.length : 0));
  const count = Math.min(bins.count, Math.ceil(1.1 * Math.max(...ends)) + 16);
  return {
    bins: { ...bins, count },
    terms: terms
      .filter(({ start }) => start < count)
      .map((term) => ({ ...term, values: term.values.subarray(0, count - term.start) })),
  };
}
