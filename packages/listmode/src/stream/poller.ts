import { type Link, RefusedError, sleep } from "@dppkit/core";
import { type DetectorStatus, DppError, describeDevice, isDppError } from "@dppkit/protocol";
import { createSpectrum } from "@dppkit/spectrum";
import type { Feed, RawItem, RunEnd, RunHeader } from "../source";
import { Backlog } from "./backlog";
import { type Beginning, readStatus } from "./begin";
import { FifoReader } from "./fifo-reader";

const FIFO_BYTES = 4096;
/** Even when idle, so that a sudden 150,000 counts/s, which fill the FIFO in 6.8 ms, lose nothing. */
const LONGEST_POLL_MS = 4;
/** Reads aim to find the FIFO this full. The rest is the margin for a late timer. */
const TARGET_BYTES = FIFO_BYTES / 4;
/** A timer cannot wait for less, and would take the rest out of the margin. */
const SHORTEST_WAIT_MS = 1;
const STATUS_MS = 500;
const RETRY_MS = 20;
/** The first read after the stop can find the FIFO full, and the second takes what the first made room for. */
const FINAL_READS = 2;

export interface PollerSettings {
  timeS: number;
  offlineTimeoutS: number;
  backlogBytes: number;
}

function mayPass(error: unknown): error is DppError {
  if (error instanceof RefusedError) return error.ack.code === "busy";
  return isDppError(error) && (error.kind === "link" || error.code === "QUEUE_FULL");
}

/** Keeps the FIFO empty from the start of a run to its end, whatever the consumer does. */
export class Poller implements Feed {
  readonly #link: Link;
  readonly #settings: PollerSettings;
  readonly #backlog: Backlog;
  readonly #reader: FifoReader;
  readonly #initial: DetectorStatus;
  #realTimeS = 0;
  #statusDueMs: number;
  #rebooted = false;
  #stopping = false;
  #failure: { error: unknown } | undefined;
  readonly header: RunHeader;
  /** Resolves, and never rejects, once the device has been left alone. */
  readonly finished: Promise<void>;
  end: RunEnd | undefined;

  constructor(link: Link, beginning: Beginning, settings: PollerSettings) {
    this.#link = link;
    this.#settings = settings;
    this.#backlog = new Backlog(settings.backlogBytes);
    this.#reader = new FifoReader(link, this.#backlog, beginning);
    this.#initial = beginning.status;
    this.#statusDueMs = beginning.enabledMs + STATUS_MS;
    this.header = beginning.header;
    this.finished = this.#run(beginning.enabledMs + settings.timeS * 1000);
  }

  async take(): Promise<RawItem[]> {
    const items = await this.#backlog.take();
    if (items.length === 0 && this.#failure) throw this.#failure.error;
    return items;
  }

  stop(): void {
    this.#stopping = true;
  }

  takeAll(): RawItem[] {
    return this.#backlog.takeAll();
  }

  close(): Promise<void> {
    this.stop();
    return this.finished;
  }

  async #run(endMs: number): Promise<void> {
    const subscriptions = [
      this.#link.subscribe(({ type }) => {
        this.#rebooted ||= type === "reboot";
        // A connection that is given up takes whatever was still on its way.
        if (type === "state") this.#reader.discarded("noise");
      }),
      this.#link.onDiscard((input) => this.#reader.discarded(input)),
    ];
    try {
      const reason = await this.#poll(endMs);
      const { status } = createSpectrum({ counts: [0], status: await this.#drain() });
      this.end = { reason, status };
    } catch (error) {
      this.#reader.lose();
      this.#failure = { error };
      this.end = { reason: "failed", message: error instanceof Error ? error.message : String(error) };
      await this.#link.request({ type: "disableMca" }, { attempts: 1 }).catch(() => undefined);
    } finally {
      for (const unsubscribe of subscriptions) unsubscribe();
      this.#backlog.end();
    }
  }

  async #poll(endMs: number): Promise<RunEnd["reason"]> {
    const { clock } = this.#link;
    for (let lastMs = clock.now(); ; ) {
      const startMs = clock.now();
      const bytes = await this.#patiently(() => this.#reader.read());
      if (this.#stopping) return "stopped";
      if (clock.now() >= endMs) return "time";
      // A status costs the time of a read, so it waits while the FIFO has none to spare.
      if (clock.now() >= this.#statusDueMs && bytes < FIFO_BYTES / 2) {
        const status = await this.#patiently(() => this.#checkStatus());
        if (!status.mcaEnabled || status.presetRealTimeReached || status.presetCountsReached)
          return "deviceStopped";
      }
      const periodMs = Math.min(LONGEST_POLL_MS, ((startMs - lastMs + 1) * TARGET_BYTES) / (bytes + 1));
      const waitMs = Math.min(startMs + periodMs, endMs) - clock.now();
      lastMs = startMs;
      if (waitMs >= SHORTEST_WAIT_MS) await sleep(clock, waitMs);
    }
  }

  async #drain(): Promise<DetectorStatus> {
    await this.#patiently(() => this.#link.request({ type: "disableMca" }));
    for (let read = 0; read < FINAL_READS; read++) await this.#patiently(() => this.#reader.read());
    return this.#patiently(() => this.#checkStatus());
  }

  /** Records from another start, or in another format, must not pass for this run's. */
  async #checkStatus(): Promise<DetectorStatus> {
    const status = await readStatus(this.#link);
    const lost = (what: string): DppError =>
      new DppError("device", "RUN_LOST", `${describeDevice(status)} ${what} during list mode. Start again.`);
    if (this.#rebooted) throw lost("restarted");
    if (status.realTimeS < this.#realTimeS) throw lost("was cleared");
    if (JSON.stringify(status.listMode) !== JSON.stringify(this.#initial.listMode))
      throw lost("changed its record format");
    this.#realTimeS = status.realTimeS;
    this.#statusDueMs = this.#link.clock.now() + STATUS_MS;
    return status;
  }

  /** Repeats a step for as long as the device may be out of reach, and makes sure that the same run is back. */
  async #patiently<T>(step: () => Promise<T>): Promise<T> {
    const { clock } = this.#link;
    const deadlineMs = clock.now() + this.#settings.offlineTimeoutS * 1000;
    for (let failures = 0; ; failures++) {
      try {
        if (failures > 0) await this.#checkStatus();
        return await step();
      } catch (error) {
        const hopeless = clock.now() >= deadlineMs || (this.#stopping && failures > 1);
        if (!mayPass(error) || hopeless || this.#link.state === "closed") throw error;
        this.#backlog.flush();
        if (failures > 0) await sleep(clock, RETRY_MS);
      }
    }
  }
}
