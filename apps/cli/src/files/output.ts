import { access, constants, lstat, mkdtemp, realpath, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, dirname, extname, join, parse, resolve } from "node:path";
import { DppError } from "@dppkit/core";
import {
  type Content,
  draftBeside,
  errorCode,
  fileError,
  freeName,
  isSystemError,
  removeFile,
  replaceFile,
  writeWhole,
} from "@dppkit/store";
import { usageError } from "../options";

export type { Content };

/** A path that has been found fit to write to. */
export interface Output {
  readonly path: string;
  /** Writes the file whole, or leaves the path as it was. */
  write(content: Content): Promise<void>;
  /** For data that exists nowhere else: if the write fails, it goes to a temporary folder, which the error names. */
  writeOrRescue(content: Uint8Array | string): Promise<void>;
  /**
   * Where a measurement goes while it is, or if it stays, unfinished. That is this output, unless a file is at
   * its path: a part never replaces a whole, so it is then a free `NAME.partial.EXT` beside that file.
   */
  forPart(): Promise<Output>;
  /** Gives the finished file at the path of `forPart` its real name. If that fails, the error says where it stays. */
  adopt(partial: string): Promise<void>;
  isAt(path: string): boolean;
  /** The same output, for a file that is this run's own first part: whatever is written replaces it. */
  replacing(): Output;
}

/** Neither the output's folder nor the temporary one has taken the data. */
export class NotSavedError extends DppError {}

export const exists = (path: string): Promise<boolean> =>
  lstat(path).then(
    () => true,
    (error: unknown) => {
      if (errorCode(error) === "ENOENT") return false;
      throw error;
    },
  );

const alreadyThere = (path: string): DppError =>
  new DppError(
    "usage",
    "FILE_FAILED",
    `Cannot write ${path}: it exists. Add --force to replace it, or choose another name.`,
  );

/** The file that writing to this path would replace or make. */
async function checkedTarget(path: string, force: boolean): Promise<string> {
  if (/[\\/]$/.test(path) || path === "") throw usageError(`Cannot write "${path}": name a file.`);
  let target = path;
  if (await exists(path)) {
    target = await realpath(path).catch(() => path);
    const entry = await lstat(target);
    if (!entry.isFile() && !entry.isSymbolicLink())
      throw usageError(`Cannot write ${path}: it is not a plain file. Choose another name.`);
    if (!force) throw alreadyThere(path);
    if (entry.isFile()) await access(target, constants.W_OK);
  }
  // Only a real write shows whether a folder takes one.
  const probe = draftBeside(target);
  await writeFile(probe, "\n", { flag: "wx" }).finally(() => removeFile(probe).catch(() => undefined));
  return target;
}

function explainer(path: string): (cause: unknown) => never {
  return (cause) => {
    if (errorCode(cause) === "FILE_EXISTS") throw alreadyThere(path);
    throw isSystemError(cause) ? fileError("write", path, cause) : cause;
  };
}

function outputAt(path: string, target: string, force: boolean): Output {
  const explain = explainer(path);
  const write = async (content: Content): Promise<void> => {
    await writeWhole(target, content, { ifExists: force ? "replace" : "fail" }).catch(explain);
  };
  return {
    path,
    write,
    async forPart(): Promise<Output> {
      // A fault of the folder shows in the write, which can rescue the data.
      if (!(await exists(target).catch(() => false))) return this;
      const partial = freeName(join(dirname(target), `${parse(target).name}.partial${extname(path)}`));
      return outputAt(partial, partial, false);
    },
    isAt: (other) => resolve(other) === resolve(path),
    replacing(): Output {
      const output = outputAt(path, target, true);
      return { ...output, forPart: async () => output };
    },
    async adopt(partial: string): Promise<void> {
      if (partial === path) return;
      try {
        if (!force) throw alreadyThere(path);
        await replaceFile(partial, target);
      } catch (cause) {
        const message = `${fileError("write", path, cause).message} The data is safe in ${partial}.`;
        throw new DppError("usage", "FILE_FAILED", message, { cause });
      }
    },
    writeOrRescue: (content) =>
      write(content).catch(async (cause: Error) => {
        const rescued = await mkdtemp(join(tmpdir(), "dppkit-"))
          .then(async (folder) => {
            const copy = join(folder, basename(path));
            await writeWhole(copy, content);
            return copy;
          })
          .catch(() => undefined);
        if (rescued)
          throw new DppError("usage", "FILE_FAILED", `${cause.message} The data is safe in ${rescued}.`, {
            cause,
          });
        const message = `${cause.message} The temporary folder did not take it either.`;
        throw new NotSavedError("usage", "FILE_FAILED", message, { cause });
      }),
  };
}

/** Checks that a file can be written. Call it before a measurement, so that none is made in vain. */
export async function prepareOutput(
  path: string,
  { force = false, mayExist = false }: { force?: boolean; mayExist?: boolean },
): Promise<Output> {
  return outputAt(path, await checkedTarget(path, force || mayExist).catch(explainer(path)), force);
}
