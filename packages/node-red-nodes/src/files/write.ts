import { dirname, join, parse } from "node:path";
import { DppError, isDppError } from "@dppkit/core";
import {
  type Content,
  fileError,
  freeName,
  type IfExists,
  makeFolder,
  readIfPresent,
  writeWhole,
} from "@dppkit/store";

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

/** The file of this name, or of a numbered one, that has just these bytes. */
export async function savedAlready(path: string, bytes: Uint8Array): Promise<string | undefined> {
  const { dir, name, ext } = parse(path);
  for (let copy = 1; ; copy++) {
    const file = copy === 1 ? path : join(dir, `${name}-${copy}${ext}`);
    const content = await readIfPresent(file).catch(() => undefined);
    if (!content || content.equals(bytes)) return content && file;
  }
}
