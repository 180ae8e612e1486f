import { ambiguous, invalidArgument } from "../errors";
import type { SpectrumWarning } from "../spectrum";

/** The spectrum that the caller asked for, or the only one. `names` describes them for the error. */
export function chooseSpectrum<T>(
  candidates: readonly T[],
  names: readonly string[],
  spectrumNumber?: number,
): T {
  const chosen = candidates[(spectrumNumber ?? 1) - 1];
  if (chosen !== undefined && (spectrumNumber !== undefined || candidates.length === 1)) return chosen;
  const listed = names.slice(0, 8).map((name, index) => `${index + 1}: ${name}`);
  const choices = `${listed.join(", ")}${names.length > listed.length ? ", …" : ""}`;
  if (spectrumNumber !== undefined)
    throw invalidArgument(`There is no spectrum ${spectrumNumber}, only ${choices}.`);
  throw ambiguous(
    `The file may hold ${names.length} spectra (${choices}). Choose one by its spectrum number.`,
  );
}

/** For formats that hold several detectors or scans as a rule: the one asked for, or else `usual`, with a warning. */
export function chooseOrUsual<T>(
  candidates: readonly T[],
  names: readonly string[],
  { spectrumNumber, usual = 0 }: { spectrumNumber?: number; usual?: number },
  warnings: SpectrumWarning[],
): T {
  const chosen = chooseSpectrum(candidates, names, spectrumNumber ?? usual + 1);
  if (spectrumNumber === undefined && candidates.length > 1) {
    const message = `The file holds ${candidates.length} spectra, and only number ${usual + 1} (${names[usual]}) is read. Choose another by its spectrum number.`;
    warnings.push({ code: "CONTENT_NOT_READ", message });
  }
  return chosen;
}
