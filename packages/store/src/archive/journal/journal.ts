import { access, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { DppError } from "@dppkit/core";
import { errorCode } from "../../files/errors";
import { makeFolder } from "../../files/folders";
import { type Lock, lockFolder } from "../../files/lock";
import { removeFile } from "../../files/patience";
import { BlockFile, readBlocks } from "./blocks";
import { logName, OWNED, partName } from "./folder";
import { Holdings, type Part } from "./holdings";
import { type PackedRow, weightOf } from "./packing";
import { removeJournal } from "./recover";
import { discard, type Site, seal } from "./seal";

/** A log's frames are in memory too, and every reader reads all of it. */
const LOG = { weight: 40 * 2 ** 20, ageMs: 60_000 };
const PARTS_AT_ONCE = 3;

/** When a part is sealed. */
export interface Limits {
  ageMs: number;
  weight: number;
}

/** A log that takes no more frames, and what has to happen before it can go. */
interface Handover {
  log: BlockFile;
  moves: { part: Part; rows: PackedRow[] }[];
  due: Part[];
}

/** One writer's journal. `append` and `turnLog` must not overlap; the rest may run beside them. */
export class Journal {
  readonly holdings: Holdings;
  readonly lock: Lock;
  readonly #site: Site;
  readonly #limits: Limits;
  readonly #toSeal: Part[] = [];
  #files = 0;
  #log: { file: BlockFile; weight: number; since: number } | undefined;
  #handover: Handover | undefined;
  #handing: Promise<void> | undefined;
  #sealing: Promise<void> | undefined;

  private constructor(site: Site, limits: Limits, lock: Lock) {
    this.#site = site;
    this.#limits = limits;
    this.lock = lock;
    this.holdings = new Holdings(site.root);
  }

  static async open(site: Site, limits: Limits): Promise<Journal> {
    await makeFolder(site.folder);
    const lock = await lockFolder(site.folder, { clock: site.clock });
    await writeFile(join(site.folder, OWNED), "").catch(async (error: unknown) => {
      await lock.release();
      throw error;
    });
    return new Journal(site, limits, lock);
  }

  get isFull(): boolean {
    return (this.#log?.weight ?? 0) >= Math.min(LOG.weight, this.#limits.weight);
  }

  get isDue(): boolean {
    const isOld = this.#log !== undefined && this.#site.clock.now() - this.#log.since >= LOG.ageMs;
    return !this.#handover && (isOld || this.holdings.parts.some((part) => this.#isRipe(part)));
  }

  /** Once it resolves, the rows survive a power cut. */
  async append(rows: readonly PackedRow[]): Promise<void> {
    const { folder, clock } = this.#site;
    const fileNamed = (name: string): BlockFile => new BlockFile(join(folder, name));
    this.#log ??= { file: fileNamed(logName(this.#files++)), weight: 0, since: clock.now() };
    try {
      await this.#log.file.append(rows);
      // A writer that stood still may have been taken for dead. Whoever took it reads the log only after this is gone.
      await access(join(folder, OWNED));
    } catch (cause) {
      if (errorCode(cause) !== "ENOENT") throw cause;
      const message = `The journal ${folder} is gone: it was removed, or another process took it over. Start again.`;
      throw new DppError("usage", "LOCK_LOST", message, { cause });
    }
    for (const row of rows) {
      const part = this.holdings.add(row, (partition) => ({
        file: fileNamed(partName(partition, this.#files++)),
        since: clock.now(),
      }));
      const before = part.waiting.at(-1)?.configuration;
      if (before === row.configuration) row.configuration = before;
      part.waiting.push(row);
      part.weight += weightOf(row);
      this.#log.weight += weightOf(row);
    }
  }

  /** Closes the log, and the parts that are ripe or all of them. `advance` does the writing. */
  async turnLog({ all = false } = {}): Promise<void> {
    await this.#handOver();
    const open = this.holdings.parts.filter(({ closed }) => !closed);
    const due = open.filter((part) => all || this.#isRipe(part));
    const moves = open.map((part) => ({ part, rows: part.waiting.splice(0) }));
    for (const part of due) part.closed = true;
    if (this.#log)
      this.#handover = { log: this.#log.file, moves: moves.filter(({ rows }) => rows.length), due };
    else this.#toSeal.push(...due);
    this.#log = undefined;
  }

  /** Does the work that is waiting. After a failure, the next call takes it up where it stopped. */
  async advance(): Promise<void> {
    await this.#handOver();
    while (this.#toSeal.length > 0) {
      this.#sealing ??= this.#sealNext().finally(() => {
        this.#sealing = undefined;
      });
      await this.#sealing;
    }
  }

  /** The folder stays if it has frames, for the next writer to seal. */
  async close(): Promise<void> {
    await Promise.allSettled([this.#handing, this.#sealing]);
    await this.lock.release();
    if (this.holdings.parts.length === 0) await removeJournal(this.#site.folder);
  }

  #isRipe({ closed, weight, since }: Part): boolean {
    return !closed && (weight >= this.#limits.weight || this.#site.clock.now() - since >= this.#limits.ageMs);
  }

  async #handOver(): Promise<void> {
    if (!this.#handover) return;
    this.#handing ??= this.#move(this.#handover).finally(() => {
      this.#handing = undefined;
    });
    await this.#handing;
  }

  async #move({ log, moves, due }: Handover): Promise<void> {
    const work = async (): Promise<void> => {
      for (let move = moves.pop(); move; move = moves.pop())
        await move.part.file.append(move.rows).catch((error: unknown) => {
          if (move) moves.push(move);
          throw error;
        });
    };
    for (const outcome of await Promise.allSettled(Array.from({ length: PARTS_AT_ONCE }, work)))
      if (outcome.status === "rejected") throw outcome.reason;
    await removeFile(log.path);
    this.#toSeal.push(...due);
    this.#handover = undefined;
  }

  async #sealNext(): Promise<void> {
    const part = this.#toSeal[0] as Part;
    try {
      const { rows, damaged } = await readBlocks(part.file.path);
      await seal(this.#site, part, rows);
      await discard(
        this.#site,
        part.file.path,
        damaged || (rows.length > 0 && rows.length < part.names.size),
      );
    } catch (error) {
      // To the back, so that one partition's fault holds up no other.
      this.#toSeal.push(this.#toSeal.shift() as Part);
      throw error;
    }
    this.#toSeal.shift();
    this.holdings.forget(part);
  }
}
