import { createHash } from "node:crypto";
import { open } from "node:fs/promises";
import { join } from "node:path";
import type { SeriesPosition } from "@dppkit/detector";
import { errorCode, readIfPresent, removeFile, syncFolder } from "@dppkit/store";
import type { FrameHeader, SeriesCause } from "../messages/frame";

const SLOTS = ["position-a", "position-b"] as const;
const FORMAT = "dppkit-bookmark 1";

/** Where a detector's latest series stands. */
export interface Bookmark {
  origin: Pick<FrameHeader, "series" | "cause" | "previous">;
  position: SeriesPosition;
  /** It holds only once the frame before the position is in the spool. */
  awaitsFrame?: boolean;
  /** That frame itself, if the spool had no room for it, while it is offered straight to the broker. */
  unspooled?: string;
  /** Why the series ended. Without this, it can be carried on. */
  ended?: SeriesCause;
  /** What the device was left holding, if all of that is in frames. */
  left?: { realTimeS: number; slowCount: number };
}

const firstLine = (json: string): string => `${FORMAT} ${createHash("sha256").update(json).digest("hex")}`;

/**
 * The latest bookmark and the one before. They are overwritten in turn and in place, with room to grow, so a
 * full disk still takes them, and a write that is torn or whose frame never followed leaves the other.
 */
export class Bookmarks {
  readonly #folder: string;
  readonly #prepare: () => Promise<void>;
  #sequence = 0;
  latest: Bookmark | undefined;

  /** `prepare` makes the folder. */
  constructor(folder: string, prepare: () => Promise<void>) {
    this.#folder = folder;
    this.#prepare = prepare;
  }

  /** Takes up the newest that is sound and agrees with how many frames of its series are known to exist. */
  async recover(frameCountOf: (series: string) => number): Promise<void> {
    const found: (Bookmark & { sequence: number })[] = [];
    for (const slot of SLOTS) {
      const [head, json] = (await readIfPresent(join(this.#folder, slot)))?.toString().split("\n", 2) ?? [];
      if (json !== undefined && head === firstLine(json)) found.push(JSON.parse(json));
    }
    found.sort((a, b) => b.sequence - a.sequence);
    const usable = found.find(({ origin, position, awaitsFrame }) => {
      const known = frameCountOf(origin.series);
      return awaitsFrame ? known === position.index : known <= position.index;
    });
    this.#sequence = (usable ?? found[0])?.sequence ?? 0;
    this.latest = usable;
  }

  /** If the disk refuses it, none is left there: an outdated one could have counts sent twice. */
  async keep(bookmark: Bookmark): Promise<void> {
    this.latest = bookmark;
    const sequence = ++this.#sequence;
    const json = JSON.stringify({ ...bookmark, sequence });
    try {
      await this.#overwrite(join(this.#folder, SLOTS[sequence % 2] ?? ""), `${firstLine(json)}\n${json}\n`);
    } catch {
      for (const slot of SLOTS) await removeFile(join(this.#folder, slot)).catch(() => undefined);
    }
  }

  async #overwrite(path: string, text: string): Promise<void> {
    const file = await open(path, "r+").catch(async (error: unknown) => {
      if (errorCode(error) !== "ENOENT") throw error;
      await this.#prepare();
      return open(path, "w");
    });
    try {
      const { size } = await file.stat();
      await file.writeFile(text);
      const length = Buffer.byteLength(text);
      // Room for higher counts and for a frame, taken while there is some.
      if (size < 3 * length) await file.writeFile(" ".repeat(3 * length)).catch(() => undefined);
      await file.datasync();
      if (size === 0) await syncFolder(this.#folder);
    } finally {
      await file.close();
    }
  }
}
