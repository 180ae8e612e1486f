import { rm } from "node:fs/promises";
import { join, resolve } from "node:path";
import { type Clock, DppError } from "@dppkit/core";
import {
  type FolderFormat,
  fileError,
  type Lock,
  lockFolder,
  makeFolder,
  markFolder,
  namesIn,
  OWN_FOLDER,
  readIfPresent,
  writeWhole,
} from "@dppkit/store";

/** One collector's use of a folder: its lock, and what it has to remember between two runs. */
export class Home {
  readonly folder: string;
  readonly lock: Lock;
  readonly #own: string;
  #drafts = 0;

  private constructor(folder: string, own: string, lock: Lock) {
    this.folder = folder;
    this.#own = own;
    this.lock = lock;
  }

  static async open(
    path: string,
    format: FolderFormat,
    name: string,
    clock: Clock,
    signal?: AbortSignal,
  ): Promise<Home> {
    const folder = resolve(path);
    const own = join(folder, OWN_FOLDER, "collectors", name);
    const busy = (pid: string): DppError => {
      const message = `Another collector (process ${pid}) is using ${folder} under the name ${name}. Give each a name of its own.`;
      return new DppError("usage", "FOLDER_IN_USE", message);
    };
    let lock: Lock | undefined;
    try {
      await markFolder(folder, format);
      await makeFolder(own);
      lock = await lockFolder(own, { clock, signal, busy });
      for (const draft of await namesIn(own)) if (draft.endsWith(".draft")) await rm(join(own, draft));
      return new Home(folder, own, lock);
    } catch (error) {
      await lock?.release();
      signal?.throwIfAborted();
      throw fileError("use", folder, error);
    }
  }

  /** The topic filter that this collector's session at the broker was last given. */
  async subscription(): Promise<string | undefined> {
    return (await readIfPresent(join(this.#own, "subscription")))?.toString().trim() || undefined;
  }

  async noteSubscription(filter: string): Promise<void> {
    await writeWhole(join(this.#own, "subscription"), `${filter}\n`, {
      ifExists: "replace",
      draft: this.draft(),
    });
  }

  draft(): string {
    return join(this.#own, `${this.#drafts++}.draft`);
  }
}
