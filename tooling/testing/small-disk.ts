import { mkdirSync } from "node:fs";
import { started } from "./started";

/** A disk of 8 MiB, mounted where only its holder sees it. */
export async function smallDisk(at: string): Promise<string> {
  mkdirSync(at);
  const script = 'mount -t tmpfs -o size=8m tmpfs "$0" && echo mounted && exec sleep 900';
  const holder = started("unshare", ["--map-root-user", "--mount", "sh", "-c", script, at]);
  await holder.printed(/mounted/);
  return `/proc/${holder.child.pid}/root${at}`;
}
