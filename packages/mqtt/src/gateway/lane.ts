import { dirname, join } from "node:path";
import { moveFile, parseFields, readIfPresent, removeFile, writeWhole } from "@dppkit/store";
import { type FrameHeader, headerIfSound, isSeriesId, isWhole, type SeriesEnd } from "../messages/frame";
import { Bookmarks } from "./bookmarks";
import { type Shelved, Shelves } from "./shelves";

/** The room that the lanes of a spool share. */
export interface Budget {
  bytes: number;
  readonly limitBytes: number;
}

/** What a lane needs of its spool. */
export interface LaneHome {
  readonly folder: string;
  readonly budget: Budget;
  hasRoom(bytes: number): boolean;
  /** The room that a file of this size takes. */
  onDisk(bytes: number): number;
  /** Makes a folder in the spool, unless the spool itself has gone. */
  makeRoom(folder: string): Promise<void>;
}

/** A frame that waits. Only the newest is kept in memory too, to save reading it back. */
export interface Entry extends Shelved {
  readonly bytes: number;
  payload?: Buffer;
  isLeaving?: boolean;
}

/**
 * One detector's frames in the spool, a file each, so that a topic which the broker refuses holds back no
 * other. The frame that was sent last stays as `sent.json`, to say after a kill how far its series got.
 */
export class Lane {
  readonly detector: number;
  readonly bookmarks: Bookmarks;
  readonly #home: LaneHome;
  readonly #folder: string;
  readonly #shelves: Shelves;
  readonly #entries = new Set<Entry>();
  #newest: Entry | undefined;
  #sentNumber = -1;
  /** Up to this one, the frames have gone out to subscribers that are no collectors. */
  #offeredNumber = -1;
  #saving: Promise<unknown> = Promise.resolve();
  #unsaved = false;
  /** How far the latest series has got, with the frames that were lost. */
  last: SeriesEnd | undefined;
  /** Whether a gateway that kept no bookmarks ended in good order, and no series has begun since. */
  stopped = false;
  lostFrames = 0;

