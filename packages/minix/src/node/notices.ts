import { lstat, mkdir, readdir, readFile, realpath } from "node:fs/promises";
import { homedir } from "node:os";
import { join } from "node:path";

/** What a process that holds a tube leaves for the others of its user, as `ID.json`. */
export interface Notice {
  version: 1;
  pid: number;
  /** As `placeOf` gives it. */
  place: string;
  name: string;
  serialNumber?: number;
  /** A socket beside the notice, or a named pipe. */
  endpoint: string;
  /** Sending this line is the one thing that the endpoint understands. Anyone can list Windows' pipes. */
  token: string;
}

/**
 * Where notices go. A service can have a /tmp of its own, and a user can lack a home, so there are two places.
 * Neither follows TMPDIR, which differs between a service and a shell.
 */
export function noticeFolders(): string[] {
  const uid = process.getuid?.();
  return [...(uid === undefined ? [] : [`/tmp/dppkit-${uid}`]), join(homedir(), ".dppkit", "tubes")];
}

/** Someone else could have made the folder first. Windows keeps a home folder private by itself. */
async function assertPrivate(folder: string): Promise<void> {
  const stats = await lstat(folder);
  const uid = process.getuid?.();
  if (!stats.isDirectory() || (uid !== undefined && (stats.uid !== uid || (stats.mode & 0o077) !== 0)))
    throw new Error(`${folder} is not a folder that only this user can open`);
}

export async function makePrivateFolder(folder: string): Promise<void> {
  await mkdir(folder, { recursive: true, mode: 0o700 });
  await assertPrivate(folder);
}

/** One spelling for the addresses of one port. A simulated tube has none: it exists only in its own process. */
export async function placeOf(address: string): Promise<string | undefined> {
  if (/^(sim|replay):/i.test(address)) return undefined;
  const path = /^serial:([^?]+)/.exec(address)?.[1];
  if (path === undefined) return address;
  return `serial:${process.platform === "win32" ? path.toUpperCase() : await realpath(path).catch(() => path)}`;
}

/** `usb:` is every tube on USB, and `usb:SERIAL` that tube however it was opened. */
function isAt(notice: Notice, place: string): boolean {
  if (!place.startsWith("usb:") || !notice.place.startsWith("usb:")) return notice.place === place;
  return place === "usb:" || place === `usb:${notice.serialNumber}`;
}

/** The notices for a place, each with its file. */
export async function readNotices(place: string): Promise<(Notice & { file: string })[]> {
  const found: (Notice & { file: string })[] = [];
  for (const folder of noticeFolders()) {
    const names = await assertPrivate(folder)
      .then(() => readdir(folder))
      .catch(() => []);
    for (const name of names.filter((name) => name.endsWith(".json"))) {
      const file = join(folder, name);
      try {
        const notice: Notice = JSON.parse(await readFile(file, "utf8"));
        if (isAt(notice, place)) found.push({ ...notice, file });
      } catch {
        // Its process is writing it, and so cannot have turned the tube on yet, or has just removed it.
      }
    }
  }
  return found;
}
