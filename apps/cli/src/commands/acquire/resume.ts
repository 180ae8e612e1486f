import { stat } from "node:fs/promises";
import { resolve } from "node:path";
import type { FoundRun } from "@dppkit/detector";
import { describeDevice } from "@dppkit/protocol";
import { type Spectrum, summarize } from "@dppkit/spectrum";
import { formatForFileName, readSpectrum } from "@dppkit/spectrum/formats";
import { readInput } from "../../files/input";
import type { Output } from "../../files/output";
import { usageError } from "../../options";
import { darkWarnings, isSweep, keepStrayCheckpoint, saveKept, saveWhatIsHeld } from "./interrupted";
import { type Job, noteMade, type Plan, presetsOf, type Resumed } from "./job";
import { isPart, missingOf } from "./outputs";
import { totalsText } from "./progress";

const modifiedMs = (path: string): Promise<number | undefined> =>
  stat(path).then(
    ({ mtimeMs }) => mtimeMs,
    () => undefined,
  );

/** Nothing from a picture, or from a file that is not there. */
const spectrumIn = (path: string): Promise<Spectrum | undefined> =>
  readInput(path, (bytes) => readSpectrum(bytes, { fileName: path })).catch(() => undefined);

const sameCounts = (a: Spectrum, b: Spectrum | undefined): boolean => a.counts.join() === b?.counts.join();

function resumed({ phase, state }: FoundRun): Resumed {
  return { state, isHeld: phase !== "lost", isFinished: phase === "finished", warnings: [] };
}

function tell({ context, detector }: Job, { phase, state, spectrum }: FoundRun, { path }: Output): void {
  const totals = totalsText(summarize(spectrum));
  const name = describeDevice(detector.identity);
  if (phase === "lost")
    context.warn(`${name} ${state.lost}. Adding the rest of ${path} to its checkpoint (${totals}).`);
  else context.note(`Resuming ${path} from ${totals}.`);
}

/** Counts that were excited in two ways must not become one spectrum. */
function assertSameTube({ extras }: Job, earlier: Spectrum["tube"]): void {
  const [was, is] = [earlier, extras.tube].map((tube) =>
    tube ? `a tube at ${tube.voltageKv} kV and ${tube.currentUa} µA` : "no tube",
  );
  if (was === is) return;
  throw usageError(
    `The interrupted run had ${was}, and this command has ${is}. Resume it as it was begun, or save it with "dppkit read".`,
  );
}

/** What lies at a run's path, though its record knows of no file. Its program may have died just after saving. */
async function fileOfRun(
  { checkpoints }: Job,
  { path }: Output,
  { spectrum, phase }: FoundRun,
): Promise<"none" | "whole" | "part" | "another"> {
  if ((await modifiedMs(path)) === undefined) return "none";
  const isOver = phase === "finished" || phase === "lost";
  if (formatForFileName(path) === "svg")
    return isOver && !checkpoints.progress?.replaces ? "whole" : "another";
  const file = await spectrumIn(path);
  const began = spectrum.startTime;
  const isOfRun = (began && began === file?.startTime) || (phase !== "lost" && sameCounts(spectrum, file));
  if (!file || !isOfRun) return "another";
  return isOver && !isPart(file) ? "whole" : "part";
}

/** The files that are still to be made. An earlier job's, which `--force` was to replace, are among them. */
async function stillToMake({ outputs, checkpoints, options }: Job): Promise<Output[]> {
  const missing = new Set(await missingOf(outputs));
  const { made = 0, replaces = false } = checkpoints.progress ?? {};
  const left = outputs.filter((output, index) => missing.has(output) || (replaces && index >= made));
  const old = left.find((output) => !missing.has(output));
  if (old && !options.force) throw needsForce(old);
  return left;
}

const needsForce = ({ path }: Output): Error =>
  usageError(`${path} is not the interrupted command's. Add --force to replace it, or move it away.`);

