import { dirname } from "node:path";
import { makeFolder, readIfPresent, syncFolder, writeWhole } from "@dppkit/store";
import { type FleetFrame, headerIfSound } from "../messages/frame";
import { type FrameGap, survey } from "./gaps";
import type { Home } from "./home";
import { framePath, type SeriesName, storedIndexes } from "./layout";
import type { Doubt, Sink, Stored } from "./sink";

/** A file for each frame. The files are the only index, so memory does not grow with them. */
export class FileSink implements Sink {
  readonly window = 64;
  readonly #home: Home;
  readonly #writing = new Map<string, Promise<unknown>>();
  #making: Promise<unknown> = Promise.resolve();

  constructor(home: Home) {
    this.#home = home;
  }

  put({ header }: FleetFrame, payload: Buffer): Promise<Stored> {
    const path = framePath(this.#home.folder, header, header.index);
    const write = (): Promise<Stored> => this.#write(path, payload);
    const writing = (this.#writing.get(path)?.then(write, write) ?? write()).finally(() => {
      if (this.#writing.get(path) === writing) this.#writing.delete(path);
    });
    this.#writing.set(path, writing);
    return writing;
  }

  async gaps(name: SeriesName, { first, floor, last }: Doubt): Promise<FrameGap[]> {
    const range = { first: first ?? (await this.#afterStored(name, floor)), last };
    return (await survey([this.#home.folder], name, range)).gaps;
  }

  async #afterStored(name: SeriesName, floor: number): Promise<number> {
    for await (const index of storedIndexes([this.#home.folder], name, { last: floor - 1, down: true }))
      return index + 1;
    return 0;
  }

  async #write(path: string, payload: Buffer): Promise<Stored> {
    const existing = await readIfPresent(path);
    if (existing?.equals(payload)) {
      // A collector may have been killed between giving the file its name and flushing that.
      await syncFolder(dirname(path));
      return "duplicate";
    }
    if (existing && headerIfSound(existing)) return "conflict";
    // In turn, so that no frame takes a folder for granted while its name is still being flushed.
    const made = this.#making.then(() => makeFolder(dirname(path)));
    this.#making = made.catch(() => undefined);
    await made;
    await writeWhole(path, payload, { ifExists: "replace", draft: this.#home.draft() });
    return "stored";
  }
}
