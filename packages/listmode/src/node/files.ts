import { createReadStream } from "node:fs";
import { type FileHandle, open } from "node:fs/promises";
import { resolve } from "node:path";
import { DppError } from "@dppkit/protocol";
import type { DecodeOptions } from "../decoder/decoder";
import { type Recording, readRecording } from "../recording/read";
import { toDppl, type WriteOptions } from "../recording/write";
import type { ListModeSource } from "../source";
import { isAt, isRemoved, rescue } from "./rescue";

/** A power cut loses this much of a recording at most. */
const SYNC_MS = 2000;
const READ_BYTES = 2 ** 18;

const TROUBLES: Record<string, string> = {
  ENOENT: "no such file or folder",
  EISDIR: "it is a folder",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EROFS: "the disk is read-only",
};

function systemCode(error: unknown): string | undefined {
  return error instanceof Error && "syscall" in error ? (error as NodeJS.ErrnoException).code : undefined;
}

function cannot(verb: string, path: string, code: string, cause: unknown): DppError {
  const message = `Cannot ${verb} ${path}: ${TROUBLES[code] ?? code}. Check the path.`;
  return new DppError("usage", verb === "read" ? "READ_FAILED" : "WRITE_FAILED", message, { cause });
}

function writeError(path: string, cause: unknown): unknown {
  const code = systemCode(cause);
  if (code === "EEXIST")
    return new DppError("usage", "FILE_EXISTS", `${path} exists already. Choose another name.`, { cause });
  if (code === "ENOSPC" || code === "EDQUOT") {
    const message = `The disk has no more room for ${path}, so the run was stopped. What was written until then can be read. Free some space, or record to another disk.`;
    return new DppError("usage", "DISK_FULL", message, { cause });
  }
  if (code === "EFBIG") {
    const message = `${path} has reached the largest size allowed, which is 4 GiB on FAT or is set by ulimit -f, so the run was stopped. What was written until then can be read. Record shorter runs, or lift that limit.`;
    return new DppError("usage", "FILE_TOO_LARGE", message, { cause });
  }
  return code ? cannot("write", path, code, cause) : cause;
}

/** How to record. */
export interface RecordOptions extends WriteOptions {
  /** Replaces a file that exists, as the run begins. The default is to refuse. */
  overwrite?: boolean;
}

/** Ends early if the file is removed. */
async function append(file: FileHandle, path: string, blocks: AsyncIterable<Uint8Array>): Promise<void> {
  let wholeBytes = 0;
  let syncedMs = performance.now();
  for await (const block of blocks) {
    try {
      await file.writeFile(block);
    } catch (error) {
      // A reader would step over half a block too, so a failure to remove it does no harm.
      await file.truncate(wholeBytes).catch(() => undefined);
      throw error;
    }
    wholeBytes += block.length;
    if (performance.now() - syncedMs < SYNC_MS) continue;
    await file.datasync();
    if (await isRemoved(file, path)) return;
    syncedMs = performance.now();
  }
  await file.datasync();
}

/**
 * Writes a run to a .dppl file as it goes on, until it ends. Any failure stops the run and keeps the file. If
 * the file is no longer at `path`, it rejects with `FILE_GONE`, which names a copy.
 */
export async function record(run: ListModeSource, path: string, options: RecordOptions = {}): Promise<void> {
  // The working folder may change during the run.
  const place = resolve(path);
  let file: FileHandle | undefined;
  try {
    file = await open(path, options.overwrite ? "w+" : "wx+");
    const failure = await append(file, place, toDppl(run, options)).then(
      () => undefined,
      (error: unknown) => ({ error }),
    );
    if (!(await isAt(file, place))) throw await rescue(file, path);
    if (failure) throw failure.error;
  } catch (error) {
    throw writeError(path, error);
  } finally {
    await run.close();
    await file?.close();
  }
}

async function* chunksOf(path: string): AsyncGenerator<Uint8Array, void> {
  try {
    yield* createReadStream(path, { highWaterMark: READ_BYTES });
  } catch (error) {
    const code = systemCode(error);
    throw code ? cannot("read", path, code, error) : error;
  }
}

/** Opens a .dppl file of any size, even one that is still being written. */
export function openRecording(path: string, options: DecodeOptions = {}): Promise<Recording> {
  return readRecording(chunksOf(path), options);
}
