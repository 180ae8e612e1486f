import { energyKevAt } from "@dppkit/spectrum";
import { isNuclide, type LineFamily } from "../lines/family";
import { bell, firstFrom, highest, sumOf } from "../numbers";
import { meanOf } from "../peaks/histogram";
import { type Artefact, artefactsOf, type Parent } from "./artefacts";
import { judge, type Placed, place, type Verdict, worthOf } from "./judge";
import { isPlain, type Scene, type ScenePeak } from "./scene";

/** A family that may be present, and the logarithm of the odds against it before any peak is seen. */
export interface Candidate {
  family: LineFamily;
  cost: number;
}

/** The best verdict on a peak, and those that were nearly as good. */
export interface Finding extends Verdict {
  rivals: Verdict[];
}

/** Who made which peak. */
export interface Explanation {
  scene: Scene;
  findings: Finding[];
  artefacts: Artefact[];
  /** The area of each peak that nothing accounts for. */
  left: number[];
  score: number;
}

const RIVAL_MARGIN = 2;
const LEAST_SCORE = -0.6;
const SHELLS = ["K", "L", "M"];

/** Whether what is left of a peak still needs a cause. */
export const isOpen = (peak: ScenePeak, left: number): boolean =>
  left > 3 * peak.error && left > 0.1 * peak.area;

const anchorsKev = new WeakMap<LineFamily, Float64Array>();

/** An element's faintest lines are never the first of it to be seen. */
function hasLineNear(family: LineFamily, kev: number, reachKev: number): boolean {
  let energies = anchorsKev.get(family);
  if (!energies) {
    const least = isNuclide(family) ? 0 : Math.max(...family.lines.map((line) => line.intensity)) / 15;
    energies = Float64Array.from(
      family.lines.filter((line) => line.intensity > least),
      (line) => line.energyKev,
    ).sort();
    anchorsKev.set(family, energies);
  }
  return (energies[firstFrom(energies, kev - reachKev)] ?? Number.POSITIVE_INFINITY) < kev + reachKev;
}

/** The energy below which lie all but a thousandth of the counts, and so about the most that could excite a line. */
function excitationKev({ survey, calibration }: Scene): number {
  const { counts, last } = survey.histogram;
  let [channel, above] = [last, (meanOf(counts, 0, last) * last) / 1000];
  while (channel > 0 && above > 0) above -= counts[channel--] ?? 0;
  return energyKevAt(calibration, channel);
}

/** An element's softer lines come with its harder ones, if those are in range and were excited. */
function companionScore(
  scene: Scene,
  family: LineFamily,
  all: readonly Candidate[],
  present: ReadonlySet<LineFamily>,
  topKev: () => number,
): number {
  if (isNuclide(family) || family.family === "K") return 0;
  const siblings = all
    .filter((one) => one.family.name === family.name && one.family !== family)
    .map((one) => one.family);
  const depth = SHELLS.indexOf(family.family);
  if (siblings.some((one) => present.has(one) && SHELLS.indexOf(one.family) < depth))
    return 2.5 + (family.rarity ?? 0);
  const harder = siblings.find((one) => SHELLS.indexOf(one.family) === depth - 1);
  const kev = harder && highest(harder.lines, (line) => line.intensity)?.energyKev;
  if (kev && kev < scene.highKev && 1.25 * kev < topKev()) return -3;
  return family.family === "M" ? -1.5 : 0;
}

/**
 * Takes the largest peak that has no cause, gives it to the family that accounts for it best, and lets that family
 * claim its other lines and their artefacts. `expected` has the families that an earlier pass found.
 */
