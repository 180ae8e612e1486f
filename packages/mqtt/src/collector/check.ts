import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { DppError } from "@dppkit/core";
import { fileError, isMarked, namesIn, readIfPresent } from "@dppkit/store";
import { listSeries } from "@dppkit/store/archive";
import { detectorNamed, type FrameHeader, followsLoss, headerIfSound, isSeriesId } from "../messages/frame";
import { type FrameGap, survey } from "./gaps";
import { framePath, type SeriesName, storedIndexes } from "./layout";

/** What is stored of one series. */
export interface StoredSeries {
  detector: number;
  series: string;
  /** Absent, like `cause`, when none of its frames is stored, and only the next series tells of it. */
  gateway?: string;
  /** Why it began. */
  cause?: string;
  /** Counts may have been lost in the break before it, as its cause tells. */
  followsLoss?: true;
  /** A frame that is in several of the folders counts once. */
  frameCount: number;
  gaps: FrameGap[];
}

async function anyHeader(roots: readonly string[], name: SeriesName): Promise<FrameHeader | undefined> {
  for (const root of roots) {
    for await (const index of storedIndexes([root], name)) {
      const header = headerIfSound((await readIfPresent(framePath(root, name, index))) ?? Buffer.of());
      if (header) return header;
    }
  }
  return undefined;
}

async function checkDetector(
  roots: readonly string[],
  detector: number,
  signal?: AbortSignal,
): Promise<StoredSeries[]> {
  const names = await Promise.all(roots.map((root) => namesIn(join(root, String(detector)))));
  const headers = new Map<string, FrameHeader | undefined>();
  const lengths = new Map<string, number>();
  for (const series of new Set(names.flat().filter(isSeriesId))) {
    const header = await anyHeader(roots, { detector, series });
    headers.set(series, header);
    if (header?.previous) lengths.set(header.previous.series, header.previous.frameCount);
  }
  const checked: StoredSeries[] = [];
  for (const series of [...new Set([...headers.keys(), ...lengths.keys()])].sort()) {
    signal?.throwIfAborted();
    const { frameCount, end, gaps } = await survey(roots, { detector, series });
    const length = lengths.get(series) ?? 0;
    if (length > end) gaps.push({ detector, series, first: end, last: length - 1 });
    const { gateway, cause } = headers.get(series) ?? {};
    const loss = cause !== undefined && followsLoss(cause) && { followsLoss: true as const };
    checked.push({ detector, series, ...(gateway && { gateway, cause }), ...loss, frameCount, gaps });
  }
  return checked;
}

/** An archive has no file for each frame, so its rows are read. Folders of both kinds can be among these. */
async function checkArchives(folders: readonly string[], signal?: AbortSignal): Promise<StoredSeries[]> {
  const { series: all, warnings } = await listSeries(folders, { signal });
  const [damage] = warnings;
  if (damage) throw new DppError("usage", "FILE_FAILED", damage.message);
  return all.map(({ detector, series, gateway, cause, frameCount, missing }) => ({
    ...{ detector, series, ...(gateway && { gateway, cause }), frameCount },
    ...(cause !== undefined && followsLoss(cause) && { followsLoss: true as const }),
    gaps: missing.map((range) => ({ detector, series, ...range })),
  }));
}

const isArchive = async (folder: string): Promise<boolean> =>
  (await namesIn(folder)).some((name) => name === "_journal" || name.startsWith("detector="));

/**
 * Lists every series in collectors' folders, taken together, with its gaps. It goes by the files' names and
 * opens one frame of each series, so it is quick, and safe while collectors run.
 */
export async function checkCollection(
  folders: readonly string[],
  { signal }: { signal?: AbortSignal } = {},
): Promise<StoredSeries[]> {
  const detectors = new Set<number>();
  for (const folder of folders) {
    try {
      if (await isArchive(folder)) return await checkArchives(folders, signal);
      const found = (await readdir(folder)).flatMap((name) => detectorNamed(name) ?? []);
      // A copy made with a wildcard leaves the hidden marker behind.
      if (!(await isMarked(folder, "dppkit-collection")) && found.length === 0)
        throw new DppError("usage", "WRONG_FOLDER", `${folder} is not a collector's folder. Check the path.`);
      for (const detector of found) detectors.add(detector);
    } catch (error) {
      throw fileError("use", folder, error);
    }
  }
  const checked: StoredSeries[][] = [];
  try {
    for (const detector of [...detectors].sort((a, b) => a - b))
      checked.push(await checkDetector(folders, detector, signal));
  } catch (error) {
    signal?.throwIfAborted();
    throw fileError("use", folders.join(" or "), error);
  }
  return checked.flat();
}
