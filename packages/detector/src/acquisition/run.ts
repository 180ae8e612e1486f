import type { DetectorConfig } from "@dppkit/config-dsl";
import {
  type DetectorStatus,
  DppError,
  isDppError,
  type SpectrumWithStatus,
  whyUnsupported,
} from "@dppkit/protocol";
import { assertPositive } from "../arguments";
import { ifPossible, sendOnce } from "../recovery";
import type { CallOptions, Channel } from "../session";
import { runLost } from "./faults";
import { COUNTER_NAMES, counterGrowth, wentBack } from "./growth";
import { park, readParked } from "./parking";
import { type Prepared, prepare } from "./prepare";
import type { Presets } from "./presets";
import { Tally } from "./tally";
import { verifiedRead } from "./verified-read";

/** What every kind of measurement takes. */
export interface RunOptions extends CallOptions {
  /**
   * How long the device may be out of reach before the measurement fails. It keeps counting meanwhile, so
   * nothing is lost if it returns. The default is 300 s; `Infinity` waits for ever.
   */
  offlineTimeoutS?: number;
}

/** A run looks at the status at least this often. */
export const POLL_MS = 1000;
const RETRY_MS = 100;
const OFFLINE_S = 300;
/** The spectrum is read at least this often, so that a failure has a recent one to hand over. */
const KEEP_MS = 10_000;
/** A quarter of a channel's range: no channel can grow by more than the slow count does. */
const READ_AFTER_COUNTS = 2 ** 22;

const NO_PRESET_REACHED = {
  mcaEnabled: false,
  presetCountsReached: false,
  presetRealTimeReached: false,
  presetLiveTimeReached: false,
  mcsFinished: false,
};

/** Starts the counting of a stopped device. */
export function enable(channel: Channel, before: DetectorStatus): Promise<void> {
  return sendOnce(
    () => channel.request({ type: "enableMca" }),
    async () => {
      const { mcaEnabled, realTimeS, slowCount } = await channel.status();
      return mcaEnabled || realTimeS !== before.realTimeS || slowCount !== before.slowCount;
    },
  );
}

type StartOptions = RunOptions & { beforeCounting?(run: Run, turn: Channel): Promise<void> };

/** One stretch of counting, followed through lost replies and lost connections. */
export class Run {
  readonly tally: Tally;
  readonly prepared: Prepared;
  readonly config: DetectorConfig;
  readonly #offlineMs: number;
  readonly #startedAt: number;
  readonly #unsubscribe: () => void;
  #readAt: number;
  #rebooted = false;
  #cleared = false;
  #wasAway = false;
  #clearing = false;
  /** The device is known to be disabled, or has gone on to another run. Either way it needs no stopping. */
  #isOver = false;
  #isParked = false;
  /** The read that bore out the last one, while it is the device's latest answer. */
  #witness: SpectrumWithStatus | undefined;
  /** The latest that the device has sent. */
  status: DetectorStatus;
  /** When that status was asked for, at the latest. */
  statusAt: number;
  /** How long the last read of the spectrum held the link. */
  readMs = 0;
  /** The device has stopped at a preset. */
  hasEnded = false;

