import { readdir } from "node:fs/promises";
import { DppError } from "@dppkit/core";
import { fileError } from "../../files/errors";
import { namesIn } from "../../files/folders";
import { isMarked } from "../../files/marker";
import { detectorNamed } from "../frame";
import { readBlocks } from "../journal/blocks";
import { journalFolders, logsIn, type PartFile, partsIn } from "../journal/folder";
import { type PackedRow, unpackCounts } from "../journal/packing";
import type { ArchiveWarning } from "../journal/seal";
import { dayOf, type Extent, JOURNALS, overlap, sealedDates, sealedDetectors, sealedFiles } from "../layout";
import { type RowRequest, readRows } from "../parquet/read";
import { byTime, type Row } from "../row";
import { singleFrameSources } from "./single-frames";
import { extentOf, isWithin, type Source } from "./source";

export const ALL_TIME: Extent = { firstMs: -Infinity, lastMs: Infinity };

/** The path of an archive or of a collector's folder of single frames, or several that are read as one. */
export type Folders = string | readonly string[];

function journalSource(rows: PackedRow[]): Source[] {
  const [first, last] = [rows.sort(byTime)[0], rows.at(-1)];
  function* unpacked({ within, columns }: RowRequest): Generator<Row, void> {
    for (const row of rows)
      if (isWithin(row, within))
        yield { ...row, counts: unpackCounts(row.packed, new Uint32Array(columns ? 0 : row.channel_count)) };
  }
  if (!first || !last) return [];
  return [
    {
      firstMs: first.start_time,
      lastMs: last.start_time,
      sealed: false,
      rows: (request) => [unpacked(request)],
    },
  ];
}

export async function assertHoldsFrames(root: string): Promise<void> {
  const names = await readdir(root);
  if (await isMarked(root, "dppkit-archive", "dppkit-collection")) return;
  // A copy made with a wildcard leaves the hidden marker behind.
  if (names.some((name) => name === JOURNALS || detectorNamed(name.replace(/^detector=/, "")) !== undefined))
    return;
  const message = `${root} is neither an archive nor a collector's folder. Check the path.`;
  throw new DppError("usage", "WRONG_FOLDER", message);
}

/**
 * Finds frames, and writes nothing. It looks in the order in which a writer moves them: the logs, the parts, and
 * then Parquet. So it finds each frame that was stored before it opened, though it may find one twice.
 */
export class Catalog {
  readonly roots: readonly string[];
  readonly #logged = new Map<number, PackedRow[]>();
  readonly #parts: PartFile[] = [];
  readonly #warnings = new Map<string, ArchiveWarning>();

  private constructor(roots: readonly string[]) {
    this.roots = roots;
  }

  static async open(folders: Folders, detector?: number): Promise<Catalog> {
    const catalog = new Catalog([folders].flat());
    for (const root of catalog.roots)
      await catalog.#readJournals(root, detector).catch((error: unknown) => {
        throw fileError("use", root, error);
      });
    return catalog;
  }

  get name(): string {
    return this.roots.join(" and ");
  }

  /** The files that were passed over so far. */
  get warnings(): ArchiveWarning[] {
    return [...this.#warnings.values()];
  }

  /** In order. */
  async detectors(): Promise<number[]> {
    const found = [...this.#logged.keys(), ...this.#parts.map(({ detector }) => detector)];
    for (const root of this.roots)
      found.push(
        ...(await sealedDetectors(root)),
        ...(await namesIn(root)).flatMap((name) => detectorNamed(name) ?? []),
      );
    return [...new Set(found)].sort((a, b) => a - b);
  }

  async sources(detector: number, within: Extent = ALL_TIME): Promise<Source[]> {
    const fits = (date: string): boolean => overlap(dayOf(date), within);
    return (await this.#sources(detector, (dates) => dates.filter(fits))).filter((one) =>
      overlap(one, within),
    );
  }

  /** Two days at each end, since a kill can leave a day's folder empty. */
  async extent(detector: number): Promise<Extent> {
    const ends = (dates: string[]): string[] => dates.filter((_, at) => at < 2 || at >= dates.length - 2);
    return extentOf(await this.#sources(detector, ends));
  }

  async #readJournals(root: string, detector?: number): Promise<void> {
    await assertHoldsFrames(root);
    for (const folder of await journalFolders(root)) {
      for (const path of await logsIn(folder))
        for (const row of await this.#read(path, detector)) {
          if (!this.#logged.has(row.detector)) this.#logged.set(row.detector, []);
          this.#logged.get(row.detector)?.push(row);
        }
      this.#parts.push(...(await partsIn(folder)));
    }
  }

  async #sources(detector: number, choose: (dates: string[]) => string[]): Promise<Source[]> {
    const sources = [journalSource(this.#logged.get(detector) ?? [])];
    try {
      const parts = this.#parts.filter((part) => part.detector === detector);
      const dates = choose([...new Set(parts.map(({ date }) => date))].sort());
      for (const { date, path } of parts)
        if (dates.includes(date)) sources.push(journalSource(await this.#read(path)));
      for (const root of this.roots) {
        for (const date of choose(await sealedDates(root, detector))) {
          const files = await sealedFiles(root, { detector, date });
          sources.push(
            files.map((file) => ({ ...file, sealed: true, rows: (request) => readRows(file.path, request) })),
          );
        }
        sources.push(await singleFrameSources(root, detector, (warning) => this.#warn(warning)));
      }
    } catch (error) {
      throw fileError("use", this.name, error);
    }
    return sources.flat();
  }

  async #read(path: string, detector?: number): Promise<PackedRow[]> {
    const { rows, damaged } = await readBlocks(path, detector);
    if (damaged)
      this.#warn({ code: "JOURNAL_DAMAGED", message: `${path} is damaged, so some frames are left out.` });
    return rows;
  }

  #warn(warning: ArchiveWarning): void {
    this.#warnings.set(warning.message, warning);
  }
}
