import { join } from "node:path";
import { DppError } from "@dppkit/core";
import { fileError } from "../../files/errors";
import { makeFolder, readIfPresent } from "../../files/folders";
import { type Lock, lockFolder } from "../../files/lock";
import { OWN_FOLDER, parseFields } from "../../files/marker";
import { writeWhole } from "../../files/whole";
import { type FrameHeader, isSeriesId } from "../frame";

const FORMAT = "dppkit-recorder";

/** Where a detector's recording stands. */
export interface Bookmark<Position> {
  origin: Pick<FrameHeader, "series" | "cause" | "previous">;
  position: Position;
  /** The frame before the position, as JSON. The two are stored in one step, so a kill cannot part them. */
  frame?: string;
  /** Why the series ended, which is the cause of the next. Without it, the series can be resumed. */
  ended?: string;
}

/** One recorder's hold on a detector's bookmark. */
export class Bookmarks<Position extends { index: number }> {
  readonly lock: Lock;
  readonly #path: string;
  latest: Bookmark<Position> | undefined;

  private constructor(folder: string, lock: Lock) {
    this.#path = join(folder, "position.json");
    this.lock = lock;
  }

  static async open<Position extends { index: number }>(
    root: string,
    detector: number,
  ): Promise<Bookmarks<Position>> {
    const folder = join(root, OWN_FOLDER, "recorders", String(detector));
    const busy = (pid: string): DppError =>
      new DppError("usage", "FOLDER_IN_USE", `Another process (${pid}) is recording ${detector} in ${root}.`);
    let lock: Lock | undefined;
    try {
      await makeFolder(folder);
      lock = await lockFolder(folder, { busy });
      const bookmarks = new Bookmarks<Position>(folder, lock);
      await bookmarks.#read();
      return bookmarks;
    } catch (error) {
      await lock?.release();
      throw fileError("use", root, error);
    }
  }

  async keep(bookmark: Bookmark<Position>): Promise<void> {
    const text = `${JSON.stringify({ format: FORMAT, version: 1, ...bookmark })}\n`;
    await writeWhole(this.#path, text, { ifExists: "replace", draft: `${this.#path}.draft` });
    this.latest = bookmark;
  }

  async #read(): Promise<void> {
    const bytes = await readIfPresent(this.#path);
    if (!bytes) return;
    const { format, version, ...fields } = parseFields(bytes);
    if (format === FORMAT && Number(version) > 1) {
      const message = `${this.#path} is version ${version} of ${FORMAT}, and this dppkit reads version 1. Update dppkit.`;
      throw new DppError("usage", "NEWER_VERSION", message);
    }
    if (
      format !== FORMAT ||
      !isSeriesId(Object(fields.origin).series) ||
      !(Object(fields.position).index >= 0)
    ) {
      const message = `${this.#path} is damaged. Remove it to begin a new series, which clears the device. The stored frames do not need it.`;
      throw new DppError("usage", "MALFORMED_FILE", message);
    }
    this.latest = fields as unknown as Bookmark<Position>;
  }
}
