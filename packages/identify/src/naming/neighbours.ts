import { type Calibration, energyKevAt } from "@dppkit/spectrum";
import { isNuclide } from "../lines/family";
import { type Candidate, type Explanation, explain, type Finding } from "./explain";
import { type ScenePeak, sceneOf } from "./scene";

/** The lead, as a logarithm of the odds, is more than one stray peak gains by landing on some line. */
const LEAST_LEAD = 4.5;
const MOST_NEIGHBOURS = 4;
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
  const { channel, kev } = scene.peaks[peak] as ScenePeak;
  const tried = (ratio: number, cost: number): { trial: Explanation; score: number } => {
    const gain = (ratio * kev) / energyKevAt(stated, channel);
    const scaled = { coefficientsKev: stated.coefficientsKev.map((term) => term * gain) };
    const trial = explain(sceneOf(scene.survey, scaled, scene.detector), candidates, { mostAnchors: 8 });
    // That one element is rarer than the next is no evidence against a calibration.
    return { trial, score: trial.score + Math.max(0, cost) };
  };
  const ownCost = candidates.find(({ family }) => family === main.family)?.cost ?? 0;
  const own = tried(1, ownCost);
  const [best] = candidates
    .filter(({ family }) => family !== main.family && family.family === main.family.family)
    .flatMap(({ family }) => family.lines.filter(({ label }) => label === line.label))
    .map(({ energyKev }) => energyKev / line.energyKev)
    .sort((a, b) => Math.abs(Math.log(a)) - Math.abs(Math.log(b)))
    .slice(0, MOST_NEIGHBOURS)
    .map((ratio) => tried(ratio, 0))
    .sort((a, b) => b.score - a.score);
  return best && best.score > own.score + LEAST_LEAD ? best.trial : undefined;
}
