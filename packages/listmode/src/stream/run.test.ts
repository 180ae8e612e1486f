import { describe, expect, test } from "vitest";
import { collect, column, fed } from "../../testing/records";
import { bench } from "../../testing/run";
import {
  EVENT_FLAGS,
  readRecording,
  SlicedHistogram,
  Totals,
  ticksPerSecond,
  toDppl,
  toSpectrum,
} from "../index";

const summaryOf = async (run, items) => (await fed(new Totals(run.header), items)).summary();

const FORMATS = ["INT", "EXT", "FRAME", "NOTIMETAG"].flatMap((sync) =>
  [100, 1000].flatMap((clockNs) => [
    [`SYNC=${sync};CLKL=${clockNs};LMMO=NORM;`, "6.09.07", "none"],
    [`SYNC=${sync};CLKL=${clockNs};LMMO=DTC;`, "6.08.04", "tagged"],
    ...(sync === "NOTIMETAG" ? [[`SYNC=${sync};CLKL=${clockNs};LMMO=DTC;`, "6.08.06", "counted"]] : []),
  ]),
);

test.each(FORMATS)(
  "with %s on %s, the histogram of a recording is the device's spectrum",
  async (config, firmware, deadTimeRecords) => {
    const { clock, device, link, start } = await bench(config, { firmware });
    device.setPulseRate("aux2", 20);
    const run = await start({ timeS: 0.3 });
    const spectrum = await toSpectrum(await readRecording(await clock.run(collect(toDppl(run)))));
    const { counts, status } = await clock.run(link.request({ type: "spectrumWithStatus" }));
    expect(run.header.format.deadTimeRecords).toBe(deadTimeRecords);
    expect(status.slowCount).toBeGreaterThan(4000);
    expect(spectrum.counts).toEqual(counts);
    expect(spectrum.status.realTimeS).toBe(status.realTimeS);
    expect(spectrum.warnings).toBeUndefined();
  },
);

test("the header has the device and its settings, and a preset left over does not end the run", async () => {
  const { device, start, finish } = await bench("PRET=0.1;PREC=50;TPEA=2;");
  const run = await start({ timeS: 0.7 });
  await finish(run);
  expect(run.header.device).toMatchObject({ model: "DP5", firmware: "6.09.07" });
  expect(run.header.configuration).toContainEqual({ command: "TPEA", value: "2.000" });
  expect(run.end).toMatchObject({ reason: "time", status: { realTimeS: expect.closeTo(0.7, 2) } });
  expect(device.truth).toMatchObject({ flashWrites: 0, errorAcks: [], status: { mcaEnabled: false } });
});

test.each([
  { stalePreset: "PREC" },
  { stalePreset: "PRET", refusedReadback: ["PRET", "GAIN"] },
  { stalePreset: "PRER", unknownWord: ["PRER", "MCAC"] },
  { refusedReadback: ["MCAC", "PREC"] },
  { unreadable: ["MCAC"] },
])("odd readbacks neither block a run nor cut it short: %j", async (quirks) => {
  const { clock, device, start } = await bench("", { quirks, rateCps: 3000 });
  const run = await start({ timeS: 1 });
  const spectrum = await clock.run(toSpectrum(run));
  expect(run.end).toMatchObject({ reason: "time", status: { realTimeS: expect.closeTo(1, 2) } });
  expect(spectrum.counts).toEqual(device.truth.counts);
  expect(run.header.configuration).toContainEqual({ command: "TPEA", value: expect.any(String) });
});

test.each(["px5", "dp5g", "tb5"])("a %s lists its events", async (model) => {
  const { device, start, finish } = await bench("", { model });
  const { items } = await finish(await start({ timeS: 0.1 }));
  expect(column(items, "ticks")).toHaveLength(device.truth.acceptedTotal);
});

test("on firmware where ending a preset would write flash, the preset ends the run", async () => {
  const { clock, link, start, finish } = await bench("", { firmware: "6.07.05" });
  await clock.run(link.request({ type: "configure", data: "PRET=0.1;" }));
  const run = await start({ timeS: 60 });
  await finish(run);
  expect(run.end).toMatchObject({ reason: "deviceStopped", status: { accumulationTimeS: 0.1 } });
});

test.each([
  [{ firmware: "6.10.04" }, "", /firmware 6\.10\.04 with FPGA 7\.07, which has no list mode/],
  [{ firmware: "6.06.04" }, "", /came with firmware 6\.06\.05/],
  [{ fpga: "7.03" }, "", /FPGA 7\.03, which has no list mode/],
  [{ model: "mca8000d" }, "", /MCA8000D \d+ has no list mode/],
  [{}, "CLCK=20;", /only at 80 MHz/],
])("%j %s is refused before anything is changed", async (options, config, message) => {
  const { device, start } = await bench(config, options);
  const requests = [];
  device.onRequest(({ type }) => type !== "echo" && requests.push(type));
  await expect(start()).rejects.toMatchObject({
    code: "UNSUPPORTED",
    message: expect.stringMatching(message),
  });
  expect(requests).toEqual(["status"]);
});

