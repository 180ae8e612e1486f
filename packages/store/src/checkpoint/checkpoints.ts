import { createHash } from "node:crypto";
import { basename, dirname, extname, isAbsolute, join, resolve } from "node:path";
import type { Spectrum } from "@dppkit/spectrum";
import { formatForFileName, writeSpectrum } from "@dppkit/spectrum/formats";
import { removeFile } from "../files/patience";
import { writeWhole } from "../files/whole";
import { type JobProgress, type KeptRun, type RunRecord, readRecord, writeRecord } from "./record";

/** Whose runs these are. */
export interface CheckpointOptions {
  /** The job's output. For a repeat, that is the name without its number. */
  job: string;
  /** Names the device, such as `dp5-10001`. */
  device: string;
  /** For the device's own record, such as `stateFolder(process.env)`. Without it, only the job keeps one. */
  stateFolder?: string;
}

/** Where the system has a user's programs keep their state. Nothing, if the environment does not say. */
export function stateFolder(env: Record<string, string | undefined>): string | undefined {
  const base = [env.XDG_STATE_HOME, env.LOCALAPPDATA, env.HOME && join(env.HOME, ".local", "state")].find(
    (path) => path && isAbsolute(path),
  );
  return base && join(base, "dppkit");
}

/** `NAME.LABEL.EXT`, in a format that holds counts: a picture's is `.mca`. */
export function labelledName(output: string, label: string): string {
  const extension = extname(output) || basename(output);
  const kept = formatForFileName(output) === "svg" ? ".mca" : extension;
  return `${output.slice(0, -extension.length)}.${label}${kept}`;
}

const digestOf = ({ counts }: Pick<Spectrum, "counts">): string =>
  createHash("sha256").update(counts.join()).digest("hex");

const forget = (path: string): Promise<void> => removeFile(path).catch(() => undefined);

/**
 * What lets a job's runs outlive their program. The job's record lies beside its output, and moves with that
 * folder. The device's lies in the user's state folder: it outlasts the job's, and shows any later job that
 * the device may hold counts that nobody has saved.
 */
export class Checkpoints<State> {
  readonly #job: string;
  readonly #stateFolder: string | undefined;
  readonly #device: string;
  #revision = 0;
  #saved: string | undefined;
  #foreignProgress: JobProgress | undefined;
  /** This job's. It is stored with each record. */
  progress: JobProgress | undefined;
  /** The last job on this device had more runs to make, and may have begun one of which there is no record. */
  wasCutShort = false;
  /** This job's run, as it was last kept. */
  own: KeptRun<State> | undefined;
  /** The run that another job left on this device. */
  foreign: (KeptRun<State> & { job: string }) | undefined;
  /** Why the job's own record could not be read. */
  damage: Error | undefined;

  private constructor({ job, device, stateFolder }: CheckpointOptions) {
    this.#job = resolve(job);
    this.#device = device;
    this.#stateFolder = stateFolder;
  }

  static async open<State>(options: CheckpointOptions): Promise<Checkpoints<State>> {
    const checkpoints = new Checkpoints<State>(options);
    await checkpoints.#load();
    return checkpoints;
  }

  /** Whether these are the counts that were last saved from this device. */
  wasSaved(spectrum: Pick<Spectrum, "counts">): boolean {
    return digestOf(spectrum) === this.#saved;
  }

