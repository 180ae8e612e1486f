import type { ConfigurationEntry, SpectrumDevice, SpectrumStatus } from "@dppkit/spectrum";
import { type DecodeOptions, ListModeDecoder } from "./decoder/decoder";
import type { Events } from "./decoder/events";
import { invalidArgument } from "./errors";
import type { ListModeFormat } from "./format";

/** What is known of a run when it starts, as plain data. */
export interface RunHeader {
  format: ListModeFormat;
  /** When the timer was cleared, by the host's clock: ISO 8601, with an offset. */
  startTime: string;
  device: SpectrumDevice;
  /** The settings that shape the events, as the device read them back. */
  configuration: ConfigurationEntry[];
}

export const END_REASONS = ["time", "stopped", "deviceStopped", "failed"] as const;

/** How a run ended, as plain data. */
export interface RunEnd {
  /** `stopped`: by the caller. `deviceStopped`: by a preset, or by someone else. */
  reason: (typeof END_REASONS)[number];
  /** The device's own counters and times, unless it failed. */
  status?: SpectrumStatus;
  /** Why it failed. */
  message?: string;
}

/** A stretch of the host's clock, in seconds since the timer was cleared. */
export interface HostInterval {
  fromS: number;
  toS: number;
}

export const GAP_REASONS = ["fifoFull", "lostReply", "damaged", "slowConsumer"] as const;

/** Events are missing here, or may be. All that is missing lies within the interval. */
export interface Gap extends HostInterval {
  type: "gap";
  /** `damaged`: a reply with swapped datagrams, or a bad block in a file. */
  reason: (typeof GAP_REASONS)[number];
}

/** The FIFO's bytes from consecutive reads, with nothing missing between them. */
export interface Records extends HostInterval {
  type: "events";
  records: Uint8Array;
}

/** The events of about 50 ms, with the records that they came from. */
export interface EventBatch extends Records, Events {}

/** What a run or a recording yields. */
export type ListModeItem = EventBatch | Gap;

export type RawItem = Records | Gap;

/** A run or a recording. It can be iterated once, and leaving the loop closes it. */
export interface ListModeSource extends AsyncIterable<ListModeItem>, AsyncDisposable {
  readonly header: RunHeader;
  /** Set once the loop has ended. It stays absent for a recording that was cut off. */
  readonly end: RunEnd | undefined;
  /** Stops a run and lets go of everything. Calling it again is harmless. */
  close(): Promise<void>;
}

/** Where the undecoded items of a source come from. */
export interface Feed {
  readonly header: RunHeader;
  readonly end: RunEnd | undefined;
  /** Waits for more items. It gives none at the end. */
  take(): Promise<RawItem[]>;
  close(): Promise<void>;
}

export class DecodedSource<F extends Feed> implements ListModeSource {
  readonly #options: DecodeOptions;
  #used = false;
  protected readonly feed: F;

  constructor(feed: F, options: DecodeOptions = {}) {
    this.feed = feed;
    this.#options = options;
  }

  get header(): RunHeader {
    return this.feed.header;
  }

  get end(): RunEnd | undefined {
    return this.feed.end;
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<ListModeItem, void> {
    if (this.#used)
      throw invalidArgument("These events have been read or closed. Do all the work in one loop.");
    this.#used = true;
    const decoder = new ListModeDecoder(this.header.format, this.#options);
    try {
      for (let items = await this.feed.take(); items.length > 0; items = await this.feed.take()) {
        for (const item of items) {
          if (item.type === "gap") decoder.gap();
          yield item.type === "gap" ? item : { ...item, ...decoder.decode(item.records, item.fromS) };
        }
      }
    } finally {
      await this.close();
    }
  }

  close(): Promise<void> {
    this.#used = true;
    return this.feed.close();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}

/** A setting of a run as a number, if it was recorded and is one. */
export function settingOf({ configuration }: RunHeader, command: string): number | undefined {
  const value = Number.parseFloat(configuration.find((entry) => entry.command === command)?.value ?? "");
  return Number.isFinite(value) ? value : undefined;
}
