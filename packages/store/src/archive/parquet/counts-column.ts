// The library takes a list column apart value by value, and a day has 177 million. These are the same standard
// pages, made and read from typed arrays: a dictionary, and indexes of whole bytes, which gzip packs best.
import { promisify } from "node:util";
import { constants, gunzip, gzip } from "node:zlib";
import type { ColumnChunk, PageHeader, SchemaElement } from "hyparquet";
import type { Writer } from "hyparquet-writer";
import type { Library } from "./library";

const [pack, unpack] = [promisify(gzip), promisify(gunzip)];
/** Counts below this are looked up in a table, and larger ones in a map. */
const SMALL = 2 ** 16;
/** A dictionary may have every count below this, used or not. */
const DENSE = 2 ** 12;

/** 64 bits, so that no reader's sum wraps around. The dictionary makes that cost nothing. */
export const COUNTS_SCHEMA: SchemaElement[] = [
  {
    name: "counts",
    repetition_type: "REQUIRED",
    converted_type: "LIST",
    logical_type: { type: "LIST" },
    num_children: 1,
  },
  { name: "list", repetition_type: "REPEATED", num_children: 1 },
  { name: "element", repetition_type: "REQUIRED", type: "INT64" },
];

/** The distinct values, and each value's place among them in `width` bytes, padded to a multiple of eight places. */
function dictionaryOf(values: Uint32Array): { words: number[]; width: number; places: Uint8Array } {
  const small = new Uint32Array(SMALL);
  const large = new Map<number, number>();
  for (let at = 0; at < values.length; at++) {
    const value = values[at] as number;
    if (value < SMALL) small[value] = 1;
    else large.set(value, 0);
  }
  // With no hole among the counts, each is its own place, and a reader need look none up. It must not widen the places.
  const highest = small.lastIndexOf(1);
  const isCheap =
    highest < 2 ** 8 || (highest < DENSE && small.subarray(0, DENSE).reduce((a, b) => a + b) > 2 ** 8);
  if (large.size === 0 && isCheap) small.fill(1, 0, highest + 1);
  const words: number[] = [];
  for (let value = 0; value < SMALL; value++) if (small[value]) small[value] = words.push(value) - 1;
  for (const value of large.keys()) large.set(value, words.push(value) - 1);
  // A row group has far fewer than 2^24 values.
  const width = words.length <= 2 ** 8 ? 1 : words.length <= 2 ** 16 ? 2 : 3;
  const places = new Uint8Array(Math.ceil(values.length / 8) * 8 * width);
  for (let at = 0, byte = 0; at < values.length; at++) {
    const value = values[at] as number;
    const place = (value < SMALL ? small[value] : large.get(value)) as number;
    places[byte++] = place;
    if (width > 1) places[byte++] = place >> 8;
    if (width > 2) places[byte++] = place >> 16;
  }
  return { words, width, places };
}

/** The repetition levels, the definition levels, and the start of one bit-packed run of all the places. */
function pageStart({ ByteWriter }: Library, lengths: number[], count: number, width: number): Uint8Array {
  const page = new ByteWriter();
  const levels = (runs: [length: number, level: number][]): void => {
    const bytes = new ByteWriter();
    for (const [length, level] of runs.filter(([length]) => length > 0)) {
      bytes.appendVarInt(length * 2);
      bytes.appendUint8(level);
    }
    page.appendUint32(bytes.offset);
    page.appendBytes(bytes.getBytes());
  };
  levels(
    lengths.flatMap((length): [number, number][] => [
      [1, 0],
      [length - 1, 1],
    ]),
  );
  levels([[count, 1]]);
  page.appendUint8(width * 8);
  page.appendVarInt(Math.ceil(count / 8) * 2 + 1);
  return page.getBytes();
}