/** The job's own run, if it is still to be finished. */
async function keptRun(job: Job): Promise<Plan | undefined> {
  const { detector, checkpoints, options, context, outputs } = job;
  const kept = checkpoints.own;
  if (!kept) return undefined;
  const output = outputs.find(({ path }) => resolve(path) === resolve(kept.output));
  if (!output) {
    const advice = "Resume it with the same --repeat, or leave out --resume.";
    throw usageError(
      `The interrupted run was to be ${kept.output}, which this command does not write. ${advice}`,
    );
  }
  const presets = presetsOf(options);
  const found = await detector.readRun({ state: kept.state.run, presets, signal: context.signal });
  const isFirstPart = kept.savedAs !== undefined && output.isAt(kept.savedAs);
  const there = isFirstPart ? "part" : await fileOfRun(job, output, found);
  if (there === "whole") {
    noteMade(job, output);
    await checkpoints.close(kept, (await spectrumIn(output.path)) ?? found.spectrum);
    return undefined;
  }
  if (there === "another" && !options.force) throw needsForce(output);
  assertSameTube(job, kept.state.extras.tube);
  const missing = await stillToMake(job);
  if (found.phase === "lost" && isSweep(found.state)) {
    context.warn(
      `${describeDevice(detector.identity)} ${found.state.lost}, and a sweep cannot be completed.`,
    );
    await saveKept(job, kept);
    return undefined;
  }
  tell(job, found, output);
  if (found.phase === "lost") await saveWhatIsHeld(job, output.path);
  return {
    outputs: [output, ...missing.filter((other) => other !== output)],
    resume: {
      ...resumed(found),
      savedAs: there === "part" ? output.path : kept.savedAs,
      warnings: darkWarnings(kept),
    },
  };
}

/** The newest of the job's files, with what it holds. */
async function newest({ outputs }: Job): Promise<{ output: Output; spectrum?: Spectrum } | undefined> {
  let [latest, latestMs]: [Output | undefined, number] = [undefined, -Infinity];
  for (const output of outputs) {
    const timeMs = await modifiedMs(output.path);
    if (timeMs !== undefined && timeMs >= latestMs) [latest, latestMs] = [output, timeMs];
  }
  return latest && { output: latest, spectrum: await spectrumIn(latest.path) };
}

/** With no record of the run, the device's own presets and counts must show that it is this job's. */
async function heldRun(job: Job, missing: Output[]): Promise<Plan> {
  const { detector, checkpoints, options, context } = job;
  const { foreign } = checkpoints;
  if (foreign && missing.length > 0 && (await saveKept(job, foreign))) return { outputs: missing };
  const found = await detector.readRun({ presets: presetsOf(options), signal: context.signal });
  const last = await newest(job);
  const isInFile = sameCounts(found.spectrum, last?.spectrum);
  if (last && isInFile && found.phase === "paused" && !missing.includes(last.output)) {
    assertSameTube(job, last.spectrum?.tube);
    tell(job, found, last.output);
    return { outputs: [last.output, ...missing], resume: { ...resumed(found), savedAs: last.output.path } };
  }
  const [first] = missing;
  const isNew = found.spectrum.status?.realTimeS && !isInFile && !checkpoints.wasSaved(found.spectrum);
  if (!first || !isNew) return { outputs: missing };
  if (found.phase === "lost") {
    const holds = `${describeDevice(detector.identity)} holds another run (${totalsText(summarize(found.spectrum))}), with other presets`;
    throw usageError(
      `There is no run to resume for ${first.path}. ${holds}, and --resume clears nothing. Save that with "dppkit read" if you need it, and run this again without --resume.`,
    );
  }
  if (!last) context.warn(`No checkpoint of ${first.path} was found. Taking the run that the device holds.`);
  tell(job, found, first);
  const warnings = darkWarnings({ output: first.path, state: { run: found.state, extras: job.extras } });
  return { outputs: missing, resume: { ...resumed(found), warnings } };
}

/** What `--resume` finds left to do. It changes nothing on the device. */
export async function planResume(job: Job): Promise<Plan> {
  if (job.checkpoints.damage) throw job.checkpoints.damage;
  const kept = await keptRun(job);
  const plan = kept ?? (await heldRun(job, await stillToMake(job)));
  job.checkpoints.progress ??= { made: 0, replaces: false };
  for (const { path } of plan.outputs.slice(kept ? 1 : 0)) await keepStrayCheckpoint(job, path);
  return plan;
}

export async function tellNothingIsLeft(job: Job): Promise<void> {
  const { context, options, outputs } = job;
  context.note(`Nothing is left to resume: ${outputs.length > 1 ? "every run" : options.output} is there.`);
  const last = await newest(job);
  if (last?.spectrum && isPart(last.spectrum))
    context.warn(`${last.output.path} ended early, and no record is left from which to complete it.`);
}
