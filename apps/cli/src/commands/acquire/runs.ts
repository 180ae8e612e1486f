import { resolve } from "node:path";
import { type AcquireProgress, AcquisitionError, type RunCheckpoint, type RunState } from "@dppkit/detector";
import { DppError, describeDevice } from "@dppkit/protocol";
import type { Spectrum } from "@dppkit/spectrum";
import { removeFile } from "@dppkit/store";
import type { Output } from "../../files/output";
import { type Job, noteMade, type Plan, presetsOf, withExtras } from "./job";
import { saveSpectrum } from "./outputs";
import { showProgress } from "./progress";

/** A longer run keeps a checkpoint that other programs can open. */
const READABLE_AFTER_S = 60;

interface MakeOptions {
  /** If this returns, the rest go on. */
  onFailedSave?(error: Error): void;
  most?: number;
}

function raise(error: Error): never {
  throw error;
}

/** Makes the runs of a plan and saves them. Each is taken off the plan once it is in a file. */
export class Runs {
  readonly #job: Job;
  readonly #warned = new Set<string>();
  plan: Plan;
  /** The run that last ended early, and the plan that would carry it on. */
  interrupted: Plan | undefined;

  constructor(job: Job, plan: Plan) {
    this.#job = job;
    this.plan = plan;
  }

  /** A run that ends early is saved too, as far as it got. */
  async make(
    signal: AbortSignal,
    { onFailedSave = raise, most = Infinity }: MakeOptions = {},
  ): Promise<void> {
    try {
      for await (const spectrum of this.#spectra(signal, Math.min(most, this.plan.outputs.length))) {
        await this.#saveWhole(spectrum).catch(onFailedSave);
        this.plan = { outputs: this.plan.outputs.slice(1) };
      }
    } catch (error) {
      // A run that has nothing to show must not replace a file that has.
      if (error instanceof AcquisitionError && error.state && error.spectrum.realTimeS)
        await this.#savePart(error.spectrum, error.state).catch(onFailedSave);
      throw error;
    }
  }

  get #output(): Output {
    return this.plan.outputs[0] as Output;
  }

  get #extras(): Partial<Spectrum> {
    const warnings = this.plan.resume?.warnings ?? [];
    return { ...this.#job.extras, ...(warnings.length > 0 && { warnings }) };
  }

  async *#spectra(signal: AbortSignal, runs: number): AsyncGenerator<Spectrum, void> {
    const { context, detector, options } = this.#job;
    const watch = {
      signal,
      leave: context.io.leave,
      offlineTimeoutS: options.offlineTimeout,
      // Each look pauses the counting for some milliseconds, so a log gets fewer.
      progressIntervalS: context.live.redraws ? 0.25 : 1,
      onProgress: (progress: AcquireProgress): void => this.#show(progress),
      onCheckpoint: (checkpoint: RunCheckpoint): Promise<boolean> => this.#keep(checkpoint),
    };
    const resume = this.plan.resume?.state;
    const onRestart = async (): Promise<void> => {
      const message = `${describeDevice(detector.identity)} has restarted between two runs.`;
      // With a tube, any fault ends everything.
      if (options.tube !== undefined) throw new DppError("device", "RUN_LOST", message);
      context.warn(message);
      await this.#job.setUp();
    };
    if (options.mcs === undefined)
      return yield* detector.repeat({
        ...presetsOf(options),
        ...watch,
        runs,
        resume,
        overlap: true,
        onRestart,
      });
    for (let done = 0; done < runs; done++)
      yield await detector.mcs({
        channelTimeS: options.mcs,
        ...watch,
        resume: done === 0 ? resume : undefined,
      });
  }

  #show(progress: AcquireProgress): void {
    const { context, detector, options, outputs, extras } = this.#job;
    const number =
      outputs.length > 1 ? `, run ${outputs.indexOf(this.#output) + 1} of ${outputs.length}` : "";
    const view = { title: `${describeDevice(detector.identity)}${number}`, log: options.log };
    showProgress(context.live, { ...progress, spectrum: withExtras(progress.spectrum, extras) }, view);
  }

  async #keep({ spectrum, state }: RunCheckpoint): Promise<boolean> {
    const { context, checkpoints, options } = this.#job;
    const { time = Infinity, realTime = Infinity, liveTime = Infinity } = options;
    const leastS = Math.min(time, realTime, liveTime);
    const countedS = spectrum.status?.realTimeS ?? 0;
    // Without a time, a run's length shows only as it goes on.
    const isLong = Number.isFinite(leastS) && leastS > READABLE_AFTER_S;
    const isReadable = countedS > (isLong ? 0 : READABLE_AFTER_S / 2);
    const note = { code: "CHECKPOINT", message: "This is a checkpoint of a run that had not ended." };
    const readable = withExtras(withExtras(spectrum, this.#extras), { warnings: [note] });
    const kept = {
      output: this.#output.path,
      state: { run: state, extras: this.#extras },
      savedAs: this.plan.resume?.savedAs,
    };
    const warn = ({ message }: Error): void => {
      if (!this.#warned.has(message)) context.warn(`${message} The run goes on, without that checkpoint.`);
      this.#warned.add(message);
    };
    try {
      (await checkpoints.keep(kept, isReadable ? readable : undefined)).forEach(warn);
      return true;
    } catch (error) {
      warn(error as Error);
      return false;
    }
  }

  /** A run's first part is replaced by its whole, without `--force`. */
  async #save(spectrum: Spectrum): Promise<string> {
    const { context, options, outputs } = this.#job;
    const savedAs = this.plan.resume?.savedAs;
    const isOwn = savedAs !== undefined && this.#output.isAt(savedAs);
    const view = { plot: outputs.length === 1, log: options.log };
    const output = isOwn ? this.#output.replacing() : this.#output;
    const path = await saveSpectrum(context, output, withExtras(spectrum, this.#extras), view);
    if (savedAs && !isOwn && resolve(savedAs) !== resolve(path))
      await removeFile(savedAs).catch(() => undefined);
    if (spectrum.channelTimeS !== undefined && options.mcs === undefined)
      context.warn(`${path} has counts against time, and no spectrum: the device is set to MCAS=MCS.`);
    return path;
  }

  async #saveWhole(spectrum: Spectrum): Promise<void> {
    await this.#save(spectrum);
    noteMade(this.#job, this.#output);
    if (this.plan.outputs.length === 1) this.#job.checkpoints.progress = undefined;
    await this.#job.checkpoints.close({ output: this.#output.path }, spectrum);
  }

  async #savePart(spectrum: Spectrum, run: RunState): Promise<void> {
    const { checkpoints } = this.#job;
    const { outputs, resume } = this.plan;
    const kept = { output: this.#output.path, state: { run, extras: this.#extras } };
    let savedAs = resume?.savedAs;
    try {
      savedAs = await this.#save(spectrum);
      noteMade(this.#job, this.#output);
      // A device that could not be stopped counts on, and then the folder too must show that there is more.
      if (run.counting && !run.lost) await checkpoints.keep({ ...kept, savedAs }).catch(() => undefined);
      else await checkpoints.setAside({ ...kept, savedAs });
    } finally {
      const carried = {
        state: run,
        isHeld: true,
        isFinished: false,
        savedAs,
        warnings: resume?.warnings ?? [],
      };
      this.interrupted = { outputs, resume: carried };
      this.plan = { outputs: outputs.slice(1) };
    }
  }
}
