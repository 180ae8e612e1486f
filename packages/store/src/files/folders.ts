import { mkdir, open, readdir, readFile, stat } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { errorCode, unlessMissing } from "./errors";

/** The names in a folder. None if there is no such folder, as when a user's own file has the name. */
export async function namesIn(folder: string): Promise<string[]> {
  const absent = (error: unknown): undefined =>
    errorCode(error) === "ENOTDIR" ? undefined : unlessMissing(error);
  return (await readdir(folder).catch(absent)) ?? [];
}

/** A file's bytes, or nothing if there is no such file. */
export function readIfPresent(path: string): Promise<Buffer | undefined> {
  return readFile(path).catch(unlessMissing);
}

/** A new name survives a power cut only once its folder is flushed. Windows has no way to ask for that. */
export async function syncFolder(folder: string): Promise<void> {
  if (process.platform === "win32") return;
  try {
    const handle = await open(folder, "r");
    await handle.sync().finally(() => handle.close());
  } catch (error) {
    // Some network file systems refuse the request, and a drop folder may be written but not opened.
    if (!["EINVAL", "ENOTSUP", "EACCES"].includes(errorCode(error))) throw error;
  }
}

/** Makes a folder with its parents, and flushes each new name. */
export async function makeFolder(path: string): Promise<void> {
  const folder = resolve(path);
  // Windows refuses to make a drive's root with EPERM, though it exists.
  if ((await stat(folder).catch(() => undefined))?.isDirectory()) return;
  if (dirname(folder) === folder) return void (await stat(folder));
  const first = await mkdir(folder, { recursive: true });
  if (first === undefined) return;
  for (let made = folder; made.length >= first.length; made = dirname(made)) await syncFolder(dirname(made));
}
