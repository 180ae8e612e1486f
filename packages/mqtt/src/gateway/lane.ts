import { statSync } from "node:fs";
import { join } from "node:path";
import { makeFolder, moveFile, namesIn, readIfPresent, removeFile, writeWhole } from "@dppkit/store";
import { parseFields } from "../disk/marker";
import { type FrameHeader, headerIfSound, isSeriesId, isWhole, type SeriesEnd } from "../messages/frame";

const QUEUED = /^(\d{12})\.json$/;
const BLOCK_BYTES = 4096;

/** The room that the lanes of a spool share. */
export interface Budget {
  bytes: number;
  readonly limitBytes: number;
}

/** A frame that waits. Only the newest is kept in memory too, to save reading it back. */
export interface Entry {
  readonly number: number;
  readonly bytes: number;
  payload?: Buffer;
}

const onDisk = (bytes: number): number => Math.ceil(bytes / BLOCK_BYTES) * BLOCK_BYTES;

/**
 * One detector's frames in the spool, a file each, so that a topic which the broker refuses holds back no
 * other. The frame that was sent last stays as `sent.json`, to say after a kill how far its series got.
 */
export class Lane {
  readonly detector: number;
  readonly #folder: string;
  readonly #budget: Budget;
  readonly #entries = new Set<Entry>();
  #newest: Entry | undefined;
  #sentNumber = -1;
  #saving: Promise<unknown> = Promise.resolve();
  #unsaved = false;
  /** How far the latest series has got, with the frames that were lost. */
  last: SeriesEnd | undefined;
  /** Whether the gateway that wrote the latest series ended in good order. */
  stopped = false;
  lostFrames = 0;

  constructor(spoolFolder: string, detector: number, budget: Budget) {
    this.detector = detector;
    this.#folder = join(spoolFolder, String(detector));
    this.#budget = budget;
  }

  get length(): number {
    return this.#entries.size;
  }

  /** Takes up what an earlier gateway left. */
  async recover(): Promise<void> {
    const names = await namesIn(this.#folder);
    for (const name of names.filter((one) => QUEUED.test(one)).sort()) {
      // There can be 100,000, and nothing else runs yet.
      const entry = { number: Number.parseInt(name, 10), bytes: onDisk(statSync(this.#path(name)).size) };
      this.#budget.bytes += entry.bytes;
      this.#entries.add(entry);
      this.#newest = entry;
    }
    const state = parseFields((await readIfPresent(this.#path("state.json"))) ?? Buffer.of());
    const { series, frameCount, lostFrames } = state;
    if (isSeriesId(series) && isWhole(frameCount)) this.last = { series, frameCount };
    if (isWhole(lostFrames)) this.lostFrames = lostFrames;
    this.stopped = state.stopped === true;
    const newest = [...this.#entries].slice(-2).reverse();
    for (const path of [...newest.map((entry) => this.#pathOf(entry)), this.#path("sent.json")]) {
      const header = headerIfSound((await readIfPresent(path)) ?? Buffer.of());
      if (
        !header ||
        (this.last && (this.last.series !== header.series || this.last.frameCount > header.index))
      )
        continue;
      this.last = { series: header.series, frameCount: header.index + 1 };
    }
    await removeFile(this.#path("frame.draft"));
  }

  /** Puts a frame on the disk, one call at a time. False if the spool has no room; a failing disk rejects. */
  async append({ series, index }: FrameHeader, payload: Buffer): Promise<boolean> {
    this.last = { series, frameCount: index + 1 };
    this.stopped = false;
    if (index === 0 || this.#unsaved) await this.save();
    const bytes = onDisk(payload.length);
    if (this.#budget.bytes + bytes > this.#budget.limitBytes) return false;
    const entry = { number: (this.#newest?.number ?? -1) + 1, bytes, payload };
    this.#budget.bytes += bytes;
    try {
      await writeWhole(this.#pathOf(entry), payload, {
        ifExists: "replace",
        draft: this.#path("frame.draft"),
      });
    } catch (error) {
      this.#budget.bytes -= bytes;
      throw error;
    }
    if (this.#newest) this.#newest.payload = undefined;
    this.#newest = entry;
    this.#entries.add(entry);
    return true;
  }

  oldest(count: number): Entry[] {
    const found: Entry[] = [];
    for (const entry of this.#entries) if (found.push(entry) === count) break;
    return found;
  }

  /** Nothing if the file is gone or damaged. */
  async read(entry: Entry): Promise<Buffer | undefined> {
    if (entry.payload) return entry.payload;
    const payload = await readIfPresent(this.#pathOf(entry));
    return payload && headerIfSound(payload)?.detector === this.detector ? payload : undefined;
  }

  /** A file that cannot be removed is sent again after a restart, which is harmless. */
  async remove(entry: Entry, wasSent: boolean): Promise<void> {
    const path = this.#pathOf(entry);
    const isLatest = wasSent && entry.number > this.#sentNumber;
    if (isLatest) this.#sentNumber = entry.number;
    const kept = isLatest ? moveFile(path, this.#path("sent.json")) : Promise.reject();
    await kept.catch(() => removeFile(path)).catch(() => undefined);
    entry.payload = undefined;
    this.#entries.delete(entry);
    this.#budget.bytes -= entry.bytes;
  }

  /** Stores the counts. If the disk is full, they stay in memory and go with the next frame. */
  async save(): Promise<void> {
    this.#saving = this.#saving.then(async () => {
      const state = { ...this.last, lostFrames: this.lostFrames, stopped: this.stopped };
      try {
        await makeFolder(this.#folder);
        await writeWhole(this.#path("state.json"), `${JSON.stringify(state)}\n`, {
          ifExists: "replace",
          draft: this.#path("state.draft"),
        });
        this.#unsaved = false;
      } catch {
        this.#unsaved = true;
      }
    });
    await this.#saving;
  }

  #path(name: string): string {
    return join(this.#folder, name);
  }

  #pathOf({ number }: Entry): string {
    return this.#path(`${String(number).padStart(12, "0")}.json`);
  }
}