  constructor(home: LaneHome, detector: number) {
    this.detector = detector;
    this.#home = home;
    this.#folder = join(home.folder, String(detector));
    this.#shelves = new Shelves(this.#folder);
    this.bookmarks = new Bookmarks(this.#folder, () => home.makeRoom(this.#folder));
  }

  get length(): number {
    return this.#entries.size;
  }

  /** Takes up what an earlier gateway left. */
  async recover(): Promise<void> {
    for (const { size, ...file } of await this.#shelves.list()) {
      this.#newest = { ...file, bytes: this.#home.onDisk(size) };
      this.#home.budget.bytes += this.#newest.bytes;
      this.#entries.add(this.#newest);
    }
    const state = parseFields((await readIfPresent(this.#path("state.json"))) ?? Buffer.of());
    const { series, frameCount, lostFrames, offered } = state;
    if (isWhole(offered)) this.#offeredNumber = Math.min(offered, this.#newest?.number ?? -1);
    if (isWhole(lostFrames)) this.lostFrames = lostFrames;
    this.stopped = state.stopped === true;
    const known: SeriesEnd[] = isSeriesId(series) && isWhole(frameCount) ? [{ series, frameCount }] : [];
    const newest = [...this.#entries].slice(-2).reverse();
    for (const path of [...newest.map((entry) => this.#shelves.pathOf(entry)), this.#path("sent.json")]) {
      const header = headerIfSound((await readIfPresent(path)) ?? Buffer.of());
      if (header) known.push({ series: header.series, frameCount: header.index + 1 });
    }
    const frameCountOf = (name: string): number =>
      Math.max(0, ...known.filter((end) => end.series === name).map((end) => end.frameCount));
    await this.bookmarks.recover(frameCountOf);
    const { origin, position } = this.bookmarks.latest ?? {};
    if (origin && position?.index) this.last = { series: origin.series, frameCount: position.index };
    else if (known[0]) this.last = { series: known[0].series, frameCount: frameCountOf(known[0].series) };
    await removeFile(this.#path("frame.draft"));
  }

  /**
   * Puts a frame on the disk, one call at a time. False if the spool has no room; a failing disk rejects.
   * Either way the series has got past that frame, so the caller may send it or count it as lost.
   */
  async append({ series, index }: FrameHeader, payload: Buffer): Promise<boolean> {
    let isStored = false;
    try {
      isStored = await this.#store(payload);
      return isStored;
    } finally {
      this.last = { series, frameCount: index + 1 };
      const { latest } = this.bookmarks;
      if (!isStored && latest)
        await this.bookmarks.keep({ ...latest, awaitsFrame: false, unspooled: payload.toString() });
      if (index === 0 || this.#unsaved) await this.save();
    }
  }

  /** Counts the frame that `append` could not take as lost. */
  async giveUp(): Promise<void> {
    this.lostFrames++;
    const { latest } = this.bookmarks;
    if (latest) await this.bookmarks.keep({ ...latest, unspooled: undefined });
    await this.save();
  }

  oldest(count: number, { unoffered = false } = {}): Entry[] {
    const found: Entry[] = [];
    const after = unoffered ? this.#offeredNumber : -1;
    for (const entry of this.#entries) if (entry.number > after && found.push(entry) === count) break;
    return found;
  }

  get hasOffered(): boolean {
    return this.oldest(1).some(({ number }) => number <= this.#offeredNumber);
  }

  async dropOldest(): Promise<void> {
    for (const entry of this.oldest(1)) await this.lose(entry);
  }

  /** Counts a frame in the spool as lost, unless it has just left. */
  async lose(entry: Entry): Promise<void> {
    this.#entries.delete(entry);
    if (entry.isLeaving) return;
    this.lostFrames++;
    await this.remove(entry, false);
    await this.save();
  }

  noteOffered({ number }: Entry): Promise<void> {
    this.#offeredNumber = number;
    return this.save();
  }

  /** Nothing if the file is gone or damaged. */
  async read(entry: Entry): Promise<Buffer | undefined> {
    if (entry.payload) return entry.payload;
    const payload = await readIfPresent(this.#shelves.pathOf(entry));
    return payload && headerIfSound(payload)?.detector === this.detector ? payload : undefined;
  }

  /** A file that cannot be removed is sent again after a restart, which is harmless. */
  async remove(entry: Entry, wasSent: boolean): Promise<void> {
    if (entry.isLeaving) return;
    entry.isLeaving = true;
    const path = this.#shelves.pathOf(entry);
    const drop = (): Promise<void> => removeFile(path).catch(() => undefined);
    if (wasSent && entry.number > this.#sentNumber) {
      this.#sentNumber = entry.number;
      await moveFile(path, this.#path("sent.json")).catch(() => this.save().then(drop));
    } else await drop();
    entry.payload = undefined;
    this.#entries.delete(entry);
    this.#home.budget.bytes -= entry.bytes;
    await this.#shelves.release(entry);
  }

  /** Stores the counts. If the disk is full, they stay in memory and go with the next frame. */
  async save(): Promise<void> {
    this.#saving = this.#saving.then(async () => {
      const offered = this.#offeredNumber >= 0 && this.length > 0 ? this.#offeredNumber : undefined;
      const state = { ...this.last, lostFrames: this.lostFrames, stopped: this.stopped, offered };
      try {
        await this.#home.makeRoom(this.#folder);
        await this.#write(this.#path("state.json"), `${JSON.stringify(state)}\n`, "state.draft");
        this.#unsaved = false;
      } catch {
        this.#unsaved = true;
      }
    });
    await this.#saving;
  }

  async #store(payload: Buffer): Promise<boolean> {
    const { budget } = this.#home;
    const bytes = this.#home.onDisk(payload.length);
    if (!this.#home.hasRoom(payload.length)) return false;
    const entry = { number: (this.#newest?.number ?? -1) + 1, bytes, payload };
    const path = this.#shelves.pathOf(entry);
    budget.bytes += bytes;
    await this.#shelves.reserve(entry);
    try {
      await this.#home.makeRoom(dirname(path));
      await this.#write(path, payload, "frame.draft");
    } catch (error) {
      budget.bytes -= bytes;
      await this.#shelves.release(entry);
      throw error;
    }
    if (this.#newest) this.#newest.payload = undefined;
    this.#newest = entry;
    this.#entries.add(entry);
    return true;
  }

  #write(path: string, content: Buffer | string, draft: string): Promise<unknown> {
    return writeWhole(path, content, { ifExists: "replace", draft: this.#path(draft) });
  }

  #path(name: string): string {
    return join(this.#folder, name);
  }
}
