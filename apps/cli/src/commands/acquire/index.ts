import { Checkpoints, stateFolder } from "@dppkit/store";
import { type Command, Option } from "commander";
import type { Context } from "../../context";
import { readConfigFile } from "../../files/input";
import { deviceOption, forceOption, seconds, usageError, wholeNumber } from "../../options";
import { applyFile, rampOption } from "../config/apply";
import { unknownOption } from "../config/unknown";
import { makeDespiteFaults } from "./faults";
import { extrasOf, fileOptions, outputOption } from "./file-options";
import { saveInterrupted } from "./interrupted";
import type { AcquireOptions, Job, Kept } from "./job";
import { missingOf, prepareOutputs } from "./outputs";
import { planResume, tellNothingIsLeft } from "./resume";
import { Runs } from "./runs";
import { settleOptions, waitToSettle } from "./settle";
import { excitationOf, type Irradiate, tubeOptions } from "./with-tube";

const MOST_REPEATS = 100_000;

async function beginAfresh(job: Job): Promise<void> {
  const { checkpoints, options, outputs } = job;
  await saveInterrupted(job);
  const replaces = Boolean(options.force) && (await missingOf(outputs)).length < outputs.length;
  checkpoints.progress = { made: 0, replaces };
  // Settling takes minutes, and after a kill in them the old files would pass for this command's.
  if (replaces) await checkpoints.announce();
}

async function measure(job: Job, irradiate: Irradiate): Promise<void> {
  const { context, options, outputs } = job;
  if (!options.resume) await beginAfresh(job);
  const runs = new Runs(job, options.resume ? await planResume(job) : { outputs });
  const { resume } = runs.plan;
  if (runs.plan.outputs.length === 0) return tellNothingIsLeft(job);
  if (!resume?.isHeld) await job.setUp();
  await context.finishing(async () => {
    // Saving a run needs no X-rays.
    if (resume?.isFinished && options.tube !== undefined) await runs.make(context.signal, { most: 1 });
    if (runs.plan.outputs.length === 0) return;
    const outlivesFaults = options.repeat !== undefined && options.tube === undefined;
    await irradiate((signal) => (outlivesFaults ? makeDespiteFaults(job, runs) : runs.make(signal)));
  });
}

async function acquire(context: Context, options: AcquireOptions): Promise<void> {
  const { time, realTime, liveTime, counts, mcs } = options;
  if ((time ?? realTime ?? liveTime ?? counts ?? mcs) === undefined)
    throw usageError("Say when to stop: give --time, --real-time, --live-time or --counts.");
  if (options.ramp !== undefined && options.config === undefined) throw usageError("--ramp needs --config.");
  const file = options.config === undefined ? undefined : await readConfigFile(options.config);
  const ofFile = await extrasOf(context, options);
  const excitation = excitationOf(context, options);
  const extras = { ...excitation.extras, ...ofFile };
  const outputs = await prepareOutputs(options);
  await context.withDetector(options.device, async (detector) => {
    const { model, serialNumber } = detector.identity;
    const checkpoints = await Checkpoints.open<Kept>({
      job: options.output,
      device: `${model}-${serialNumber}`,
      // A simulator inside this process holds nothing for a later one.
      stateFolder:
        /^sim:/i.test(options.device) && !context.io.plugins ? undefined : stateFolder(context.io.env),
    });
    async function setUp(): Promise<void> {
      if (file) await applyFile(context, detector, file, options);
      if (options.settle) await waitToSettle(context, detector, options);
    }
    const job = { context, detector, options, outputs, extras, checkpoints, setUp };
    await excitation.use(detector, (irradiate) => measure(job, irradiate));
  });
}

export function acquireCommand(program: Command, context: Context): void {
  const command = program
    .command("acquire")
    .description("measure a spectrum and save it; Ctrl-C saves what has been counted")
    .addOption(deviceOption())
    .addOption(outputOption())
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
    .option(
      "--resume",
      "carry on with this command after it was interrupted; clears nothing that is not saved",
    )
    .option("--offline-timeout <seconds>", "how long the device may be out of reach (default: 300)", seconds)
    .option("--config <file>", "apply this configuration first, without saving it in flash")
    .addOption(rampOption())
    .addOption(unknownOption())
    .action((options: AcquireOptions) => acquire(context, options));
  for (const option of [...fileOptions(), forceOption(), ...settleOptions(), ...tubeOptions()])
    command.addOption(option);
}
