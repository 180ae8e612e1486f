import { isDppError } from "@dppkit/core";
import {
  AcquisitionError,
  type Detector,
  type FoundRun,
  type Presets,
  type RunState,
} from "@dppkit/detector";
import type { Spectrum } from "@dppkit/spectrum";
import { addFile } from "./files";
import { type Owner, recall, remember } from "./memory";
import { messageOf, tell } from "./notices";
import { type Run, state, update } from "./state";

const REFRESH_S = 0.2;

const hasCounts = ({ counts }: Spectrum): boolean => counts.some(Boolean);

/** The runs of one device. Their state is stored as they go, so that the page can be reloaded at any time. */
export class Runner {
  readonly #detector: Detector;
  readonly #owner: Owner;
  readonly #leave: AbortSignal;
  #state: RunState | undefined;
  #following: { pause: AbortController; done: Promise<void> } | undefined;

  constructor(detector: Detector, owner: Owner, leave: AbortSignal) {
    this.#detector = detector;
    this.#owner = owner;
    this.#leave = leave;
  }

  /** Shows whatever the device holds, and follows it if it is counting. It changes nothing on the device. */
  async takeUp(): Promise<void> {
    const kept = recall("run", this.#owner);
    const own = kept && (await this.#look(kept.state));
    const isHeld = own !== undefined && own.phase !== "lost";
    let found = isHeld ? own : await this.#detector.readRun();
    if (own && !isHeld && !kept.isSaved && hasCounts(own.spectrum)) {
      const canBeCompleted = found.phase === "empty" && !kept.state.complete;
      if (canBeCompleted) found = own;
      else addFile("Earlier run", own.spectrum, "overlay");
      const where = canBeCompleted ? "Resume counts the rest" : 'It is under Files, as "Earlier run"';
      tell(
        "warning",
        `The device ${own.state.lost}, and this page has the last run as far as it had read it. ${where}.`,
      );
    }
    const { phase, spectrum } = found;
    this.#state = found.state;
    const isSaved = isHeld && kept?.isSaved;
    update({
      run: {
        phase,
        isSaved,
        presets: found.state.presets,
        spectrum: phase === "empty" ? undefined : spectrum,
      },
    });
    if (phase === "counting") this.resume();
  }

  start(presets: Presets): void {
    this.#follow(presets, undefined);
  }

  resume(): void {
    this.#follow(this.#state?.presets ?? {}, this.#state);
  }

  async pause(): Promise<void> {
    this.#following?.pause.abort();
    await this.#following?.done;
  }

  async clear(): Promise<void> {
    await this.pause();
    await this.#detector.stop();
    await this.#detector.clear();
    this.#keep(undefined);
    this.#show({ phase: "empty", spectrum: undefined, fraction: undefined });
  }

  noteSaved(): void {
    if (this.#following) return;
    this.#show({ isSaved: true });
    if (this.#state) remember("run", { state: this.#state, isSaved: true }, this.#owner);
  }

  /** Nothing, if what was stored is of no use. */
  #look(stored: RunState): Promise<FoundRun | undefined> {
    return this.#detector.readRun({ state: { ...stored, complete: undefined } }).catch((error: unknown) => {
      if (isDppError(error) && error.kind === "usage") return undefined;
      throw error;
    });
  }

  #show(changes: Partial<Run>): void {
    update({ run: { ...state.run, ...changes } });
  }

  #keep(run: RunState | undefined): boolean {
    this.#state = run;
    return remember("run", run && { state: run }, this.#owner);
  }

  #follow(presets: Presets, resume: RunState | undefined): void {
    if (this.#following) return;
    const [pause, before] = [new AbortController(), state.run];
    this.#show({
      phase: "counting",
      presets,
      isSaved: false,
      ...(!resume && { spectrum: undefined, fraction: undefined }),
    });
    const done = this.#detector
      .acquire({
        ...presets,
        resume,
        signal: pause.signal,
        leave: this.#leave,
        offlineTimeoutS: Infinity,
        progressIntervalS: REFRESH_S,
        onProgress: ({ spectrum, fraction }) => this.#show({ spectrum, fraction }),
        onCheckpoint: (checkpoint) => this.#keep(checkpoint.state),
      })
      .then((spectrum) => this.#finished(spectrum))
      .catch((error: unknown) => this.#failed(error, before))
      .finally(() => {
        this.#following = undefined;
      });
    this.#following = { pause, done };
  }

  /** The whole run is stored too, in case the device is turned off before the user has saved it. */
  async #finished(spectrum: Spectrum): Promise<void> {
    const found = await this.#detector.readRun({ state: this.#state }).catch(() => undefined);
    if (found?.phase === "finished") this.#keep({ ...found.state, complete: true });
    this.#show({ phase: "finished", spectrum, fraction: 1 });
    for (const { code, message } of spectrum.warnings ?? []) if (code !== "PAUSED") tell("warning", message);
  }

  #failed(error: unknown, before: Run): void {
    if (error instanceof AcquisitionError && error.state) {
      this.#keep(error.state);
      this.#show({ phase: error.state.lost ? "lost" : "paused", spectrum: error.spectrum });
    } else update({ run: before });
    const wasAsked = this.#leave.aborted || this.#following?.pause.signal.aborted;
    if (!wasAsked) tell("error", messageOf(error));
  }
}
