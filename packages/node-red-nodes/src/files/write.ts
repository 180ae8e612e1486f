import { randomUUID } from "node:crypto";
import { existsSync, renameSync } from "node:fs";
import { link, mkdir, open, rename, rm } from "node:fs/promises";
import { dirname, join, parse } from "node:path";
import { DppError } from "@dppkit/core";
import { fileFailure } from "./errors";

/** What to do about a name that is taken: add `-2`, `-3` and so on, give up, or replace the file. */
export type IfExists = "number" | "fail" | "replace";

/** Whether the name was free. A link fails where a file exists, which a rename would replace. */
async function claim(scratch: string, path: string): Promise<boolean> {
  try {
    await link(scratch, path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EEXIST" || existsSync(path)) return false;
    // FAT has no links. With no wait after the look, no other node can come in between.
    renameSync(scratch, path);
  }
  return true;
}

function numbered(path: string, copy: number): string {
  const { dir, name, ext } = parse(path);
  return copy === 1 ? path : join(dir, `${name}-${copy}${ext}`);
}

/** For a file that grows in place: makes its folder, and numbers its name if that is taken. */
export async function freeName(path: string): Promise<string> {
  await mkdir(dirname(path), { recursive: true }).catch((cause: unknown) => {
    throw fileFailure("write", path, cause);
  });
  let copy = 1;
  while (existsSync(numbered(path, copy))) copy++;
  return numbered(path, copy);
}

async function publish(scratch: string, path: string, ifExists: IfExists): Promise<string> {
  if (ifExists === "replace") return rename(scratch, path).then(() => path);
  for (let copy = 1; copy === 1 || ifExists === "number"; copy++) {
    const candidate = numbered(path, copy);
    if (await claim(scratch, candidate)) return candidate;
  }
  const message = `${path} exists already. Choose another name, or let the node number or replace files.`;
  throw new DppError("usage", "FILE_EXISTS", message);
}

/** Has `write` fill a scratch file, which takes its name only once it is whole and on the disk. */
export async function writeWhole(
  path: string,
  ifExists: IfExists,
  write: (scratch: string) => Promise<void>,
): Promise<string> {
  const scratch = join(dirname(path), `.dppkit-${randomUUID()}.tmp`);
  try {
    await mkdir(dirname(path), { recursive: true });
    await write(scratch);
    const file = await open(scratch, "r+");
    await file.sync().finally(() => file.close());
    return await publish(scratch, path, ifExists);
  } catch (cause) {
    throw fileFailure("write", path, cause);
  } finally {
    await rm(scratch, { force: true }).catch(() => undefined);
  }
}
