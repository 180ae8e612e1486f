import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { type ConfigFile, parseConfig } from "@dppkit/config-dsl";
import { DppError, isDppError } from "@dppkit/core";
import { MAX_FILE_BYTES } from "@dppkit/spectrum";
import { usageError } from "../options";
import { fileError } from "./system-error";

async function readUpToLimit(path: string): Promise<Uint8Array | undefined> {
  if ((await stat(path)).size > MAX_FILE_BYTES) return undefined;
  // A pipe or a device has no size, and may have no end.
  const bytes = Buffer.concat(await createReadStream(path, { end: MAX_FILE_BYTES }).toArray());
  return bytes.length > MAX_FILE_BYTES ? undefined : bytes;
}

async function readBytes(path: string): Promise<Uint8Array> {
  const bytes = await readUpToLimit(path).catch((cause: unknown) => {
    throw fileError("read", path, cause);
  });
  if (bytes) return bytes;
  throw usageError(
    `${path} is over the limit of ${MAX_FILE_BYTES / 2 ** 20} MiB. Check that it is the right file.`,
  );
}

/** Reads a file and parses it. Any complaint names the file. */
export async function readInput<T>(path: string, parse: (bytes: Uint8Array) => T): Promise<T> {
  const bytes = await readBytes(path);
  try {
    return parse(bytes);
  } catch (cause) {
    if (!isDppError(cause)) throw cause;
    throw new DppError(cause.kind, cause.code, `${path}: ${cause.message}`, { cause });
  }
}

export async function readConfigFile(path: string): Promise<ConfigFile> {
  return parseConfig(await readBytes(path), { file: path });
}
