import { describe, expect, test } from "vitest";
import { fed, format, gap, header, recording, records } from "../../testing/records";
import {
  AmplitudeHistogram,
  arrivalTimesS,
  eventDelayS,
  RateCurve,
  SlicedHistogram,
  Totals,
  toSpectrum,
} from "../index";

const filled = (counts) => Object.fromEntries([...counts.entries()].filter(([, count]) => count > 0));
/** 16-bit records with a tag each millisecond. */
const SLOW = header(format("noTimeTag", "none", 1000));
/** Whole from 0 to 15 ms and from 35 to 40 ms, with one uncertain event. */
const BROKEN = [records("8000 0040 0040 800a 0080 800f"), gap(), records("0040 8023 00c0 8028")];
const FRAMES = header(format("frame", "none", 1000));
const TWO_FRAMES = [records("c0000000 00400005 00800019 c0004000 00400006", 0, 2)];

describe("the amplitude histogram", () => {
  test("has the device's channels, and leaves out rejects and resets", async () => {
    const head = header(format("internal", "tagged"));
    const items = [records("80000000 003f0001 00400002 3fff0003 40400004 00010005")];
    const spectrum = await toSpectrum(await recording(head, items, { reason: "time" }));
    expect(filled(spectrum.counts)).toEqual({ 0: 1, 1: 1, 255: 1 });
    expect(spectrum).toMatchObject({ startTime: head.startTime, device: head.device });
    expect(spectrum.warnings).toBeUndefined();
  });

  test("can keep all 14 bits", async () => {
    const { counts } = await toSpectrum(await recording(SLOW, BROKEN), { channels: 16384 });
    expect(filled(counts)).toEqual({ 64: 3, 128: 1, 192: 1 });
  });

  test.each([0, 0.5, 1000, 32768, Number.NaN])("refuses %d channels", (channels) => {
    expect(() => new AmplitudeHistogram(SLOW, { channels })).toThrow(/power of two/);
  });

  test("shortens the times by the share of events that were lost, and warns", async () => {
    const status = { slowCount: 10, fastCount: 20, accumulationTimeS: 4, realTimeS: 4 };
    const spectrum = await toSpectrum(await recording(SLOW, BROKEN, { reason: "time", status }));
    expect(spectrum).toMatchObject({ realTimeS: 2, liveTimeS: 1, warnings: [{ code: "EVENTS_LOST" }] });
  });

  test("of a recording that is cut off has the observed time, and says so", async () => {
    const spectrum = await toSpectrum(await recording(SLOW, BROKEN.slice(0, 1)));
    expect(spectrum).toMatchObject({ realTimeS: 0.015, warnings: [{ code: "INCOMPLETE" }] });
  });
});

describe("slices", () => {
  const plain = (slices) =>
    slices.map(({ index, counts, incomplete }) => [index, filled(counts), incomplete]);

  test("of time leave uncertain events out, and mark the two sides of a gap", async () => {
    const sliced = await fed(
      new SlicedHistogram(SLOW, { by: "time", sliceS: 0.01 }),
      recording(SLOW, BROKEN),
    );
    expect(sliced.unplacedCount).toBe(1);
    expect(plain(sliced.takeFinished())).toEqual([
      [0, { 1: 2 }, false],
      [1, { 2: 1 }, true],
    ]);
    expect(plain(sliced.slices())).toEqual([[3, { 3: 1 }, true]]);
  });

  test("by frame", async () => {
    const sliced = await fed(new SlicedHistogram(FRAMES, { by: "frame" }), recording(FRAMES, TWO_FRAMES));
    expect(plain(sliced.slices())).toEqual([
      [0, { 1: 1, 2: 1 }, false],
      [1, { 1: 1 }, false],
    ]);
  });

  test("of time add the frames together", async () => {
    const sliced = await fed(
      new SlicedHistogram(FRAMES, { by: "time", sliceS: 1e-5 }),
      recording(FRAMES, TWO_FRAMES),
    );
    expect(sliced.takeFinished()).toEqual([]);
    expect(plain(sliced.slices())).toEqual([
      [0, { 1: 2 }, false],
      [2, { 2: 1 }, false],
    ]);
  });

  test("are refused where the run cannot give them", () => {
    expect(() => new SlicedHistogram(SLOW, { by: "frame" })).toThrow(/no frames/);
    expect(() => new SlicedHistogram(SLOW, { by: "time", sliceS: 1e-4 })).toThrow(
      /shorter than this run's tick/,
    );
    expect(() => new SlicedHistogram(SLOW, { by: "time" })).toThrow(/sliceS/);
  });
});

