import { describe, expect, test } from "vitest";
import { column, fed, format, gap, header, recording, records } from "../../testing/records";
import { bench } from "../../testing/run";
import { EVENT_FLAGS, RateCurve, SlicedHistogram, Totals, toSpectrum } from "../index";

async function measured(config, options, during = async (_rig) => {}) {
  const rig = await bench(config, options);
  rig.device.setPulseRate("aux2", options.pulsesHz ?? 0);
  const run = await rig.start({ timeS: 1.4 });
  await during(rig);
  const { items, reasons } = await rig.finish(run);
  const summary = (await fed(new Totals(run.header), items)).summary();
  const { slowCount, realTimeS } = run.end.status;
  return { ...rig, run, items, reasons, summary, trueCps: slowCount / realTimeS };
}

describe("§1.35: firmware 6.06.05, whose status has no list-mode byte", () => {
  test.each([
    ["SYNC=INT;CLKL=1000;", "internal", 1000, ["FORMAT_UNCERTAIN"]],
    ["SYNC=EXT;CLKL=100;", "external", 100, ["FORMAT_UNCERTAIN"]],
    ["SYNC=FRAME;CLKL=1000;", "frame", 1000, undefined],
  ])("gives the true rate with %s", async (config, sync, clockNs, codes) => {
    const { clock, link, start, finish, device } = await bench("", { firmware: "6.06.05" });
    await clock.run(link.request({ type: "configure", data: config }));
    const run = await start({ timeS: 0.3 });
    const summary = (await fed(new Totals(run.header), (await finish(run)).items)).summary();
    expect(device.truth.status.listMode).toBeUndefined();
    expect(run.header.format).toEqual({ sync, clockNs, deadTimeRecords: "none" });
    expect(summary.rateCps / (run.end.status.slowCount / run.end.status.realTimeS)).toBeCloseTo(1, 1);
    expect(summary.warnings?.map(({ code }) => code)).toEqual(codes);
  });

  test("has the tick of a recording corrected from its settings", async () => {
    const head = header(format("internal", "none", 100), { CLKL: "1000" });
    const old = { ...head, device: { ...head.device, firmware: "6.06.05" } };
    expect((await recording(old, [])).header.format.clockNs).toBe(1000);
    expect((await recording(head, [])).header.format.clockNs).toBe(100);
  });
});

test.each([
  ["6.08.03", 0.001, ["TIME_BASE"]],
  ["6.08.04", 0, undefined],
])("§1.26: with firmware %s, 16-bit times are off by %d", async (firmware, error, codes) => {
  const { start, finish } = await bench("SYNC=NOTIMETAG;", { firmware, rateCps: 100 });
  const run = await start({ timeS: 2 });
  const { items } = await finish(run);
  const { observedS, warnings } = (await fed(new Totals(run.header), items)).summary();
  expect(Math.abs(observedS / run.end.status.realTimeS - 1)).toBeCloseTo(error, 3);
  expect(warnings?.map(({ code }) => code)).toEqual(codes);
  const spectrum = await toSpectrum(await recording(run.header, items, run.end));
  expect(spectrum.warnings?.map(({ code }) => code)).toEqual(codes);
});

describe("with a sync signal", () => {
  const loseReply = async ({ clock, device }) => {
    await clock.advance(100);
    device.faults.next("lost", "listModeData");
    await clock.advance(1200);
  };

  test.each([
    ["FRAME", 100, 20],
    ["FRAME", 1000, 2000],
    ["EXT", 100, 500],
    ["EXT", 1000, 0],
  ])(
    "a gap does not lower the rate: SYNC=%s, CLKL=%i, %i pulses a second",
    async (sync, clockNs, pulsesHz) => {
      const config = `SYNC=${sync};CLKL=${clockNs};`;
      const { run, items, reasons, summary, trueCps } = await measured(config, { pulsesHz }, loseReply);
      expect(reasons).toContain("fifoFull");
      expect(Math.abs(summary.rateCps / trueCps - 1)).toBeLessThan(0.04);
      const points = (await fed(new RateCurve(run.header, { binS: 0.5 }), items)).points();
      for (const { rateCps = trueCps } of points) expect(Math.abs(rateCps / trueCps - 1)).toBeLessThan(0.12);
    },
  );

  test("every frame number after a gap is in doubt under external sync, and none under frame sync", async () => {
    const head = header(format("external"));
    const items = [
      records("80000000 00400001"),
      gap(),
      records("00400002 80000000 00400003 80000000 00400004"),
    ];
    const { uncertainTime, uncertainFrame } = EVENT_FLAGS;
    const flagsOf = async (source) => {
      const batches = [];
      for await (const item of await source) batches.push(item);
      return column(batches, "flags");
    };
    expect(await flagsOf(recording(head, items))).toEqual([
      0,
      uncertainTime | uncertainFrame,
      uncertainFrame,
      uncertainFrame,
    ]);
    const framed = [records("c0000000 00400001"), gap(), records("c0014000 00400003")];
    expect(await flagsOf(recording(header(format("frame")), framed))).toEqual([0, 0]);

    const sliced = await fed(new SlicedHistogram(head, { by: "frame" }), recording(head, items));
    expect(sliced.slices().map(({ uncertainIndex }) => uncertainIndex)).toEqual([undefined, true, true]);
    expect((await fed(new Totals(head), recording(head, items))).summary()).toMatchObject({
      acceptedCount: 4,
      uncertainCount: 1,
      uncertainFrameCount: 3,
    });
  });
});
