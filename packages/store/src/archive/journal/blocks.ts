// A journal's file is a row of blocks: "DPKJ", a 32-bit length, and that many bytes of gzip, which has a checksum.
// Unpacked, a block is a line of JSON and then each row's packed counts.
import { constants as flags } from "node:fs";
import { open } from "node:fs/promises";
import { dirname } from "node:path";
import { promisify } from "node:util";
import { gunzipSync, gzip } from "node:zlib";
import { readIfPresent, syncFolder } from "../../files/folders";
import { patiently } from "../../files/patience";
import { COLUMN_NAMES, COLUMNS } from "../row";
import type { PackedRow } from "./packing";

const MAGIC = Buffer.from("DPKJ");
const HEAD_BYTES = 8;
const IS_TEXT = COLUMN_NAMES.map((name) => /^(text|json)/.test(COLUMNS[name]));
const pack = promisify(gzip);

interface Listing {
  /** Each text once. A row has its place in this list. */
  texts: string[];
  /** The detector, the length of the packed counts, and the columns. */
  rows: (number | null)[][];
}

async function encodeBlock(rows: readonly PackedRow[]): Promise<Buffer> {
  const places = new Map<string, number>();
  const placeOf = (text: string): number => places.get(text) ?? places.set(text, places.size).size - 1;
  const listed = rows.map((row) => [
    row.detector,
    row.packed.length,
    ...COLUMN_NAMES.map((name) => {
      const value = row[name];
      return typeof value === "string" ? placeOf(value) : (value ?? null);
    }),
  ]);
  const line = `${JSON.stringify({ texts: [...places.keys()], rows: listed } satisfies Listing)}\n`;
  const body = await pack(Buffer.concat([Buffer.from(line), ...rows.map(({ packed }) => packed)]), {
    level: 1,
  });
  const block = Buffer.concat([MAGIC, Buffer.alloc(4), body]);
  block.writeUint32LE(body.length, MAGIC.length);
  return block;
}

function decodeBlock(body: Buffer, wanted: number | undefined, known: Map<string, string>): PackedRow[] {
  const bytes = gunzipSync(body);
  let at = bytes.indexOf("\n") + 1;
  const listing: Listing = JSON.parse(bytes.toString("utf8", 0, at));
  const texts = listing.texts.map((text) => known.get(text) ?? known.set(text, text).get(text));
  return listing.rows.flatMap(([detector, length, ...values]) => {
    const start = at;
    at += length ?? 0;
    if (wanted !== undefined && detector !== wanted) return [];
    const fields = COLUMN_NAMES.map((name, column) => {
      const value = values[column] ?? undefined;
      return [name, IS_TEXT[column] && value !== undefined ? texts[value] : value];
    });
    const packed = new Uint8Array(bytes.subarray(start, at));
    return Object.fromEntries([...fields, ["detector", detector], ["packed", packed]]);
  });
}

/** What a journal's file holds. */
export interface Blocks {
  rows: PackedRow[];
  /** A bad block has a sound one after it. A bad last block is only a write that was cut short. */
  damaged: boolean;
}

/** Nothing if the file is gone, as it is once its frames have moved on. */
export async function readBlocks(path: string, detector?: number): Promise<Blocks> {
  const bytes = (await readIfPresent(path)) ?? Buffer.of();
  const blocks: PackedRow[][] = [];
  const known = new Map<string, string>();
  let [damaged, soundEnd] = [false, 0];
  for (let at = bytes.indexOf(MAGIC); at >= 0; at = bytes.indexOf(MAGIC, Math.max(at + 1, soundEnd))) {
    try {
      const end = at + HEAD_BYTES + bytes.readUint32LE(at + MAGIC.length);
      blocks.push(decodeBlock(bytes.subarray(at + HEAD_BYTES, end), detector, known));
      damaged ||= at > soundEnd;
      soundEnd = Math.min(end, bytes.length);
    } catch {
      // The next block, if there is one, starts with the same four bytes.
    }
  }
  return { rows: blocks.flat(), damaged };
}

/** A file that only grows. A block that fails is overwritten by the next. */
export class BlockFile {
  readonly path: string;
  #size = 0;

  constructor(path: string) {
    this.path = path;
  }

  /** One call at a time. Once it resolves, the rows survive a power cut. */
  async append(rows: readonly PackedRow[]): Promise<void> {
    const block = await encodeBlock(rows);
    // Only the first block may make the file, so that a file that was removed is never taken for whole.
    const mode = flags.O_WRONLY | (this.#size === 0 ? flags.O_CREAT : 0);
    const handle = await patiently(() => open(this.path, mode));
    try {
      for (let done = 0; done < block.length; )
        done += (await handle.write(block, done, block.length - done, this.#size + done)).bytesWritten;
      await handle.datasync();
    } catch (error) {
      await handle.truncate(this.#size).catch(() => undefined);
      throw error;
    } finally {
      await handle.close();
    }
    if (this.#size === 0) await syncFolder(dirname(this.path));
    this.#size += block.length;
  }
}