describe("the rate curve", () => {
  test("divides by the time that was observed, and has no rate inside a gap", async () => {
    const curve = await fed(new RateCurve(SLOW, { binS: 0.01 }), recording(SLOW, BROKEN));
    const rounded = (points) =>
      points.map(({ timeS, count, rateCps }) => [timeS, count, rateCps && Math.round(rateCps)]);
    expect(rounded(curve.takeFinished())).toEqual([
      [0, 2, 200],
      [0.01, 1, 200],
      [0.02, 0, undefined],
    ]);
    expect(rounded(curve.points())).toEqual([[0.03, 1, 200]]);
  });

  test("follows a window of amplitudes, and the host's clock when there are frames", async () => {
    const curve = new RateCurve(FRAMES, { binS: 1, amplitudes: { low: 64, high: 64 } });
    await fed(curve, recording(FRAMES, TWO_FRAMES));
    expect(curve.points().map(({ rateCps }) => rateCps)).toEqual([1, 1]);
  });

  test("refuses to grow without end", async () => {
    const far = recording(header(), [records("80000000 bfffffff")]);
    await expect(fed(new RateCurve(header(), { binS: 1 }), far)).rejects.toMatchObject({
      code: "TOO_MANY_SLICES",
    });
  });
});

describe("totals", () => {
  const summaryOf = async (head, items) => (await fed(new Totals(head), recording(head, items))).summary();

  test("count gaps, and keep them out of the rate", async () => {
    const summary = await summaryOf(SLOW, BROKEN);
    expect(summary).toMatchObject({
      acceptedCount: 5,
      uncertainCount: 1,
      gapCounts: { fifoFull: 1 },
      gapCount: 1,
    });
    expect(summary.rateCps).toBeCloseTo(200);
    expect(summary.deadTime).toBeUndefined();
  });

  test("take a tagged reject for two pulses, and a reset for one lockout", async () => {
    const head = header(format("noTimeTag", "tagged", 1000), { RESL: "2000" });
    const { deadTime } = await summaryOf(head, [records("8000 0040 0040 4040 0001 800a")]);
    // 8 of 10 ms were open, and in them 2 of 4 pulses were counted.
    expect(deadTime).toEqual({
      inputCount: 4,
      lockoutS: 0.002,
      liveTimeS: 0.004,
      fraction: expect.closeTo(0.6),
    });
  });

  test.each([
    ["the fast count", "c008", 8],
    ["the rejects, when the fast channel is blind", "c000", 5],
  ])("take the counted input from %s", async (_, fast, inputCount) => {
    const head = header(format("noTimeTag", "counted", 1000));
    const { deadTime } = await summaryOf(head, [records(`8000 0040 0040 8001 ${fast} 4001 5001 60c8`)]);
    expect(deadTime).toMatchObject({ inputCount, lockoutS: 0.0002 });
    expect(deadTime.liveTimeS).toBeCloseTo((0.0008 * 2) / inputCount, 9);
  });
});

describe("the timing delay of §6.1.1", () => {
  const settings = { TPEA: "1.000", TFLA: "0.200", THSL: "5.000" };

  test("is the pipeline, the shaping and the peak hold of the guide's examples", () => {
    expect(eventDelayS(header(format(), settings), 8192) * 1e9).toBeCloseTo(362 + 1200 + 100);
  });

  test.each([
    [1.6, 362],
    [1.65, 487],
    [3.3, 737],
    [12.8, 1238],
    [25.6, 2238],
  ])("at a peaking time of %d µs has %i ns of pipeline", (peakingUs, ns) => {
    const head = header(format(), { TPEA: String(peakingUs), TFLA: "0", THSL: "0" });
    expect(eventDelayS(head, 100) * 1e9 - peakingUs * 1000).toBeCloseTo(ns);
  });

  test("is taken off each event, less the sync pulse's own", () => {
    const events = { ticks: Float64Array.of(100), amplitudes: Uint16Array.of(8192) };
    const timesNs = ["internal", "frame"].map(
      (sync) => arrivalTimesS(header(format(sync), settings), events)[0] * 1e9,
    );
    expect(timesNs).toEqual([expect.closeTo(8338), expect.closeTo(8413)]);
  });

  test("is refused where the guide gives none", () => {
    expect(() => eventDelayS(header(format(), { ...settings, CLCK: "20" }), 100)).toThrow(/80 MHz/);
    expect(() => eventDelayS(header(), 100)).toThrow(/TPEA/);
  });
});
