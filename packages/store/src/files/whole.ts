import { randomBytes } from "node:crypto";
import { lstatSync, renameSync } from "node:fs";
import { chmod, link, open, stat, writeFile } from "node:fs/promises";
import { dirname, join, parse } from "node:path";
import { DppError } from "@dppkit/core";
import { errorCode, fileError, isSystemError } from "./errors";
import { makeFolder, syncFolder } from "./folders";
import { moveFile, patiently, removeFile } from "./patience";

/** Bytes, text, a stream of either, or a function that writes the file at the path that it is given. */
export type Content =
  Uint8Array | string | AsyncIterable<Uint8Array | string> | ((path: string) => Promise<void>);

/** What to do about a name that is taken: add `-2`, `-3` and so on, give up, or replace the file. */
export type IfExists = "number" | "fail" | "replace";

/** How to write a file. */
export interface WriteOptions {
  /** The default is `fail`, with the code `FILE_EXISTS`. */
  ifExists?: IfExists;
  /** Makes the file's folder if it is missing. */
  makeFolder?: boolean;
  /** Where the file is until it is whole, on the same disk. The default is a hidden name beside it. */
  draft?: string;
}

/** A hidden name that nothing else has, in the folder of `path`. */
export function draftBeside(path: string): string {
  return join(dirname(path), `.dppkit-${randomBytes(6).toString("hex")}.tmp`);
}

const isTaken = (path: string): boolean => lstatSync(path, { throwIfNoEntry: false }) !== undefined;

function numbered(path: string, copy: number): string {
  const { dir, name, ext } = parse(path);
  return copy === 1 ? path : join(dir, `${name}-${copy}${ext}`);
}

/** `path`, or the first of `NAME-2.EXT`, `NAME-3.EXT` and so on that no file has now. */
export function freeName(path: string): string {
  let copy = 1;
  while (isTaken(numbered(path, copy))) copy++;
  return numbered(path, copy);
}

async function fill(draft: string, content: Content): Promise<void> {
  if (typeof content === "function") await content(draft);
  const handle = await patiently(() => open(draft, typeof content === "function" ? "r+" : "w"));
  try {
    if (typeof content !== "function") await writeFile(handle, content);
    await handle.datasync();
  } finally {
    await handle.close();
  }
}

/** Whether the name was free. A link fails where a file exists, which a rename would replace. */
async function claim(draft: string, path: string): Promise<boolean> {
  try {
    await link(draft, path);
  } catch (error) {
    if (errorCode(error) === "EEXIST") return false;
    // FAT has no links. With no wait after the look, nothing else in this process can come in between.
    return patiently(() => {
      if (isTaken(path)) return false;
      renameSync(draft, path);
      return true;
    });
  }
  await removeFile(draft).catch(() => undefined);
  return true;
}

/** A file that is replaced keeps its rights, on a file system that has rights. */
async function takePlace(draft: string, path: string): Promise<void> {
  await stat(path)
    .then(({ mode }) => chmod(draft, mode))
    .catch(() => undefined);
  await moveFile(draft, path);
}

/** Puts a file that is already flushed in the place of another on the same disk, for good. */
export async function replaceFile(finished: string, path: string): Promise<void> {
  await takePlace(finished, path);
  await syncFolder(dirname(path));
}

async function publish(draft: string, path: string, ifExists: IfExists): Promise<string> {
  if (ifExists === "replace") {
    await takePlace(draft, path);
    return path;
  }
  for (let copy = 1; copy === 1 || ifExists === "number"; copy++)
    if (await claim(draft, numbered(path, copy))) return numbered(path, copy);
  throw new DppError("usage", "FILE_EXISTS", `${path} exists already. Choose another name.`);
}

/**
 * Puts a file on the disk, whole or not at all, and gives the path that it got. Once this resolves, the file
 * survives a power cut. A fault of the disk is `FILE_FAILED`, with the system's error as its cause.
 */
export async function writeWhole(
  path: string,
  content: Content,
  options: WriteOptions = {},
): Promise<string> {
  const { ifExists = "fail", draft = draftBeside(path) } = options;
  try {
    if (options.makeFolder) await makeFolder(dirname(path));
    await fill(draft, content);
    const written = await publish(draft, path, ifExists);
    await syncFolder(dirname(path));
    return written;
  } catch (error) {
    await removeFile(draft).catch(() => undefined);
    throw isSystemError(error) ? fileError("write", path, error) : error;
  }
}
