import { parquetMetadata, parquetReadObjects } from "hyparquet";
import { expect, test } from "vitest";
import { collect, format, gap, header, recording, records } from "../../testing/records";
import { toCsv } from "../index";
import { toParquet } from "../parquet";

const ITEMS = [records("80000000 01000005"), gap(1, 2), records("02000001 bfffffff 7fffffff")];
const FRAMED = [header(format("frame", "none", 1000)), [records("c48d0abc 00100007")]];
/** More than one row group of Parquet, and many pieces of CSV. */
const MANY = [header(format("noTimeTag")), [records(`8001 ${"0010".repeat(140_000)} 8002 0020`)]];

const bytesOf = async (write, ...source) => Buffer.concat(await collect(write(await recording(...source))));
const csv = async (...source) => (await bytesOf(toCsv, ...source)).toString().split("\n");
const parquet = async (...source) => Uint8Array.from(await bytesOf(toParquet, ...source)).buffer;

test("CSV has exact times, and counts the gaps before each event", async () => {
  expect(await csv(header(), ITEMS)).toEqual([
    "ticks,time_s,amplitude,flags,segment",
    "5,0.0000005,256,0,0",
    "1,0.0000001,512,8,1",
    "70368744177663,7036874.4177663,16383,1,1",
    "",
  ]);
});

test("CSV has a column for frames where there are any", async () => {
  expect(await csv(...FRAMED)).toEqual([
    "ticks,time_s,amplitude,flags,segment,frame",
    "180092935,180.092935,16,0,0,4660",
    "",
  ]);
});

test("Parquet has the same rows, and the run's header and gaps in its footer", async () => {
  const file = await parquet(header(), ITEMS, { reason: "time" });
  expect(await parquetReadObjects({ file })).toEqual([
    { ticks: 5n, time_s: 5e-7, amplitude: 256, flags: 0, segment: 0 },
    { ticks: 1n, time_s: 1e-7, amplitude: 512, flags: 8, segment: 1 },
    { ticks: 2n ** 46n - 1n, time_s: 7036874.4177663, amplitude: 16383, flags: 1, segment: 1 },
  ]);
  const about = JSON.parse(parquetMetadata(file).key_value_metadata[0].value);
  expect(about).toEqual({ version: 1, ...header(), gapCount: 1, gaps: [ITEMS[1]], end: { reason: "time" } });
  expect(await parquetReadObjects({ file: await parquet(...FRAMED) })).toMatchObject([{ frame: 4660n }]);
});

test("a long batch is written whole", async () => {
  const rows = await parquetReadObjects({ file: await parquet(...MANY), columns: ["time_s", "amplitude"] });
  expect([rows.length, rows.at(-2), rows.at(-1)]).toEqual([
    140_001,
    { time_s: 1e-4, amplitude: 16 },
    { time_s: 2e-4, amplitude: 32 },
  ]);
  const lines = await csv(...MANY);
  expect([lines.length, lines.at(-2)]).toEqual([140_003, "2,0.0002,32,0,0"]);
});

test("a run without events gives a table without rows", async () => {
  expect(await parquetReadObjects({ file: await parquet(header(), []) })).toEqual([]);
  expect(await csv(header(), [])).toHaveLength(2);
});
