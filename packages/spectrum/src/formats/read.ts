import { SpectrumError } from "../errors";
import { CALIBRATION_FORMAT, fromCalibrationJson } from "../files/calibration-json";
import { looksLikeJson, parseJson } from "../files/json";
import { type ReadOptions, readLines } from "../files/text";
import { isRecord } from "../shape";
import type { Calibration, Spectrum } from "../spectrum";
import { CODECS, type SpectrumFormat } from "./table";

function formatOfLines(lines: readonly string[]): SpectrumFormat {
  const format = (Object.keys(CODECS) as SpectrumFormat[]).find((name) => CODECS[name].matches(lines));
  if (format) return format;
  const message = lines[0]?.startsWith("PK\x03\x04")
    ? "This is a zip archive or a spreadsheet's own file. Unpack it, or save the sheet as CSV."
    : "This is not a spectrum file that dppkit reads: .mca, N42, .Spe, EMSA/MSA, CSV or its own JSON.";
  throw new SpectrumError("UNKNOWN_FORMAT", message);
}

/** Tells a file's format by its content. The file may still prove to be damaged. */
export function detectFormat(file: Uint8Array | string): SpectrumFormat {
  return formatOfLines(readLines(file));
}

/** Reads a spectrum in any format, which it tells by the content. */
export function readSpectrum(file: Uint8Array | string, options: ReadOptions = {}): Spectrum {
  const lines = readLines(file, options);
  return CODECS[formatOfLines(lines)].read(lines, options);
}

/** Reads a calibration that `writeCalibration` saved, or the one in a spectrum file of any format. */
export function readCalibration(file: Uint8Array | string, options: ReadOptions = {}): Calibration {
  const lines = readLines(file, options);
  const json = looksLikeJson(lines) ? parseJson(lines) : undefined;
  if (isRecord(json) && json.format === CALIBRATION_FORMAT) return fromCalibrationJson(json);
  const { calibration, counts } = readSpectrum(file, options);
  if (calibration) return { ...calibration, channelCount: counts.length };
  throw new SpectrumError(
    "NO_CALIBRATION",
    "This spectrum has no energy calibration. Choose a file that has one.",
  );
}
