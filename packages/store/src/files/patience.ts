import { rename, unlink } from "node:fs/promises";
import { setTimeout as wait } from "node:timers/promises";
import { errorCode, unlessMissing } from "./errors";

const HELD = ["EPERM", "EBUSY", "EACCES"];
/** Away from Windows only a share that it serves gives these for a while, and mostly they are for good. */
const PATIENCE_MS = process.platform === "win32" ? 10_000 : 1000;

/** A virus scanner or an indexer opens each new file for a moment, and Windows will not move it meanwhile. */
export async function patiently<T>(action: () => T | Promise<T>): Promise<T> {
  for (let waitedMs = 0, stepMs = 10; ; waitedMs += stepMs, stepMs = Math.min(2 * stepMs, 250)) {
    try {
      return await action();
    } catch (error) {
      if (!HELD.includes(errorCode(error)) || waitedMs >= PATIENCE_MS) throw error;
    }
    await wait(stepMs);
  }
}

/** Renames a file over any that has the new name, and waits for a program that has either open. */
export function moveFile(from: string, to: string): Promise<void> {
  return patiently(() => rename(from, to));
}

/** Removes a file if it is there, and waits for a program that has it open. */
export function removeFile(path: string): Promise<void> {
  return patiently(() => unlink(path).catch(unlessMissing));
}
