import { execFile } from "node:child_process";
import { promisify } from "node:util";

/** Installs packages of conda-forge, and of no other channel, in a new folder. */
export async function installFromCondaForge(folder: string, ...args: string[]): Promise<void> {
  const create = ["create", "-qy", "-p", folder, "--override-channels", "-c", "conda-forge"];
  await promisify(execFile)("micromamba", [...create, ...args]);
}
