import { invalidArgument } from "../arguments";
import type { Channel } from "../session";
import { assertCounting } from "./ending";
import type { SeriesOptions } from "./options";
import { enable, POLL_MS, Run } from "./run";
import type { SeriesPosition, Uptime } from "./series-position";
import { readUptime, resumeRun } from "./series-resume";

/** Half of a channel's range. The device is emptied when a channel gets here, well before it is full. */
const EMPTY_AT = 2 ** 23;
/** Within a long frame, the position is handed over at the first read after this. */
const POSITION_MS = 30_000;
/** Renewed this often, the two clocks of an uptime have not drifted apart. */
const UPTIME_MS = 600_000;

/** The counting behind a series. It hands over its position before any step that would outdate the last one. */
export class SeriesRun {
  readonly run: Run;
  readonly #onPosition: SeriesOptions["onPosition"];
  #uptime: Uptime | undefined;
  #uptimeAt = Number.NEGATIVE_INFINITY;
  #handedAt = 0;
  readonly frameMs: () => number;
  /** The least that a read and its witness have taken, and when the last read ended. */
  #reads = { pairMs: Number.NaN, endedAt: 0 };
  /** Of the frame that is being counted. */
  index: number;

  private constructor(run: Run, { onPosition, resume, timeS }: SeriesOptions) {
    this.run = run;
    this.frameMs = () => 1000 * (typeof timeS === "function" ? timeS() : timeS);
    this.#onPosition = onPosition;
    this.index = resume?.index ?? 0;
  }

  static async begin(channel: Channel, options: SeriesOptions): Promise<SeriesRun> {
    const vet = ({ spectrumSource }: Run["config"]): void => {
      if (spectrumSource !== "mcs") return;
      throw invalidArgument('A series needs a spectrum, not an MCS sweep. Set spectrumSource to "normal".');
    };
    const beforeCounting = (run: Run): Promise<void> => new SeriesRun(run, options).#handOver(channel);
    const run = options.resume
      ? await resumeRun(channel, options.resume, options)
      : await Run.start(channel, {}, { ...options, beforeCounting }, vet);
    return new SeriesRun(run, options);
  }

  position(channel: Pick<Channel, "now">): SeriesPosition {
    const { status, config, tally } = this.run;
    this.#handedAt = channel.now();
    return {
      format: "dppkit-series-position",
      version: 1,
      index: this.index,
      counting: status.mcaEnabled,
      config,
      ...(this.#uptime && { uptime: this.#uptime }),
      tally: tally.state(),
    };
  }

  /** The first step after `begin`. A device that was found stopped is started. */
  async settleIn(channel: Channel, resumed: boolean): Promise<void> {
    if (resumed && !this.run.status.mcaEnabled) await this.#restart(channel);
    else await this.#noteCounting(channel);
  }

  async countUntil(channel: Channel, endsAt: () => number, isLast: boolean): Promise<void> {
    const { run } = this;
    for (let ended = false; !ended; ) {
      if (run.tally.last.counts.some((count) => count >= EMPTY_AT)) await this.#emptyChannels(channel);
      const remainingMs = endsAt() - channel.now();
      ended = remainingMs <= POLL_MS;
      await channel.sleep(Math.min(remainingMs, POLL_MS));
      // Once it has been stopped from here, the status no longer shows whether it had stopped by itself.
      if (!ended || isLast) await run.patiently(channel, () => run.poll(channel));
      const reads = ended ? !isLast : run.readIsDue(channel);
      if (reads) await run.patiently(channel, () => this.#read(channel));
      assertCounting(channel.session.name, run.status, run.config);
      if (reads && channel.now() - this.#uptimeAt >= UPTIME_MS) await this.#renewUptime(channel);
      if (reads && !ended && channel.now() - this.#handedAt >= POSITION_MS) await this.#handOver(channel);
    }
    if (isLast) await run.patiently(channel, () => run.finish(channel));
  }

  /**
   * Where frames are too short for two reads each, the series runs one read behind: each read bears out the one
   * before. That needs them close together, so after a wait it starts afresh.
   */
  async #read(channel: Channel): Promise<void> {
    const { pairMs, endedAt } = this.#reads;
    const behind = this.frameMs() < pairMs && channel.now() - endedAt < pairMs / 2;
    await this.run.read(channel, { behind });
    const { readMs } = this.run;
    this.#reads = { pairMs: behind || pairMs < readMs ? pairMs : readMs, endedAt: channel.now() };
  }

  /**
   * Stopping for the clear makes each step safe to repeat. A read-and-clear would need no pause, but would
   * lose everything since the last read if its reply were lost.
   */
  async #emptyChannels(channel: Channel): Promise<void> {
    const { run } = this;
    const pausedAt = channel.now();
    const warn = (length: string): void => {
      const message = `Counting paused${length}, to empty the device's 24-bit channels. The frame's times leave the pause out.`;
      run.tally.warn({ code: "PAUSED", message });
    };
    await run.patiently(channel, () => run.finish(channel));
    warn("");
    await this.#handOver(channel);
    await run.patiently(channel, () => run.clear(channel));
    await this.#restart(channel, () => warn(` for about ${Math.ceil(channel.now() - pausedAt)} ms`));
  }

  async #restart(channel: Channel, onCounting?: () => void): Promise<void> {
    await this.#handOver(channel);
    await this.run.patiently(channel, () => enable(channel, this.run.status));
    onCounting?.();
    await this.#noteCounting(channel);
  }

  async #noteCounting(channel: Channel): Promise<void> {
    if (!this.#onPosition) return;
    this.#uptime = undefined;
    await this.run.patiently(channel, () => this.run.poll(channel));
    await this.#renewUptime(channel);
    await this.#handOver(channel);
  }

  async #renewUptime(channel: Channel): Promise<void> {
    if (!this.#onPosition) return;
    this.#uptime = (await readUptime(channel)) ?? this.#uptime;
    this.#uptimeAt = channel.now();
  }

  async #handOver(channel: Channel): Promise<void> {
    await this.#onPosition?.(this.position(channel));
  }
}
