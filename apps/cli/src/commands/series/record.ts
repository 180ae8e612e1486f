import type { ConfigFile } from "@dppkit/config-dsl";
import type { Detector } from "@dppkit/detector";
import { type Calibration, summarize } from "@dppkit/spectrum";
import type { ArchiveWriter, Frame } from "@dppkit/store/archive";
import { type Command, Option } from "commander";
import type { Context } from "../../context";
import { readConfigFile } from "../../files/input";
import { calibrationOption, readCalibrationFile } from "../../files/spectrum-input";
import { deviceOption, seconds, usageError, wholeNumber } from "../../options";
import { formatNumber } from "../../terminal/text";
import { ratesText } from "../acquire/progress";
import { type ApplyOptions, applyFile, rampOption } from "../config/apply";
import { unknownOption, withUnknown } from "../config/unknown";
import { hostName } from "../fleet/broker";
import { detectorOption } from "./range";

interface RecordFlags extends ApplyOptions {
  device: string;
  output: string;
  time: number;
  count?: number;
  detector?: number;
  config?: string;
  calibration?: string;
  sealAfter?: number;
}

interface Job {
  flags: RecordFlags;
  archive: ArchiveWriter;
  config?: ConfigFile;
  calibration?: Calibration;
}

export function sealAfterOption(): Option {
  return new Option(
    "--seal-after <time>",
    "move frames into Parquet after this long (default: 1h)",
  ).argParser(seconds);
}

/** Gives the number of frames that it has stored. */
async function run(
  context: Context,
  device: Detector,
  { flags, archive, config, calibration }: Job,
): Promise<number> {
  const { encodeFrame, recordSeries } = await import("@dppkit/store/archive");
  const { signal } = context;
  const detector = flags.detector ?? device.identity.serialNumber;
  if (detector === undefined)
    throw usageError(`${flags.device} has no serial number. Give it one with --detector.`);
  const differences = config && (await device.diffConfig(withUnknown(context, config, flags), { signal }));
  let stored = 0;
  let told = new Set<string>();
  const onFrame = (frame: Frame): void => {
    const { warnings = [] } = frame.spectrum;
    stored++;
    if (context.options.json) context.live.above(() => context.io.stdout.write(`${encodeFrame(frame)}\n`));
    for (const { code, message } of warnings) if (!told.has(code)) context.warn(message);
    told = new Set(warnings.map(({ code }) => code));
    const of = flags.count === undefined ? "" : ` of ${formatNumber(flags.count)}`;
    context.live.show(`Frames stored: ${formatNumber(stored)}${of}, ${ratesText(summarize(frame.spectrum))}`);
  };
  context.note(`Recording ${detector} in ${archive.folder}.`);
  await recordSeries(device, archive, {
    ...{ detector, name: hostName(), timeS: flags.time, count: flags.count, calibration, signal, onFrame },
    prepare: config && (async () => void (await applyFile(context, device, config, flags))),
    startAfresh: differences?.some(({ kind }) => kind === "different"),
    onWarning: ({ message }) => context.warn(message),
  });
  return stored;
}

async function record(context: Context, flags: RecordFlags): Promise<void> {
  if (flags.ramp !== undefined && flags.config === undefined) throw usageError("--ramp needs --config.");
  if (flags.output === "") throw usageError("Name the archive's folder after -o.");
  const config = flags.config === undefined ? undefined : await readConfigFile(flags.config);
  const calibration =
    flags.calibration === undefined ? undefined : await readCalibrationFile(context, flags.calibration);
  const { openArchiveWriter } = await import("@dppkit/store/archive");
  const archive = await openArchiveWriter(flags.output, {
    sealAfterS: flags.sealAfter,
    onWarning: ({ message }) => context.warn(message),
  });
  const stored = await context
    .withDetector(flags.device, (device) => run(context, device, { flags, archive, config, calibration }))
    .catch(async (error: unknown) => {
      await archive.close().catch(({ message }: Error) => context.warn(message));
      throw error;
    });
  await archive.close();
  const saved = `Saved ${formatNumber(stored)} frame${stored === 1 ? "" : "s"} in ${flags.output}.`;
  // With --json, standard output has frames and nothing else.
  if (context.options.json) context.note(saved);
  else context.report({}, () => [saved]);
  if (flags.count !== undefined) context.signal.throwIfAborted();
}

export function recordCommand(series: Command, context: Context): void {
  series
    .command("record")
    .description("record frames with no gap between them; --json prints each as a line")
    .addOption(deviceOption())
    .requiredOption("-o, --output <archive>", "the archive's folder, which is made or added to")
    .requiredOption("--time <seconds>", "the length of a frame; 500ms and 5min also work", seconds)
    .option("--count <number>", "stop after this many frames (default: at Ctrl-C)", wholeNumber(1))
    .addOption(calibrationOption())
    .option("--config <file>", "apply this before a new series, without saving it in flash")
    .addOption(rampOption())
    .addOption(unknownOption())
    .addOption(detectorOption("the number to go by (default: the serial number)"))
    .addOption(sealAfterOption())
    .action((flags: RecordFlags) => record(context, flags));
}