export function explain(
  scene: Scene,
  candidates: readonly Candidate[],
  { expected = [], mostAnchors = 80 }: { expected?: readonly LineFamily[]; mostAnchors?: number } = {},
): Explanation {
  const { peaks, detector } = scene;
  const left = peaks.map(({ area }) => area);
  const present = new Set(expected);
  const result: Explanation = { scene, findings: [], artefacts: [], left, score: 0 };
  const parents: Parent[] = [];
  const placements = new Map<LineFamily, Placed[]>();
  let excitedKev: number | undefined;
  const topKev = (): number => (excitedKev ??= excitationKev(scene));

  function verdictsOn(index: number, { kev, sigmaKev }: ScenePeak): Verdict[] {
    const reach = 2.5 * sigmaKev + 1.5 * scene.toleranceKev(kev);
    const near = candidates.filter(({ family }) => hasLineNear(family, kev, reach));
    return near.flatMap(({ family, cost }) => {
      if (result.findings.some((one) => one.family === family)) return [];
      const placed = placements.get(family) ?? place(scene, family);
      placements.set(family, placed);
      const anchor = placed.find(({ peak }) => peak === index);
      if (!anchor) return [];
      const verdict = judge(scene, family, placed, anchor, left);
      const [{ area, offset }] = verdict.claims;
      if (Math.abs(offset) > 3.2 || area < 0.2 * (left[index] ?? 0)) return [];
      verdict.score += companionScore(scene, family, candidates, present, topKev) - cost;
      return [verdict];
    });
  }

  function accept(finding: Finding): void {
    result.findings.push(finding);
    result.score += Math.max(0, finding.score);
    present.add(finding.family);
    for (const { peak, area } of finding.claims) left[peak] = (left[peak] ?? 0) - area;
    for (const claim of finding.claims.filter(({ area }) => area > 0)) {
      const parent = { ...claim, family: finding.family };
      for (const artefact of artefactsOf(scene, parent, parents)) {
        const [peak, open] = [peaks[artefact.peak] as ScenePeak, left[artefact.peak] ?? 0];
        const area = Math.min(open, artefact.area);
        if (area <= 0) continue;
        left[artefact.peak] = open - area;
        result.artefacts.push({ ...artefact, area });
        // In a scintillator, these two humps are the best sign that a peak has the energy that it is given.
        const isTelling =
          detector === "scintillator" && ["compton-edge", "backscatter"].includes(artefact.type);
        const away =
          artefact.kev === undefined
            ? isTelling
              ? 1.4
              : 2
            : (2 * (artefact.kev - peak.kev)) / peak.sigmaKev;
        result.score += 0.7 * worthOf(scene, peak, area) * (area / peak.area) * bell(away);
      }
      parents.push(parent);
    }
  }

  // Gamma rays leave their artefacts below themselves, often larger than the line, so the hard lines go first.
  const power = detector === "scintillator" || detector === "HPGe" ? 1.2 : 0;
  const waiting = new Set(
    [...peaks.keys()].filter((index) => {
      const { shape, kev } = peaks[index] as ScenePeak;
      return shape === "line" && kev > scene.lowKev;
    }),
  );
  for (let tried = 0; tried < mostAnchors; tried++) {
    const open = [...waiting].filter((index) => isOpen(peaks[index] as ScenePeak, left[index] ?? 0));
    const index = highest(open, (at) => (left[at] ?? 0) * (peaks[at]?.kev ?? 0) ** power);
    if (index === undefined) break;
    const [best, ...rest] = verdictsOn(index, peaks[index] as ScenePeak).sort((a, b) => b.score - a.score);
    if (!best || best.score < LEAST_SCORE) waiting.delete(index);
    else
      accept({
        ...best,
        rivals: rest.filter(
          (one) => one.score > best.score - RIVAL_MARGIN && one.family.name !== best.family.name,
        ),
      });
  }
  return result;
}

/** The share of the lines' area that `counted` has. Humps, edges and the threshold's noise are left out. */
export function shareOfLines({ peaks, lowKev }: Scene, counted: (index: number) => number): number {
  const lines = [...peaks.entries()].filter(([, peak]) => isPlain(peak) && peak.kev > lowKev);
  return sumOf(lines, ([index]) => counted(index)) / (sumOf(lines, ([, { area }]) => area) || 1);
}
