import { stat } from "node:fs/promises";
import { resolve } from "node:path";
import type { FoundRun } from "@dppkit/detector";
import { describeDevice } from "@dppkit/protocol";
import { type Spectrum, summarize } from "@dppkit/spectrum";
import { readSpectrum } from "@dppkit/spectrum/formats";
import { readInput } from "../../files/input";
import { exists, type Output } from "../../files/output";
import { usageError } from "../../options";
import { darkWarnings, keepStrayCheckpoint, saveKept, saveWhatIsHeld } from "./interrupted";
import { type Job, type Plan, presetsOf, type Resumed } from "./job";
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

/** The job's own run, if it is still to be finished. */
async function keptRun(job: Job, missing: Output[]): Promise<Plan | undefined> {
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
  if (!missing.includes(output) && !kept.savedAs) {
    // Its program may have died between saving it and removing the checkpoint.
    const isSaved = !options.force || sameCounts(found.spectrum, await spectrumIn(output.path));
    if (isSaved) {
      await checkpoints.close(kept, (await spectrumIn(output.path)) ?? found.spectrum);
      return undefined;
    }
  }
  tell(job, found, output);
  if (found.phase === "lost") await saveWhatIsHeld(job, output.path);
  return {
    outputs: [output, ...missing.filter((other) => other !== output)],
    resume: { ...resumed(found), savedAs: kept.savedAs, warnings: darkWarnings(kept) },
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
  if (last && isInFile && found.phase === "paused") {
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
  const missing: Output[] = [];
  for (const output of job.outputs) if (!(await exists(output.path))) missing.push(output);
  const kept = await keptRun(job, missing);
  const plan = kept ?? (await heldRun(job, missing));
  for (const { path } of plan.outputs.slice(kept ? 1 : 0)) await keepStrayCheckpoint(job, path);
  return plan;
}