  private constructor(
    channel: Channel,
    prepared: Prepared,
    cleared: DetectorStatus,
    offlineTimeoutS: number,
  ) {
    const { settings, channels, warnings } = prepared;
    this.prepared = prepared;
    this.config = settings.config;
    this.tally = new Tally(settings, channels, cleared, warnings);
    this.status = cleared;
    this.#offlineMs = offlineTimeoutS * 1000;
    this.#startedAt = this.#readAt = this.statusAt = channel.now();
    this.#unsubscribe = channel.session.link.subscribe((event) => {
      this.#rebooted ||= event.type === "reboot";
      this.#wasAway ||= event.type === "state";
    });
  }

  /**
   * Puts the presets in force, clears the device and starts it. `vet` may refuse the settings first. `known`
   * has settings that were just sent, in case they do not read back.
   */
  static async start(
    channel: Channel,
    presets: Presets,
    options: StartOptions,
    vet: (config: DetectorConfig) => void,
    known?: DetectorConfig,
  ): Promise<Run> {
    assertPositive({ offlineTimeoutS: options.offlineTimeoutS });
    return channel.exclusive(async (turn) => {
      const prepared = await prepare(turn, presets, vet, known);
      // After the presets, because a configuration packet can start the device (§5.1.34).
      await turn.request({ type: "disableMca" });
      await turn.request({ type: "clearSpectrum" });
      return Run.#launch(turn, prepared, await turn.status(), options);
    });
  }

  static async #launch(
    turn: Channel,
    prepared: Prepared,
    cleared: DetectorStatus,
    { offlineTimeoutS = OFFLINE_S, beforeCounting }: StartOptions,
  ): Promise<Run> {
    const run = new Run(turn, prepared, cleared, offlineTimeoutS);
    try {
      await beforeCounting?.(run, turn);
      run.statusAt = turn.now();
      await enable(turn.unabortable(), run.status);
    } catch (error) {
      await run.end(turn);
      throw error;
    }
    return run;
  }

  /** Clears the device after this run, which has been read or parked, and starts another with the same settings. */
  again(channel: Channel, options: StartOptions): Promise<Run> {
    return channel.exclusive(async (turn) => {
      await this.#stop(turn);
      await turn.request({ type: "clearSpectrum" });
      const zeros = COUNTER_NAMES.filter((name) => name in this.status).map((name) => [name, 0]);
      // §5.1.25: a clear may leave the general-purpose counter.
      const cleared = this.status.generalPurposeCount
        ? await turn.status()
        : { ...this.status, ...Object.fromEntries(zeros), ...NO_PRESET_REACHED };
      return Run.#launch(turn, this.prepared, cleared, options);
    });
  }

  /** Follows a device as it is, and sends it nothing. The caller gives the tally its start. */
  static attach(channel: Channel, prepared: Prepared, status: DetectorStatus, options: RunOptions): Run {
    const { offlineTimeoutS = OFFLINE_S } = options;
    assertPositive({ offlineTimeoutS });
    return new Run(channel, prepared, status, offlineTimeoutS);
  }

  /** Stops following the device, and leaves it as it is. */
  detach(): void {
    this.#unsubscribe();
  }

  /** Why the device no longer holds the run, once that has been seen. */
  get lost(): string | undefined {
    return this.#rebooted ? "has restarted" : this.#cleared ? "was cleared" : undefined;
  }

  /** The latest status, with counters and times that do not wrap. */
  get totals(): DetectorStatus {
    return this.tally.totalsAt(this.status);
  }

  /** Whether the spectrum should be read now, whoever wants to see it. */
  readIsDue(channel: Channel): boolean {
    const counted = counterGrowth("slowCount", this.tally.last.status, this.status);
    return counted >= READ_AFTER_COUNTS || channel.now() - this.#readAt >= KEEP_MS;
  }

  async poll(channel: Channel): Promise<void> {
    this.#witness = undefined;
    const askedAt = channel.now();
    const status = await channel.status();
    await this.#assertSameRun(channel, status);
    [this.status, this.statusAt] = [status, askedAt];
  }

  /** The status just polled shows the run at its end. */
  noteEnded(): void {
    this.hasEnded = true;
    this.#isOver = !this.status.mcaEnabled;
  }

  /** Copies the ended run into a buffer slot, from which `finish` will read it. */
  async park(channel: Channel): Promise<void> {
    await park(channel);
    this.#isParked = true;
  }

  /**
   * Adds what is new to the tally. `still`: the device has been stopped. `behind`: adds the read that bore out
   * the last one, if there is one, so that one new read is enough.
   */
  async read(channel: Channel, { still = false, behind = false } = {}): Promise<void> {
    const askedAt = channel.now();
    const candidate = behind ? this.#witness : undefined;
    this.#witness = undefined;
    const onWitness = (witness: SpectrumWithStatus): void => {
      this.#witness = witness;
    };
    const read = this.#isParked
      ? await readParked(channel)
      : await verifiedRead(channel, { previous: this.tally.last, still, candidate, onWitness });
    this.#rebooted ||= !read;
    if (!read) throw runLost(channel.session.name, "restarted");
    await this.#assertSameRun(channel, read.status);
    this.#cleared ||= !this.tally.add(read);
    if (this.#cleared) throw runLost(channel.session.name, "was cleared");
    [this.status, this.statusAt] = [read.status, askedAt];
    this.#readAt = channel.now();
    this.readMs = this.#readAt - askedAt;
  }

  /** Stops the device and reads the last counts. */
  async finish(channel: Channel): Promise<void> {
    await this.#stop(channel);
    // In the middle of a clear, the tally has everything already, and the device may or may not be empty.
    if (!this.#clearing) await this.read(channel, { still: true });
  }

  /** Empties the channels of a device that `finish` has stopped. */
  async clear(channel: Channel): Promise<void> {
    this.#clearing = true;
    await channel.request({ type: "clearSpectrum" });
    this.status = await channel.status();
    this.tally.rebase(this.status);
    this.#clearing = false;
  }

  /** Leaves the device stopped, if it can be reached. */
  async end(channel: Channel): Promise<void> {
    this.#unsubscribe();
    await ifPossible(this.#stop(channel.unabortable()));
  }

  /** Repeats a step, which must be safe to repeat, for as long as the device may be out of reach. */
  async patiently(channel: Channel, step: () => Promise<void>): Promise<void> {
    const deadline = channel.now() + this.#offlineMs;
    for (;;) {
      try {
        return await step();
      } catch (error) {
        const passing =
          isDppError(error) &&
          (error.kind === "link" || error.code === "QUEUE_FULL" || error.code === "REFUSED");
        if (!passing || channel.session.link.state === "closed") throw error;
        if (channel.now() >= deadline) {
          const message = `${error.message} The measurement gave up after ${this.#offlineMs / 1000} s.`;
          throw new DppError(error.kind, error.code, message, { cause: error });
        }
        this.#wasAway = true;
        await channel.sleep(RETRY_MS);
      }
    }
  }

  async #stop(channel: Channel): Promise<void> {
    if (!this.#isOver) await channel.request({ type: "disableMca" });
    // A series starts again after a stop, but never notes an end.
    this.#isOver = this.hasEnded;
  }

  async #assertSameRun(channel: Channel, status: DetectorStatus): Promise<void> {
    const { name, identity } = channel.session;
    const back = wentBack(this.status, status);
    // The reboot flag comes once, and may have gone to a lost reply or to another program. A device that
    // restarts counting by itself could then pass for one that never stopped, but not by its uptime.
    if (!this.#rebooted && (back || this.#wasAway) && !whyUnsupported("netfinder", identity)) {
      const runS = (channel.now() - this.#startedAt) / 1000;
      const { poweredTimeS } = await channel.request({ type: "netfinder" });
      this.#rebooted = poweredTimeS + 1 < runS * 0.999;
      this.#wasAway = false;
    }
    this.#cleared ||= back;
    if (this.#rebooted || this.#cleared) throw runLost(name, this.#rebooted ? "restarted" : "was cleared");
  }
}