  /**
   * Stores a run, and with a spectrum also `NAME.checkpoint.EXT`. It gives the faults, and rejects only if
   * neither record could be written.
   */
  async keep(run: KeptRun<State>, spectrum?: Spectrum): Promise<Error[]> {
    this.own = run;
    const record = this.#next({ run: { ...run, output: resolve(run.output) } });
    const readable = labelledName(run.output, "checkpoint");
    const [ofJob, ofDevice, ...rest] = await Promise.allSettled([
      writeRecord(jobRecord(this.#job), record, false),
      this.#writeForDevice(record),
      spectrum &&
        writeWhole(readable, writeSpectrum(spectrum, formatForFileName(readable)), { ifExists: "replace" }),
    ]);
    const isKept = ofDevice.status === "fulfilled" && ofDevice.value;
    if (ofJob.status === "rejected" && !isKept) throw ofJob.reason;
    return [ofJob, ...rest].flatMap((result) => (result.status === "rejected" ? [result.reason] : []));
  }

  /** Stores the progress of a job that has no run yet. The first checkpoint will report a fault of the disk. */
  async announce(): Promise<void> {
    await writeRecord(jobRecord(this.#job), this.#next({}), false).catch(() => undefined);
  }

  /** The run has ended early, with the device stopped and its counts in a file. Only the device's record stays. */
  async setAside(run: KeptRun<State> & { savedAs: string }): Promise<void> {
    this.own = run;
    const record = this.#next({
      run: { ...run, output: resolve(run.output), savedAs: resolve(run.savedAs) },
    });
    await this.#writeForDevice(record).catch(() => undefined);
    await this.#tidy(record, run.output);
  }

  /** The counts of a run, this job's or another's, are in a file for good. Its checkpoint is removed. */
  async close(run: { output: string; job?: string }, spectrum: Spectrum): Promise<void> {
    if (run.job) this.foreign = undefined;
    else this.own = undefined;
    this.#saved = digestOf(spectrum);
    const record = this.#next({});
    await this.#writeForDevice(record).catch(async () => {
      if (this.#ofDevice) await forget(this.#ofDevice);
    });
    await this.#tidy(
      run.job ? { ...record, job: run.job, progress: this.#foreignProgress } : record,
      run.output,
    );
  }

  /** The job's record stays only while it is all that tells old files from new ones. */
  async #tidy(record: RunRecord<State>, output: string): Promise<void> {
    await forget(labelledName(output, "checkpoint"));
    const path = jobRecord(record.job);
    if (record.progress?.replaces) await writeRecord(path, record, false).catch(() => forget(path));
    else await forget(path);
  }

  get #ofDevice(): string | undefined {
    const name = `${this.#device.replace(/[^\w.-]/g, "_")}.json`;
    return this.#stateFolder && join(this.#stateFolder, "runs", name);
  }

  #next(fields: Pick<RunRecord<State>, "run">): RunRecord<State> {
    const { progress } = this;
    return { job: this.#job, revision: ++this.#revision, saved: this.#saved, progress, ...fields };
  }

  async #writeForDevice(record: RunRecord<State>): Promise<boolean> {
    if (this.#ofDevice) await writeRecord(this.#ofDevice, record, true);
    return this.#ofDevice !== undefined;
  }

  async #load(): Promise<void> {
    const [ofJob, ofDevice] = await Promise.all([
      readRecord<State>(jobRecord(this.#job)).catch((error: Error) => {
        this.damage = error;
      }),
      this.#ofDevice ? readRecord<State>(this.#ofDevice).catch(() => undefined) : undefined,
    ]);
    const isSameJob = ofDevice?.job === this.#job;
    const latest = isSameJob && ofDevice.revision > (ofJob?.revision ?? 0) ? ofDevice : ofJob;
    const run = latest?.run;
    // The folder may have been moved, or mounted elsewhere.
    this.own = run && { ...run, output: join(dirname(this.#job), run.output.split(/[\\/]/).at(-1) ?? "") };
    if (run) this.damage = undefined;
    this.progress = latest?.progress;
    this.#foreignProgress = ofDevice?.progress;
    this.wasCutShort = ofDevice?.progress !== undefined;
    const isMoved = ofJob && ofDevice?.job === ofJob.job;
    if (!isSameJob && !isMoved && ofDevice?.run) this.foreign = { ...ofDevice.run, job: ofDevice.job };
    this.#saved = ofDevice?.saved ?? ofJob?.saved;
    this.#revision = Math.max(ofJob?.revision ?? 0, ofDevice?.revision ?? 0);
  }
}

const jobRecord = (job: string): string => join(dirname(job), `.${basename(job)}.resume`);
