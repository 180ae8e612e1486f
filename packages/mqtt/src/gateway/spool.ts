import { stat } from "node:fs/promises";
import { join, resolve } from "node:path";
import { type Clock, DppError } from "@dppkit/core";
import {
  fileError,
  isMarked,
  type Lock,
  lockFolder,
  makeFolder,
  markerOf,
  markFolder,
  namesIn,
  OWN_FOLDER,
} from "@dppkit/store";
import { detectorNamed } from "../messages/frame";
import { type Budget, Lane, type LaneHome } from "./lane";

/** A file system that keeps small files in its own tables shows no cluster size by them. */
const LEAST_CLUSTER_BYTES = 4096;

/** The frames that the broker has not yet taken, in a folder that one gateway has to itself. */
export class Spool implements LaneHome {
  readonly folder: string;
  readonly budget: Budget;
  readonly lock: Lock;
  readonly lanes = new Map<number, Lane>();
  readonly #clusterBytes: number;
  #raising: Promise<void> | undefined;

  private constructor(folder: string, limitBytes: number, lock: Lock, clusterBytes: number) {
    this.#clusterBytes = clusterBytes;
    this.folder = folder;
    this.budget = { bytes: 0, limitBytes };
    this.lock = lock;
  }

  static async open(path: string, limitBytes: number, clock: Clock, signal?: AbortSignal): Promise<Spool> {
    const folder = resolve(path);
    let lock: Lock | undefined;
    try {
      if (!(await isMarked(folder, "dppkit-spool"))) {
        // The gateway deletes from its spool, so it takes over no folder that holds something else.
        if ((await namesIn(folder)).some((name) => !name.startsWith(".") && name !== "lost+found")) {
          const message = `${folder} is not a spool, and is not empty. Choose a new folder.`;
          throw new DppError("usage", "WRONG_FOLDER", message);
        }
        await markFolder(folder, "dppkit-spool");
      }
      const busy = (pid: string): DppError => {
        const message = `Another gateway (process ${pid}) is using the spool ${folder}. Give each gateway a name and a spool of its own.`;
        return new DppError("usage", "FOLDER_IN_USE", message);
      };
      lock = await lockFolder(join(folder, OWN_FOLDER), { clock, signal, busy });
      // What a small file really takes. The block size that a network drive states is only for transfers.
      const { blocks } = await stat(markerOf(folder));
      const spool = new Spool(folder, limitBytes, lock, Math.max(LEAST_CLUSTER_BYTES, blocks * 512));
      for (const detector of (await namesIn(folder)).map(detectorNamed))
        if (detector !== undefined) await spool.lane(detector).recover();
      return spool;
    } catch (error) {
      await lock?.release();
      signal?.throwIfAborted();
      throw fileError("use", folder, error);
    }
  }

  hasRoom(bytes: number): boolean {
    return this.budget.bytes + this.onDisk(bytes) <= this.budget.limitBytes;
  }

  onDisk(bytes: number): number {
    return Math.ceil(bytes / this.#clusterBytes) * this.#clusterBytes;
  }

  /** The version is raised only now, so that an old spool on a full disk can still be opened and emptied. */
  async makeRoom(folder: string): Promise<void> {
    // Without its marker, a spool that was removed and made again would be refused at the next start.
    await stat(markerOf(this.folder));
    this.#raising ??= markFolder(this.folder, "dppkit-spool").catch((error: unknown) => {
      this.#raising = undefined;
      throw error;
    });
    await this.#raising;
    await makeFolder(folder);
  }

  lane(detector: number): Lane {
    const lane = this.lanes.get(detector) ?? new Lane(this, detector);
    this.lanes.set(detector, lane);
    return lane;
  }
}
