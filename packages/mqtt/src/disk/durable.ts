import { mkdir, open, readdir, readFile, rename, rm } from "node:fs/promises";
import { dirname } from "node:path";
import { DppError, isDppError } from "@dppkit/core";

const CAUSES: Record<string, string> = {
  ENOSPC: "the disk is full, or has no room for more files. Make room",
  EDQUOT: "the disk quota is used up. Make room",
  EROFS: "the disk is read-only. Check it",
  EACCES: "permission is denied. Check the folder's rights",
  EPERM: "that is not permitted. Check the folder's rights",
  ENOENT: "the folder is not there. Check the path",
  ENOTDIR: "a file is where a folder should be. Check the path",
  EEXIST: "a file is where a folder should be. Check the path",
};

export function errorCode(error: unknown): string {
  return String((error as NodeJS.ErrnoException | undefined)?.code);
}

/** Names the folder and not the file, so that one fault has one message. */
export function diskError(folder: string, cause: unknown): DppError {
  if (isDppError(cause)) return cause;
  const why = CAUSES[errorCode(cause)] ?? `the disk says ${errorCode(cause)}. Check it`;
  return new DppError("usage", "FILE_FAILED", `Cannot use ${folder}: ${why}.`, { cause });
}

/** Nothing, in place of the error of a file that is not there. */
export function unlessMissing(error: unknown): undefined {
  if (errorCode(error) !== "ENOENT") throw error;
}

/** None if there is no such folder, as when a user's own file has the name. */
export async function namesIn(folder: string): Promise<string[]> {
  const absent = (error: unknown): undefined =>
    errorCode(error) === "ENOTDIR" ? undefined : unlessMissing(error);
  return (await readdir(folder).catch(absent)) ?? [];
}

export function readIfPresent(path: string): Promise<Buffer | undefined> {
  return readFile(path).catch(unlessMissing);
}

/** A new name survives a power cut only once its folder is flushed. Windows has no way to ask for that. */
export async function syncFolder(folder: string): Promise<void> {
  if (process.platform === "win32") return;
  const handle = await open(folder, "r");
  try {
    await handle.sync();
  } catch (error) {
    // Some network file systems flush names as they are made, and refuse the request.
    if (!["EINVAL", "ENOTSUP"].includes(errorCode(error))) throw error;
  } finally {
    await handle.close();
  }
}

/** Makes a folder with its parents, and flushes each new name. */
export async function makeFolder(folder: string): Promise<void> {
  const first = await mkdir(folder, { recursive: true });
  if (first === undefined) return;
  for (let made = folder; made.length >= first.length; made = dirname(made)) await syncFolder(dirname(made));
}

/** Writes and flushes a file. One that fails is removed. */
async function writeFlushed(path: string, bytes: Uint8Array | string): Promise<void> {
  try {
    const handle = await open(path, "w");
    try {
      await handle.writeFile(bytes);
      await handle.datasync();
    } finally {
      await handle.close();
    }
  } catch (error) {
    await rm(path, { force: true }).catch(() => undefined);
    throw error;
  }
}

/** Puts a file on the disk, whole or not at all, by way of `draft` on the same disk. */
export async function writeDurably(path: string, bytes: Uint8Array | string, draft: string): Promise<void> {
  await writeFlushed(draft, bytes);
  await rename(draft, path).catch(async (error: unknown) => {
    await rm(draft, { force: true });
    throw error;
  });
  await syncFolder(dirname(path));
}
