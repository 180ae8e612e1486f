import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import fc from "fast-check";
import { parquetReadObjects } from "hyparquet";
import { expect, test } from "vitest";
import {
  archiveOf,
  filesIn,
  frameAt,
  framesIn,
  indexesIn,
  quickClock,
  SERIES,
  upTo,
  writerAt,
} from "../../testing/frames";
import { scratch } from "../../testing/scratch";
import { listSeries, sealArchive } from "./index";

const poll = (read) => expect.poll(read, { timeout: 60_000 });

/** What the Parquet files hold, by the library's own general reader, with nothing dropped as a duplicate. */
async function sealedRows(folder: string) {
  const files = filesIn(folder, ".parquet").map((path) => new Uint8Array(readFileSync(path)).buffer);
  const compressors = { GZIP: (page) => new Uint8Array(gunzipSync(page)) };
  return (await Promise.all(files.map((file) => parquetReadObjects({ file, compressors })))).flat();
}
const sealedIndexes = async (folder: string) =>
  (await sealedRows(folder)).map((row) => Number(row.frame_index)).sort((a, b) => a - b);

/** The disk as a kill at this instant would leave it, without the wait that shows a lock to be dead. */
function killed(folder: string, copy = scratch()): string {
  cpSync(folder, copy, { recursive: true, filter: (path) => !/lock-[^/\\]*$/.test(path) });
  return copy;
}

const FULL = {
  startTime: "2026-03-01T04:30:00.250-04:30",
  liveTimeS: 0.971,
  realTimeS: 0.996,
  tag: "µ",
  description: '=1+1 "quoted"\nand a lone \ud800',
  notes: { general: "鉄" },
  calibration: { coefficientsKev: [0.1, 0.02, 1e-9], points: [{ channel: 1, energyKev: 0.12 }] },
  rois: [{ low: 0, high: 1 }],
  device: { model: "DP5", serialNumber: 35908, firmware: "6.10.04", fpga: "7.07" },
  status: {
    fastCount: 2 ** 40,
    slowCount: 0,
    generalPurposeCount: 3,
    accumulationTimeS: 0.996,
    realTimeS: 1,
    liveTimeS: 0.9,
    highVoltageV: -130,
    detectorTemperatureK: 220.3,
    boardTemperatureC: 38,
  },
  configuration: [{ command: "GAIN", value: "20.0", comment: "x" }],
  tube: { voltageKv: 40, currentUa: 5 },
  warnings: [{ code: "PAUSED", message: "It paused." }],
  variances: Float64Array.of(0.5, 1, 2),
  unparsed: [{ format: "mca", section: "X", lines: ["y"] }],
};

test("nothing of a frame is lost, in the journal or in Parquet", async () => {
  const frames = [
    frameAt(0, { startTime: undefined, status: undefined }),
    frameAt(1, {
      ...FULL,
      header: { previous: { series: "20260227T160002Z-07b4d1aa", frameCount: 10 ** 12 } },
    }),
    frameAt(2, { startTime: "2026-03-01T09:00:02" }),
    frameAt(3, { startTime: "2026-03-01T09:00:03.123456789Z", counts: [2 ** 32 - 1] }),
  ];
  const writer = await writerAt(scratch());
  for (const frame of frames) await writer.append(frame);
  expect(await framesIn(writer.folder)).toEqual(frames);
  await writer.close();
  expect(readdirSync(join(writer.folder, "_journal"))).toEqual([]);
  expect(await framesIn(writer.folder)).toEqual(frames);
});

test("any counts come back, through dppkit's reader and through a general one", async () => {
  const count = fc.oneof(fc.nat(3), fc.nat(70_000), fc.nat(2 ** 32 - 1));
  const lists = fc.array(fc.array(count, { minLength: 1, maxLength: 400, size: "max" }), {
    minLength: 1,
    maxLength: 4,
  });
  const overSixteenBits = [upTo(40_000), upTo(40_000, 40_000)];
  await fc.assert(
    fc.asyncProperty(lists, async (all) => {
      const folder = await archiveOf(all.map((counts, index) => frameAt(index, { counts })));
      expect((await framesIn(folder)).map(({ spectrum }) => [...spectrum.counts])).toEqual(all);
      expect((await sealedRows(folder)).map(({ counts }) => counts.map(Number))).toEqual(all);
    }),
    { numRuns: 10, examples: [[overSixteenBits], [[[0]]]] },
  );
});

