import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { sumSpectra } from "@dppkit/spectrum";
import { readSpectrum } from "@dppkit/spectrum/formats";
import { expect, test } from "vitest";
import { frameFiles, NEXT_SERIES, quickClock, SERIES, scratch } from "../../testing/fleet";
import { readFrame } from "../messages/frame";
import { checkCollection } from "./check";
import { FileSink } from "./file-sink";
import { Home } from "./home";

const gap = (first: number, last: number) => ({ detector: 35908, series: SERIES, first, last });
const EXAMPLE = [
  {
    detector: 35908,
    series: SERIES,
    gateway: "hall-2",
    cause: "new-spool",
    frameCount: 3,
    gaps: [gap(2, 2), gap(4, 5)],
  },
  {
    detector: 35908,
    series: NEXT_SERIES,
    gateway: "hall-2",
    cause: "gateway-killed",
    followsLoss: true,
    frameCount: 1,
    gaps: [],
  },
];

test("a folder of version 1 is checked, and its frames are spectrum files", async () => {
  const folder = scratch("collection-v1");
  expect(await checkCollection([folder])).toEqual(EXAMPLE);
  const spectra = frameFiles(folder).map((path) => readSpectrum(readFileSync(join(folder, path))));
  expect([...sumSpectra(spectra).counts]).toEqual([2, 4, 3, 2]);
});

test("a collector knows the frames in a folder of version 1", async () => {
  const folder = scratch("collection-v1");
  const home = await Home.open(folder, "dppkit-collection", "store", quickClock(1));
  const payload = readFileSync(join(folder, frameFiles(folder)[1]));
  expect(await new FileSink(home).put(readFrame(payload), payload)).toBe("duplicate");
  await home.lock.release();
});

test("the folders of a group count as one, and stray files as nothing", async () => {
  const [one, other] = [scratch("collection-v1"), scratch("collection-v1")];
  const paths = frameFiles(one);
  rmSync(join(one, paths[0]));
  rmSync(join(other, paths[1]));
  writeFileSync(join(one, paths[2].replace("3.json", "2.mca")), "");
  writeFileSync(join(one, "35908", ".DS_Store"), "");
  writeFileSync(join(one, "2026"), "");
  mkdirSync(join(one, "lost+found"));
  expect(await checkCollection([one, other])).toEqual(EXAMPLE);
});

test("a series of which nothing arrived is one gap", async () => {
  const folder = scratch("collection-v1");
  renameSync(join(folder, "35908", SERIES), join(folder, "elsewhere"));
  expect((await checkCollection([folder]))[0]).toEqual({
    detector: 35908,
    series: SERIES,
    frameCount: 0,
    gaps: [gap(0, 5)],
  });
});

test("a newer folder, a spool and any other folder are refused by name", async () => {
  const newer = scratch("collection-v1");
  writeFileSync(join(newer, ".dppkit", "format.json"), '{"format":"dppkit-collection","version":2}');
  await expect(checkCollection([newer])).rejects.toThrow("version 2 of dppkit-collection");
  await expect(Home.open(newer, "dppkit-collection", "store", quickClock(1))).rejects.toMatchObject({
    code: "NEWER_VERSION",
  });
  await expect(checkCollection([scratch("spool-v1")])).rejects.toThrow("is a gateway's spool");
  await expect(checkCollection([scratch()])).rejects.toThrow("not a collector's folder");
  await expect(checkCollection([join(newer, "absent")])).rejects.toThrow("is not there");
});
