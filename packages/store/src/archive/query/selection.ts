import { DppError } from "@dppkit/core";
import type { Calibration, SpectrumWarning } from "@dppkit/spectrum";
import { fileError, isSystemError } from "../../files/errors";
import type { Frame } from "../frame";
import type { ArchiveWarning } from "../journal/seal";
import type { Extent } from "../layout";
import { endMs, parsed, type Row, toFrame } from "../row";
import { Catalog, type Folders } from "./catalog";
import { firstFew, framesText, type RangeReport, worded } from "./report";
import { extentOf, merge, type Source } from "./source";
import { Survey } from "./survey";
import { resolveRange, type TimeRange } from "./times";
import { clockText, invalid, isoIn, type Zone, zoneNamed } from "./zone";

const PROGRESS_FRAMES = 1024;
const DETECTORS_NAMED = 10;

/** How far a reading has got. */
export interface ReadProgress {
  frameCount: number;
  /** From 0 to 1. */
  fraction: number;
}

/** Which frames to read: those of one detector that begin from `from` and before `to`. */
export interface FrameQuery {
  /** It may be left out where there is only one. */
  detector?: number;
  /** As people type it: `10:00`, `2026-03-01`, `2026-03-01T10:00+01:00`, `yesterday 22:00` or `2h ago`. */
  from?: string | Date;
  to?: string | Date;
  /** For times with no offset, and for the results: `Europe/Berlin`, `UTC` or `+01:00`. The default is this computer's. */
  zone?: string;
  /** In place of the frames' own. */
  calibration?: Calibration;
  signal?: AbortSignal;
  onProgress?(progress: ReadProgress): void;
}

const noFrames = (message: string): DppError => new DppError("usage", "NO_FRAMES", message);

async function chooseDetector(catalog: Catalog, wanted?: number): Promise<number> {
  const all = await catalog.detectors();
  const [only] = all;
  if (only === undefined) throw noFrames(`There are no frames in ${catalog.name} yet.`);
  if (wanted === undefined ? all.length === 1 : all.includes(wanted)) return wanted ?? only;
  const more = all.length > DETECTORS_NAMED ? ` and ${all.length - DETECTORS_NAMED} more` : "";
  const list = `${all.slice(0, DETECTORS_NAMED).join(", ")}${more}`;
  if (wanted === undefined)
    throw invalid(`There are several detectors in ${catalog.name}: ${list}. Choose one.`);
  throw noFrames(`There is no detector ${wanted} in ${catalog.name}. It has ${list}.`);
}

interface Settled {
  catalog: Catalog;
  query: FrameQuery;
  zone: Zone;
  detector: number;
  range: TimeRange;
  sources: Source[];
}

/** One pass over the frames of a query. */
export class Selection {
  readonly detector: number;
  readonly zone: Zone;
  readonly survey: Survey;
  /** Roughly where the frames lie, as far as the files' names tell. */
  readonly extent: Extent;
  readonly #settled: Settled;
  readonly #own = new Map<string, { count: number; message: string; ms: number }>();
  readonly #more: ArchiveWarning[] = [];

  private constructor(settled: Settled) {
    this.#settled = settled;
    this.detector = settled.detector;
    this.zone = settled.zone;
    this.survey = new Survey(settled.zone);
    const { firstMs, lastMs } = extentOf(settled.sources);
    this.extent = {
      firstMs: Math.max(firstMs, settled.range.fromMs),
      lastMs: Math.min(lastMs, settled.range.toMs),
    };
  }

  static async open(folders: Folders, query: FrameQuery): Promise<Selection> {
    const zone = zoneNamed(query.zone);
    let catalog = await Catalog.open(folders, query.detector);
    // It has passed over the other detectors in the logs, and the refusal should name them.
    if (query.detector !== undefined && !(await catalog.detectors()).includes(query.detector))
      catalog = await Catalog.open(folders);
    const detector = await chooseDetector(catalog, query.detector);
    const range = await resolveRange(query, zone, () => extentOrRefusal(catalog, detector));
    const sources = await catalog.sources(detector, { firstMs: range.fromMs, lastMs: range.toMs - 1 });
    return new Selection({ catalog, query, zone, detector, range, sources });
  }