/** Writes the lists of one row group, which lie end to end in `values`. */
export async function writeCounts(
  parquet: Library,
  writer: Writer,
  values: Uint32Array,
  lengths: number[],
): Promise<ColumnChunk> {
  const { words, width, places } = dictionaryOf(values);
  const start = writer.offset;
  let rawBytes = 0;
  const writePage = async (raw: Uint8Array, header: Partial<PageHeader>): Promise<void> => {
    // Noise has no repeats to find, so a search for them would only take time.
    const packed = await pack(raw, { strategy: constants.Z_RLE, chunkSize: 2 ** 20 });
    const before = writer.offset;
    const sizes = { uncompressed_page_size: raw.length, compressed_page_size: packed.length };
    parquet.writePageHeader(writer, { type: "DATA_PAGE", ...header, ...sizes });
    rawBytes += writer.offset - before + raw.length;
    writer.appendBytes(packed);
  };
  await writePage(new Uint8Array(BigInt64Array.from(words, BigInt).buffer), {
    type: "DICTIONARY_PAGE",
    dictionary_page_header: { num_values: words.length, encoding: "PLAIN" },
  });
  const dataStart = writer.offset;
  const front = pageStart(parquet, lengths, values.length, width);
  await writePage(Buffer.concat([front, places]), {
    data_page_header: {
      num_values: values.length,
      encoding: "RLE_DICTIONARY",
      definition_level_encoding: "RLE",
      repetition_level_encoding: "RLE",
    },
  });
  return {
    file_offset: BigInt(start),
    meta_data: {
      type: "INT64",
      encodings: ["PLAIN", "RLE", "RLE_DICTIONARY"],
      path_in_schema: COUNTS_SCHEMA.map(({ name }) => name),
      codec: "GZIP",
      num_values: BigInt(values.length),
      total_compressed_size: BigInt(writer.offset - start),
      total_uncompressed_size: BigInt(rawBytes),
      dictionary_page_offset: BigInt(start),
      data_page_offset: BigInt(dataStart),
    },
  };
}

/** Copies a row group's values from this position on, until the array is full. */
export type CountsReader = (from: number, into: Uint32Array) => void;

/** Reads a chunk that `writeCounts` wrote, and no other. gzip's checksum shows any damage. */
export async function readCounts(parquet: Library, chunk: ArrayBuffer, count: number): Promise<CountsReader> {
  const reader = { view: new DataView(chunk), offset: 0 };
  const readPage = (): Promise<Buffer> => {
    const { compressed_page_size: size, uncompressed_page_size: rawSize } = parquet.parquetHeader(reader);
    reader.offset += size;
    const chunkSize = Math.min(rawSize + constants.Z_MIN_CHUNK, 2 ** 24);
    return unpack(new Uint8Array(chunk, reader.offset - size, size), { chunkSize });
  };
  const dictionary = await readPage();
  const page = await readPage();
  const words = Uint32Array.from({ length: dictionary.length / 8 }, (_, at) =>
    dictionary.readUint32LE(at * 8),
  );
  const definitions = 4 + page.readUint32LE(0);
  const width = page.readUint8(definitions + 4 + page.readUint32LE(definitions)) / 8;
  const bytes = page.subarray(page.length - Math.ceil(count / 8) * 8 * width);
  if (width <= 2 && words.every((word, place) => word === place)) {
    // The copy is aligned.
    const values = width === 1 ? bytes : new Uint16Array(new Uint8Array(bytes).buffer);
    return (from, into) => into.set(values.subarray(from, from + into.length));
  }
  return (from, into) => {
    const { length } = into;
    if (width === 1)
      for (let at = 0; at < length; at++) into[at] = words[bytes[from + at] as number] as number;
    else if (width === 2)
      for (let at = 0, byte = 2 * from; at < length; at++, byte += 2)
        into[at] = words[(bytes[byte] as number) | ((bytes[byte + 1] as number) << 8)] as number;
    else for (let at = 0; at < length; at++) into[at] = words[bytes.readUintLE(3 * (from + at), 3)] as number;
  };
}
