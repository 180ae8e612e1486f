import type { DetectorConfig } from "@dppkit/config-dsl";
import { type DetectorStatus, DppError, isDppError, whyUnsupported } from "@dppkit/protocol";
import { assertPositive } from "../arguments";
import { ifPossible, sendOnce } from "../recovery";
import type { CallOptions, Channel } from "../session";
import { runLost } from "./errors";
import { counterGrowth, wentBack } from "./growth";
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
  /** The latest that the device has sent. */
  status: DetectorStatus;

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
    this.#startedAt = this.#readAt = channel.now();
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
    {
      offlineTimeoutS = OFFLINE_S,
      beforeCounting,
    }: RunOptions & { beforeCounting?(run: Run, turn: Channel): Promise<void> },
    vet: (config: DetectorConfig) => void,
    known?: DetectorConfig,
  ): Promise<Run> {
    assertPositive({ offlineTimeoutS });
    return channel.exclusive(async (turn) => {
      const prepared = await prepare(turn, presets, vet, known);
      // After the presets, because a configuration packet can start the device (§5.1.34).
      await turn.request({ type: "disableMca" });
      await turn.request({ type: "clearSpectrum" });
      const run = new Run(turn, prepared, await turn.status(), offlineTimeoutS);
      try {
        await beforeCounting?.(run, turn);
        await enable(turn.unabortable(), run.status);
      } catch (error) {
        await run.end(turn);
        throw error;
      }
      return run;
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
    const status = await channel.status();
    await this.#assertSameRun(channel, status);
    this.status = status;
  }

  /** Adds what is new to the tally. `still`: the device has been stopped. */
  async read(channel: Channel, still = false): Promise<void> {
    const read = await verifiedRead(channel, { previous: this.tally.last, still });
    await this.#assertSameRun(channel, read.status);
    this.#cleared ||= !this.tally.add(read);
    if (this.#cleared) throw runLost(channel.session.name, "was cleared");
    this.status = read.status;
    this.#readAt = channel.now();
  }

  /** Stops the device and reads the last counts. */
  async finish(channel: Channel): Promise<void> {
    await channel.request({ type: "disableMca" });
    // In the middle of a clear, the tally has everything already, and the device may or may not be empty.
    if (!this.#clearing) await this.read(channel, true);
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
    await ifPossible(channel.unabortable().request({ type: "disableMca" }));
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
