import type { FrameQuery, RangeReport, ReadProgress } from "@dppkit/store/archive";
import { type Command, Option } from "commander";
import type { Context } from "../../context";
import { calibrationOption, readCalibrationFile } from "../../files/spectrum-input";
import { forceOption, wholeNumber } from "../../options";
import { formatNumber, progressBar } from "../../terminal/text";

export const ARCHIVE = "an archive, or a folder of dppkit collect -o";
/** A reading that ends sooner shows no progress. */
const QUIET_MS = 500;

const TIMES = `
Times:
  10:00  2026-03-01  "2026-03-01 10:00"  2026-03-01T10:00+01:00  "yesterday 22:00"  "2h ago"
  A frame counts if it begins in the range. A time of day alone is its last occurrence among the frames.`;

export interface RangeFlags {
  detector?: number;
  from?: string;
  to?: string;
  zone?: string;
  calibration?: string;
  output: string;
  force?: boolean;
}

export function detectorOption(description: string): Option {
  return new Option("--detector <number>", description).argParser(wholeNumber(0, 2 ** 32 - 1));
}

export function zoneOption(): Option {
  return new Option("--zone <name>", "such as Europe/Berlin, UTC or +01:00 (default: this computer's)");
}

/** A command that reads a range of frames and writes a file. */
export function rangeCommand(series: Command, name: string, output: string): Command {
  return series
    .command(name)
    .argument("<archive>", ARCHIVE)
    .requiredOption("-o, --output <file>", output)
    .addOption(detectorOption("which detector, if there are several"))
    .option("--from <time>", "the start of the range (default: the first frame)")
    .option("--to <time>", "its end; a date alone includes that day (default: the last frame)")
    .addOption(zoneOption())
    .addOption(calibrationOption())
    .addOption(forceOption())
    .addHelpText("after", TIMES);
}

/** Runs work that tells its progress, and takes the display away however it ends. */
export async function withProgress<T>(
  { live, signal }: Context,
  work: (watch: Pick<FrameQuery, "signal" | "onProgress">) => Promise<T>,
): Promise<T> {
  const startMs = performance.now();
  const onProgress = ({ frameCount, fraction }: ReadProgress): void => {
    if (performance.now() - startMs > QUIET_MS)
      live.show(`${progressBar(fraction, 20)}  ${formatNumber(frameCount)} frames`);
  };
  return work({ signal, onProgress }).finally(() => live.clear());
}

export async function queryOf(context: Context, flags: RangeFlags): Promise<FrameQuery> {
  const { detector, from, to, zone } = flags;
  const calibration =
    flags.calibration === undefined ? undefined : await readCalibrationFile(context, flags.calibration);
  return { detector, from, to, zone, calibration };
}

export const clockText = (iso = ""): string => iso.slice(0, 19).replace("T", " ");

export function reportSaved(
  context: Context,
  file: string,
  report: RangeReport,
  more: object = {},
  what = "",
): void {
  const { detector, frameCount, startTime, endTime, zone, warnings } = report;
  const frames = `${formatNumber(frameCount)} frame${frameCount === 1 ? "" : "s"} of ${detector}`;
  context.report({ file, ...more, ...report }, () => [
    `Saved ${file}: ${what}${frames}, from ${clockText(startTime)} to ${clockText(endTime)} in the time zone ${zone}.`,
  ]);
  for (const { message } of warnings) context.warn(message);
}
