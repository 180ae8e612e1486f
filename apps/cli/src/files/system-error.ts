import { DppError } from "@dppkit/core";

const CAUSES: Record<string, string> = {
  EACCES: "permission is denied. Check the rights of the file and its folder",
  EPERM: "that is not permitted. Check its rights, and that no other program has it open",
  EBUSY: "another program has it open. Close it there",
  EISDIR: "it is a folder. Name a file",
  ENOTDIR: "a part of its path is a file, not a folder. Check the path",
  ENAMETOOLONG: "its name is too long. Choose a shorter one",
  ELOOP: "its links go round in a circle. Check the path",
  EROFS: "the disk is read-only. Choose another place",
  ENOSPC: "the disk is full. Make room, or choose another place",
  EDQUOT: "the disk quota is used up. Make room, or choose another place",
  EEXIST: "it exists. Add --force to replace it, or choose another name",
};

const MISSING = {
  read: "there is no such file. Check the path",
  write: "its folder does not exist, or takes no files. Make the folder, or choose another",
};

export function errorCode(error: unknown): string {
  return String((error as NodeJS.ErrnoException | undefined)?.code);
}

/** An error of the file system, in words that say what to do. */
export function fileError(action: "read" | "write", path: string, cause: unknown): DppError {
  const code = errorCode(cause);
  const why = code === "ENOENT" ? MISSING[action] : (CAUSES[code] ?? (cause as Error).message);
  return new DppError("usage", "FILE_FAILED", `Cannot ${action} ${path}: ${why}.`, { cause });
}
