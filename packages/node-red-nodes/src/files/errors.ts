import { getSystemErrorMap } from "node:util";
import { DppError, isDppError } from "@dppkit/core";

/** Node's own message would name the scratch file. Errors that are not the file system's pass unchanged. */
export function fileFailure(action: "read" | "write", path: string, cause: unknown): unknown {
  const reason = getSystemErrorMap().get((cause as NodeJS.ErrnoException | undefined)?.errno ?? 0)?.[1];
  if (isDppError(cause) || !reason) return cause;
  const advice =
    action === "read" ? "Check the path and its rights." : "Check the folder, its rights and its room.";
  return new DppError("usage", "FILE_FAILED", `Cannot ${action} ${path}: ${reason}. ${advice}`, { cause });
}