  get calibration(): Calibration | undefined {
    return this.#settled.query.calibration;
  }

  /** Each frame once. A row's `counts` hold only until the next is taken. It throws if there is none. */
  async *rows(): AsyncGenerator<Row, void> {
    const { catalog, query, range, sources } = this.#settled;
    const { firstMs, lastMs } = this.extent;
    try {
      for await (const row of merge(sources, { within: { firstMs: range.fromMs, lastMs: range.toMs - 1 } })) {
        query.signal?.throwIfAborted();
        if (query.calibration) row.calibration = undefined;
        if (!this.survey.see(row)) continue;
        if (row.warnings) this.#count(row);
        const { frameCount } = this.survey;
        const fraction = Math.min(1, (row.start_time - firstMs) / (lastMs - firstMs || 1));
        if (frameCount % PROGRESS_FRAMES === 0)
          query.onProgress?.({ frameCount, fraction: Math.max(0, fraction) });
        yield row;
      }
    } catch (error) {
      throw isSystemError(error) ? fileError("use", catalog.name, error) : error;
    }
    if (this.survey.first) return;
    const all = await extentOrRefusal(catalog, this.detector);
    const text = (ms: number, word: string): string =>
      Number.isFinite(ms) ? ` ${word} ${clockText(isoIn(this.zone, ms))}` : "";
    throw noFrames(
      `No frame of ${this.detector} begins${text(range.fromMs, "from")}${text(range.toMs, "until")}, in the time zone ${this.zone.name}. Its frames begin${text(all.firstMs, "from")}${text(all.lastMs, "until")}.`,
    );
  }

  /** Adds a warning to the report, if it is the first with its code. */
  warn(warning: ArchiveWarning): void {
    if (!this.#more.some(({ code }) => code === warning.code)) this.#more.push(warning);
  }

  /** Of the frames so far. */
  report(): RangeReport {
    const { detector, zone, survey } = this;
    const { range, catalog } = this.#settled;
    const { first, last, frameCount, changes, changeCount } = survey;
    if (!first || !last) throw invalid("No frame has been read yet.");
    const facts = {
      detector,
      zone: zone.name,
      ...(Number.isFinite(range.fromMs) && { from: isoIn(zone, range.fromMs) }),
      ...(Number.isFinite(range.toMs) && { to: isoIn(zone, range.toMs) }),
      startTime: isoIn(zone, first.start_time),
      endTime: isoIn(zone, endMs(last)),
      frameCount,
      ...survey.gaps(range),
      changes,
      changeCount,
    };
    const own = [...this.#own].map(([code, { count, message, ms }]) => ({
      code,
      message: `In ${framesText(count)}, first at ${clockText(isoIn(zone, ms))}: ${message}`,
    }));
    return {
      ...facts,
      warnings: [...worded(facts), ...own, ...this.#more, ...firstFew(catalog.warnings, "files")],
    };
  }

  /** A break is told as a gap, and only if it lies within the range. */
  #count({ warnings, start_time: ms }: Row): void {
    const byCode = new Map(parsed<SpectrumWarning[]>(warnings)?.map(({ code, message }) => [code, message]));
    for (const [code, message] of byCode) {
      const known = this.#own.get(code) ?? { count: 0, message, ms };
      if (code !== "BREAK") this.#own.set(code, { ...known, count: known.count + 1 });
    }
  }
}

async function extentOrRefusal(catalog: Catalog, detector: number): Promise<Extent> {
  const extent = await catalog.extent(detector);
  if (extent.firstMs > extent.lastMs)
    throw noFrames(`There are no frames of ${detector} in ${catalog.name}.`);
  return extent;
}

/** The frames of a range, each once and in order of time. It throws `NO_FRAMES` if there are none. */
export async function* readFrames(
  folders: Folders,
  query: Omit<FrameQuery, "calibration"> = {},
): AsyncGenerator<Frame, void> {
  const selection = await Selection.open(folders, { ...query, calibration: undefined });
  for await (const row of selection.rows()) yield toFrame(selection.detector, row);
}
