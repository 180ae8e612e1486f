import type { DetectorConfig } from "@dppkit/config-dsl";
import { DppError } from "@dppkit/protocol";
import type { Spectrum } from "@dppkit/spectrum";
import type { Channel } from "../session";
import { AcquisitionError } from "./errors";
import type { FoundRun } from "./find-run";
import type { ProgressOptions } from "./options";
import { PRESET_SETTINGS, type Presets, presetsLeft } from "./presets";
import { enable, Run } from "./run";
import { preparedOf, type RunState, restoredTally, spectrumOf, stateOf } from "./run-state";
import type { Uptime } from "./series-position";
import { changedSetting, readUptime, season } from "./series-resume";

/** The first checkpoint with counts comes early: they, and the uptime, are what tells this run from another. */
export const FIRST_CHECKPOINT_MS = 1000;
const CHECKPOINT_MS = 30_000;

/** The error for a run that cannot go on. It has the counts that the state holds. */
export function lostRun(
  { session }: Channel,
  { spectrum, state }: FoundRun,
  advice: string,
): AcquisitionError {
  const cause = new DppError("device", "RUN_LOST", `${session.name} ${state.lost}. ${advice}`);
  return new AcquisitionError(cause, spectrum, false, state);
}

/** The counting behind one spectrum, which may take several stretches of the device's, and its checkpoints. */
export class Measurement {
  readonly run: Run;
  readonly presets: Presets;
  readonly #onCheckpoint: ProgressOptions["onCheckpoint"];
  #undated: boolean | undefined;
  #uptime: Uptime | undefined;
  #checkpointAt = 0;
  #foundIn: FoundRun["phase"] | undefined;
  /** The run is to be copied to a buffer slot at its end, and the slot holds no earlier one. */
  parks = false;
  /** The last checkpoint that was stored says so, or nobody stores any. */
  isSafeToPark: boolean;

  private constructor(run: Run, presets: Presets, { onCheckpoint }: ProgressOptions) {
    this.run = run;
    this.presets = presets;
    this.#onCheckpoint = onCheckpoint;
    this.isSafeToPark = !onCheckpoint;
  }

  /** Clears the device and starts it. The first checkpoint comes in between, so that every count has one. */
  static async begin(
    channel: Channel,
    presets: Presets,
    options: ProgressOptions,
    vet: (config: DetectorConfig) => void,
    known?: DetectorConfig,
    earlier?: RunState,
  ): Promise<Measurement> {
    let measurement: Measurement | undefined;
    const beforeCounting = (run: Run, turn: Channel): Promise<void> => {
      season(channel.session);
      measurement = new Measurement(run, presets, options);
      if (earlier) measurement.#carry(channel, earlier);
      return measurement.checkpoint(turn, FIRST_CHECKPOINT_MS);
    };
    const tally = earlier && restoredTally(earlier);
    const left = tally ? presetsLeft(presets, tally.spectrum(), earlier.config) : presets;
    await Run.start(channel, left, { ...options, beforeCounting }, vet, known);
    return measurement as Measurement;
  }

  /** Begins the next run with this one's settings, unchecked. With `atOnce`, no checkpoint comes before it counts. */
  async again(channel: Channel, options: ProgressOptions, atOnce: boolean): Promise<Measurement> {
    let next: Measurement | undefined;
    const beforeCounting = async (run: Run, turn: Channel): Promise<void> => {
      run.readMs = this.run.readMs;
      next = new Measurement(run, this.presets, options);
      if (!atOnce) await next.checkpoint(turn, FIRST_CHECKPOINT_MS);
    };
    await this.run.again(channel, { ...options, beforeCounting });
    return next as Measurement;
  }

  /** Takes up a run that the device holds. */
  static join(channel: Channel, { state, phase }: FoundRun, options: ProgressOptions): Measurement {
    const run = Run.attach(channel, preparedOf(state), state.tally.last.status, options);
    run.tally.restore(state.tally);
    const measurement = new Measurement(run, state.presets, options);
    measurement.#undated = state.undated;
    measurement.#foundIn = phase;
    return measurement;
  }

  /** Counts what is left of a lost run, on top of what its state holds. */
  static complete(channel: Channel, found: FoundRun, options: ProgressOptions): Promise<Measurement> {
    const { state, spectrum } = found;
    if (state.config.spectrumSource === "mcs")
      throw lostRun(channel, found, "A sweep cannot be completed later. Begin a new one.");
    const vet = (config: DetectorConfig): void => {
      const apart = Object.fromEntries(PRESET_SETTINGS.map((setting) => [setting, undefined]));
      const changed = spectrum.realTimeS ? changedSetting(state.config, { ...config, ...apart }) : undefined;
      const advice = `Its ${changed} is not what it was, so new counts cannot be added to the earlier ones. Configure it as before, or begin a new run.`;
      if (changed) throw lostRun(channel, found, advice);
    };
    return Measurement.begin(channel, state.presets, options, vet, undefined, state);
  }

  /** The first step. A run that was joined, and had stopped short of its presets, is started again. */
  async carryOn(channel: Channel): Promise<void> {
    const { run } = this;
    const phase = this.#foundIn;
    if (!phase) return;
    if (phase === "paused") {
      const message = `Counting paused after ${this.spectrum().realTimeS} s, and went on later. The times leave the pause out.`;
      run.tally.warn({ code: "PAUSED", message });
    }
    await this.checkpoint(channel, FIRST_CHECKPOINT_MS);
    if (phase === "paused" || phase === "empty")
      await run.patiently(channel, () => enable(channel, run.status));
  }

  spectrum(): Spectrum {
    return spectrumOf(this.run.tally, this.#undated);
  }

  state(): RunState {
    const { presets, parks } = this;
    return stateOf(this.run, { presets, parks, uptime: this.#uptime, undated: this.#undated });
  }

  checkpointIsDue(channel: Channel): boolean {
    return this.#onCheckpoint !== undefined && channel.now() >= this.#checkpointAt;
  }

  /** Call it straight after a read. */
  async checkpoint(channel: Channel, nextInMs = CHECKPOINT_MS): Promise<void> {
    if (!this.#onCheckpoint) return;
    // One from before a pause would make the pause look like a clear.
    this.#uptime = await readUptime(channel);
    const stored = await this.#onCheckpoint({ spectrum: this.spectrum(), state: this.state() });
    this.isSafeToPark ||= this.parks && stored !== false;
    this.#checkpointAt = channel.now() + nextInMs;
  }

  #carry({ session }: Channel, earlier: RunState): void {
    const { tally, status } = this.run;
    const keptS = restoredTally(earlier).spectrum().realTimeS ?? 0;
    if (keptS > 0) {
      tally.restore(earlier.tally);
      tally.rebase(status);
      this.#undated = earlier.undated;
    }
    const before = earlier.tally.warnings.find(({ code }) => code === "RESTARTED");
    const message = `${session.name} ${earlier.lost}, and what it had counted after the first ${keptS} s is not here. The rest was counted later, and added.`;
    tally.warn({ code: "RESTARTED", message: before ? `${before.message} ${message}` : message });
  }
}
