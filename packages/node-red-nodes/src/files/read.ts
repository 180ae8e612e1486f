import { readFile, stat } from "node:fs/promises";
import { type ConfigFile, parseConfig, type UnknownPolicy } from "@dppkit/config-dsl";
import { DppError, isDppError } from "@dppkit/core";
import { MAX_FILE_BYTES } from "@dppkit/spectrum";
import { fileError, isSystemError } from "@dppkit/store";
import type { Red } from "../runtime/node-red";
import { resolvePath } from "./paths";

async function readBytes(path: string): Promise<Uint8Array> {
  try {
    // A pipe or a device could keep the node waiting for ever.
    const entry = await stat(path);
    if (entry.isFile() && entry.size <= MAX_FILE_BYTES) return await readFile(path);
    const fault = entry.isFile() ? `over the limit of ${MAX_FILE_BYTES / 2 ** 20} MiB` : "not a plain file";
    throw new DppError("usage", "FILE_FAILED", `Cannot read ${path}: it is ${fault}. Check the path.`);
  } catch (cause) {
    throw isSystemError(cause) ? fileError("read", path, cause) : cause;
  }
}

/** The configure node's choice, as `parseConfig` takes it. */
export function policyOf(choice: UnknownPolicy | "refuse"): UnknownPolicy | undefined {
  return choice === "refuse" ? undefined : choice;
}

export async function readConfigFile(RED: Red, file: string, unknown?: UnknownPolicy): Promise<ConfigFile> {
  return parseConfig(await readBytes(resolvePath(RED, file)), { file, unknown });
}

/** Whatever the parser complains of names the file. */
export async function readParsed<T>(path: string, parse: (content: Uint8Array) => T): Promise<T> {
  const content = await readBytes(path);
  try {
    return parse(content);
  } catch (fault) {
    throw isDppError(fault) ? new DppError(fault.kind, fault.code, `${path}: ${fault.message}`) : fault;
  }
}
