import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { DppError } from "@dppkit/core";
import { makeFolder, readIfPresent, writeWhole } from "@dppkit/store";
import { fieldsOf, isWhole } from "../messages/frame";

/** The folder for all that is not a frame, in a spool or in a collector's folder. */
export const OWN_FOLDER = ".dppkit";

const KINDS = { "dppkit-spool": "a gateway's spool", "dppkit-collection": "a collector's folder" };
type Format = keyof typeof KINDS;

/** What is written. Every earlier version is read too. */
const VERSIONS: Record<Format, number> = { "dppkit-spool": 2, "dppkit-collection": 1 };

export const markerOf = (folder: string): string => join(folder, OWN_FOLDER, "format.json");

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
  const newest = VERSIONS[expected];
  if (format === expected && isWhole(version, newest) && version >= 1) return true;
  if (format === expected && typeof version === "number" && version > newest) {
    const message = `${folder} is version ${version} of ${format}, and this dppkit reads up to version ${newest}. Update dppkit.`;
    throw new DppError("usage", "NEWER_VERSION", message);
  }
  const other = Object.entries(KINDS).find(([name]) => name === format && name !== expected)?.[1];
  const message = other
    ? `${folder} is ${other}, not ${KINDS[expected]}. Choose another folder.`
    : `${markerOf(folder)} is damaged. If this is ${KINDS[expected]}, put {"format":"${expected}","version":${newest}} in it.`;
  throw new DppError("usage", "WRONG_FOLDER", message);
}

/** Marks a folder that is of an earlier version as of today's. */
export async function raiseVersion(folder: string, format: Format): Promise<void> {
  if (parseFields(await readFile(markerOf(folder))).version !== VERSIONS[format]) await mark(folder, format);
}

export async function mark(folder: string, format: Format): Promise<void> {
  await makeFolder(join(folder, OWN_FOLDER));
  const marker = markerOf(folder);
  await writeWhole(marker, `${JSON.stringify({ format, version: VERSIONS[format] })}\n`, {
    ifExists: "replace",
  });
}
