import { join } from "node:path";
import { DppError } from "@dppkit/core";
import { makeFolder, readIfPresent, writeWhole } from "@dppkit/store";
import { fieldsOf } from "../messages/frame";

/** The folder for all that is not a frame, in a spool or in a collector's folder. */
export const OWN_FOLDER = ".dppkit";

const KINDS = { "dppkit-spool": "a gateway's spool", "dppkit-collection": "a collector's folder" };
type Format = keyof typeof KINDS;

const markerOf = (folder: string): string => join(folder, OWN_FOLDER, "format.json");

/** The fields of a small JSON file, and none if it is damaged. An editor may have added a byte-order mark. */
export function parseFields(bytes: Uint8Array): Record<string, unknown> {
  try {
    return fieldsOf(JSON.parse(new TextDecoder().decode(bytes)));
  } catch {
    return {};
  }
}

/** Whether the folder is marked. It refuses one that is marked as something else, or as newer. */
export async function isMarked(folder: string, expected: Format): Promise<boolean> {
  const bytes = await readIfPresent(markerOf(folder));
  if (!bytes) return false;
  const { format, version } = parseFields(bytes);
  if (format === expected && version === 1) return true;
  if (format === expected && typeof version === "number" && version > 1) {
    const message = `${folder} is version ${version} of ${format}, and this dppkit reads version 1. Update dppkit.`;
    throw new DppError("usage", "NEWER_VERSION", message);
  }
  const other = Object.entries(KINDS).find(([name]) => name === format && name !== expected)?.[1];
  const message = other
    ? `${folder} is ${other}, not ${KINDS[expected]}. Choose another folder.`
    : `${markerOf(folder)} is damaged. If this is ${KINDS[expected]}, put {"format":"${expected}","version":1} in it.`;
  throw new DppError("usage", "WRONG_FOLDER", message);
}

export async function mark(folder: string, format: Format): Promise<void> {
  await makeFolder(join(folder, OWN_FOLDER));
  const marker = markerOf(folder);
  await writeWhole(marker, `${JSON.stringify({ format, version: 1 })}\n`, { ifExists: "replace" });
}
