import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { NEXT_SERIES, quickClock, SERIES, sampleFrame, scratch } from "../fleet.fixture";
import { readFrame } from "../messages/frame";
import { Spool } from "./spool";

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
  writeFileSync(join(newer, ".dppkit", "format.json"), '{"format":"dppkit-spool","version":2}');
  await expect(open(newer)).rejects.toThrow("version 2 of dppkit-spool");
  await expect(open(scratch("collection-v1"))).rejects.toThrow("is a collector's folder");
  writeFileSync(join(home, "thesis.tex"), "");
  await expect(open(home)).rejects.toThrow("is not empty");
  await expect(open(join(home, "thesis.tex"))).rejects.toMatchObject({ code: "FILE_FAILED" });
});
