import { isDppError } from "@dppkit/protocol";
import type { Spectrum } from "@dppkit/spectrum";
import { assertWhole } from "../arguments";
import { readBack } from "../configuration/readback";
import { Channel, type Session } from "../session";
import { begin, toResume } from "./acquire";
import { type FoundRun, findRun } from "./find-run";
import { conduct, follow, leavable, unlessLeft } from "./follow";
import { COUNTER_NAMES } from "./growth";
import { FIRST_CHECKPOINT_MS, type Measurement } from "./measurement";
import type { RepeatOptions } from "./options";
import { canPark, park } from "./parking";
import { presetsIn, samePresets } from "./presets";
import { changedSetting } from "./series-resume";

/** No device restarts in so short a time, so a loop that is back this soon needs no look at the status. */
const AT_ONCE_MS = 50;

/** Takes a failure of the device or the link for "no". The slower way that follows will wait for them. */
function orElse<T>(fallback: T): (error: unknown) => T {
  return (error) => {
    if (isDppError(error) && error.kind !== "usage") return fallback;
    throw error;
  };
}

/**
 * The runs of one `repeat`. Only the first is prepared in full. A later one starts on the same settings, which
 * are read back while it counts: if another program has changed them, it is begun afresh.
 */
class Runs {
  readonly #session: Session;
  readonly #options: RepeatOptions;
  #release: (() => void) | undefined;
  #isFirst = true;
  /** The last run, if the next can start from its settings, with the time and the session's calls at its end. */
  #last: { measurement: Measurement; endedAt: number; callCount: number } | undefined;
  /** The next run, if it is counting already. */
  #ahead: Measurement | undefined;
  /** The last run came from its buffer slot, so the device holds one that began after it. */
  #followsParked = false;
  /** Unknown until it has been tried. */
  #canPark: boolean | undefined;
  /** A status has said so since the last run. */
  restarted = false;

  constructor(session: Session, options: RepeatOptions) {
    this.#session = session;
    this.#options = options;
  }

  async next(isLast: boolean): Promise<Spectrum> {
    const { onRestart } = this.#options;
    if (onRestart && !this.#isFirst && !this.#ahead && (await this.#hasRestarted())) await onRestart();
    this.#release ??= this.#session.claim("a measurement", () => this.end());
    try {
      return await this.#session.call(this.#options, (outer) =>
        leavable(outer, this.#options, (channel) => this.#measure(channel, isLast)),
      );
    } finally {
      if (!this.#ahead) await this.end();
    }
  }

  /** Stops a run that has begun and that nobody will take, and gives the device back. */
  async end(): Promise<void> {
    const run = this.#ahead?.run;
    this.#ahead = undefined;
    run?.detach();
    if (run) await unlessLeft(this.#options, () => run.end(new Channel(this.#session)));
    this.#release?.();
    this.#release = undefined;
  }

  async #measure(channel: Channel, isLast: boolean): Promise<Spectrum> {
    const options = this.#options;
    const found = await this.#find(channel);
    this.#followsParked = found?.state.complete === true;
    if (found?.state.complete) return found.spectrum;
    const measurement = (await this.#startQuickly(channel)) ?? (await begin(channel, options, found));
    const { run, presets } = measurement;
    // After a restart the device has only what was left of the presets, and some hide theirs.
    const isRepeatable = samePresets(presetsIn(run.config), presets);
    const spectrum = await conduct(channel, measurement, options, async () => {
      await measurement.carryOn(channel);
      if (options.overlap && !isLast && isRepeatable) await this.#claimSlot(channel, measurement);
      else if (measurement.checkpointIsDue(channel))
        await measurement.checkpoint(channel, FIRST_CHECKPOINT_MS);
      await follow(channel, measurement, options);
      if (measurement.parks && measurement.isSafeToPark && run.hasEnded)
        this.#ahead = await this.#overlap(channel, measurement).catch(orElse(undefined));
    });
    const { callCount } = this.#session;
    if (!this.#ahead) this.restarted = false;
    if (isRepeatable && !this.#ahead) this.#last = { measurement, endedAt: channel.now(), callCount };
    return spectrum;
  }

  async #hasRestarted(): Promise<boolean> {
    const session = this.#session;
    if (!this.#last || session.link.clock.now() - this.#last.endedAt >= AT_ONCE_MS)
      await new Channel(session, this.#options.signal).status();
    const { restarted } = this;
    this.restarted = false;
    if (restarted) this.#last = undefined;
    return restarted;
  }

  /** The run that this one is to carry on, if any. */
  async #find(channel: Channel): Promise<FoundRun | undefined> {
    const isFirst = this.#isFirst;
    this.#isFirst = false;
    if (isFirst) return toResume(channel, this.#options);
    if (!this.#followsParked) return undefined;
    const found = await findRun(channel, { presets: this.#options });
    return found.phase === "lost" || found.phase === "empty" ? undefined : found;
  }

  /** The run that is counting already, or one begun on the last one's settings, if they are still in force. */
  async #startQuickly(channel: Channel): Promise<Measurement | undefined> {
    const last = this.#last;
    this.#last = undefined;
    if (last && (await this.#isUndisturbed(channel, last)))
      this.#ahead = await last.measurement.again(channel, this.#options, false);
    const started = this.#ahead;
    if (!started) return undefined;
    const { run } = started;
    let changed: string | undefined;
    const check = async (): Promise<void> => {
      const { config } = await readBack(channel);
      // Settings that a restart has undone are for `follow` to report, with the run that it has cost.
      await run.poll(channel);
      changed = changedSetting(run.config, config);
    };
    // Whatever keeps the settings from being read will end the run too, and that error has its counts.
    await run.patiently(channel, check).catch(() => undefined);
    this.#ahead = undefined;
    if (!changed) return started;
    run.detach();
    return undefined;
  }

  async #isUndisturbed(
    channel: Channel,
    {
      measurement: { run },
      endedAt,
      callCount,
    }: { measurement: Measurement; endedAt: number; callCount: number },
  ): Promise<boolean> {
    if (this.#session.callCount !== callCount + 1 || this.restarted) return false;
    if (channel.now() - endedAt < AT_ONCE_MS) return true;
    const status = await channel.status();
    return (
      !status.rebooted &&
      !status.mcaEnabled &&
      COUNTER_NAMES.every((name) => status[name] === run.status[name])
    );
  }

  /** Puts this run in the slot in place of an earlier one, which a program that resumes must not take for it. */
  async #claimSlot(channel: Channel, measurement: Measurement): Promise<void> {
    const { run } = measurement;
    const claim = async (): Promise<boolean> => {
      if (this.#canPark === undefined) this.#canPark = await canPark(channel, run.status);
      else if (this.#canPark && this.#options.onCheckpoint) await park(channel);
      return this.#canPark;
    };
    measurement.parks = await claim().catch(orElse(false));
    await measurement.checkpoint(channel, FIRST_CHECKPOINT_MS);
  }

  async #overlap(channel: Channel, measurement: Measurement): Promise<Measurement> {
    await measurement.run.park(channel);
    return measurement.again(channel, this.#options, true);
  }
}

export async function* repeat(session: Session, options: RepeatOptions): AsyncGenerator<Spectrum, void> {
  const { runs } = options;
  if (runs !== undefined) assertWhole("runs", runs, 1);
  const all = new Runs(session, options);
  const unsubscribe = session.link.subscribe(({ type }) => {
    all.restarted ||= type === "reboot";
  });
  try {
    for (let done = 1; ; done++) {
      yield await all.next(done === runs);
      if (done === runs) return;
    }
  } finally {
    unsubscribe();
    await all.end();
  }
}
