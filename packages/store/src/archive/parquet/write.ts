import { gzipSync } from "node:zlib";
import type { SchemaElement } from "hyparquet";
import { type PackedRow, unpackCounts } from "../journal/packing";
import { COLUMN_NAMES, COLUMNS, type Column } from "../row";
import { COUNTS_SCHEMA, writeCounts } from "./counts-column";
import { library } from "./library";

/** A file that another program has rewritten says otherwise, and its counts are then read the slow way. */
export const CREATED_BY = "dppkit archive version 1";
export const FOOTER_KEY = "dppkit";
/** A row group ends at this many channels or rows: the least that a reader has to unpack. */
const GROUP = { values: 2 ** 21, rows: 4096 };

const TEXT = { type: "BYTE_ARRAY", converted_type: "UTF8", logical_type: { type: "STRING" } } as const;
const TYPES: Record<string, Partial<SchemaElement>> = {
  text: TEXT,
  // Plain text, since readers differ in what they make of Parquet's own JSON type.
  json: TEXT,
  int32: { type: "INT32" },
  int64: { type: "INT64" },
  double: { type: "DOUBLE" },
  time: {
    type: "INT64",
    converted_type: "TIMESTAMP_MILLIS",
    logical_type: { type: "TIMESTAMP", isAdjustedToUTC: true, unit: "MILLIS" },
  },
};

function elementOf(name: Column): SchemaElement {
  const [type = "", optional] = COLUMNS[name].split("?");
  return { name, ...TYPES[type], repetition_type: optional === undefined ? "REQUIRED" : "OPTIONAL" };
}

function* groupsOf(rows: readonly PackedRow[]): Generator<PackedRow[]> {
  let [start, values] = [0, 0];
  for (const [at, { channel_count }] of rows.entries()) {
    values += channel_count;
    if (values < GROUP.values && at + 1 - start < GROUP.rows && at + 1 < rows.length) continue;
    yield rows.slice(start, at + 1);
    [start, values] = [at + 1, 0];
  }
}

/** The bytes of a Parquet file of these rows, which are in order of time. */
export async function* parquetOf(rows: readonly PackedRow[]): AsyncGenerator<Uint8Array, void> {
  const parquet = await library();
  const elements = COLUMN_NAMES.map(elementOf);
  const bytes = new parquet.ByteWriter();
  const writer = new parquet.ParquetWriter({
    writer: bytes,
    schema: [{ name: "frames", num_children: elements.length + 1 }, ...elements, ...COUNTS_SCHEMA],
    codec: "GZIP",
    compressors: { GZIP: (page) => gzipSync(page) },
    createdBy: CREATED_BY,
    kvMetadata: [{ key: FOOTER_KEY, value: JSON.stringify({ format: "dppkit-archive", version: 1 }) }],
  });
  const takeBytes = (): Uint8Array => {
    const written = bytes.getBytes().slice();
    bytes.index = 0;
    return written;
  };
  for (const group of groupsOf(rows)) {
    const columnData = elements.map(({ name, type }) => ({
      name,
      data: group.map((row) => {
        const value = row[name as Column] ?? null;
        return type === "INT64" && value !== null ? BigInt(value) : value;
      }),
      statistics: !COLUMNS[name as Column].startsWith("json"),
    }));
    await writer.write({ columnData, rowGroupSize: group.length, pageSize: 0 });
    const lengths = group.map(({ channel_count }) => channel_count);
    const values = new Uint32Array(lengths.reduce((sum, length) => sum + length));
    let at = 0;
    for (const { packed, channel_count } of group) {
      unpackCounts(packed, values.subarray(at, at + channel_count));
      at += channel_count;
    }
    const chunk = await writeCounts(parquet, bytes, values, lengths);
    for (const written of writer.row_groups.slice(-1)) {
      written.columns.push(chunk);
      written.total_byte_size += chunk.meta_data?.total_uncompressed_size ?? 0n;
      written.total_compressed_size =
        (written.total_compressed_size ?? 0n) + (chunk.meta_data?.total_compressed_size ?? 0n);
    }
    yield takeBytes();
  }
  await writer.finish();
  yield takeBytes();
}
