import { checkedFromFile, checkSpectrum } from "../check";
import { malformed, SpectrumError } from "../errors";
import { isRecord } from "../shape";
import type { Spectrum } from "../spectrum";
import { refusal } from "./foreign";
import { withSanityWarnings } from "./sanity";
import { oneLine, readLines, utf8Lines } from "./text";

const SPECTRUM_FORMAT = "dppkit-spectrum";

/** A spectrum as an object that survives `JSON.stringify`, for messages and files. */
export interface SpectrumJson extends Omit<Spectrum, "counts" | "variances"> {
  format: typeof SPECTRUM_FORMAT;
  version: 1;
  counts: number[];
  variances?: number[];
}

/** What stands around JSON that was pasted from a page: blank lines, comments and a Markdown fence. */
const isWrapping = (line: string): boolean => /^\s*($|#|\/\/|\/\*.*\*\/\s*$|```|~~~)/.test(line);

export function looksLikeJson(lines: readonly string[]): boolean {
  return /^\s*(\{|\[\s*(\{|$))/.test(lines.find((line) => !isWrapping(line)) ?? "");
}

export function parseJson(lines: readonly string[]): unknown {
  try {
    return JSON.parse(lines.map((line) => (isWrapping(line) ? "" : line)).join("\n"));
  } catch (cause) {
    const reason = oneLine(cause instanceof Error ? cause.message : String(cause));
    throw new SpectrumError("MALFORMED_FILE", `The JSON is damaged or cut off (${reason}).`, { cause });
  }
}

/** Checks the name and version that every stored object starts with. */
export function checkEnvelope(value: unknown, format: string): void {
  if (isRecord(value) && /^NPES/i.test(typeof value.schemaVersion === "string" ? value.schemaVersion : ""))
    throw refusal("npes");
  if (!isRecord(value) || value.format !== format) {
    throw new SpectrumError("UNKNOWN_FORMAT", `This is not dppkit's JSON: it lacks "format": "${format}".`);
  }
  if (typeof value.version === "number" && value.version > 1) {
    const message = `This is version ${value.version} of ${format}, and this dppkit reads version 1. Update dppkit.`;
    throw new SpectrumError("NEWER_VERSION", message);
  }
  if (value.version !== 1) throw malformed(`This ${format} lacks "version": 1.`);
}

/** An object as a file, a field to a line. */
export function jsonFile(value: object): Uint8Array {
  const fields = Object.entries(value).map(([key, field]) => `  "${key}": ${JSON.stringify(field)}`);
  return utf8Lines(["{", fields.join(",\n"), "}"], "\n");
}

/** The spectrum as an object that survives `JSON.stringify`. It shares nothing with the spectrum. */
export function toSpectrumJson(spectrum: Spectrum): SpectrumJson {
  const { counts, variances, ...rest } = checkSpectrum(spectrum);
  const json: SpectrumJson = { format: SPECTRUM_FORMAT, version: 1, ...rest, counts: Array.from(counts) };
  return variances ? { ...json, variances: Array.from(variances) } : json;
}

/** Checks an object that `toSpectrumJson` made, and gives the spectrum back. Other fields are ignored. */
export function fromSpectrumJson(value: unknown): Spectrum {
  checkEnvelope(value, SPECTRUM_FORMAT);
  return checkedFromFile(() => checkSpectrum(value));
}

/** Reads a file that `writeJson` wrote. */
export function readJson(file: Uint8Array | string): Spectrum {
  return withSanityWarnings(fromSpectrumJson(parseJson(readLines(file))));
}

/** The spectrum as a JSON file, which holds every field exactly. */
export function writeJson(spectrum: Spectrum): Uint8Array {
  return jsonFile(toSpectrumJson(spectrum));
}
