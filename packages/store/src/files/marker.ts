import { join } from "node:path";
import { DppError } from "@dppkit/core";
import { makeFolder, readIfPresent } from "./folders";
import { writeWhole } from "./whole";

/** The folder for all that is not a frame, in a spool, a collector's folder or an archive. */
export const OWN_FOLDER = ".dppkit";

const KINDS = {
  "dppkit-spool": "a gateway's spool",
  "dppkit-collection": "a collector's folder",
  "dppkit-archive": "an archive",
};

/** What a folder of dppkit's is for. */
export type FolderFormat = "dppkit-spool" | "dppkit-collection" | "dppkit-archive";

const markerOf = (folder: string): string => join(folder, OWN_FOLDER, "format.json");

/** The fields of a small JSON file, and none if it is damaged. An editor may have added a byte-order mark. */
export function parseFields(bytes: Uint8Array): Record<string, unknown> {
  try {
    return Object(JSON.parse(new TextDecoder().decode(bytes)));
  } catch {
    return {};
  }
}

/** Whether the folder is marked. It refuses one that is marked as none of the formats, or as newer. */
export async function isMarked(
  folder: string,
  ...expected: [FolderFormat, ...FolderFormat[]]
): Promise<boolean> {
  const bytes = await readIfPresent(markerOf(folder));
  if (!bytes) return false;
  const { format, version } = parseFields(bytes);
  const fits = expected.some((name) => name === format);
  if (fits && version === 1) return true;
  if (fits && typeof version === "number" && version > 1) {
    const message = `${folder} is version ${version} of ${format}, and this dppkit reads version 1. Update dppkit.`;
    throw new DppError("usage", "NEWER_VERSION", message);
  }
  const [wanted] = expected;
  const other = Object.entries(KINDS).find(([name]) => name === format && !fits)?.[1];
  const message = other
    ? `${folder} is ${other}, not ${KINDS[wanted]}. Choose another folder.`
    : `${markerOf(folder)} is damaged. If this is ${KINDS[wanted]}, put {"format":"${wanted}","version":1} in it.`;
  throw new DppError("usage", "WRONG_FOLDER", message);
}

/** Makes the folder and marks it, unless it is marked as this format already. It refuses one marked as another. */
export async function markFolder(folder: string, format: FolderFormat): Promise<void> {
  if (await isMarked(folder, format)) return;
  await makeFolder(join(folder, OWN_FOLDER));
  await writeWhole(markerOf(folder), `${JSON.stringify({ format, version: 1 })}\n`, { ifExists: "replace" });
}
