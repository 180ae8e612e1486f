// The layout of `dppkit collect -o FOLDER`: DETECTOR/SERIES/MILLIONS/THOUSANDS/INDEX.json.
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { isDppError } from "@dppkit/core";
import { namesIn } from "../../files/folders";
import { isSeriesId, readFrame } from "../frame";
import type { ArchiveWarning } from "../journal/seal";
import { type Row, toRow } from "../row";
import { isWithin, type Source } from "./source";

const AT_ONCE = 32;

type Warn = (warning: ArchiveWarning) => void;

async function below(folders: string[], fits: (name: string) => boolean): Promise<string[]> {
  const lists = await Promise.all(
    folders.map(async (folder) =>
      (await namesIn(folder))
        .filter(fits)
        .sort()
        .map((name) => join(folder, name)),
    ),
  );
  return lists.flat();
}

const framesIn = (folder: string): Promise<string[]> =>
  below([folder], (name) => /^\d{9,13}\.json$/.test(name));

async function rowIn(path: string, detector: number, warn: Warn): Promise<Row | undefined> {
  const bytes = await readFile(path);
  try {
    const frame = readFrame(bytes);
    if (frame.header.detector === detector) return toRow(frame);
    warn({
      code: "FILE_SKIPPED",
      message: `${path} is left out. It is a frame of ${frame.header.detector}.`,
    });
  } catch (error) {
    if (!isDppError(error)) throw error;
    warn({ code: "FILE_SKIPPED", message: `${path} is left out. ${error.message}` });
  }
  return undefined;
}

/** A source for each thousand frames, whose first and last give its extent. */
export async function singleFrameSources(root: string, detector: number, warn: Warn): Promise<Source[]> {
  const series = await below([join(root, String(detector))], isSeriesId);
  const millions = await below(series, (name) => /^\d{3,7}$/.test(name));
  const firstTime = async (paths: string[]): Promise<number | undefined> => {
    for (const path of paths) {
      const row = await rowIn(path, detector, warn);
      if (row) return row.start_time;
    }
    return undefined;
  };
  const sources: Source[] = [];
  for (const folder of await below(millions, (name) => /^\d{3}$/.test(name))) {
    const listed = await framesIn(folder);
    const [first, last] = [await firstTime(listed), await firstTime(listed.reverse())];
    if (first === undefined || last === undefined) continue;
    sources.push({
      firstMs: Math.min(first, last),
      lastMs: Math.max(first, last),
      sealed: true,
      async *rows({ within }) {
        const paths = await framesIn(folder);
        for (let at = 0; at < paths.length; at += AT_ONCE) {
          const rows = await Promise.all(
            paths.slice(at, at + AT_ONCE).map((path) => rowIn(path, detector, warn)),
          );
          yield rows.filter((row): row is Row => row !== undefined && isWithin(row, within));
        }
      },
    });
  }
  return sources;
}
