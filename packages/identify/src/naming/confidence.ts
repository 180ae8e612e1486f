import { isNuclide } from "../lines/family";
import { type Analysis, areaOf } from "./analyse";
import { scatterRange } from "./artefacts";
import { type Finding, shareOfLines } from "./explain";
import { type Claim, lackedLine } from "./judge";
import type { ScenePeak } from "./scene";

/** Where lines come from that are probably not the sample's or the source's own. */
export type Origin = "anode" | "air" | "exciting source" | "surroundings";

const ANODES = ["Rh", "Ag", "Pd"];

/** The share of all the lines' area that a finding has. */
const shareOf = ({ scene }: Analysis, { claims }: Finding): number =>
  shareOfLines(scene, (index) => claims.find(({ peak }) => peak === index)?.area ?? 0);

/** The finding whose Compton scatter lies where this one's peak is. */
export function scatteredFrom({ scene, findings, kind }: Analysis, finding: Finding): Finding | undefined {
  const peak = scene.peaks[finding.claims[0].peak] as ScenePeak;
  if (kind !== "xrf" || (peak.breadth < 1.3 && (finding.family.rarity ?? 0) < 2)) return undefined;
  return findings.find(
    (other) =>
      other !== finding &&
      other.claims.some((claim) => {
        const [lowKev = 0, highKev = 0] = scatterRange({ ...claim, family: other.family }) ?? [];
        return peak.kev > lowKev && peak.kev < highKev && peak.area < 10 * claim.area;
      }),
  );
}

export function originOf(analysis: Analysis, finding: Finding): Origin | undefined {
  const { family } = finding;
  const share = shareOf(analysis, finding);
  if (family.name === "Ar" && share < 0.5) return "air";
  if (analysis.kind === "gamma") return isNuclide(family) ? undefined : "surroundings";
  if (analysis.kind !== "xrf") return undefined;
  if (isNuclide(family)) return "exciting source";
  const scatters = analysis.artefacts.some(
    ({ type, parents, peak }) =>
      type === "scatter" &&
      parents[0]?.blend === finding.claims[0].blend &&
      (analysis.scene.peaks[peak]?.area ?? 0) > areaOf(finding) / 10,
  );
  return scatters || (ANODES.includes(family.name) && (share < 0.1 || family.family === "L"))
    ? "anode"
    : undefined;
}

/** Whether a finding is beyond reasonable doubt. */
export function isSure(analysis: Analysis, finding: Finding): boolean {
  const { scene, kind } = analysis;
  const { family, claims, rivals, ownsMainLine, score } = finding;
  const share = shareOf(analysis, finding);
  if (!analysis.isTrusted || !kind || !ownsMainLine || score < 3 || originOf(analysis, finding)) return false;
  if (lackedLine(finding)) return false;
  // In a gamma spectrum, the source outshines whatever it makes fluoresce.
  if (rivals.some((rival) => isNuclide(rival.family) === isNuclide(family))) return false;

  const clearness = ({ peak, area, offset }: Claim): number => {
    const own = scene.peaks[peak] as ScenePeak;
    return !own.mayBeNoise && area > own.area / 2 && Math.abs(offset) < 2.5 ? area / own.error : 0;
  };
  const clear = claims.filter((claim) => clearness(claim) > 4);
  const best = Math.max(...claims.map(clearness));
  const rarity = family.rarity ?? 0;
  if (Math.hypot(...clear.map(clearness)) < 8 || (best < 8 && clear.length < 3) || rarity > 3) return false;
  if (!isNuclide(family)) {
    // The instrument's own metals and diffraction give peaks of up to about a hundredth of the whole.
    if (family.family === "M" || share < (rarity < 2 ? 0.015 : 0.1)) return false;
    return clear.length >= 2 || (best > 20 && rarity < 2 && share > 0.05 && family.family === "K");
  }
  const gammas = clear.filter(({ blend }) => blend.lines[0]?.shell === undefined);
  if (gammas.length === 0) return share > 0.5 && clear.length >= 2 && scene.detector !== "scintillator";
  // With wide peaks, some line of a nuclide is near any peak.
  if (scene.detector === "scintillator")
    return rarity < 2 && share > 0.05 && (gammas.length >= 2 || best > 12);
  return (
    clear.length >= (rarity < 2 ? 2 : 3) ||
    (rarity < 2 && family.lines.filter((line) => !line.shell).length === 1)
  );
}
