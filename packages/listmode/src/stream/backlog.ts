import { joinBytes } from "../bytes";
import type { Gap, HostInterval, RawItem } from "../source";

/** Reads are joined into batches of this length, so that the consumer wakes 20 times a second, not 500. */
const BATCH_S = 0.05;
/** What an item costs in memory beside its records. */
const ITEM_BYTES = 256;
/** The most that is handed over at once, and so no longer counted. */
const TAKE_BYTES = 2 ** 18;

function bytesOf(item: RawItem): number {
  return ITEM_BYTES + (item.type === "gap" ? 0 : item.records.length);
}

/** Holds what has been read until the consumer takes it. It never waits, and never grows past its limit. */
export class Backlog {
  readonly #limitBytes: number;
  #items: RawItem[] = [];
  #bytes = 0;
  #open: (HostInterval & { reads: Uint8Array[] }) | undefined;
  #ended = false;
  #wake: (() => void) | undefined;

  constructor(limitBytes: number) {
    this.#limitBytes = limitBytes;
  }

  add(records: Uint8Array, { fromS, toS }: HostInterval): void {
    this.#open ??= { fromS, toS, reads: [] };
    this.#open.toS = toS;
    this.#open.reads.push(records);
    if (toS - this.#open.fromS >= BATCH_S) this.flush();
  }

  gap(reason: Gap["reason"], interval: HostInterval): void {
    this.flush();
    this.#push({ type: "gap", reason, ...interval });
  }

  /** Ends the batch that is being joined. */
  flush(): void {
    if (!this.#open) return;
    const { fromS, toS, reads } = this.#open;
    this.#open = undefined;
    this.#push({ type: "events", fromS, toS, records: joinBytes(reads) });
  }

  end(): void {
    this.flush();
    this.#ended = true;
    this.#wake?.();
  }

  takeAll(): RawItem[] {
    this.#bytes = 0;
    return this.#items.splice(0);
  }

  /** Waits for items. It gives none once all have been taken and no more will come. */
  async take(): Promise<RawItem[]> {
    while (this.#items.length === 0 && !this.#ended) {
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
      });
    }
    let count = 0;
    let bytes = 0;
    for (const item of this.#items) {
      count++;
      bytes += bytesOf(item);
      if (bytes >= TAKE_BYTES) break;
    }
    this.#bytes -= bytes;
    return this.#items.splice(0, count);
  }

  #push(offered: RawItem): void {
    const { fromS, toS } = offered;
    const full = this.#bytes >= this.#limitBytes;
    const item: RawItem = full ? { type: "gap", reason: "slowConsumer", fromS, toS } : offered;
    const last = this.#items.at(-1);
    if (item.type === "gap" && last?.type === "gap" && last.reason === item.reason)
      last.toS = Math.max(last.toS, toS);
    else {
      this.#items.push(item);
      this.#bytes += bytesOf(item);
    }
    this.#wake?.();
  }
}
