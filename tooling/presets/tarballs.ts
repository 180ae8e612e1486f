import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Gives the system tests of one run a folder to share, so that each package is packed once. */
export default function setup(): () => void {
  const folder = mkdtempSync(join(tmpdir(), "dppkit-tarballs-"));
  process.env.DPPKIT_TARBALLS = folder;
  return () => rmSync(folder, { recursive: true, force: true });
}
