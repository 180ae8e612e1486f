import { type AcquireProgress, AcquisitionError, type Detector } from "@dppkit/detector";
import { describeDevice } from "@dppkit/protocol";
import type { Spectrum } from "@dppkit/spectrum";
import { readCalibration } from "@dppkit/spectrum/formats";
import { type Command, Option } from "commander";
import type { Context } from "../../context";
import { readConfigFile, readInput } from "../../files/input";
import type { Output } from "../../files/output";
import { deviceOption, forceOption, seconds, usageError, wholeNumber } from "../../options";
import { applyFile, rampOption } from "../config/apply";
import { type UnknownFlag, unknownOption } from "../config/unknown";
import { prepareOutputs, saveSpectrum } from "./outputs";
import { showProgress } from "./progress";
import { type SettleFlags, settleOptions, waitToSettle } from "./settle";
import { excitationOf, type TubeOptions, tubeOptions } from "./with-tube";

const MOST_REPEATS = 100_000;

interface AcquireOptions extends SettleFlags, TubeOptions, UnknownFlag {
  device: string;
  output: string;
  config?: string;
  ramp?: number;
  time?: number;
  realTime?: number;
  liveTime?: number;
  counts?: number;
  mcs?: number;
  repeat?: number;
  calibration?: string;
  description?: string;
  log?: boolean;
  force?: boolean;
}

/** What the runs of one command share. */
interface Job {
  context: Context;
  detector: Detector;
  options: AcquireOptions;
  outputs: Output[];
  /** What each file gets besides its counts. */
  extras: Partial<Spectrum>;
}

/** Makes each run and saves it. A run that ends early is saved too, as far as it got. */
async function measure(
  { context, detector, options, outputs, extras }: Job,
  signal: AbortSignal,
): Promise<void> {
  const { time, realTime, liveTime, counts, mcs, log } = options;
  const plot = outputs.length === 1;
  for (const [index, output] of outputs.entries()) {
    const title = `${describeDevice(detector.identity)}${plot ? "" : `, run ${index + 1} of ${outputs.length}`}`;
    const watch = {
      signal,
      // Each look pauses the counting for some milliseconds, so a log gets fewer.
      progressIntervalS: context.live.redraws ? 0.25 : 1,
      onProgress: (progress: AcquireProgress): void =>
        showProgress(
          context.live,
          { ...progress, spectrum: { ...progress.spectrum, ...extras } },
          { title, log },
        ),
    };
    const save = (spectrum: Spectrum): Promise<void> =>
      saveSpectrum(context, output, { ...spectrum, ...extras }, { plot, log });
    const run =
      mcs === undefined
        ? detector.acquire({ timeS: time, realTimeS: realTime, liveTimeS: liveTime, counts, ...watch })
        : detector.mcs({ channelTimeS: mcs, ...watch });
    await run.then(save, async (error: unknown) => {
      // A run that has nothing to show must not replace a file that has.
      if (error instanceof AcquisitionError && error.spectrum.realTimeS) await save(error.spectrum);
      throw error;
    });
  }
}

async function acquire(context: Context, options: AcquireOptions): Promise<void> {
  const { time, realTime, liveTime, counts, mcs, description } = options;
  if ((time ?? realTime ?? liveTime ?? counts ?? mcs) === undefined)
    throw usageError("Say when to stop: give --time, --real-time, --live-time or --counts.");
  if (options.ramp !== undefined && options.config === undefined) throw usageError("--ramp needs --config.");
  const file = options.config === undefined ? undefined : await readConfigFile(options.config);
  const calibration =
    options.calibration === undefined ? undefined : await readInput(options.calibration, readCalibration);
  const excitation = excitationOf(context, options);
  const extras = {
    ...excitation.extras,
    ...(calibration && { calibration }),
    ...(description && { description }),
  };
  const outputs = await prepareOutputs(options);
  await context.withDetector(options.device, (detector) =>
    excitation.use(detector, async (irradiate) => {
      const job = { context, detector, options, outputs, extras };
      if (file) await applyFile(context, detector, file, options);
      if (options.settle) await waitToSettle(context, detector, options);
      await irradiate((signal) => measure(job, signal));
    }),
  );
}

export function acquireCommand(program: Command, context: Context): void {
  const command = program
    .command("acquire")
    .description("measure a spectrum and save it; Ctrl-C saves what has been counted")
    .addOption(deviceOption())
    .requiredOption(
      "-o, --output <file>",
      "its extension picks the format: .mca .n42 .spe .msa .csv .json .svg",
    )
    .option("--time <seconds>", "stop at this accumulation time; 5min and 2h also work", seconds)
    .option("--real-time <seconds>", "stop at this real time", seconds)
    .option("--live-time <seconds>", "stop at this live time (MCA8000D)", seconds)
    .option("--counts <number>", "stop at this many counts", wholeNumber(1))
    .addOption(
      new Option("--mcs <seconds>", "count against time instead: one sweep, with this long for each channel")
        .argParser(seconds)
        .conflicts(["time", "realTime", "liveTime", "counts", "calibration"]),
    )
    .option(
      "--repeat <number>",
      "this many runs, saved as NAME-001, NAME-002 and so on",
      wholeNumber(1, MOST_REPEATS),
    )
    .option("--config <file>", "apply this configuration first, without saving it in flash")
    .addOption(rampOption())
    .addOption(unknownOption())
    .option("--calibration <file>", "the energy calibration: a saved one, or a spectrum that has one")
    .option("--description <text>", "stored in the file")
    .option("--log", "plot on a logarithmic scale")
    .addOption(forceOption())
    .action((options: AcquireOptions) => acquire(context, options));
  for (const option of [...settleOptions(), ...tubeOptions()]) command.addOption(option);
}
