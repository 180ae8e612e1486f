import { randomBytes } from "node:crypto";
import {
  access,
  chmod,
  constants,
  link,
  lstat,
  mkdtemp,
  open,
  realpath,
  rename,
  rm,
  stat,
  writeFile,
} from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { DppError, isDppError } from "@dppkit/core";
import { usageError } from "../options";
import { errorCode, fileError } from "./system-error";

/** Bytes, text, a stream of either, or a function that writes the file at the path that it is given. */
export type Content =
  Uint8Array | string | AsyncIterable<Uint8Array | string> | ((path: string) => Promise<void>);

/** A path that has been found fit to write to. */
export interface Output {
  readonly path: string;
  /** Writes the file whole, or leaves the path as it was. */
  write(content: Content): Promise<void>;
  /** For data that exists nowhere else: if the write fails, it goes to a temporary folder, which the error names. */
  writeOrRescue(content: Uint8Array | string): Promise<void>;
}

const exists = (path: string): Promise<boolean> =>
  lstat(path).then(
    () => true,
    (error: unknown) => {
      if (errorCode(error) === "ENOENT") return false;
      throw error;
    },
  );

const alreadyThere = (): Error => Object.assign(new Error("it exists"), { code: "EEXIST" });

function scratchBeside(target: string): string {
  return join(dirname(target), `.dppkit-${randomBytes(6).toString("hex")}.tmp`);
}

/** Gives the scratch file its name, unless a file has taken that meanwhile. */
async function claimName(scratch: string, target: string): Promise<void> {
  try {
    await link(scratch, target);
  } catch {
    // FAT and some network drives have no links.
    if (await exists(target)) throw alreadyThere();
    await rename(scratch, target);
  }
}

async function writeWhole(target: string, content: Content, force: boolean): Promise<void> {
  const scratch = scratchBeside(target);
  try {
    await (typeof content === "function" ? content(scratch) : writeFile(scratch, content, { flag: "wx" }));
    const handle = await open(scratch, "r+");
    await handle.sync().finally(() => handle.close());
    if (!force) return await claimName(scratch, target);
    // A file that is replaced keeps its rights, on a file system that has rights.
    await stat(target)
      .then(({ mode }) => chmod(scratch, mode))
      .catch(() => undefined);
    await rename(scratch, target);
  } finally {
    await rm(scratch, { force: true }).catch(() => undefined);
  }
}

/** The file that writing to this path would replace or make. */
async function checkedTarget(path: string, force: boolean): Promise<string> {
  if (/[\\/]$/.test(path) || path === "") throw usageError(`Cannot write "${path}": name a file.`);
  let target = path;
  if (await exists(path)) {
    target = await realpath(path).catch(() => path);
    const entry = await lstat(target);
    if (!entry.isFile() && !entry.isSymbolicLink())
      throw usageError(`Cannot write ${path}: it is not a plain file. Choose another name.`);
    if (!force) throw alreadyThere();
    if (entry.isFile()) await access(target, constants.W_OK);
  }
  // Only a real write shows whether a folder takes one.
  const probe = scratchBeside(target);
  await writeFile(probe, "\n", { flag: "wx" }).finally(() =>
    rm(probe, { force: true }).catch(() => undefined),
  );
  return target;
}

/** Checks that a file can be written. Call it before a measurement, so that none is made in vain. */
export async function prepareOutput(path: string, { force = false }: { force?: boolean }): Promise<Output> {
  function explain(cause: unknown): never {
    const fromSystem = !isDppError(cause) && /^E[A-Z]+$/.test(errorCode(cause));
    throw fromSystem ? fileError("write", path, cause) : cause;
  }
  const target = await checkedTarget(path, force).catch(explain);
  const write = (content: Content): Promise<void> => writeWhole(target, content, force).catch(explain);
  return {
    path,
    write,
    writeOrRescue: (content) =>
      write(content).catch(async (cause: Error) => {
        const rescued = await mkdtemp(join(tmpdir(), "dppkit-"))
          .then(async (folder) => {
            const copy = join(folder, basename(path));
            await writeFile(copy, content);
            return `The data is safe in ${copy}.`;
          })
          .catch(() => "The temporary folder did not take it either.");
        throw new DppError("usage", "FILE_FAILED", `${cause.message} ${rescued}`, { cause });
      }),
  };
}
