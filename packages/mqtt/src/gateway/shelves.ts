import { statSync } from "node:fs";
import { rmdir } from "node:fs/promises";
import { dirname, join } from "node:path";
import { namesIn } from "@dppkit/store";

const FRAME = /^\d{12}\.json$/;
const SHELF = /^\d{9}$/;

/** A frame's file. Version 1 of the spool kept them loose in the lane's folder, and those are sent from there. */
export interface Shelved {
  readonly number: number;
  readonly isLoose?: boolean;
}

/** A lane's files, a thousand to a folder: FAT takes only 21,844 names of this length in one. */
export class Shelves {
  readonly #folder: string;
  readonly #frameCounts = new Map<string, number>();
  #current: string | undefined;

  constructor(folder: string) {
    this.#folder = folder;
  }

  pathOf({ number, isLoose }: Shelved): string {
    const name = String(number).padStart(12, "0");
    return join(this.#folder, isLoose ? "" : name.slice(0, 9), `${name}.json`);
  }

  /** What is there, oldest first, with each file's size. */
  async list(): Promise<(Shelved & { size: number })[]> {
    const found: (Shelved & { size: number })[] = [];
    const shelves = (await namesIn(this.#folder)).filter((name) => SHELF.test(name));
    for (const shelf of ["", ...shelves]) {
      const folder = join(this.#folder, shelf);
      const names = (await namesIn(folder)).filter((name) => FRAME.test(name) && name.startsWith(shelf));
      // There can be 100,000, and nothing else runs yet.
      for (const name of names)
        found.push({
          number: Number.parseInt(name, 10),
          isLoose: !shelf,
          size: statSync(join(folder, name)).size,
        });
      if (shelf) this.#frameCounts.set(folder, names.length);
    }
    await this.#prune();
    return found.sort((a, b) => a.number - b.number);
  }

  /** Call it before the file is written, so that its folder stays. */
  async reserve(file: Shelved): Promise<void> {
    this.#current = dirname(this.pathOf(file));
    await this.#count(file, 1);
  }

  release(file: Shelved): Promise<void> {
    return this.#count(file, -1);
  }

  async #count(file: Shelved, change: number): Promise<void> {
    if (file.isLoose) return;
    const shelf = dirname(this.pathOf(file));
    this.#frameCounts.set(shelf, (this.#frameCounts.get(shelf) ?? 0) + change);
    await this.#prune();
  }

  async #prune(): Promise<void> {
    for (const [shelf, frameCount] of this.#frameCounts) {
      if (frameCount > 0 || shelf === this.#current) continue;
      this.#frameCounts.delete(shelf);
      await rmdir(shelf).catch(() => undefined);
    }
  }
}
