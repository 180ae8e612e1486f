import { type Clock, isDppError, withSignals } from "@dppkit/core";
import { fileError } from "@dppkit/store";
import type { Incoming } from "../broker/connection";
import { Bell, pause } from "../lifetime";
import { type FleetFrame, type FrameHeader, readFrame } from "../messages/frame";
import type { Topics } from "../messages/topics";
import { messageOf, type Notify, Trouble } from "../notice";
import type { Sink, Stored } from "./sink";

const RETRY_MS = 2000;
const COMPLAINT_MS = 10_000;

/** What a collector has done since it started. */
export interface CollectorTotals {
  stored: number;
  duplicates: number;
  /** Messages that were malformed, oversized, or unlike the stored frame of their name. */
  skipped: number;
  /** Frames in the gaps that it has reported. Some may have arrived since. */
  missing: number;
}

interface IntakeOptions {
  sink: Sink;
  folder: string;
  topics: Topics;
  totals: CollectorTotals;
  clock: Clock;
  notify: Notify;
  stopping: AbortSignal;
  /** Takes what a caller's own callback throws. */
  fail(error: Error): void;
  /** Sees each frame that is on the disk, in the order of arrival. */
  onStored(header: FrameHeader, isNew: boolean): void;
}

/** Stores messages side by side, and acknowledges them in order, each once it is on the disk. */
export class Intake {
  readonly #options: IntakeOptions;
  readonly #disk: Trouble;
  readonly #room = new Bell();
  #pending = 0;
  #complainedAt = Number.NEGATIVE_INFINITY;
  /** Settles when all that has been taken is acknowledged, or given up. */
  settled: Promise<void> = Promise.resolve();

  constructor(options: IntakeOptions) {
    this.#options = options;
    this.#disk = new Trouble(options.notify, "DISK_FAILED");
  }

  /** Resolves when there is room for another. The window alone would not do: it does not bind QoS 0. */
  async take({ topic, payload, acknowledge }: Incoming, ended: AbortSignal): Promise<void> {
    const { stopping, totals, onStored, fail } = this.#options;
    if (stopping.aborted || ended.aborted) return;

    const frame = this.#frameOf(topic, payload);
    const header = frame?.header;
    const storing = frame && this.#store(frame, payload, ended);
    this.#pending++;
    this.settled = this.settled
      .then(async () => {
        const outcome = await storing;
        if (!header || outcome) acknowledge();
        this.#pending--;
        this.#room.ring();
        if (!header || !outcome) return;
        if (outcome instanceof Error) return this.#skip(topic, outcome.message);
        if (outcome === "conflict")
          return this.#skip(topic, `A different frame ${header.index} of its series is stored.`);
        totals[outcome === "stored" ? "stored" : "duplicates"]++;
        onStored(header, outcome === "stored");
      })
      .catch(fail);
    while (this.#pending > 2 * this.#options.sink.window) await this.#room.next();
  }

  #frameOf(topic: string, payload: Buffer): FleetFrame | undefined {
    try {
      const frame = readFrame(payload);
      const { header } = frame;
      // The broker's access list goes by topic, so a frame counts only on its own detector's.
      if (topic === this.#options.topics.frame(header.detector)) return frame;
      this.#skip(topic, `It is a frame of ${header.detector}, on another topic.`);
    } catch (error) {
      this.#skip(topic, messageOf(error));
    }
    return undefined;
  }

  /** Tries until it succeeds. If it is stopped first, the broker still has the frame. An error says why it never will. */
  async #store(frame: FleetFrame, payload: Buffer, ended: AbortSignal): Promise<Stored | Error | undefined> {
    const { sink, folder, clock, stopping } = this.#options;
    for (let failed = false; !stopping.aborted && !ended.aborted; failed = true) {
      try {
        const outcome = await sink.put(frame, payload);
        if (failed) this.#disk.clear(`${folder} takes frames again.`);
        return outcome;
      } catch (error) {
        if (isDppError(error, "MALFORMED_FRAME") || isDppError(error, "INVALID_ARGUMENT")) return error;
        this.#disk.raise(
          `${fileError("use", folder, error).message} Until then, the broker has to keep the frames.`,
        );
        await withSignals([stopping, ended], (signal) => pause(clock, RETRY_MS, signal));
      }
    }
    return undefined;
  }

  #skip(topic: string, why: string): void {
    const { totals, clock, notify } = this.#options;
    totals.skipped++;
    if (clock.now() - this.#complainedAt < COMPLAINT_MS) return;
    this.#complainedAt = clock.now();
    const message = `Skipped a message on ${topic.slice(0, 200)} (${totals.skipped} so far). ${why}`;
    notify({ level: "warning", code: "SKIPPED", message });
  }
}
