import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { SpectrumError } from "@dppkit/spectrum";
import { expect, test } from "vitest";
import { archiveOf, filesIn, frameAt, indexesIn, NEXT_SERIES, SERIES, upTo } from "../../../testing/frames";
import { listSeries, readTrend, sumFrames, trendCsv, trendSvg, waterfallSvg } from "../index";

const zone = "Europe/Berlin";
const gain = (value: string) => ({ configuration: [{ command: "GAIN", value }] });
const next = (index: number, frameCount: number) => ({
  series: NEXT_SERIES,
  index,
  previous: { series: SERIES, frameCount },
});

async function all(items) {
  const found = [];
  for await (const item of items) found.push(item);
  return found;
}

test("a sum has the frames that begin in its range, with their times and counters", async () => {
  const folder = await archiveOf(upTo(600).map((index) => frameAt(index, gain("20"))));
  const { spectrum, report } = await sumFrames(folder, { from: "10:00", to: "10:05", zone });
  expect(spectrum).toEqual({
    counts: Uint32Array.of(300, 600, (299 * 300) / 2),
    startTime: "2026-03-01T10:00:00.000+01:00",
    liveTimeS: 150,
    realTimeS: 300,
    status: { fastCount: 6000, slowCount: 3000, accumulationTimeS: 300, realTimeS: 300 },
    ...gain("20"),
  });
  expect(report).toMatchObject({
    zone,
    to: "2026-03-01T10:05:00.000+01:00",
    frameCount: 300,
    gaps: [],
    warnings: [],
  });
  await expect(sumFrames(folder, { from: "2026-03-02", zone })).rejects.toThrow(
    "Its frames begin from 2026-03-01 10:00:00 until 2026-03-01 10:09:59.",
  );
});

test("a sum goes past 32 bits", async () => {
  const folder = await archiveOf(upTo(3).map((index) => frameAt(index, { counts: [2 ** 31] })));
  expect([...(await sumFrames(folder)).spectrum.counts]).toEqual([3 * 2 ** 31]);
});

test("only the files that a range touches are opened, and a damaged one is named", async () => {
  const folder = await archiveOf([frameAt(0)]);
  await archiveOf([frameAt(60)], folder);
  const [path] = filesIn(folder, ".parquet");
  const sound = readFileSync(path);
  const countsAt = sound.lastIndexOf(Buffer.of(0x1f, 0x8b, 8)) + 14;
  for (const bytes of [
    sound.subarray(0, -9),
    Buffer.of(),
    Buffer.from(sound).fill(0, countsAt, countsAt + 4),
  ]) {
    writeFileSync(path, bytes);
    expect(await indexesIn(folder, { from: "09:00:30Z" })).toEqual([60]);
    await expect(sumFrames(folder)).rejects.toMatchObject({
      code: "MALFORMED_FILE",
      message: expect.stringContaining("090000000-090000000"),
    });
  }
});

test("archives that are copied together read as one, in order and with no frame twice", async () => {
  const [a, b] = [
    await archiveOf([0, 2, 3].map((index) => frameAt(index))),
    await archiveOf([1, 2, 4].map((index) => frameAt(index))),
  ];
  cpSync(a, b, { recursive: true });
  expect(await indexesIn(b)).toEqual(upTo(5));
  expect((await sumFrames(b)).report.gaps).toEqual([]);
});

test("gaps, changes of gain and the frames' warnings are reported, and go with the spectrum", async () => {
  const warnings = [{ code: "PAUSED", message: "It paused." }];
  const folder = await archiveOf([
    frameAt(0, gain("20")),
    frameAt(3, { ...gain("20.0"), warnings }),
    frameAt(1, { at: 100, header: next(1, 6), ...gain("25"), warnings }),
  ]);
  const { spectrum, report } = await sumFrames(folder, { to: "2026-03-01 10:10", zone });
  expect(report.gaps.map(({ kind, seconds, missingFrames }) => [kind, seconds, missingFrames])).toEqual([
    ["missing", 2, 2],
    ["break", 96, 3],
    ["edge", 499, 0],
  ]);
  expect(report.changes).toEqual([
    { time: "2026-03-01T10:01:40.000+01:00", kind: "gain", setting: "GAIN", before: "20.0", after: "25" },
  ]);
  expect(spectrum.warnings.map(({ code }) => code)).toEqual(["GAP", "GAP", "GAP", "GAIN_CHANGED", "PAUSED"]);
  expect(spectrum.warnings.at(-1).message).toBe("In 2 frames, first at 2026-03-01 10:00:03: It paused.");
  expect(spectrum.configuration).toBeUndefined();
  expect((await listSeries(folder)).series).toMatchObject([
    {
      series: SERIES,
      frameCount: 2,
      missing: [
        { first: 1, last: 2 },
        { first: 4, last: 5 },
      ],
    },
    { series: NEXT_SERIES, frameCount: 1, missing: [{ first: 0, last: 0 }] },
  ]);
});

test("a step back of the clock is no gap", async () => {
  const folder = await archiveOf([0, 1, 2, 0.5, 1.5].map((at, index) => frameAt(index, { at })));
  expect((await sumFrames(folder)).report).toMatchObject({ frameCount: 5, gaps: [] });
});

test("a sum refuses a change of channels, and says when it is", async () => {
  const folder = await archiveOf([frameAt(0), frameAt(1, { counts: [1] })]);
  await expect(sumFrames(folder, { zone })).rejects.toThrow("from 3 to 1 at 2026-03-01T10:00:01.000+01:00");
});