/** The digital pulser, whose amplitudes count its events: each event's true time follows from them. */
async function pulsed(config, periodClocks, behavior?) {
  const rig = await bench(config, {}, behavior);
  const data = { minAmplitude: 2, maxAmplitude: 16383, increment: 1, periodClocks: periodClocks - 1 };
  await rig.clock.run(rig.link.request({ type: "streamingTest", data }));
  return rig;
}

/** Every jump in the amplitudes must come with a gap, and every certain time must fit its amplitude. */
function audit(run, items, periodClocks) {
  const perS = ticksPerSecond(run.header.format);
  const turnS = (16382 * periodClocks) / 80e6;
  const found = { silentLosses: 0, losses: 0, wrongTimes: 0, uncertain: 0 };
  let last: number | undefined;
  let zeroS: number | undefined;
  let flagged = false;
  for (const item of items) {
    flagged ||= item.type === "gap";
    for (const [index, amplitude] of item.amplitudes?.entries() ?? []) {
      const jumped = last !== undefined && (amplitude - last + 16382) % 16382 !== 1;
      // A status request holds the counting for 31 µs, in which the pulser can come once.
      if (jumped && amplitude - last !== 2) found[flagged ? "losses" : "silentLosses"]++;
      [last, flagged] = [amplitude, false];
      if (item.flags[index] & EVENT_FLAGS.uncertainTime) {
        found.uncertain++;
        continue;
      }
      const timeS = item.ticks[index] / perS;
      zeroS ??= timeS - (amplitude * periodClocks) / 80e6;
      const turns = (timeS - zeroS - (amplitude * periodClocks) / 80e6) / turnS;
      const inFuture = timeS > item.toS + 0.1;
      if (Math.abs(turns - Math.round(turns)) * turnS > 2 / perS || inFuture) found.wrongTimes++;
    }
  }
  return found;
}

describe("at the full rate, over a link as slow as USB", () => {
  test.each([
    ["SYNC=INT;", 533, 150_000],
    ["SYNC=NOTIMETAG;", 333, 240_000],
  ])("%s loses nothing", async (config, periodClocks, rateCps) => {
    const { device, start, finish } = await pulsed(config, periodClocks, { paced: true });
    const run = await start({ timeS: 0.7 });
    const summary = await summaryOf(run, (await finish(run)).items);
    expect(summary).toMatchObject({ gapCount: 0, acceptedCount: device.truth.acceptedTotal });
    expect(summary.rateCps / rateCps).toBeCloseTo(1, 1);
  });
});

describe("loss", () => {
  const PERIOD = 7001;

  test.each([
    ["lost", {}, "lostReply"],
    ["corrupt", {}, "lostReply"],
    ["late", {}, "lostReply"],
    ["requestDoubled", { datagrams: true }, "lostReply"],
  ])("a %s packet becomes a gap, with uncertain times after it", async (fault, behavior, reason) => {
    const { clock, device, start, finish } = await pulsed("CLKL=1000;", PERIOD, behavior);
    const run = await start({ timeS: 2.8 });
    await clock.advance(100);
    device.faults.next(fault, "listModeData");
    const { items, reasons } = await finish(run);
    const found = audit(run, items, PERIOD);
    expect(reasons[0]).toBe(reason);
    expect(found).toMatchObject({ silentLosses: 0, wrongTimes: 0 });
    expect(Math.min(found.losses, found.uncertain)).toBeGreaterThan(0);
  });

  test("a doubled reply loses nothing, and is not taken twice", async () => {
    const { clock, device, start, finish } = await bench("", {}, { datagrams: true });
    const run = await start({ timeS: 0.2 });
    await clock.advance(50);
    device.faults.next("doubled", "listModeData");
    expect(await summaryOf(run, (await finish(run)).items)).toMatchObject({
      gapCount: 0,
      acceptedCount: device.truth.acceptedTotal,
    });
  });

  // The reply to a doubled request leaves no trace if it is lost whole, so those two faults are not mixed.
  test.each([
    ["SYNC=INT;", "lost"],
    ["SYNC=INT;", "requestDoubled"],
    ["SYNC=NOTIMETAG;", "requestDoubled"],
    ["SYNC=NOTIMETAG;LMMO=DTC;", "lost"],
  ])("with %s, none is silent and no time is wrong among %s and other faults", async (config, fault) => {
    const { device, start, finish } = await pulsed(config, PERIOD, { datagrams: true, paced: true });
    const run = await start({ timeS: 30 });
    const kinds = [fault, "corrupt", "late", "requestLate", "noise", "doubled", "busy", "requestLost"];
    device.faults.set({ ...Object.fromEntries(kinds.map((kind) => [kind, 0.02])), swapped: 0.4 });
    const { items, reasons } = await finish(run);
    expect(audit(run, items, PERIOD)).toMatchObject({ silentLosses: 0, wrongTimes: 0 });
    expect(new Set(reasons)).toEqual(new Set(["lostReply", "fifoFull", "damaged"]));
  });

  test("16-bit times stay right across an outage longer than the timer's turn", async () => {
    const { clock, device, start, finish } = await pulsed("SYNC=NOTIMETAG;", PERIOD);
    const run = await start({ timeS: 10.5 });
    await clock.advance(200);
    device.unplug();
    await clock.advance(10_000);
    device.plug();
    const { items, reasons } = await finish(run);
    expect(reasons).toContain("fifoFull");
    expect(audit(run, items, PERIOD)).toMatchObject({ silentLosses: 0, wrongTimes: 0 });
    expect(column(items, "ticks").at(-1) / 1e4).toBeCloseTo(run.end.status.realTimeS, 1);
  });

  test("a consumer that does not read costs batches, not polls or memory", async () => {
    const { clock, start, finish } = await pulsed("", PERIOD);
    const run = await start({ timeS: 2, backlogBytes: 10_000 });
    await clock.advance(3000);
    const { items, gaps } = await finish(run);
    expect(gaps).toMatchObject([{ reason: "slowConsumer", toS: expect.closeTo(2, 1) }]);
    expect(column(items, "records").length).toBeLessThan(12_500);
  });

  test.each(["enableMca", "clearListModeTimer", "listModeData"])(
    "a lost reply to the first %s costs nothing",
    async (request) => {
      const { device, start, finish } = await bench();
      device.faults.next("lost", request);
      const run = await start({ timeS: 0.1 });
      expect(await summaryOf(run, (await finish(run)).items)).toMatchObject({
        gapCount: 0,
        uncertainCount: 0,
        acceptedCount: device.truth.status.slowCount,
      });
    },
  );
});

