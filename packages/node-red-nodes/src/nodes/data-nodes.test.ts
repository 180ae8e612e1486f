import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createSpectrum, toSpectrumJson } from "@dppkit/spectrum";
import helper from "node-red-node-test-helper";
import { describe, expect, test } from "vitest";
import { scratchFolder } from "../../../../tooling/testing/scratch";
import { deploy, expectPlainJson } from "../../testing/flow";

/** A background of 10, and 1,000 counts more around channel 100. */
const PEAK = { 99: 260, 100: 510, 101: 260 };
const spectrum = (more = {}) =>
  toSpectrumJson(
    createSpectrum({
      counts: Array.from({ length: 256 }, (_, channel) => PEAK[channel] ?? 10),
      liveTimeS: 10,
      realTimeS: 10,
      startTime: "2026-03-01T09:24:11+01:00",
      device: { serialNumber: 35908 },
      ...more,
    }),
  );
const CALIBRATED = { calibration: { coefficientsKev: [0, 0.05] } };

test("calibrate fits known peaks, and roi then measures in keV", async () => {
  const flow = await deploy({
    axis: { is: "calibrate", points: [{ channel: 100, energyKev: 5 }], to: { spectrum: ["n"] } },
    n: { is: "roi", regions: [{ name: "V", low: 4.75, high: 5.25, unit: "keV" }] },
  });
  flow.send("axis", { payload: spectrum() });
  const { rois, payload } = await flow.next("n", "spectrum");
  expect(rois[0]).toMatchObject({ name: "V", low: 95, high: 105, grossCounts: 1110 });
  expect(rois[0].netRateCps).toBeCloseTo(100);
  expect(rois[0].centroidKev).toBeCloseTo(5);
  expect(payload.rois).toEqual([{ low: 95, high: 105 }]);
  expectPlainJson({ rois, payload });
  expect((await flow.failure("n", { payload: spectrum() })).code).toBe("NO_CALIBRATION");
  expect((await flow.failure("n", { payload: 42 })).code).toBe("NOT_A_SPECTRUM");
});

test("chart keeps a peak's height among fewer points, and redraws zoomed on a log scale", async () => {
  const flow = await deploy({ n: { is: "chart", maxPoints: "16" } });
  const whole = await flow.ask("n", "points", { payload: spectrum(CALIBRATED) });
  expect(whole.payload).toHaveLength(16);
  expect(whole.payload).toContainEqual({ x: 5, y: 510 });
  expect(whole.chart).toMatchObject({ xUnit: "keV", channelsPerPoint: 16 });
  const zoomed = await flow.ask("n", "points", { action: "redraw", xMin: 1, xMax: 1.1, yScale: "log" });
  expect(zoomed.payload).toEqual([1, 1.05, 1.1].map((x) => ({ x, y: 1 })));
});

describe("files", () => {
  test.each(["mca", "n42", "spe", "msa", "csv", "json"])("a .%s file reads back", async (extension) => {
    const folder = scratchFolder()();
    const flow = await deploy({
      out: {
        is: "file-out",
        folder,
        filename: `{serial}/{date}-{time}.${extension}`,
        to: { written: ["n"] },
      },
      n: { is: "file-in", filename: "file", filenameType: "msg" },
    });
    flow.send("out", { payload: spectrum() });
    const { payload, file } = await flow.next("n", "spectrum");
    expect(file).toBe(join(folder, "35908", `2026-03-01-092411.${extension}`));
    expect(payload.counts).toEqual(spectrum().counts);
  });

  test("a name that is taken gets a number, or fails with the spectrum still in the message", async () => {
    const folder = scratchFolder()();
    writeFileSync(join(folder, "a.mca"), "kept");
    const out = { is: "file-out", folder, filename: "a.mca" };
    const flow = await deploy({ number: out, fail: { ...out, ifExists: "fail" } });
    await flow.ask("number", "written", { payload: spectrum() });
    expect((await flow.failure("fail", { payload: spectrum() })).code).toBe("FILE_EXISTS");
    expect(flow.seen("catch", "error")[0].payload).toEqual(spectrum());
    expect(readdirSync(folder).sort()).toEqual(["a-2.mca", "a.mca"]);
  });

  test("a message cannot lead out of the folder", async () => {
    const folder = scratchFolder()("spectra");
    const flow = await deploy({ out: { is: "file-out", folder }, n: { is: "file-in", folder } });
    for (const id of ["out", "n"])
      expect((await flow.failure(id, { payload: spectrum(), filename: "../a.mca" })).message).toMatch(
        /outside/,
      );
  });

  test("a .tka file is told by its name, and the reader's and the writer's warnings are logged", async () => {
    const folder = scratchFolder()();
    const content = "61\n60\n3\n4\n";
    writeFileSync(join(folder, "a.tka"), content);
    const flow = await deploy({
      n: { is: "file-in", folder, filename: "a.tka" },
      upload: { is: "file-in", source: "payload" },
      out: { is: "file-out", target: "payload", filename: "a.n42" },
    });
    const { payload } = await flow.ask("n", "spectrum", {});
    expect(payload).toMatchObject({ counts: [0, 0, 3, 4], liveTimeS: 61 });
    expect((await flow.ask("upload", "spectrum", { payload: content, filename: "a.tka" })).payload).toEqual(
      payload,
    );
    await flow.ask("out", "written", { payload });
    expect(
      helper
        .log()
        .args.map(([entry]) => entry.msg)
        .join("\n"),
    ).toMatch(/a.tka: The live time.*a.n42: The start time/s);
  });

  test("a download's content reads back from the payload", async () => {
    const flow = await deploy({
      out: { is: "file-out", target: "payload", filename: "a.mca", to: { written: ["n"] } },
      n: { is: "file-in", source: "payload" },
    });
    flow.send("out", { payload: spectrum(CALIBRATED) });
    expect((await flow.next("n", "spectrum")).summary.totalCounts).toBe(3560);
  });
});
