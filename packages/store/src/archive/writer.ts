import { join, resolve } from "node:path";
import { type Clock, DppError, sleep, systemClock } from "@dppkit/core";
import { createSpectrum } from "@dppkit/spectrum";
import { fileError } from "../files/errors";
import { markFolder } from "../files/marker";
import type { Frame } from "./frame";
import { Journal } from "./journal/journal";
import { type PackedRow, packRow } from "./journal/packing";
import { recover } from "./journal/recover";
import type { ArchiveWarning, Site } from "./journal/seal";
import { JOURNALS, randomId } from "./layout";
import type { IndexRange } from "./names";
import { type Row, toRow } from "./row";

const LOOK_MS = 1000;
const RETRY_MS = 10_000;
/** How long a start waits for what dead writers left. The rest of that goes on beside the new frames. */
const RECOVERY_WAIT_MS = 3000;

/** When to seal, and whom to tell of trouble. */
export interface ArchiveWriterOptions {
  /** A frame goes into Parquet at most about this long after it came. The default is an hour. */
  sealAfterS?: number;
  /** Or once its detector's unsealed frames take about this much memory to seal. The default is 40 MiB. */
  sealAtBytes?: number;
  /** Sees what goes wrong in the background, where no frame is at risk and the writer tries again. */
  onWarning?(warning: ArchiveWarning): void;
  clock?: Clock;
}

/** Adds frames to an archive. Any number of writers can share one. */
export interface ArchiveWriter extends AsyncDisposable {
  /** The archive's whole path. */
  readonly folder: string;
  /** Resolves if the writer can store no more, because its journal was removed or taken over. */
  readonly lost: Promise<DppError>;
  /**
   * Resolves once the frame would survive a power cut. Frames that are appended while a flush is under way share
   * the next. It rejects with `MALFORMED_FRAME` or `INVALID_ARGUMENT` for a frame that can never be stored, and
   * with `FILE_FAILED` for a fault of the disk, after which the frame can be appended again.
   */
  append(frame: Frame): Promise<"stored" | "duplicate">;
  /** The frames of a series that are stored: all from `first` on, and the nearest before it. Ranges may overlap. */
  stored(detector: number, series: string, first: number): Promise<IndexRange[]>;
  /** Seals all that has been appended. If it rejects, the frames stay in the journal. */
  close(): Promise<void>;
}

interface Queued {
  row: PackedRow;
  resolve(outcome: "stored" | "duplicate"): void;
  reject(error: unknown): void;
}

export class Writer implements ArchiveWriter {
  readonly folder: string;
  readonly lost: Promise<DppError>;
  readonly recovered: Promise<unknown>;
  readonly #site: Site;
  readonly #journal: Journal;
  readonly #queue: Queued[] = [];
  readonly #stopped = new AbortController();
  #turn: Promise<unknown> = Promise.resolve();
  #closing: Promise<void> | undefined;
  #retryAt = -Infinity;
  #complaint: string | undefined;

