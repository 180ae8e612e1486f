import { ambiguous, invalidArgument } from "../errors";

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
