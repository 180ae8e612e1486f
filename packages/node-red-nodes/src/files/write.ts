import { dirname } from "node:path";
import { DppError, isDppError } from "@dppkit/core";
import { type Content, fileError, freeName, type IfExists, makeFolder, writeWhole } from "@dppkit/store";

/** For a file that grows in place: makes its folder, and numbers its name if that is taken. */
export async function placeFor(path: string): Promise<string> {
  try {
    await makeFolder(dirname(path));
    return freeName(path);
  } catch (cause) {
    throw fileError("write", path, cause);
  }
}

/** Writes a whole file, and its folder if need be. It gives the path that the file got. */
export function save(path: string, content: Content, ifExists: IfExists): Promise<string> {
  return writeWhole(path, content, { ifExists, makeFolder: true }).catch((error: unknown) => {
    if (!isDppError(error) || error.code !== "FILE_EXISTS") throw error;
    const message = `${path} exists already. Choose another name, or let the node number or replace files.`;
    throw new DppError("usage", "FILE_EXISTS", message);
  });
}
