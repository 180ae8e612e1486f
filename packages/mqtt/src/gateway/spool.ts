import { join, resolve } from "node:path";
import { type Clock, DppError } from "@dppkit/core";
import { fileError, type Lock, lockFolder, namesIn } from "@dppkit/store";
import { isMarked, mark, OWN_FOLDER } from "../disk/marker";
import { detectorNamed } from "../messages/frame";
import { type Budget, Lane } from "./lane";

/** The frames that the broker has not yet taken, in a folder that one gateway has to itself. */
export class Spool {
  readonly folder: string;
  readonly budget: Budget;
  readonly lock: Lock;
  readonly lanes = new Map<number, Lane>();

  private constructor(folder: string, limitBytes: number, lock: Lock) {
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
        await mark(folder, "dppkit-spool");
      }
      const busy = (pid: string): DppError => {
        const message = `Another gateway (process ${pid}) is using the spool ${folder}. Give each gateway a name and a spool of its own.`;
        return new DppError("usage", "FOLDER_IN_USE", message);
      };
      lock = await lockFolder(join(folder, OWN_FOLDER), { clock, signal, busy });
      const spool = new Spool(folder, limitBytes, lock);
      for (const detector of (await namesIn(folder)).map(detectorNamed))
        if (detector !== undefined) await spool.lane(detector).recover();
      return spool;
    } catch (error) {
      await lock?.release();
      signal?.throwIfAborted();
      throw fileError("use", folder, error);
    }
  }

  lane(detector: number): Lane {
    const lane = this.lanes.get(detector) ?? new Lane(this.folder, detector, this.budget);
    this.lanes.set(detector, lane);
    return lane;
  }
}
