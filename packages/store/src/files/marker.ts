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

/** What is written. Every earlier version is read too. */
const VERSIONS: Record<FolderFormat, number> = {
  "dppkit-spool": 2,
  "dppkit-collection": 1,
  "dppkit-archive": 1,
};

/** The file that says what a folder is for. */
export const markerOf = (folder: string): string => join(folder, OWN_FOLDER, "format.json");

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
  const fits = expected.find((name) => name === format);
  if (fits && Number.isInteger(version) && Number(version) >= 1) {
    if (Number(version) <= VERSIONS[fits]) return true;
    const message = `${folder} is version ${version} of ${format}, and this dppkit reads up to version ${VERSIONS[fits]}. Update dppkit.`;
    throw new DppError("usage", "NEWER_VERSION", message);
  }
  const [wanted] = expected;
  const other = Object.entries(KINDS).find(([name]) => name === format && !fits)?.[1];
  const message = other
    ? `${folder} is ${other}, not ${KINDS[wanted]}. Choose another folder.`
    : `${markerOf(folder)} is damaged. If this is ${KINDS[wanted]}, put {"format":"${wanted}","version":${VERSIONS[wanted]}} in it.`;
  throw new DppError("usage", "WRONG_FOLDER", message);
}

/** Makes the folder and marks it with today's version of the format. It refuses one that is marked as another. */
export async function markFolder(folder: string, format: FolderFormat): Promise<void> {
  const version = VERSIONS[format];
  const bytes = (await isMarked(folder, format)) && (await readIfPresent(markerOf(folder)));
  if (bytes && parseFields(bytes).version === version) return;
  await makeFolder(join(folder, OWN_FOLDER));
  await writeWhole(markerOf(folder), `${JSON.stringify({ format, version })}\n`, { ifExists: "replace" });
}