test("with several detectors, one has to be chosen", async () => {
  const folder = await archiveOf([frameAt(0), frameAt(5, { header: { detector: 12 } })]);
  await expect(sumFrames(folder)).rejects.toThrow(": 7, 12. Choose one.");
  await expect(sumFrames(folder, { detector: 8 })).rejects.toThrow("It has 7, 12.");
  expect(await indexesIn(folder, { detector: 12 })).toEqual([5]);
});

/** Ten counts in each channel, and a hundred more in one. */
const peakAt = (channel: number) => ({ counts: upTo(40).map((at) => (at === channel ? 110 : 10)) });

test("a trend has gross and net rates for each second of live time, with their uncertainties", async () => {
  const folder = await archiveOf(upTo(6, 2).map((index) => frameAt(index, peakAt(20))));
  const query = {
    rois: ["19-21", "=Fe", "Fe Kα=1.9-2.1keV"],
    everyS: 4,
    zone,
    calibration: { coefficientsKev: [0, 0.1] },
  };
  await expect(readTrend(folder, query)).rejects.toThrow('Cannot read the ROI "=Fe"');
  query.rois.splice(1, 1);
  const points = await all(await readTrend(folder, query));
  expect(points.map(({ frameCount, liveTimeS }) => [frameCount, liveTimeS])).toEqual([
    [2, 1],
    [4, 2],
  ]);
  // Three channels of signal, and six of background that count half each.
  const rates = {
    grossCps: 260,
    grossUncertaintyCps: Math.sqrt(260),
    netCps: 200,
    netUncertaintyCps: Math.sqrt(260 + 120 / 4),
  };
  for (const name of ["19-21", "Fe Kα"])
    for (const [field, value] of Object.entries(rates))
      expect(points[0].rates[name][field]).toBeCloseTo(value, 9);
  const [heading, first] = (await all(trendCsv(await readTrend(folder, query)))).join("").split("\n");
  const cells = Object.fromEntries(heading.split(",").map((name, at) => [name, first.split(",")[at]]));
  expect(cells).toMatchObject({
    start_time: "2026-03-01T10:00:02.000+01:00",
    dead_time_fraction: "0.5",
    total_gross_cps: "1000",
    Fe_Kα_net_cps: "200",
  });
});

test("a point ends at a change of calibration, an ROI in keV follows it, and a measure that fails later is left empty", async () => {
  const folder = await archiveOf([
    frameAt(0, { ...peakAt(20), calibration: { coefficientsKev: [0, 0.1] } }),
    frameAt(1, { ...peakAt(10), calibration: { coefficientsKev: [0, 0.2] } }),
    frameAt(2, peakAt(10)),
  ]);
  const fit = {
    names: ["Fe"],
    measure({ counts }) {
      if (counts[20] < 100) throw new SpectrumError("INVALID_ARGUMENT", "No fit.");
      return { Fe: { netCounts: 7, netUncertainty: 1 } };
    },
  };
  const trend = await readTrend(folder, { rois: ["A=1.8-2.2keV"], fit, everyS: 60 });
  const points = await all(trend);
  expect(points.map(({ rates }) => [rates.A.netCps, rates.Fe.netCps])).toEqual([
    [expect.closeTo(200), 14],
    [expect.closeTo(200), undefined],
    [undefined, undefined],
  ]);
  expect(trend.report().warnings.map(({ code }) => code)).toEqual([
    "CALIBRATION_CHANGED",
    "CALIBRATION_CHANGED",
    "NOT_MEASURED",
  ]);
  await expect(all(await readTrend(folder, { rois: ["1-2keV"], from: "09:00:02Z" }))).rejects.toThrow(
    "needs an energy calibration",
  );
});

test("a day's point runs from midnight to midnight where the clocks change", async () => {
  const times = [
    "2026-03-28T23:59:00+01:00",
    "2026-03-29T00:00:00+01:00",
    "2026-03-29T23:59:00+02:00",
    "2026-03-30T00:00:00+02:00",
  ];
  const folder = await archiveOf(times.map((startTime, index) => frameAt(index, { startTime })));
  expect(
    (await all(await readTrend(folder, { everyS: 86_400, zone }))).map(({ frameCount }) => frameCount),
  ).toEqual([1, 2, 1]);
});

test("a plot's line stops at a gap, and a user's text stays text", async () => {
  const folder = await archiveOf([0, 1, 5, 6].map((index) => frameAt(index, peakAt(20))));
  const svg = await trendSvg(await readTrend(folder, { rois: ["<b>&=19-21"] }), {
    title: "</title><script>",
  });
  expect(/class="net" d="([^"]*)"/.exec(svg)[1].match(/M/g)).toHaveLength(2);
  const { svg: waterfall } = await waterfallSvg(folder, { title: "</title><script>" });
  for (const picture of [svg, waterfall]) expect(picture).not.toMatch(/<script|<b>|NaN|Infinity/);
  expect(svg).toContain("&lt;b&gt;&amp;");
});

test("a reading tells its progress, and can be aborted", async () => {
  const folder = await archiveOf(upTo(2049).map((index) => frameAt(index)));
  const stop = new AbortController();
  const onProgress = (progress) => stop.abort(progress);
  await expect(sumFrames(folder, { signal: stop.signal, onProgress })).rejects.toEqual({
    frameCount: 1024,
    fraction: 1023 / 2048,
  });
});
