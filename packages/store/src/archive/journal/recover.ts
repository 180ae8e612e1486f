import { rm, stat } from "node:fs/promises";
import { join } from "node:path";
import { isDppError } from "@dppkit/core";
import { errorCode, unlessMissing } from "../../files/errors";
import { namesIn } from "../../files/folders";
import { lockFolder } from "../../files/lock";
import { removeFile } from "../../files/patience";
import { dateOf, type Partition } from "../layout";
import { readBlocks } from "./blocks";
import { journalFolders, logsIn, OWNED, partsIn } from "./folder";
import type { PackedRow } from "./packing";
import { discard, type Site, seal } from "./seal";

/** A folder that is empty for longer than this is not one that a writer is just making. */
const NEW_MS = 60_000;

/** What became of the journals that were found. */
export interface SealResult {
  /** The frames that went into Parquet. */
  sealedFrames: number;
  /** The writers that are at work. Each seals its own frames. */
  runningWriters: number;
}

async function sealFolder(site: Site): Promise<number> {
  await removeFile(join(site.folder, OWNED));
  const logged = new Map<string, Partition & { rows: PackedRow[] }>();
  const logs: { path: string; damaged: boolean }[] = [];
  for (const path of await logsIn(site.folder)) {
    const { rows, damaged } = await readBlocks(path);
    logs.push({ path, damaged });
    for (const row of rows) {
      const [detector, date] = [row.detector, dateOf(row.start_time)];
      const key = `${detector}/${date}`;
      if (!logged.has(key)) logged.set(key, { detector, date, rows: [] });
      logged.get(key)?.rows.push(row);
    }
  }
  let sealed = 0;
  for (const part of await partsIn(site.folder)) {
    const key = `${part.detector}/${part.date}`;
    const { rows, damaged } = await readBlocks(part.path);
    sealed += await seal(site, part, rows.concat(logged.get(key)?.rows ?? []));
    logged.delete(key);
    await discard(site, part.path, damaged);
  }
  for (const partition of logged.values()) sealed += await seal(site, partition, partition.rows);
  for (const { path, damaged } of logs) await discard(site, path, damaged);
  return sealed;
}

async function recoverFolder(site: Site): Promise<number | "running"> {
  const { folder, clock } = site;
  const names = await namesIn(folder);
  // Its writer takes the lock before it writes anything, and must not find another's claim there.
  if (names.every((name) => name.startsWith("lock-"))) {
    const changedMs = (await stat(folder).catch(unlessMissing))?.mtimeMs ?? Date.now();
    if (Date.now() - changedMs < NEW_MS) return 0;
  }
  const lock = await lockFolder(folder, { clock }).catch((error: unknown) => {
    if (isDppError(error, "FOLDER_IN_USE")) return "running" as const;
    if (errorCode(error) === "ENOENT") return 0;
    throw error;
  });
  if (typeof lock !== "object") return lock;
  const sealed = await sealFolder(site).finally(() => lock.release());
  await removeJournal(folder);
  return sealed;
}

/** It holds no frame by now, so it does no harm if another process's claim keeps it there. */
export async function removeJournal(folder: string): Promise<void> {
  await rm(folder, { recursive: true, force: true }).catch(() => undefined);
}

/** Seals the journals of the writers that have died, other than the site's own. */
export async function recover(site: Site): Promise<SealResult> {
  const result = { sealedFrames: 0, runningWriters: 0 };
  for (const folder of await journalFolders(site.root)) {
    if (folder === site.folder) continue;
    const outcome = await recoverFolder({ ...site, folder });
    if (outcome === "running") result.runningWriters++;
    else result.sealedFrames += outcome;
  }
  return result;
}
