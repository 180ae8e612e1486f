import { fileError, isSystemError } from "../../files/errors";
import type { ArchiveWarning } from "../journal/seal";
import { FrameNames, type IndexRange, lengthOf, missingFrom } from "../names";
import { type Column, endMs, type Fields } from "../row";
import { Catalog, type Folders } from "./catalog";
import type { FrameQuery } from "./selection";
import { isoIn, type Zone, zoneNamed } from "./zone";

const NEEDED: Column[] = [
  "series",
  "frame_index",
  "elapsed_time_s",
  "real_time_s",
  "channel_count",
  "gateway",
  "cause",
  "previous_series",
  "previous_frame_count",
];

/** What is stored of one series. Only `missing` tells of a series that has no frame stored. */
export interface SeriesEntry {
  detector: number;
  series: string;
  gateway?: string;
  /** Why it began. */
  cause?: string;
  /** The start of the first frame, and the end of the last. */
  startTime?: string;
  endTime?: string;
  channelCount?: number;
  frameCount: number;
  /** Of those, the frames that only a journal has, and so only dppkit can read. */
  unsealedFrames: number;
  /** Frames that were made and are not stored. */
  missing: IndexRange[];
}

interface Found {
  first?: Fields;
  endMs: number;
  unsealedFrames: number;
  /** How many frames the next series says that it had. */
  length: number;
}

async function listDetector(
  catalog: Catalog,
  detector: number,
  zone: Zone,
  signal?: AbortSignal,
): Promise<SeriesEntry[]> {
  const names = new FrameNames();
  const all = new Map<string, Found>();
  const foundOf = (series: string): Found =>
    all.get(series) ??
    (all.set(series, { endMs: -Infinity, unsealedFrames: 0, length: 0 }).get(series) as Found);
  const sources = await catalog.sources(detector);
  for (const source of sources.sort((a, b) => Number(b.sealed) - Number(a.sealed) || a.firstMs - b.firstMs))
    for await (const rows of source.rows({ columns: NEEDED })) {
      signal?.throwIfAborted();
      for (const row of rows) {
        if (!names.add(row)) continue;
        const found = foundOf(row.series);
        if (!found.first || row.start_time < found.first.start_time) found.first = row;
        found.endMs = Math.max(found.endMs, endMs(row));
        if (!source.sealed) found.unsealedFrames++;
        if (row.previous_series) foundOf(row.previous_series).length = row.previous_frame_count ?? 0;
      }
    }
  return [...all.keys()].sort().map((series) => {
    const { first, endMs, unsealedFrames, length } = foundOf(series);
    const ranges = names.rangesOf(series);
    const last = Math.max(length - 1, ranges.at(-1)?.last ?? -1);
    return {
      detector,
      series,
      ...(first && {
        gateway: first.gateway,
        cause: first.cause,
        startTime: isoIn(zone, first.start_time),
        endTime: isoIn(zone, endMs),
        channelCount: first.channel_count,
      }),
      frameCount: lengthOf(ranges),
      unsealedFrames,
      missing: missingFrom(ranges, { first: 0, last }),
    };
  });
}

/** Every series, by detector and then by time, with its gaps. It reads no counts, and is safe while writers run. */
export async function listSeries(
  folders: Folders,
  options: Pick<FrameQuery, "detector" | "zone" | "signal" | "onProgress"> = {},
): Promise<{ zone: string; series: SeriesEntry[]; warnings: ArchiveWarning[] }> {
  const zone = zoneNamed(options.zone);
  const catalog = await Catalog.open(folders, options.detector);
  const series: SeriesEntry[] = [];
  try {
    const detectors = options.detector === undefined ? await catalog.detectors() : [options.detector];
    let frameCount = 0;
    for (const [at, detector] of detectors.entries()) {
      for (const entry of await listDetector(catalog, detector, zone, options.signal)) {
        series.push(entry);
        frameCount += entry.frameCount;
      }
      if (at + 1 < detectors.length)
        options.onProgress?.({ frameCount, fraction: (at + 1) / detectors.length });
    }
  } catch (error) {
    throw isSystemError(error) ? fileError("use", catalog.name, error) : error;
  }
  return { zone: zone.name, series, warnings: catalog.warnings };
}
