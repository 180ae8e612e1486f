import { getSystemErrorMap } from "node:util";
import { DppError, isDppError } from "@dppkit/core";

const CAUSES: Record<string, string> = {
  EACCES: "permission is denied. Check the rights of the file and its folder",
  EPERM: "that is not permitted. Check its rights, and that no other program has it open",
  EBUSY: "another program has it open. Close it there",
  EISDIR: "it is a folder. Name a file",
  ENOTDIR: "a part of its path is a file, not a folder. Check the path",
  EEXIST: "a file is where a folder should be. Check the path",
  ENAMETOOLONG: "its name is too long. Choose a shorter one",
  ELOOP: "its links go round in a circle. Check the path",
  EROFS: "the disk is read-only. Check the disk, or choose another place",
  ENOSPC: "the disk is full, or has no room for more files. Make room, or choose another place",
  EDQUOT: "the disk quota is used up. Make room, or choose another place",
  EFBIG:
    "a file has reached the largest size allowed, which is 4 GiB on FAT or is set by ulimit -f. Lift that limit, or choose a disk with another file system",
  EIO: "the disk reports a fault. Check that it is connected and sound",
  EMFILE: "this program has too many files open. Raise the limit with ulimit -n",
};

const MISSING = {
  read: "there is no such file. Check the path",
  write: "its folder does not exist, or takes no files. Make the folder, or choose another",
  use: "the folder is not there. Check the path",
};

/** The `code` of any error, such as `ENOENT`. */
export function errorCode(error: unknown): string {
  return String((error as NodeJS.ErrnoException | undefined)?.code);
}

/** Whether the operating system raised this, and not dppkit or a mistake in a program. */
export function isSystemError(error: unknown): boolean {
  return !isDppError(error) && /^(E[A-Z0-9]+|UNKNOWN)$/.test(errorCode(error));
}

/**
 * An error of the file system as `FILE_FAILED`, in words that say what to do. `use` is for a folder. An error
 * that this function has worded already is worded afresh for `path`, and dppkit's other errors pass unchanged.
 */
export function fileError(action: "read" | "write" | "use", path: string, error: unknown): DppError {
  const cause =
    isDppError(error) && error.code === "FILE_FAILED" && isSystemError(error.cause) ? error.cause : error;
  if (isDppError(cause)) return cause;
  const code = errorCode(cause);
  // Node's own message would name the draft.
  const { errno = 0, message } = (cause ?? {}) as NodeJS.ErrnoException;
  const reason = getSystemErrorMap().get(errno)?.[1];
  const why =
    code === "ENOENT" ? MISSING[action] : (CAUSES[code] ?? (reason ? `${reason} (${code})` : message));
  return new DppError("usage", "FILE_FAILED", `Cannot ${action} ${path}: ${why}.`, { cause });
}

/** Nothing, in place of the error of a file that is not there. */
export function unlessMissing(error: unknown): undefined {
  if (errorCode(error) !== "ENOENT") throw error;
}
