import { join } from "node:path";
import { type Clock, isDppError, sleep } from "@dppkit/core";
import { makeFolder, syncFolder } from "../../files/folders";
import { type Lock, lockFolder } from "../../files/lock";
import { OWN_FOLDER } from "../../files/marker";
import { moveFile, removeFile } from "../../files/patience";
import { writeWhole } from "../../files/whole";
import {
  type Extent,
  overlap,
  type Partition,
  partitionFolder,
  randomId,
  sealedFiles,
  sealedName,
} from "../layout";
import { FrameNames } from "../names";
import { namesInFile } from "../parquet/read";
import { parquetOf } from "../parquet/write";
import { byTime } from "../row";
import type { PackedRow } from "./packing";

/** Something that the operator should know. The work goes on after it. */
export interface ArchiveWarning {
  /** Stable, in UPPER_SNAKE. */
  code: string;
  message: string;
}

/** Where sealing happens. */
export interface Site {
  root: string;
  /** The journal's folder, which takes the drafts. */
  folder: string;
  clock: Clock;
  warn(warning: ArchiveWarning): void;
}

/** Writers that have the same frame seal in turn, so that the second finds the first one's file. */
async function turnAt({ root, clock }: Site, detector: number): Promise<Lock> {
  const folder = join(root, OWN_FOLDER, "sealing", String(detector));
  await makeFolder(folder);
  for (;;) {
    try {
      return await lockFolder(folder, { clock });
    } catch (error) {
      if (!isDppError(error, "FOLDER_IN_USE")) throw error;
      await sleep(clock, 1000 * Math.random());
    }
  }
}

const extentOf = (rows: readonly PackedRow[]): Extent => ({
  firstMs: rows[0]?.start_time ?? 0,
  lastMs: rows.at(-1)?.start_time ?? 0,
});

/**
 * Puts the rows that no Parquet file has yet into a new one, and says how many they were. It is safe to repeat,
 * which is why a kill between this and the removal of their journal doubles nothing.
 */
export async function seal(site: Site, partition: Partition, rows: readonly PackedRow[]): Promise<number> {
  const names = new FrameNames();
  let fresh = rows.filter((row) => names.add(row)).sort(byTime);
  if (fresh.length === 0) return 0;
  const folder = partitionFolder(site.root, partition);
  const lock = await turnAt(site, partition.detector);
  try {
    for (const file of await sealedFiles(site.root, partition)) {
      if (!overlap(file, extentOf(fresh))) continue;
      const sealed = await namesInFile(file.path);
      fresh = fresh.filter((row) => !sealed.has(row));
    }
    // Their writer may have been killed between naming its file and flushing that name.
    if (fresh.length === 0) await syncFolder(folder);
    else
      await writeWhole(join(folder, sealedName(extentOf(fresh))), parquetOf(fresh), {
        ifExists: "replace",
        makeFolder: true,
        draft: join(site.folder, `${randomId()}.draft`),
      });
    return fresh.length;
  } finally {
    await lock.release();
  }
}

/** Removes a journal's file whose frames are sealed. One that was damaged is kept for its owner to look into. */
export async function discard(site: Site, path: string, damaged: boolean): Promise<void> {
  if (!damaged) return removeFile(path);
  const kept = join(site.root, OWN_FOLDER, `${randomId()}.damaged`);
  await moveFile(path, kept);
  const message = `A journal was damaged on the disk, so some of its frames are lost and show as a gap. The rest are sealed, and the file is kept as ${kept}.`;
  site.warn({ code: "JOURNAL_DAMAGED", message });
}
