import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { frameFiles, NEXT_SERIES, quickClock, SERIES, sampleFrame, scratch } from "../../testing/fleet";
import { readFrame } from "../messages/frame";
import { Spool } from "./spool";

const disk = vi.hoisted(() => ({ clusterBytes: 0 }));

// On FAT, the smallest file takes a whole cluster.
vi.mock("node:fs/promises", async (original) => {
  const fs = await original();
  const stat = async (...args) =>
    Object.assign(await fs.stat(...args), disk.clusterBytes && { blocks: disk.clusterBytes / 512 });
  return { ...fs, stat };
});

async function open(folder: string, limitBytes = 2 ** 20) {
  const spool = await Spool.open(folder, limitBytes, quickClock(10));
  onTestFinished(() => spool.lock.release());
  return spool;
}

const append = (spool: Spool, { header, payload }) => spool.lane(header.detector).append(header, payload);

test("a spool of version 1 gives its frames in order, and drops the torn one", async () => {
  const folder = scratch("spool-v1");
  const lane = (await open(folder)).lane(35908);
  const payloads = await Promise.all(lane.oldest(10).map((entry) => lane.read(entry)));
  expect(payloads.map((payload) => [...readFrame(payload).spectrum.counts])).toEqual([
    [0, 5, 1, 0],
    [0, 6, 1, 0],
  ]);
  expect(lane).toMatchObject({ last: { series: SERIES, frameCount: 7 }, lostFrames: 2, stopped: false });
  expect(readdirSync(join(folder, "35908"))).not.toContain("frame.draft");
});

test("after a kill, the spool knows how far the series got, though all of it was sent", async () => {
  const folder = scratch();
  const before = await open(folder);
  for (const frame of [
    sampleFrame(0),
    sampleFrame(1),
    ...[0, 1, 2].map((at) => sampleFrame(at, { series: NEXT_SERIES })),
  ])
    await append(before, frame);
  for (const entry of before.lane(7).oldest(10).reverse()) await before.lane(7).remove(entry, true);
  expect(before.budget.bytes).toBe(0);
  await before.lock.release();
  expect((await open(folder)).lane(7)).toMatchObject({
    length: 0,
    last: { series: NEXT_SERIES, frameCount: 3 },
  });
});

test("the limit is shared, counts whole blocks, holds across a restart and keeps the oldest", async () => {
  const folder = scratch();
  const before = await open(folder, 3 * 4096);
  const taken = [];
  for (const frame of [sampleFrame(0), sampleFrame(0, { detector: 8 }), sampleFrame(1), sampleFrame(2)])
    taken.push(await append(before, frame));
  expect(taken).toEqual([true, true, true, false]);
  await before.lock.release();
  const after = await open(folder, 3 * 4096);
  expect(await append(after, sampleFrame(3))).toBe(false);
  const lane = after.lane(7);
  await lane.remove(lane.oldest(1)[0], true);
  expect(await append(after, sampleFrame(4))).toBe(true);
  const left = await Promise.all(lane.oldest(9).map((entry) => lane.read(entry)));
  expect(left).toEqual([sampleFrame(1).payload, sampleFrame(4).payload]);
});

test("a folder that is in use, newer or not a spool is refused", async () => {
  const [used, newer, home] = [scratch(), scratch("spool-v1"), scratch()];
  await open(used);
  await expect(open(used)).rejects.toMatchObject({ code: "FOLDER_IN_USE" });
  writeFileSync(join(newer, ".dppkit", "format.json"), '{"format":"dppkit-spool","version":3}');
  await expect(open(newer)).rejects.toThrow("version 3 of dppkit-spool");
  await expect(open(scratch("collection-v1"))).rejects.toThrow("is a collector's folder");
  writeFileSync(join(home, "thesis.tex"), "");
  await expect(open(home)).rejects.toThrow("is not empty");
  await expect(open(join(home, "thesis.tex"))).rejects.toMatchObject({ code: "FILE_FAILED" });
});

test("a spool of version 1 becomes version 2 with its first new frame, which goes after the old ones", async () => {
  const folder = scratch("spool-v1");
  const before = await open(folder);
  await append(before, sampleFrame(0, { detector: 35908, series: NEXT_SERIES }));
  await before.lock.release();
  expect(JSON.parse(readFileSync(join(folder, ".dppkit", "format.json"), "utf8")).version).toBe(2);
  const lane = (await open(folder)).lane(35908);
  const payloads = await Promise.all(lane.oldest(10).map((entry) => lane.read(entry)));
  expect(payloads.map((payload) => readFrame(payload).header.index)).toEqual([5, 6, 0]);
  expect(lane).toMatchObject({ last: { series: NEXT_SERIES, frameCount: 1 }, lostFrames: 2 });
  for (const entry of lane.oldest(10)) await lane.remove(entry, true);
  expect(frameFiles(folder)).toEqual([]);
});

test("a folder takes a thousand frames, and goes when they have gone", async () => {
  const folder = scratch("spool-v1");
  writeFileSync(join(folder, "35908", "000000000997.json"), sampleFrame(7, { detector: 35908 }).payload);
  const spool = await open(folder);
  for (const index of [8, 9, 10]) await append(spool, sampleFrame(index, { detector: 35908 }));
  const shelved = () => frameFiles(join(folder, "35908")).filter((path) => path.includes("/"));
  expect(shelved()).toEqual([
    "000000000/000000000998.json",
    "000000000/000000000999.json",
    "000000001/000000001000.json",
  ]);
  for (const entry of spool.lane(35908).oldest(10)) await spool.lane(35908).remove(entry, true);
  expect(readdirSync(join(folder, "35908")).sort()).toEqual(["000000001", "sent.json", "state.json"]);
});

test("on a disk with clusters of 32 KiB, each small frame counts as one", async () => {
  disk.clusterBytes = 32_768;
  onTestFinished(() => void Object.assign(disk, { clusterBytes: 0 }));
  const spool = await open(scratch(), 70_000);
  const taken = [];
  for (const index of [0, 1, 2]) taken.push(await append(spool, sampleFrame(index)));
  expect([taken, spool.budget.bytes]).toEqual([[true, true, false], 65_536]);
});

test("a spool that was removed is not made again without its marker", async () => {
  const folder = join(scratch(), "spool");
  const spool = await open(folder);
  rmSync(folder, { recursive: true });
  await expect(append(spool, sampleFrame(0))).rejects.toMatchObject({ code: "ENOENT" });
  expect((await open(folder)).lanes.size).toBe(0);
});
