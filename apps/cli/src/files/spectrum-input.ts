import { isUtf8 } from "node:buffer";
import { type Calibration, createSpectrum, type ReadOptions, type Spectrum } from "@dppkit/spectrum";
import { detectFormat, readCalibration, readSpectrum, type SpectrumFormat } from "@dppkit/spectrum/formats";
import { type Command, Option } from "commander";
import type { Context } from "../context";
import { wholeNumber } from "../options";
import { readInput } from "./input";

export const SPECTRUM_FILE = ".mca, N42, .Spe, .Chn, .tka, EMSA/MSA, CSV or dppkit's JSON";

/** Adds the options that settle what a file leaves open. They have the names of `ReadOptions`. */
export function withReadOptions(command: Command): Command {
  return command
    .optionsGroup("For a file that is ambiguous:")
    .option("--spectrum-number <n>", "which of several spectra in one file, from 1", wholeNumber(1))
    .addOption(new Option("--decimal-mark <mark>", "of a CSV file's numbers").choices([".", ","]))
    .option("--encoding <name>", "of text that is not Unicode, such as gbk (default: windows-1252)")
    .optionsGroup("Options:");
}

export function calibrationOption(): Option {
  return new Option("--calibration <file>", "use this energy calibration: a saved one, or a spectrum's");
}

export type SpectrumReader = (path: string) => Promise<{ spectrum: Spectrum; format: SpectrumFormat }>;

/** No language has four of Windows-1252's accented letters and signs in a row. Chinese or Russian read as it does. */
function looksGarbled({ tag, description, notes = {} }: Spectrum): boolean {
  return /[\x80-\xff\u0152-\u02dc\u2013-\u2122]{4}/.test(
    [tag, description, ...Object.values(notes)].join(" "),
  );
}

/** What to know of a calibration that is taken from a spectrum file. Its times and counts are not used. */
const ABOUT_CALIBRATION = /CALIBRATION|ENERGY|CONTENT_NOT_READ|IMPLAUSIBLE/;

export async function readCalibrationFile(context: Context, fileName: string): Promise<Calibration> {
  return readInput(fileName, (bytes) => {
    const calibration = readCalibration(bytes, { fileName });
    const { warnings = [] } =
      detectFormat(bytes, { fileName }) === "json" ? {} : readSpectrum(bytes, { fileName });
    for (const { code, message } of warnings)
      if (ABOUT_CALIBRATION.test(code)) context.warn(`${fileName}: ${message}`);
    return calibration;
  });
}

/** Reads spectra as the options say, with the calibration of `--calibration` if that is given. */
export async function spectrumReader(
  context: Context,
  options: ReadOptions & { calibration?: string },
): Promise<SpectrumReader> {
  const calibration =
    options.calibration === undefined ? undefined : await readCalibrationFile(context, options.calibration);
  return (path) =>
    readInput(path, (bytes) => {
      const named = { ...options, fileName: path };
      const [spectrum, format] = [readSpectrum(bytes, named), detectFormat(bytes, named)];
      if (options.encoding === undefined && !isUtf8(bytes) && looksGarbled(spectrum)) {
        context.warn(
          `${path}: If its text looks wrong, name its code page, as in --encoding gbk or windows-1251.`,
        );
      }
      if (!calibration) return { spectrum, format };
      // The times stay as the file states them, even where it states none.
      const { liveTimeS, realTimeS } = spectrum;
      return { spectrum: { ...createSpectrum({ ...spectrum, calibration }), liveTimeS, realTimeS }, format };
    });
}
