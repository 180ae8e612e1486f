import { type FileHandle, mkdtemp, open, rm, stat } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { DppError } from "@dppkit/protocol";

const COPY_BYTES = 2 ** 20;

/** Writing to a file that has been removed succeeds, and all of it goes when the file is closed. */
export async function isRemoved(file: FileHandle, path: string): Promise<boolean> {
  // A file that was only moved still has a name, and some network drives count no names at all.
  return (await file.stat()).nlink === 0 && !(await isAt(file, path));
}

export async function isAt(file: FileHandle, path: string): Promise<boolean> {
  const own = await file.stat({ bigint: true });
  const named = await stat(path, { bigint: true }).catch(() => undefined);
  return named?.ino === own.ino && named.size === own.size;
}

async function copyTo(file: FileHandle, path: string): Promise<void> {
  const copy = await open(path, "wx");
  try {
    const buffer = new Uint8Array(COPY_BYTES);
    for (let at = 0; ; ) {
      const { bytesRead } = await file.read(buffer, 0, COPY_BYTES, at);
      if (bytesRead === 0) return await copy.datasync();
      await copy.writeFile(buffer.subarray(0, bytesRead));
      at += bytesRead;
    }
  } finally {
    await copy.close();
  }
}

/** Copies an open file that has lost its name to the temporary folder, and gives the error that says so. */
export async function rescue(file: FileHandle, path: string): Promise<DppError> {
  let folder: string | undefined;
  let outcome: string;
  try {
    folder = await mkdtemp(join(tmpdir(), "dppkit-"));
    const copy = join(folder, basename(path));
    await copyTo(file, copy);
    outcome = `What was recorded is safe in ${copy}.`;
  } catch {
    if (folder) await rm(folder, { recursive: true, force: true }).catch(() => undefined);
    outcome = "The temporary folder did not take a copy.";
  }
  return new DppError(
    "usage",
    "FILE_GONE",
    `${path} or its folder was removed or moved during the run. ${outcome}`,
  );
}
