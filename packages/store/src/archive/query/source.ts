import type { Extent } from "../layout";
import type { RowRequest } from "../parquet/read";
import { byTime, type Row } from "../row";

/** Some of one detector's frames, in order of time: a file, a journal, or a folder of single frames. */
export interface Source extends Extent {
  sealed: boolean;
  /** In batches. A row's `counts` hold only until the next row of this source is taken. */
  rows(request: RowRequest): AsyncIterable<Iterable<Row>> | Iterable<Iterable<Row>>;
}

export function isWithin({ start_time: ms }: { start_time: number }, within?: Extent): boolean {
  return !within || (ms >= within.firstMs && ms <= within.lastMs);
}

export function extentOf(all: readonly Extent[]): Extent {
  return {
    firstMs: all.reduce((least, { firstMs }) => Math.min(least, firstMs), Infinity),
    lastMs: all.reduce((most, { lastMs }) => Math.max(most, lastMs), -Infinity),
  };
}

interface Cursor {
  row: Row;
  rows: AsyncGenerator<Row, void>;
}

async function* rowsOf(source: Source, request: RowRequest): AsyncGenerator<Row, void> {
  for await (const batch of source.rows(request)) for (const row of batch) yield row;
}

/** The rows of all the sources, in order of time. A source is open only while its time is under way. */
export async function* merge(sources: readonly Source[], request: RowRequest): AsyncGenerator<Row, void> {
  const waiting = [...sources].sort((a, b) => b.firstMs - a.firstMs);
  const open: Cursor[] = [];
  try {
    while (open.length + waiting.length > 0) {
      const [head] = open.length > 1 ? open.sort((a, b) => byTime(a.row, b.row)) : open;
      if (!head || (waiting.at(-1)?.firstMs ?? Infinity) <= head.row.start_time) {
        const rows = rowsOf(waiting.pop() as Source, request);
        const { value: row } = await rows.next();
        if (row) open.push({ row, rows });
        continue;
      }
      yield head.row;
      const { value: row } = await head.rows.next();
      if (row) head.row = row;
      else open.shift();
    }
  } finally {
    for (const { rows } of open) await rows.return();
  }
}