  constructor(site: Site, journal: Journal) {
    this.folder = site.root;
    this.#site = site;
    this.#journal = journal;
    this.lost = journal.lock.lost;
    this.recovered = recover(site).catch((error: unknown) => this.#complain(error));
    void this.#keepHouse();
  }

  async append({ header, spectrum }: Frame): Promise<"stored" | "duplicate"> {
    // The times stay as the frame states them, even where it states none.
    const { liveTimeS, realTimeS } = spectrum;
    const row = toRow({ header, spectrum: { ...createSpectrum(spectrum), liveTimeS, realTimeS } });
    return this.appendRow(header.detector, row);
  }

  appendRow(detector: number, row: Row): Promise<"stored" | "duplicate"> {
    return new Promise((resolve, reject) => {
      if (this.#closing) throw new DppError("usage", "CLOSED", `The writer of ${this.folder} is closed.`);
      if (this.#queue.push({ row: packRow(detector, row), resolve, reject }) === 1)
        void this.#inTurn(() => this.#flush());
    });
  }

  async stored(detector: number, series: string, first: number): Promise<IndexRange[]> {
    await this.recovered;
    return this.#journal.holdings.rangesOf(detector, series, first);
  }

  close(): Promise<void> {
    this.#closing ??= this.#close();
    return this.#closing;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #inTurn(work: () => Promise<void>): Promise<void> {
    const done = this.#turn.then(work);
    this.#turn = done.catch(() => undefined);
    return done;
  }

  async #flush(): Promise<void> {
    const batch = this.#queue.splice(0);
    try {
      if (this.#journal.isFull) {
        await this.#journal.turnLog();
        this.#advance();
      }
      const fresh = new Map<string, PackedRow>();
      for (const { row } of batch) {
        const name = `${row.detector}/${row.series}/${row.frame_index}`;
        if (!fresh.has(name) && !(await this.#journal.holdings.has(row))) fresh.set(name, row);
      }
      const stored = new Set(fresh.values());
      if (stored.size > 0) await this.#journal.append([...stored]);
      for (const { row, resolve } of batch) resolve(stored.has(row) ? "stored" : "duplicate");
    } catch (error) {
      for (const { reject } of batch) reject(fileError("use", this.folder, error));
    }
  }

  async #keepHouse(): Promise<void> {
    const { signal } = this.#stopped;
    for (;;) {
      await sleep(this.#site.clock, LOOK_MS, signal).catch(() => undefined);
      if (signal.aborted) return;
      if (this.#journal.isDue) await this.#inTurn(() => this.#journal.turnLog()).catch(() => undefined);
      if (!signal.aborted) this.#advance();
    }
  }

  #advance(): void {
    if (this.#site.clock.now() >= this.#retryAt)
      this.#journal.advance().catch((error) => this.#complain(error));
  }

  #unsealed(error: unknown): string {
    const { message } = fileError("use", this.folder, error);
    return `${message} The frames are safe in the journal, where dppkit reads them, but are not in Parquet yet.`;
  }

  #complain(error: unknown): void {
    this.#retryAt = this.#site.clock.now() + RETRY_MS;
    const message = this.#unsealed(error);
    if (message !== this.#complaint) this.#site.warn({ code: "SEAL_FAILED", message });
    this.#complaint = message;
  }

  async #close(): Promise<void> {
    this.#stopped.abort();
    try {
      await this.#inTurn(() => this.#journal.turnLog({ all: true }));
      await this.#journal.advance();
    } catch (cause) {
      const advice = "Run dppkit series seal when that is mended.";
      throw new DppError("usage", "FILE_FAILED", `${this.#unsealed(cause)} ${advice}`, { cause });
    } finally {
      await this.recovered;
      await this.#journal.close();
    }
  }
}

export function siteAt(folder: string, { clock = systemClock, onWarning }: ArchiveWriterOptions): Site {
  const root = resolve(folder);
  return { root, folder: join(root, JOURNALS, randomId()), clock, warn: (warning) => onWarning?.(warning) };
}

export async function openWriter(folder: string, options: ArchiveWriterOptions): Promise<Writer> {
  const { sealAfterS = 3600, sealAtBytes = 40 * 2 ** 20 } = options;
  if (!(sealAfterS > 0 && sealAtBytes > 0))
    throw new DppError("usage", "INVALID_ARGUMENT", "sealAfterS and sealAtBytes must be above 0.");
  const site = siteAt(folder, options);
  try {
    await markFolder(site.root, "dppkit-archive");
    const writer = new Writer(
      site,
      await Journal.open(site, { ageMs: sealAfterS * 1000, weight: sealAtBytes }),
    );
    const waited = new AbortController();
    await Promise.race([
      writer.recovered,
      sleep(site.clock, RECOVERY_WAIT_MS, waited.signal).catch(() => undefined),
    ]);
    waited.abort();
    return writer;
  } catch (error) {
    throw fileError("use", site.root, error);
  }
}

/** Opens an archive for writing, and makes it if there is none. It also seals what killed writers have left. */
export function openArchiveWriter(
  folder: string,
  options: ArchiveWriterOptions = {},
): Promise<ArchiveWriter> {
  return openWriter(folder, options);
}
