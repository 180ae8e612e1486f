import { createSpectrum, type ReadOptions, type Spectrum } from "@dppkit/spectrum";
import { detectFormat, readCalibration, readSpectrum, type SpectrumFormat } from "@dppkit/spectrum/formats";
import { type Command, Option } from "commander";
import { wholeNumber } from "../options";
import { readInput } from "./input";

export const SPECTRUM_FILE = ".mca, N42, .Spe, EMSA/MSA, CSV or dppkit's JSON, whatever its name";

/** Adds the options that settle what a file leaves open. They have the names of `ReadOptions`. */
export function withReadOptions(command: Command): Command {
  return command
    .optionsGroup("For a file that is ambiguous:")
    .option("--spectrum-number <n>", "which of several spectra in a CSV or N42 file, from 1", wholeNumber(1))
    .addOption(new Option("--decimal-mark <mark>", "of a CSV file's numbers").choices([".", ","]))
    .option("--encoding <name>", "of text that is not Unicode, such as gbk (default: windows-1252)")
    .optionsGroup("Options:");
}

export function calibrationOption(): Option {
  return new Option("--calibration <file>", "use this energy calibration: a saved one, or a spectrum's");
}

export type SpectrumReader = (path: string) => Promise<{ spectrum: Spectrum; format: SpectrumFormat }>;

/** Reads spectra as the options say, with the calibration of `--calibration` if that is given. */
export async function spectrumReader(
  options: ReadOptions & { calibration?: string },
): Promise<SpectrumReader> {
  const calibration =
    options.calibration === undefined ? undefined : await readInput(options.calibration, readCalibration);
  return (path) =>
    readInput(path, (bytes) => {
      const spectrum = readSpectrum(bytes, options);
      if (!calibration) return { spectrum, format: detectFormat(bytes) };
      // The times stay as the file states them, even where it states none.
      const { liveTimeS, realTimeS } = spectrum;
      const calibrated = { ...createSpectrum({ ...spectrum, calibration }), liveTimeS, realTimeS };
      return { spectrum: calibrated, format: detectFormat(bytes) };
    });
}