describe("the end", () => {
  test("an abort drains the FIFO, and ends the loop normally", async () => {
    const { clock, device, start, finish } = await bench();
    const stop = new AbortController();
    const run = await start({ signal: stop.signal });
    clock.after(101, () => stop.abort());
    expect(column((await finish(run)).items, "ticks")).toHaveLength(device.truth.acceptedTotal);
    expect([run.end.reason, clock.pendingTimers]).toEqual(["stopped", 0]);
  });

  test("leaving the loop stops the device, and frees the link for another run", async () => {
    const { clock, device, start } = await bench();
    const run = await start();
    await expect(start()).rejects.toMatchObject({ code: "BUSY" });
    await clock.run(
      (async () => {
        for await (const _ of run) break;
      })(),
    );
    expect(device.truth.status.mcaEnabled).toBe(false);
    await clock.run((await start()).close());
  });

  test.each([
    ["RUN_LOST", /restarted/, ({ device }) => device.reboot()],
    [
      "RUN_LOST",
      /changed its record format/,
      ({ link }) => link.request({ type: "configureVolatile", data: "CLKL=1000;" }),
    ],
    ["RUN_LOST", /was cleared/, ({ link }) => link.request({ type: "clearSpectrum" })],
    ["OFFLINE", /is lost/, ({ device }) => device.unplug()],
    ["CLOSED", /closed/, ({ link }) => link.close()],
  ])("%s %s comes after the events so far, and is in the recording", async (code, message, upset) => {
    const rig = await bench();
    const run = await rig.start({ offlineTimeoutS: 5 });
    rig.clock.after(1200, () => upset(rig));
    const blocks = [];
    const writing = (async () => {
      for await (const block of toDppl(run)) blocks.push(block);
    })();
    await expect(rig.clock.run(writing, { withinMs: 20_000 })).rejects.toMatchObject({ code });
    const recording = await readRecording(blocks);
    const items = await collect(recording);
    expect(column(items, "ticks").length).toBeGreaterThan(15_000);
    expect(items.at(-1).type).toBe("gap");
    expect(recording.end).toEqual({ reason: "failed", message: expect.stringMatching(message) });
  });
});

test.each([
  ["SYNC=INT;", 0.04],
  ["SYNC=NOTIMETAG;", 0.02],
])("with %s the DTC records give back the input rate", async (config, tolerance) => {
  const { start, finish } = await bench(`${config}LMMO=DTC;RESL=1000;`, { rateCps: 20_000 });
  const run = await start({ timeS: 2 });
  const { acceptedCount, deadTime, rateCps } = await summaryOf(run, (await finish(run)).items);
  expect(rateCps).toBeLessThan(17_000);
  expect(Math.abs(acceptedCount / deadTime.liveTimeS / 20_000 - 1)).toBeLessThan(tolerance);
});

test.each(["EXT", "FRAME"])("with SYNC=%s each sync pulse begins a frame", async (sync) => {
  const { device, start, finish } = await pulsed(`SYNC=${sync};`, 8000);
  const run = await start({ timeS: 0.21 });
  device.setPulseRate("aux2", 50);
  const sliced = await fed(
    new SlicedHistogram(run.header, { by: "frame", channels: 1 }),
    (await finish(run)).items,
  );
  expect(
    sliced
      .slices()
      .slice(1, -1)
      .map(({ counts }) => counts[0]),
  ).toEqual(Array(9).fill(200));
});
