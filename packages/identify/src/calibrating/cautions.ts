import type { SpectrumWarning } from "@dppkit/spectrum";
import type { DetectorType } from "../detector";
import { areaOf } from "../naming/analyse";
import type { Landmark } from "../naming/refine";
import { highest } from "../numbers";
import { isMinor, type Match } from "./matches";

export const isLine = ({ cause }: Landmark): boolean => cause === "gamma" || cause === "x-ray";

/** Why the source's `own` peaks, among all that were `used`, may not prove a calibration. */
function doubtOf(
  own: readonly Landmark[],
  used: readonly Landmark[],
  detector: DetectorType,
): SpectrumWarning | undefined {
  // Escape and sum peaks follow from the lines, and any small peak near their place is taken for them.
  const lines = own.filter(isLine);
  const [first, last] = [lines[0], lines.at(-1)];
  if (!first || !last) return undefined;
  if (first === last) {
    const helpers = used.map(({ label }) => label).filter((label) => label !== first.label);
    const offset =
      helpers.length > 0
        ? `Its offset comes from peaks that were taken for ${helpers.join(", ")}`
        : "It takes channel 0 for 0 keV, and nothing checks it";
    const message = `The calibration rests on one line of the source, ${first.label}. ${offset}. Add a source with a line at another energy.`;
    return { code: "ONE_LINE", message };
  }
  const span = `${lines.length} lines, from ${first.energyKev.toPrecision(4)} to ${last.energyKev.toPrecision(4)} keV`;
  // A scintillator's X-rays are so wide, and lie so close, that any hump at the low end passes for some of them.
  const gammas = lines.filter(({ cause }) => cause === "gamma");
  const isLoose = detector === "scintillator" && gammas.length < 2;
  if (lines.length === 2 || isLoose || last.energyKev < 1.3 * first.energyKev) {
    const message = `The calibration rests on ${span}. Another source could match them too, and energies far from them are less certain.`;
    return { code: "FEW_LINES", message };
  }
  if (lines.every(({ cause, name }) => cause === "x-ray" && name === first.name)) {
    const message = `The calibration rests on the X-rays of ${first.name} alone: ${span}. Other elements' X-rays have nearly the same pattern, so it is right only if the name is.`;
    return { code: "FEW_LINES", message };
  }
  return undefined;
}

function minority(match: Match): string | undefined {
  if (!isMinor(match)) return undefined;
  const others = match.findings.filter((one) => !match.own.includes(one));
  const largest = highest(others, areaOf)?.family.name ?? "artefacts";
  return `Most of the counts are in peaks that were taken for ${largest}, and not for the source. If that is unlikely, so is the calibration.`;
}

/** What the user should know of the evidence for a match of the source with these `names`. */
export function cautions(
  match: Match,
  names: readonly string[],
  landmarks: { own: readonly Landmark[]; used: readonly Landmark[] },
): SpectrumWarning[] {
  const doubt = doubtOf(landmarks.own, landmarks.used, match.scene.detector);
  const absent = names.filter((name) => match.own.every(({ family }) => family.name !== name));
  const messages = {
    SOURCE_NOT_SEEN: absent.length > 0 ? `No peak of ${absent.join(" or ")} was found.` : undefined,
    SOURCE_MINOR: minority(match),
  };
  const others = Object.entries(messages).flatMap(([code, message]) => (message ? [{ code, message }] : []));
  return doubt ? [doubt, ...others] : others;
}
