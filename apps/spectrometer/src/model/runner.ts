import { isDppError } from "@dppkit/core";
import {
  AcquisitionError,
  type Detector,
  type FoundRun,
  type Presets,
  type RunState,
} from "@dppkit/detector";
import type { Spectrum } from "@dppkit/spectrum";
import { addFile, showDevice } from "./files";
import { keepLastSeen } from "./last-seen";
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
  #looking: Promise<void> | undefined;

  constructor(detector: Detector, owner: Owner, leave: AbortSignal) {
    this.#detector = detector;
    this.#owner = owner;
    this.#leave = leave;
  }

  /** If the page does not know what the device holds, it looks. That changes nothing on the device. */
  async catchUp(): Promise<void> {
    if (state.run.phase !== "unknown" || this.#following) return;
    this.#looking ??= this.#takeUp()
      .catch((error: unknown) => {
        if (!this.#leave.aborted && state.link === "connected") tell("error", messageOf(error));
      })
      .finally(() => {
        this.#looking = undefined;
      });
    await this.#looking;
  }

  /** Shows whatever the device holds, and follows it if it is counting. */
  async #takeUp(): Promise<void> {
    const kept = this.#state ? { state: this.#state, isSaved: false } : recall("run", this.#owner);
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
    else keepLastSeen();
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
    await this.#looking;
    await this.pause();
    await this.#detector.stop();
    await this.#detector.clear();
    this.#show({ phase: "empty", spectrum: undefined, fraction: undefined });
    this.#keep(undefined);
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
    keepLastSeen();
    return remember("run", run && { state: run }, this.#owner);
  }

  #follow(presets: Presets, resume: RunState | undefined): void {
    if (this.#following) return;
    const [pause, before] = [new AbortController(), state.run];
    showDevice();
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
    this.#show({ phase: "finished", spectrum, fraction: 1 });
    if (found?.phase === "finished") this.#keep({ ...found.state, complete: true });
    const warnings = spectrum.warnings?.filter(({ code }) => code !== "PAUSED") ?? [];
    tell("warning", ...warnings.map(({ message }) => message));
  }

  #failed(error: unknown, before: Run): void {
    if (error instanceof AcquisitionError && error.state) {
      const { lost, counting } = error.state;
      // Unless the device was seen to stop, it may be counting on.
      this.#show({ phase: lost ? "lost" : counting ? "unknown" : "paused", spectrum: error.spectrum });
      this.#keep(error.state);
      if (!lost && counting && !this.#leave.aborted)
        tell("warning", "The device has not confirmed that it has stopped, so it may count on.");
    } else if (before.phase === "counting") this.#show({ phase: "unknown" });
    else update({ run: before });
    const wasAsked = this.#leave.aborted || this.#following?.pause.signal.aborted;
    if (!wasAsked) tell("error", messageOf(error));
  }
}
