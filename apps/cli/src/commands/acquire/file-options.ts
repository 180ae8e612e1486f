import type { Spectrum } from "@dppkit/spectrum";
import { Option } from "commander";
import type { Context } from "../../context";
import { readCalibrationFile } from "../../files/spectrum-input";

/** What every command takes that saves a device's spectrum. */
export interface FileOptions {
  output: string;
  calibration?: string;
  description?: string;
  log?: boolean;
  force?: boolean;
}

export function outputOption(): Option {
  return new Option(
    "-o, --output <file>",
    "its extension picks the format: .mca .n42 .spe .msa .csv .json .svg",
  ).makeOptionMandatory();
}

export function fileOptions(): Option[] {
  return [
    new Option("--calibration <file>", "the energy calibration: a saved one, or a spectrum that has one"),
    new Option("--description <text>", "stored in the file"),
    new Option("--log", "plot on a logarithmic scale"),
  ];
}

/** What each file gets besides its counts. */
export async function extrasOf(
  context: Context,
  { calibration, description }: FileOptions,
): Promise<Partial<Spectrum>> {
  return {
    ...(calibration !== undefined && { calibration: await readCalibrationFile(context, calibration) }),
    ...(description && { description }),
  };
}
