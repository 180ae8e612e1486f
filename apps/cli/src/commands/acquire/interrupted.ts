import { rename } from "node:fs/promises";
import type { FoundRun, RunState } from "@dppkit/detector";
import { describeDevice, isDppError } from "@dppkit/protocol";
import { type Spectrum, type SpectrumWarning, summarize } from "@dppkit/spectrum";
import { formatForFileName, writeSpectrum } from "@dppkit/spectrum/formats";
import { freeName, type KeptRun, labelledName } from "@dppkit/store";
import { exists, prepareOutput } from "../../files/output";
import { type Job, type Kept, withExtras } from "./job";
import { totalsText } from "./progress";

/** The tube went off with its program, and the detector did not. */
export function darkWarnings({ state, savedAs }: KeptRun<Kept>): SpectrumWarning[] {
  const earlier = state.extras.warnings ?? [];
  if (!state.extras.tube || earlier.length > 0 || (savedAs && !state.run.counting)) return earlier;
  const message =
    "The run was interrupted, and the detector may have counted on without the tube. The times include that, so rates may be too low.";
  return [{ code: "TUBE_INTERRUPTED", message }];
}

/** Saves counts under a free name beside the file that they were meant for, or else beside this job's. */
async function rescue({ context, options }: Job, output: string, spectrum: Spectrum): Promise<void> {
  const beside = (path: string): ReturnType<typeof prepareOutput> =>
    prepareOutput(freeName(labelledName(path, "interrupted")), {});
  const file = await beside(output).catch(() => beside(options.output));
  await file.write(writeSpectrum(spectrum, formatForFileName(file.path)));
  context.warn(`An interrupted run (${totalsText(summarize(spectrum))}) is saved as ${file.path}.`);
}

function marked({ phase, spectrum, state }: FoundRun): Spectrum {
  if (phase === "finished") return spectrum;
  const rest = state.lost ? ` The device ${state.lost}, so this is the last checkpoint.` : "";
  const message = `This measurement ended early. Its program was interrupted.${rest}`;
  return withExtras(spectrum, { warnings: [{ code: "INTERRUPTED", message }] });
}

const hasCounted = ({ spectrum }: FoundRun): boolean => Boolean(spectrum.status?.realTimeS);

/** Of `--mcs`, which gives no preset. */
export const isSweep = ({ config, presets }: RunState): boolean =>
  config.spectrumSource === "mcs" && !Object.values(presets).some(Boolean);

/** Nothing, if the state is of no use. */
function look({ detector, context }: Job, state: RunState): Promise<FoundRun | undefined> {
  return detector.readRun({ state, signal: context.signal }).catch((error: unknown) => {
    if (isDppError(error, "INVALID_ARGUMENT")) return undefined;
    throw error;
  });
}

/** Saves a kept run, unless a file has all of it. It tells whether the device's counts were that run's. */
export async function saveKept(job: Job, kept: KeptRun<Kept> & { job?: string }): Promise<boolean> {
  const { run, extras } = kept.state;
  const found = await look(job, run);
  // Another job can still be completed from its checkpoint.
  if (!found || (kept.job && found.phase === "lost")) return false;
  const isNews = !kept.savedAs || found.state.tally.last.status.realTimeS !== run.tally.last.status.realTimeS;
  const spectrum = withExtras(marked(found), { ...extras, warnings: darkWarnings(kept) });
  if (hasCounted(found) && isNews) await rescue(job, kept.output, spectrum);
  await job.checkpoints.close(kept, found.spectrum);
  // Its program would have put the device back, and the next spectrum would be another sweep.
  if (isSweep(run) && found.phase !== "lost")
    await job.detector.configure({ spectrumSource: "normal" }, { signal: job.context.signal });
  return found.phase !== "lost" && !found.state.complete;
}

/** A checkpoint whose record is gone may be all that is left of its run, and a new run would replace it. */
export async function keepStrayCheckpoint({ context }: Job, output: string): Promise<void> {
  const stray = labelledName(output, "checkpoint");
  if (!(await exists(stray))) return;
  const path = freeName(labelledName(output, "interrupted"));
  await rename(stray, path);
  context.warn(`The checkpoint of an earlier run is now ${path}.`);
}

/** Before the device is cleared, saves whatever it holds that no file has. */
export async function saveWhatIsHeld(job: Job, output: string): Promise<void> {
  const { detector, context, checkpoints } = job;
  const { signal } = context;
  if (checkpoints.foreign && (await saveKept(job, checkpoints.foreign))) return;
  const { mcaEnabled, slowCount } = await detector.status({ signal });
  if (!(mcaEnabled || checkpoints.wasCutShort) || slowCount === 0) return;
  const found = await detector.readRun({ signal });
  if (found.phase === "counting") context.note(`${describeDevice(detector.identity)} is counting already.`);
  else if (!checkpoints.wasCutShort || checkpoints.wasSaved(found.spectrum)) return;
  await rescue(job, output, marked(found));
}

/** What a plain `acquire` does first. */
export async function saveInterrupted(job: Job): Promise<void> {
  const { own, damage } = job.checkpoints;
  if (damage) job.context.warn(damage.message.replace(/ Remove it\.$/, ""));
  const isAccountedFor = own !== undefined && (await saveKept(job, own));
  for (const { path } of job.outputs) await keepStrayCheckpoint(job, path);
  if (!isAccountedFor) await saveWhatIsHeld(job, job.options.output);
}