test.each([
  ["one byte", [0, 255, 7]],
  ["one byte, with a hole", [0, 256, 7]],
  ["two bytes", upTo(301).map((at) => 3 * at)],
  ["two bytes, with holes", upTo(301).map((at) => 30 * at)],
])("counts whose places take %s come back", async (_, counts) => {
  const all = [counts, counts.toReversed()];
  const folder = await archiveOf(all.map((counts, index) => frameAt(index, { counts })));
  expect((await framesIn(folder)).map(({ spectrum }) => [...spectrum.counts])).toEqual(all);
  expect((await sealedRows(folder)).map(({ counts }) => counts.map(Number))).toEqual(all);
});

test("a frame is filed under its detector and its day in UTC", async () => {
  const late = frameAt(1, { startTime: "2026-03-02T00:59:59.999+01:00" });
  const folder = await archiveOf([frameAt(0), late, frameAt(2, { at: 15 * 3600, header: { detector: 0 } })]);
  expect(
    filesIn(folder, ".parquet").map((path) =>
      path
        .slice(folder.length)
        .replaceAll("\\", "/")
        .replace(/-\w+\.parquet/, ""),
    ),
  ).toEqual([
    "/detector=0/date=2026-03-02/000000000-000000000",
    "/detector=7/date=2026-03-01/090000000-235959999",
  ]);
});

test("duplicates and late frames are stored once: at one moment, in the journal, and after sealing", async () => {
  const first = await writerAt(scratch());
  expect(await Promise.all([0, 0, 3].map((index) => first.append(frameAt(index))))).toEqual([
    "stored",
    "duplicate",
    "stored",
  ]);
  expect(await first.append(frameAt(3))).toBe("duplicate");
  await first.close();
  const second = await writerAt(first.folder);
  expect(await Promise.all([3, 1, 0, 4].map((index) => second.append(frameAt(index))))).toEqual([
    "duplicate",
    "stored",
    "duplicate",
    "stored",
  ]);
  expect(await second.stored(7, SERIES, 0)).toEqual(
    [0, 1, 3, 4].map((index) => ({ first: index, last: index })),
  );
  await second.close();
  expect(await sealedIndexes(first.folder)).toEqual([0, 1, 3, 4]);
});

test("writers that have the same frames seal each once", async () => {
  const folder = scratch();
  const clock = quickClock(4);
  const writers = [await writerAt(folder, { clock }), await writerAt(folder, { clock })];
  await Promise.all(
    writers.flatMap((writer, at) => upTo(10, 5 * at).map((index) => writer.append(frameAt(index)))),
  );
  expect(await indexesIn(folder)).toEqual(upTo(15));
  await Promise.all(writers.map((writer) => writer.close()));
  expect(await sealedIndexes(folder)).toEqual(upTo(15));
});

test("frames are sealed by age while the writer runs", async () => {
  const writer = await writerAt(scratch(), { sealAfterS: 2, clock: quickClock(20) });
  await writer.append(frameAt(0));
  await poll(() => sealedIndexes(writer.folder)).toEqual([0]);
  expect(await writer.append(frameAt(0))).toBe("duplicate");
});

test("frames are sealed by size, and a reader meanwhile sees each that was acknowledged", async () => {
  const writer = await writerAt(scratch(), { sealAtBytes: 4000 });
  for (const index of upTo(30)) {
    await writer.append(frameAt(index));
    expect(await indexesIn(writer.folder)).toEqual(upTo(index + 1));
  }
  await poll(() => filesIn(writer.folder, ".parquet").length).toBeGreaterThan(4);
});

