import { seriesStartMs } from "../frame";
import { DAY_MS, dateOf, dayOf, overlap, type Partition, sealedDates, sealedFiles } from "../layout";
import { FrameNames, type IndexRange } from "../names";
import { namesInFile } from "../parquet/read";
import type { BlockFile } from "./blocks";
import type { PackedRow } from "./packing";

const FILES_REMEMBERED = 16;

/** The frames of one partition that will make one Parquet file. */
export interface Part extends Partition {
  file: BlockFile;
  names: FrameNames;
  /** Those that only a log has so far. */
  waiting: PackedRow[];
  weight: number;
  /** When its first frame came, by the writer's clock. */
  since: number;
  /** It takes no more frames. */
  closed: boolean;
}

interface Holding {
  parts: Part[];
  /** No frame that began later is known, so most frames need no look at the disk. */
  latestMs: number;
}

/** Knows which frames an archive has: a writer's own from memory, and the sealed ones from their files. */
export class Holdings {
  readonly #root: string;
  readonly #partitions = new Map<string, Holding>();
  readonly #files = new Map<string, FrameNames>();

  constructor(root: string) {
    this.#root = root;
  }

  get parts(): Part[] {
    return [...this.#partitions.values()].flatMap(({ parts }) => parts);
  }

  async has(row: PackedRow): Promise<boolean> {
    const { detector, start_time: ms } = row;
    const date = dateOf(ms);
    const holding = this.#partitions.get(`${detector}/${date}`);
    if (holding?.parts.some(({ names }) => names.has(row))) return true;
    if (holding && ms > holding.latestMs) return false;
    const files = await sealedFiles(this.#root, { detector, date });
    for (const file of files)
      if (overlap(file, { firstMs: ms, lastMs: ms }) && (await this.#namesIn(file.path)).has(row))
        return true;
    const latestMs = files.reduce((latest, { lastMs }) => Math.max(latest, lastMs), -Infinity);
    if (!holding) this.#partitions.set(`${detector}/${date}`, { parts: [], latestMs });
    return false;
  }

  /** Takes a frame that a log has, and gives its part. */
  add(row: PackedRow, begin: (partition: Partition) => Pick<Part, "file" | "since">): Part {
    const [detector, date] = [row.detector, dateOf(row.start_time)];
    const holding = this.#partitions.get(`${detector}/${date}`) ?? { parts: [], latestMs: Infinity };
    this.#partitions.set(`${detector}/${date}`, holding);
    holding.latestMs = Math.max(holding.latestMs, row.start_time);
    let part = holding.parts.at(-1);
    if (!part || part.closed) {
      const empty = { names: new FrameNames(), waiting: [], weight: 0, closed: false };
      part = { detector, date, ...begin({ detector, date }), ...empty };
      holding.parts.push(part);
    }
    part.names.add(row);
    return part;
  }

  /** Lets go of a part that is sealed. */
  forget(part: Part): void {
    const key = `${part.detector}/${part.date}`;
    const holding = this.#partitions.get(key);
    if (holding) holding.parts = holding.parts.filter((other) => other !== part);
    if (holding?.parts.length === 0) this.#partitions.delete(key);
  }

  /** The frames of a series from `first` on, and the nearest before it. It reads backwards, and no further. */
  async rangesOf(detector: number, series: string, first: number): Promise<IndexRange[]> {
    const own = this.parts.filter((part) => part.detector === detector);
    let ranges = own.flatMap(({ names }) => names.rangesOf(series));
    let floorMs = seriesStartMs(series) - DAY_MS;
    for (const date of (await sealedDates(this.#root, detector)).reverse()) {
      if (dayOf(date).lastMs < floorMs) break;
      for (const file of (await sealedFiles(this.#root, { detector, date })).sort(
        (a, b) => b.lastMs - a.lastMs,
      )) {
        if (file.lastMs < floorMs) break;
        const found = (await this.#namesIn(file.path)).rangesOf(series);
        ranges = ranges.concat(found);
        if ((found[0]?.first ?? Infinity) < Math.max(1, first)) floorMs = Math.max(floorMs, file.firstMs);
      }
    }
    return ranges.map((range) => ({ ...range })).sort((a, b) => a.first - b.first);
  }

  async #namesIn(path: string): Promise<FrameNames> {
    const names = this.#files.get(path) ?? (await namesInFile(path));
    this.#files.delete(path);
    this.#files.set(path, names);
    for (const oldest of this.#files.keys())
      if (this.#files.size > FILES_REMEMBERED) this.#files.delete(oldest);
    return names;
  }
}
