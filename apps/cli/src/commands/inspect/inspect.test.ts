import { writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { dppkit, scratchFolder } from "../../../testing/cli";
import { saveMca, TWO_PEAKS } from "../../../testing/spectrum-files";

const HALF_DEAD = {
  realTimeS: 10,
  liveTimeS: 10,
  status: { fastCount: 200, slowCount: 100, accumulationTimeS: 10, realTimeS: 11 },
};

test("the JSON has the times as the file states them, and what follows from its status", async () => {
  const { json } = await dppkit(["inspect", saveMca(scratchFolder()("a.txt"), HALF_DEAD), "--json"]);
  expect(json()).toMatchObject({
    format: "mca",
    channelCount: 512,
    totalCounts: TWO_PEAKS.reduce((a, b) => a + b),
    liveTimeS: 10,
    realTimeS: 10,
    correctedLiveTimeS: 5,
    trueRealTimeS: 11,
    peaks: [{ centroidKev: expect.closeTo(2) }, { centroidKev: expect.closeTo(6) }],
  });
});

test("the text has a summary, a plot and both tables, within 80 columns", async () => {
  const file = saveMca(scratchFolder()("a.mca"), { ...HALF_DEAD, rois: [{ low: 285, high: 315 }] });
  const { stdout, stderr } = await dppkit(["inspect", file]);
  expect(stdout).toMatch(/Real time +10 s \(11 s by the clock\)\nDead time +50.0%/);
  expect(stdout).toMatch(
    /█.*keV +0 .*\nROI +Channels.*\n +1 +285-315 +300.00 +6.000 +0.14\d .*\nPeak +Channels/s,
  );
  expect(stdout.split("\n").filter((line) => line.length > 80 && !line.includes(file))).toEqual([]);
  expect(stderr).toBe("");
});

test("--roi takes channels or energies, in place of the file's ROIs", async () => {
  const file = saveMca(scratchFolder()("a.mca"), { rois: [{ low: 1, high: 2 }] });
  const { json } = await dppkit(["inspect", file, "--json", "--roi", "10-19", "--roi", "5.7-6.3keV"]);
  expect(json().rois).toMatchObject([
    { grossCounts: 100, netCounts: 0 },
    { low: 285, high: 315 },
  ]);
});

test.each([
  ["9-3", "the lower first"],
  ["5.7-6.3", "6.2-6.6keV"],
  ["500-512", "0 to 511"],
  ["1-2keV", "needs an energy calibration"],
])("--roi %s is refused", async (roi, cause) => {
  const file = saveMca(scratchFolder()("a.mca"), { calibration: undefined });
  expect(await dppkit(["inspect", file, "--roi", roi])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(cause),
  });
});

test("a file's ROI past its end is a warning, and the others keep their numbers", async () => {
  const file = saveMca(scratchFolder()("a.mca"), {
    rois: [
      { low: 500, high: 900 },
      { low: 1, high: 2 },
    ],
  });
  const { json, stderr } = await dppkit(["inspect", file, "--json"]);
  expect(json().rois).toMatchObject([{ number: 2 }]);
  expect(stderr).toContain("warning: ROI 1 (500-900)");
});

test("a file's text cannot drive the terminal", async () => {
  const text = "\x1b[2Jgone";
  const file = saveMca(scratchFolder()("a.mca"), {
    description: text,
    notes: { other: text },
    warnings: [{ code: "X", message: text }],
  });
  const { stdout, stderr } = await dppkit(["inspect", file]);
  expect((stdout + stderr).match(/.\[2Jgone/g)).toEqual(Array(3).fill("\ufffd[2Jgone"));
});

test("an ambiguous sheet is refused with its name and line, until an option settles it", async () => {
  const file = scratchFolder()("a.csv");
  writeFileSync(file, "channel;counts\n0;7\n1;1.200\n");
  expect(await dppkit(["inspect", file])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("a.csv: Line 3"),
  });
  expect((await dppkit(["inspect", file, "--decimal-mark", ",", "--json"])).json().totalCounts).toBe(1207);
});

test("text in another code page gets a hint, and reads once that is named", async () => {
  const file = scratchFolder()("a.mca");
  writeFileSync(file, "<<PMCA SPECTRUM>>\nTAG - \xd1\xf2\xe0\xeb\xfc\n<<DATA>>\n1\n<<END>>\n", "latin1");
  expect((await dppkit(["inspect", file])).stderr).toContain("--encoding");
  const named = await dppkit(["inspect", file, "--encoding", "windows-1251", "--json"]);
  expect([named.json().tag, named.stderr]).toEqual(["Сталь", ""]);
});
