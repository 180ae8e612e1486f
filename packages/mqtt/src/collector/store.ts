import { rm } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { type Clock, DppError } from "@dppkit/core";
import {
  fileError,
  type Lock,
  lockFolder,
  makeFolder,
  namesIn,
  readIfPresent,
  syncFolder,
  writeWhole,
} from "@dppkit/store";
import { isMarked, mark, OWN_FOLDER } from "../disk/marker";
import { type FrameHeader, headerIfSound } from "../messages/frame";
import { framePath } from "./layout";

/** `conflict`: another frame has this name already, and stays. */
export type Stored = "stored" | "duplicate" | "conflict";

/** One collector's use of a folder. The files are the only index, so memory does not grow with them. */
export class Store {
  readonly folder: string;
  readonly lock: Lock;
  readonly #own: string;
  readonly #writing = new Map<string, Promise<unknown>>();
  #making: Promise<unknown> = Promise.resolve();
  #drafts = 0;

  private constructor(folder: string, own: string, lock: Lock) {
    this.folder = folder;
    this.#own = own;
    this.lock = lock;
  }

  static async open(path: string, name: string, clock: Clock, signal?: AbortSignal): Promise<Store> {
    const folder = resolve(path);
    const own = join(folder, OWN_FOLDER, "collectors", name);
    const busy = (pid: string): DppError => {
      const message = `Another collector (process ${pid}) is using ${folder} under the name ${name}. Give each a name of its own.`;
      return new DppError("usage", "FOLDER_IN_USE", message);
    };
    let lock: Lock | undefined;
    try {
      if (!(await isMarked(folder, "dppkit-collection"))) await mark(folder, "dppkit-collection");
      await makeFolder(own);
      lock = await lockFolder(own, { clock, signal, busy });
      for (const draft of await namesIn(own)) if (draft.endsWith(".draft")) await rm(join(own, draft));
      return new Store(folder, own, lock);
    } catch (error) {
      await lock?.release();
      signal?.throwIfAborted();
      throw fileError("use", folder, error);
    }
  }

  /** Resolves once the frame would survive a power cut. */
  put(header: FrameHeader, payload: Buffer): Promise<Stored> {
    const path = framePath(this.folder, header, header.index);
    const write = (): Promise<Stored> => this.#write(path, payload);
    const writing = (this.#writing.get(path)?.then(write, write) ?? write()).finally(() => {
      if (this.#writing.get(path) === writing) this.#writing.delete(path);
    });
    this.#writing.set(path, writing);
    return writing;
  }

  /** The topic filter that this collector's session at the broker was last given. */
  async subscription(): Promise<string | undefined> {
    return (await readIfPresent(join(this.#own, "subscription")))?.toString().trim() || undefined;
  }

  async noteSubscription(filter: string): Promise<void> {
    await writeWhole(join(this.#own, "subscription"), `${filter}\n`, {
      ifExists: "replace",
      draft: this.#draft(),
    });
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
    await writeWhole(path, payload, { ifExists: "replace", draft: this.#draft() });
    return "stored";
  }

  #draft(): string {
    return join(this.#own, `${this.#drafts++}.draft`);
  }
}
