import { escapesOf, PHYSICS, scatteredKev } from "../detector";
import { isNuclide, type LineFamily } from "../lines/family";
import { sumOf } from "../numbers";
import type { Claim } from "./judge";
import { peakAt, type Scene, type ScenePeak, significanceOf } from "./scene";

/** Why there is a peak that is no line of the sample. */
export type ArtefactType =
  | "escape"
  | "sum"
  | "tail"
  | "scatter"
  | "compton-edge"
  | "backscatter"
  | "annihilation"
  | "threshold"
  | "overflow"
  | "spike"
  | "continuum";

/** A line that has been accounted for. */
export interface Parent extends Claim {
  family: LineFamily;
}

/** A peak that lines could have caused, and the most area that they could have given it. */
export interface Artefact {
  type: ArtefactType;
  peak: number;
  area: number;
  parents: Parent[];
  /** Where it must lie, for those that are as sharp as a line. */
  kev?: number;
}

export const ANNIHILATION_KEV = 511;
/** The anodes whose K lines are hard enough for Compton scattering to move them clear. */
const SCATTERING_ANODES = ["Mo", "Rh", "Pd", "Ag"];
/** The largest share of the counts that pile-up, and a cascade in a close source, may move to sum peaks. */
const MOST_SUMMED = { xRays: 0.04, cascade: 0.3 };

/** The peaks between two energies, give or take a sigma. */
const peaksWithin = ({ peaks }: Scene, lowKev: number, highKev: number): [number, ScenePeak][] =>
  peaks
    .map((_, index) => index)
    .filter((index) => {
      const { kev, sigmaKev } = peaks[index] as ScenePeak;
      return kev > lowKev - sigmaKev && kev < highKev + sigmaKev;
    })
    .map((index) => [index, peaks[index] as ScenePeak]);

/** Where an anode's or a source's line comes back from the sample, if this line is one. */
export function scatterRange({ family, blend }: Parent): [lowKev: number, highKev: number] | undefined {
  const excites = isNuclide(family) || (family.family === "K" && SCATTERING_ANODES.includes(family.name));
  return excites && blend.kev > 15 ? [scatteredKev(blend.kev, 180), scatteredKev(blend.kev, 85)] : undefined;
}

/** What a newly named line causes by itself, and together with those named `earlier`. */
export function artefactsOf(scene: Scene, parent: Parent, earlier: readonly Parent[]): Artefact[] {
  const { kev } = parent.blend;
  const { area } = parent;
  const isScintillator = scene.detector === "scintillator";
  const found: Artefact[] = [];
  const sharp = (type: ArtefactType, at: number, most: number, parents = [parent]): void => {
    const peak = peakAt(scene, at, scene.toleranceKev(at));
    if (peak >= 0 && peak !== parent.peak) found.push({ type, peak, area: most, parents, kev: at });
  };
  // A scintillator's lines are as wide as its humps. Any other detector's lines must be left alone.
  const broad = (type: ArtefactType, [lowKev, highKev]: [number, number], most: number): void => {
    const within = peaksWithin(scene, lowKev, highKev);
    for (const [peak, own] of within) {
      // The search may have split a hump into peaks of like size.
      const isSplit = within.some(
        ([, other]) =>
          other !== own &&
          Math.abs(other.kev - own.kev) < 2.8 * own.sigmaKev &&
          Math.abs(Math.log(other.area / own.area)) < 1,
      );
      const isWide = own.breadth > 1.25 + (type === "scatter" ? 0 : 3 / significanceOf(own));
      // Backscatter spreads over tens of keV, so that no part of it is as narrow as a line.
      const isVague =
        own.shape !== "line" || isWide || (type !== "backscatter" && (significanceOf(own) < 5 || isSplit));
      if (peak === parent.peak || !(isScintillator || isVague)) continue;
      found.push({ type, peak, area: own.shape === "line" ? most : own.area, parents: [parent] });
    }
  };

  for (const one of escapesOf(scene.detector, kev)) sharp("escape", one.kev, area * one.share * 2.5);
  const strong = [parent, ...earlier].filter((one) => one.area > scene.largest / 15);
  const total = Math.max(
    scene.largest,
    sumOf(strong, (one) => one.area),
  );
  for (const other of strong.includes(parent) ? strong : []) {
    const isCascade = other !== parent && other.family === parent.family && isNuclide(parent.family);
    const most =
      (2 * MOST_SUMMED[isCascade && scene.detector !== "Si" ? "cascade" : "xRays"] * area * other.area) /
      total;
    sharp("sum", kev + other.blend.kev, most, [other, parent]);
  }
  const sigmaKev = scene.sigmaKev(kev);
  const { shoulder } = PHYSICS[scene.detector];
  for (const [peak, own] of peaksWithin(
    scene,
    kev - (isScintillator ? 2 : 5) * sigmaKev,
    kev + 2 * sigmaKev,
  )) {
    const share = own.kev < kev || isScintillator ? shoulder : 0.01;
    if (peak !== parent.peak) found.push({ type: "tail", peak, area: area * share, parents: [parent] });
  }
  if (isNuclide(parent.family) && kev > 200) {
    const backKev = scatteredKev(kev, 180);
    broad("compton-edge", [kev - backKev - 2.5 * sigmaKev, kev - backKev], 0.25 * area);
    broad("backscatter", [backKev, scatteredKev(kev, 110)], 0.6 * area);
    if (kev > 1400) {
      for (const lost of [1, 2])
        sharp("escape", kev - lost * ANNIHILATION_KEV, area * Math.min(1, (kev - 1200) / 2500));
    }
  } else {
    const range = scatterRange(parent);
    if (range) broad("scatter", range, (isNuclide(parent.family) ? 0.3 : 2) * area);
  }
  return found;
}