test("what a killed writer left is read at once, and sealed by the next", async () => {
  const writer = await writerAt(scratch());
  for (const index of upTo(3)) await writer.append(frameAt(index));
  const folder = killed(writer.folder);
  expect((await listSeries(folder)).series).toMatchObject([{ frameCount: 3, unsealedFrames: 3 }]);
  await archiveOf([frameAt(2), frameAt(3)], folder);
  expect(await sealedIndexes(folder)).toEqual(upTo(4));
  expect(readdirSync(join(folder, "_journal"))).toEqual([]);
});

test("a kill between sealing and removing the journal doubles nothing", async () => {
  const writer = await writerAt(scratch());
  await writer.append(frameAt(0));
  const folder = killed(writer.folder);
  await writer.close();
  killed(writer.folder, folder);
  expect(await indexesIn(folder)).toEqual([0]);
  expect(await sealArchive(folder)).toEqual({ sealedFrames: 0, runningWriters: 0 });
  expect(await sealedIndexes(folder)).toEqual([0]);
});

test("a write that was cut short costs only its own frame, and damage in the middle is told and kept", async () => {
  const writer = await writerAt(scratch());
  for (const index of upTo(3)) await writer.append(frameAt(index));
  const [cut, damaged] = [killed(writer.folder), killed(writer.folder)];
  const bytes = readFileSync(filesIn(cut, ".log")[0]);
  truncateSync(filesIn(cut, ".log")[0], bytes.length - 1);
  writeFileSync(filesIn(damaged, ".log")[0], bytes.fill(1, bytes.length >> 1, (bytes.length >> 1) + 8));
  const codes = [];
  for (const folder of [cut, damaged])
    await sealArchive(folder, { onWarning: ({ code }) => codes.push(code) });
  expect([await sealedIndexes(cut), await sealedIndexes(damaged)]).toEqual([
    [0, 1],
    [0, 2],
  ]);
  expect(codes).toEqual(["JOURNAL_DAMAGED"]);
  expect(filesIn(damaged, ".damaged")).toHaveLength(1);
});

test("a running writer's journal is left to it, and one that was taken acknowledges no more", async () => {
  const writer = await writerAt(scratch());
  await writer.append(frameAt(0));
  expect(await sealArchive(writer.folder)).toEqual({ sealedFrames: 0, runningWriters: 1 });
  rmSync(filesIn(writer.folder, "owned")[0]);
  await expect(writer.append(frameAt(1))).rejects.toMatchObject({ code: "LOCK_LOST" });
});

test("if sealing fails, the frames stay in the journal and the error says so", async () => {
  const writer = await writerAt(scratch());
  await writer.append(frameAt(0));
  writeFileSync(join(writer.folder, "detector=7"), "in the way");
  await expect(writer.close()).rejects.toThrow(/safe in the journal.*series seal/);
  rmSync(join(writer.folder, "detector=7"));
  expect((await sealArchive(writer.folder)).sealedFrames).toBe(1);
});

test("a frame that can never be stored is refused, and so is a folder of another kind or version", async () => {
  const writer = await writerAt(scratch());
  await expect(writer.append(frameAt(0, { counts: [0.5] }))).rejects.toMatchObject({
    code: "MALFORMED_FRAME",
  });
  await expect(writer.append(frameAt(0, { header: { detector: "../x" } }))).rejects.toMatchObject({
    code: "MALFORMED_FRAME",
  });
  const marked = (format: string, version: number) => {
    const folder = scratch();
    mkdirSync(join(folder, ".dppkit"));
    writeFileSync(join(folder, ".dppkit", "format.json"), JSON.stringify({ format, version }));
    return folder;
  };
  await expect(writerAt(marked("dppkit-collection", 1))).rejects.toThrow(
    "is a collector's folder, not an archive",
  );
  await expect(writerAt(marked("dppkit-archive", 2))).rejects.toMatchObject({ code: "NEWER_VERSION" });
  await expect(framesIn(marked("dppkit-archive", 2))).rejects.toMatchObject({ code: "NEWER_VERSION" });
  await expect(framesIn(scratch())).rejects.toMatchObject({ code: "WRONG_FOLDER" });
});
