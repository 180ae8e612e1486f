import type { SpectrumWarning } from "@dppkit/spectrum";
import type { Landmark } from "../naming/refine";

export const isLine = ({ cause }: Landmark): boolean => cause === "gamma" || cause === "x-ray";

/** Why the source's `own` peaks, among all that were `used`, may not prove a calibration. */
function doubtOf(own: readonly Landmark[], used: readonly Landmark[]): SpectrumWarning | undefined {
  // Two pulses add up at any gain, so a sum peak fixes the offset and says nothing of the source.
  const telling = own.filter(({ cause }) => cause !== "sum");
  const [first, last] = [telling[0], telling.at(-1)];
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
  const span = `${telling.length} lines, from ${first.energyKev.toPrecision(4)} to ${last.energyKev.toPrecision(4)} keV`;
  if (telling.length === 2 || last.energyKev < 1.3 * first.energyKev) {
    const message = `The calibration rests on ${span}. Another source could match them too, and energies far from them are less certain.`;
    return { code: "FEW_LINES", message };
  }
  // An escape peak lies a known energy below its line, and so checks the gain whatever the source is.
  if (telling.every(({ cause, name }) => cause === "x-ray" && name === first.name)) {
    const message = `The calibration rests on the X-rays of ${first.name} alone: ${span}. Other elements' X-rays have nearly the same pattern, so it is right only if the name is.`;
    return { code: "FEW_LINES", message };
  }
  return undefined;
}

/** What the user should know of the evidence. The `absent` names of the source have no peak. */
export function cautions(
  own: readonly Landmark[],
  used: readonly Landmark[],
  absent: readonly string[],
): SpectrumWarning[] {
  const doubt = doubtOf(own, used);
  const unseen = { code: "SOURCE_NOT_SEEN", message: `No peak of ${absent.join(" or ")} was found.` };
  return [...(doubt ? [doubt] : []), ...(absent.length > 0 ? [unseen] : [])];
}
