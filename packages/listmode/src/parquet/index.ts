import { columnsOf } from "../export/columns";
import { ticksPerSecond } from "../format";
import type { WriteOptions } from "../recording/write";
import type { Gap, ListModeSource } from "../source";
import { PageWriter } from "./pages";
import { ROWS, RowGroup } from "./row-group";

const TYPES = {
  ticks: "INT64",
  time_s: "DOUBLE",
  amplitude: "INT32",
  flags: "INT32",
  segment: "INT32",
  frame: "INT64",
} as const;
/** The footer lists this many gaps at most. `gapCount` and the `segment` column count them all. */
const MAX_LISTED_GAPS = 10_000;

/**
 * A run or a recording as the bytes of a Parquet file, with one row for each event. The footer's `dppkit` key
 * holds the run's header, gaps and end as JSON.
 */
export async function* toParquet(
  source: ListModeSource,
  { onItem }: WriteOptions = {},
): AsyncGenerator<Uint8Array, void> {
  // The writer is an ES module, which the CommonJS build could not require.
  const { ByteWriter, ParquetWriter } = await import("hyparquet-writer");
  const { writePageHeader } = await import("hyparquet-writer/src/datapage.js");
  const { header } = source;
  const names = columnsOf(header.format);
  const bytes = new ByteWriter();
  const writer = new ParquetWriter({
    writer: bytes,
    schema: [
      { name: "events", num_children: names.length },
      ...names.map((name) => ({ name, type: TYPES[name], repetition_type: "REQUIRED" as const })),
    ],
  });
  const group = new RowGroup(ticksPerSecond(header.format));
  const pages = new PageWriter(bytes, writePageHeader, ROWS);
  const gaps: Gap[] = [];
  let gapCount = 0;

  function takeBytes(): Uint8Array {
    const written = bytes.getBytes().slice();
    bytes.index = 0;
    return written;
  }

  function writeGroup(): Uint8Array {
    const start = bytes.offset;
    const columns = names.map((name) => pages.write(name, TYPES[name], group.column(name)));
    writer.row_groups.push({
      columns,
      total_byte_size: BigInt(bytes.offset - start),
      num_rows: BigInt(group.rows),
    });
    writer.num_rows += BigInt(group.rows);
    group.rows = 0;
    return takeBytes();
  }

  try {
    for await (const item of source) {
      onItem?.(item);
      if (item.type === "gap") {
        if (++gapCount <= MAX_LISTED_GAPS) gaps.push(item);
        continue;
      }
      for (let next = 0; next < item.ticks.length; ) {
        next = group.fill(item, next, gapCount);
        if (group.full) yield writeGroup();
      }
    }
    if (group.rows > 0) yield writeGroup();
    const about = { version: 1, ...header, gapCount, gaps, end: source.end };
    writer.kvMetadata = [{ key: "dppkit", value: JSON.stringify(about) }];
    await writer.finish();
    yield takeBytes();
  } finally {
    await source.close();
  }
}
