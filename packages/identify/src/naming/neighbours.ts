import { type Calibration, energyKevAt } from "@dppkit/spectrum";
import { isNuclide } from "../lines/family";
import { highest } from "../numbers";
import { type Candidate, type Explanation, explain, type Finding } from "./explain";
import { type ScenePeak, sceneOf } from "./scene";

/** The lead, as a logarithm of the odds, is more than one stray peak gains by landing on some line. */
const LEAST_LEAD = 4.5;
const MOST_NEIGHBOURS = 6;
/** This many clear families do not all fall on their neighbours' lines at one gain. */
const SELF_PROVING = 4;

/**
 * A gain that is a few per cent off puts an element's lines on a neighbour's, and leaves nothing large unexplained.
 * Only the small things tell: escape peaks, the spacing of the lines, the air and the instrument's own metals. This
 * gives the explanation in which the `main` finding is a neighbour, if that is clearly the better.
 */
export function betterAsNeighbour(
  { scene, findings }: Explanation,
  main: Finding,
  stated: Calibration,
  candidates: readonly Candidate[],
): Explanation | undefined {
  const [{ peak, blend }] = main.claims;
  const [line] = blend.lines;
  if (!line?.label || isNuclide(main.family) || scene.detector === "scintillator") return undefined;
  if (findings.filter(({ score }) => score > 3).length >= SELF_PROVING) return undefined;
  const tried = (calibration: Calibration): Explanation =>
    explain(sceneOf(scene.survey, calibration, scene.detector), candidates, { mostAnchors: 8 });
  const statedKev = energyKevAt(stated, (scene.peaks[peak] as ScenePeak).channel);
  const neighbours = candidates
    .filter(({ family }) => family !== main.family && family.family === main.family.family)
    .flatMap(({ family }) => family.lines.filter(({ label }) => label === line.label))
    .map(({ energyKev }) => ((energyKev / line.energyKev) * blend.kev) / statedKev)
    .sort((a, b) => Math.abs(Math.log(a)) - Math.abs(Math.log(b)))
    .slice(0, MOST_NEIGHBOURS)
    .map((gain) => tried({ coefficientsKev: stated.coefficientsKev.map((term) => term * gain) }));
  const best = highest(neighbours, ({ score }) => score);
  // That one element is rarer than the next is no evidence against a calibration.
  const cost = Math.max(0, candidates.find(({ family }) => family === main.family)?.cost ?? 0);
  return best && best.score > tried(scene.calibration).score + cost + LEAST_LEAD ? best : undefined;
}
