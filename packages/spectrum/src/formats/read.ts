import { checkedFromFile, checkSpectrum } from "../check";
import { SpectrumError } from "../errors";
import { CALIBRATION_FORMAT, fromCalibrationJson } from "../files/calibration-json";
import { looksLikeChn, parseChn } from "../files/chn";
import { refuseForeign } from "../files/foreign";
import { parseJson } from "../files/json";
import { withSanityWarnings } from "../files/sanity";
import { checkFile, type ReadOptions, readLines } from "../files/text";
import { isRecord } from "../shape";
import type { Calibration, Spectrum } from "../spectrum";
import { MARKED_FORMATS, type SpectrumFormat, TEXT_READERS, UNMARKED_FORMATS } from "./table";

interface Opened {
  format: SpectrumFormat;
  lines: readonly string[];
  read(): Spectrum;
}

function open(file: Uint8Array | string, options: ReadOptions): Opened {
  checkFile(file);
  if (typeof file !== "string" && looksLikeChn(file))
    return { format: "chn", lines: [], read: () => parseChn(file, options) };
  const lines = readLines(file, options);
  const matches = (name: keyof typeof TEXT_READERS): boolean => TEXT_READERS[name].matches(lines, options);
  const marked = MARKED_FORMATS.find(matches);
  if (!marked) refuseForeign(file, lines, options);
  const format = marked ?? UNMARKED_FORMATS.find(matches);
  if (format) return { format, lines, read: () => TEXT_READERS[format].read(lines, options) };
  throw new SpectrumError(
    "UNKNOWN_FORMAT",
    "This is not a spectrum file that dppkit reads: .mca, N42, .Spe, .Chn, .tka, EMSA/MSA, CSV or its own JSON.",
  );
}

function spectrumOf({ read }: Opened): Spectrum {
  const stated = read();
  return withSanityWarnings(checkedFromFile(() => checkSpectrum(stated)));
}

/** Tells a file's format by its content and, for .tka, by `fileName`. The file may still prove to be damaged. */
export function detectFormat(file: Uint8Array | string, options: ReadOptions = {}): SpectrumFormat {
  return open(file, options).format;
}

/** Reads a spectrum in any format. Pass `fileName` if there is one, and show the spectrum's `warnings`. */
export function readSpectrum(file: Uint8Array | string, options: ReadOptions = {}): Spectrum {
  return spectrumOf(open(file, options));
}

/** Reads a calibration that `writeCalibration` saved, or the one in a spectrum file of any format. */
export function readCalibration(file: Uint8Array | string, options: ReadOptions = {}): Calibration {
  const opened = open(file, options);
  const json = opened.format === "json" ? parseJson(opened.lines) : undefined;
  if (isRecord(json) && json.format === CALIBRATION_FORMAT) return fromCalibrationJson(json);
  const { calibration, counts, warnings } = spectrumOf(opened);
  if (calibration) return { ...calibration, channelCount: counts.length };
  const unread = warnings?.find(({ code }) => code === "CALIBRATION_NOT_READ")?.message;
  throw new SpectrumError(
    "NO_CALIBRATION",
    `${unread ?? "This spectrum has no energy calibration."} Choose a file that has one.`,
  );
}
