import { type ConfigDifference, type ConfigFile, formatProblem } from "@dppkit/config-dsl";
import type { ConfigureResult, Detector } from "@dppkit/detector";
import { Option } from "commander";
import type { Context } from "../../context";
import { positive } from "../../options";
import { table } from "../../terminal/text";
import { type UnknownFlag, withUnknown } from "./unknown";

export interface ApplyOptions extends UnknownFlag {
  save?: boolean;
  ramp?: number;
}

export function rampOption(): Option {
  return new Option("--ramp <volts>", "move the high voltage by this many volts a second").argParser(
    positive,
  );
}

export function differenceLines(differences: readonly ConfigDifference[], source = "File"): string[] {
  if (differences.length === 0) return [];
  const rows = differences.map(({ setting, mnemonic, wanted, actual, unit, kind }) => {
    const [asked = "", found = ""] = [wanted, actual].map((value) =>
      typeof value === "number" && unit ? `${value} ${unit}` : String(value ?? "not set"),
    );
    return [setting, mnemonic, asked, found, kind === "rounding" ? "rounded by the device" : "DIFFERENT"];
  });
  return table([["Setting", "Command", source, "Device", ""], ...rows]);
}

/** Applies a file, and tells the user what was left out or is doubtful. */
export async function applyFile(
  context: Context,
  detector: Detector,
  file: ConfigFile,
  options: ApplyOptions,
): Promise<ConfigureResult> {
  const { save, ramp } = options;
  const result = await detector.configure(withUnknown(context, file, options), {
    save,
    rampVPerS: ramp,
    biasToleranceV: context.options.biasTolerance,
    signal: context.signal,
  });
  for (const problem of [...result.notes, ...result.warnings]) context.note(formatProblem(problem));
  return result;
}
