import { type FileHandle, open } from "node:fs/promises";
import { gunzipSync } from "node:zlib";
import { DppError, isDppError } from "@dppkit/core";
import type { AsyncBuffer, FileMetaData, RowGroup } from "hyparquet";
import { fileError, isSystemError } from "../../files/errors";
import { type Extent, overlap } from "../layout";
import { FrameNames } from "../names";
import { COLUMN_NAMES, COLUMNS, type Column, type Row } from "../row";
import { type CountsReader, readCounts } from "./counts-column";
import { type Library, library } from "./library";
import { CREATED_BY, FOOTER_KEY } from "./write";

const FOOTER_GUESS = 2 ** 15;
const NO_COUNTS = new Uint32Array(0);
const DECODING = {
  compressors: { GZIP: (page: Uint8Array): Uint8Array => gunzipSync(page) },
  parsers: {
    timestampFromMilliseconds: Number,
    timestampFromMicroseconds: (time: bigint): number => Number(time / 1000n),
    timestampFromNanoseconds: (time: bigint): number => Number(time / 1_000_000n),
  },
};

/** Which part of a file to read. */
export interface RowRequest {
  within?: Extent;
  /** Only these columns, and no counts. */
  columns?: readonly Column[];
}

interface OpenFile {
  parquet: Library;
  file: AsyncBuffer;
  metadata: FileMetaData;
}

async function bufferOver(handle: FileHandle): Promise<AsyncBuffer> {
  const { size } = await handle.stat();
  return {
    byteLength: size,
    async slice(start, end = size) {
      if (start < 0 || end > size) throw new Error("a part of it lies past its end");
      const bytes = Buffer.allocUnsafeSlow(end - start);
      const { bytesRead } = await handle.read(bytes, 0, bytes.length, start);
      if (bytesRead < bytes.length) throw new Error("it is cut off");
      return bytes.buffer as ArrayBuffer;
    },
  };
}

function assertReadable(path: string, { key_value_metadata: keys = [], schema }: FileMetaData): void {
  const { version } = JSON.parse(keys.find(({ key }) => key === FOOTER_KEY)?.value ?? "{}");
  if (version > 1) {
    const message = `${path} is version ${version} of dppkit-archive, and this dppkit reads version 1. Update dppkit.`;
    throw new DppError("usage", "NEWER_VERSION", message);
  }
  const absent = [...COLUMN_NAMES, "counts"].find((column) => !schema.some(({ name }) => name === column));
  if (absent) throw new Error(`it has no column ${absent}`);
}

const chunkOf = ({ columns }: RowGroup, name: string): RowGroup["columns"][number]["meta_data"] =>
  columns.find(({ meta_data }) => meta_data?.path_in_schema[0] === name)?.meta_data;

function extentOf(group: RowGroup): Extent {
  const { min_value = -Infinity, max_value = Infinity } = chunkOf(group, "start_time")?.statistics ?? {};
  return { firstMs: Number(min_value), lastMs: Number(max_value) };
}

async function readColumns(
  { parquet, file, metadata }: OpenFile,
  group: RowGroup,
  columns: readonly string[],
): Promise<Record<string, unknown[]>> {
  const found: Record<string, unknown[]> = {};
  await parquet.parquetRead({
    ...DECODING,
    file,
    metadata: { ...metadata, row_groups: [group], num_rows: group.num_rows },
    columns: [...columns],
    onChunk({ columnName, columnData, rowStart }) {
      found[columnName] ??= new Array(Number(group.num_rows));
      const values = found[columnName];
      for (let at = 0; at < columnData.length; at++) {
        const value = columnData[at];
        values[rowStart + at] = typeof value === "bigint" ? Number(value) : (value ?? undefined);
      }
    },
  });
  const required = columns.filter((name) => !COLUMNS[name as Column]?.endsWith("?"));
  const empty = required.find((name) => found[name]?.includes(undefined) ?? true);
  if (empty) throw new Error(`its column ${empty} lacks values`);
  return found;
}

async function countsOf(opened: OpenFile, group: RowGroup): Promise<CountsReader> {
  const chunk = chunkOf(group, "counts");
  if (chunk && opened.metadata.created_by === CREATED_BY) {
    const start = Number(chunk.dictionary_page_offset);
    const bytes = await opened.file.slice(start, start + Number(chunk.total_compressed_size));
    return readCounts(opened.parquet, bytes, Number(chunk.num_values));
  }
  const { counts = [] } = await readColumns(opened, group, ["counts"]);
  const values = Uint32Array.from((counts as bigint[][]).flat(), Number);
  return (from, into) => into.set(values.subarray(from, from + into.length));
}

/** Starts from a copy, since an object that is filled in key by key becomes a slow dictionary. */
function rowAt(found: Record<string, unknown[] | undefined>, at: number): Row {
  const row = { ...BLANK } as Record<string, unknown>;
  for (const name in found) row[name] = found[name]?.[at];
  return row as unknown as Row;
}
const BLANK = Object.fromEntries([...COLUMN_NAMES.map((name) => [name, undefined]), ["counts", NO_COUNTS]]);

function* rowsOf(
  found: Record<string, unknown[]>,
  within: Extent | undefined,
  readInto?: CountsReader,
): Generator<Row, void> {
  let counts = NO_COUNTS;
  for (let at = 0, from = 0; at < (found.start_time?.length ?? 0); at++) {
    const row = rowAt(found, at);
    from += row.channel_count;
    if (within && (row.start_time < within.firstMs || row.start_time > within.lastMs)) continue;
    if (readInto) {
      if (counts.length !== row.channel_count) counts = new Uint32Array(row.channel_count);
      readInto(from - counts.length, counts);
      row.counts = counts;
    }
    yield row;
  }
}

/** The rows of a file, a row group at a time. A row's `counts` hold only until the next row is taken. */
export async function* readRows(
  path: string,
  { within, columns }: RowRequest = {},
): AsyncGenerator<Iterable<Row>, void> {
  const parquet = await library();
  let handle: FileHandle | undefined;
  try {
    handle = await open(path);
    const file = await bufferOver(handle);
    const metadata = await parquet.parquetMetadataAsync(file, {
      ...DECODING,
      initialFetchSize: FOOTER_GUESS,
    });
    assertReadable(path, metadata);
    const opened = { parquet, file, metadata };
    for (const group of metadata.row_groups) {
      if (within && !overlap(within, extentOf(group))) continue;
      const [readInto, found] = await Promise.all([
        columns ? undefined : countsOf(opened, group),
        readColumns(opened, group, [...new Set(["start_time", ...(columns ?? COLUMN_NAMES)])]),
      ]);
      yield rowsOf(found, within, readInto);
    }
  } catch (cause) {
    if (isDppError(cause) || isSystemError(cause)) throw fileError("read", path, cause);
    const message = `${path} is damaged, or is not a file of frames (${(cause as Error).message}). Copy it again, or move it out of the archive to read the rest.`;
    throw new DppError("usage", "MALFORMED_FILE", message, { cause });
  } finally {
    await handle?.close();
  }
}

/** The frames that a file holds. A damaged file holds none, so that they can be stored again. */
export async function namesInFile(path: string): Promise<FrameNames> {
  const names = new FrameNames();
  try {
    for await (const rows of readRows(path, { columns: ["series", "frame_index"] }))
      for (const row of rows) names.add(row);
  } catch (error) {
    if (!isDppError(error, "MALFORMED_FILE")) throw error;
    return new FrameNames();
  }
  return names;
}
