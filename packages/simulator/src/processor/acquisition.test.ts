import { openLink } from "@dppkit/core";
import { DETECTOR_MODELS, MAX_CHANNEL_COUNT } from "@dppkit/protocol";
import { describe, expect, it } from "vitest";
import { hostOf, sum } from "../../testing/host";

const STOP_FLAGS = ["presetRealTimeReached", "presetLiveTimeReached", "presetCountsReached", "mcsFinished"];
const flagsOf = (status) => STOP_FLAGS.filter((flag) => status[flag]);

describe.each(DETECTOR_MODELS)("a %s out of the box", (model) => {
  it("counts at once, and sends what it holds", async () => {
    const { run, truth } = hostOf({ model });
    const { counts, status } = await run("PRER=2;", 3);
    expect(status).toMatchObject({ model, configured: true, realTimeS: 2, slowCount: sum(counts) });
    expect(sum(counts)).toBeGreaterThan(17_000);
    expect(sum(counts)).toBeLessThan(20_000);
    expect(counts).toEqual(truth.counts);
    expect([truth.flashWrites, truth.errorAcks]).toEqual([0, []]);
  });

  it("is identified by a link, over datagrams too, and leaves no timer", async () => {
    const { device, clock } = hostOf({ model, serialNumber: 35908 });
    const link = await clock.run(openLink(device.transport({ datagrams: true })));
    expect(link.identity).toMatchObject({ model, serialNumber: 35908 });
    await clock.run(link.request({ type: "enableMca" }));
    await clock.run(link.close());
    expect(clock.pendingTimers).toBe(0);
  });
});

describe("presets", () => {
  it("PRET stops at the accumulation time and clears the enable bit, with no flag", async () => {
    const { status } = await hostOf().run("PRET=2.5;", 4);
    expect(status).toMatchObject({ accumulationTimeS: 2.5, mcaEnabled: false });
    expect(status.realTimeS).toBeGreaterThan(2.5);
    expect(flagsOf(status)).toEqual([]);
  });

  it("an enable after PRET runs on past it (§4.1.26)", async () => {
    const { run, ask, clock, status } = hostOf();
    await run("PRET=1;", 2);
    await ask("enableMca");
    await clock.advance(3000);
    expect((await status()).accumulationTimeS).toBeCloseTo(4, 1);
  });

  it.each([
    ["dp5", "PRER=1.234;", "presetRealTimeReached", { realTimeS: 1.234 }, 0x80],
    ["mca8000d", "PREL=1.234;", "presetLiveTimeReached", { liveTimeS: 1.234 }, 0x40],
    ["dp5", "PREC=12345;", "presetCountsReached", { slowCount: 12345 }, 0x10],
  ])("on a %s, %s sets its own bit and holds until a clear", async (model, text, flag, values, bit) => {
    const host = hostOf({ model });
    const { status } = await host.run(text, 5);
    expect(status).toMatchObject({ ...values, mcaEnabled: true });
    expect(flagsOf(status)).toEqual([flag]);
    const packet = await host.exchange(Uint8Array.of(0xf5, 0xfa, 1, 1, 0, 0, 0xfe, 0x0f));
    expect(packet[6 + 35] & 0xf0).toBe(bit | 0x20);

    await host.ask("enableMca");
    await host.clock.advance(1000);
    expect(await host.status()).toMatchObject(values);
    await host.ask("clearSpectrum");
    await host.clock.advance(100);
    expect(flagsOf(await host.status())).toEqual([]);
    expect(sum(host.truth.counts)).toBeGreaterThan(500);
  });

  it("PREC counts only between its exclusive limits, and stops when that count came", async () => {
    const { counts, status } = await hostOf().run("PREC=100000;PRCL=326;PRCH=328;", 86_400);
    expect(counts[327]).toBe(100_000);
    expect(counts[326] / counts[327]).toBeCloseTo(1, 0);
    expect(status.slowCount / status.accumulationTimeS / 9100).toBeCloseTo(1, 1);
  });

  it("is as exact under polling", async () => {
    const { run, ask, clock, truth } = hostOf();
    await run("PRET=1;", 0);
    for (let poll = 0; poll < 40; poll++) await clock.advance(37).then(() => ask("spectrum"));
    expect(truth.status).toMatchObject({ accumulationTimeS: 1, slowCount: sum(truth.counts) });
  });
});

describe("reading and clearing", () => {
  it.each([
    ["dp5", "CLCK=20;TPEA=4;MCAC=8192;", 6.18],
    ["dp5", "MCAC=8192;", 2.5],
    ["px5", "MCAC=1024;", 0.343],
    ["dp5x", "MCAC=8192;", 0.031],
  ])("on a %s with %s stops the accumulation timer for %f ms (§3.4)", async (model, text, pauseMs) => {
    const { run, ask, clock, truth } = hostOf({ model, rateCps: 0 });
    await run(text, 0);
    for (let read = 1; read < 100; read++) await clock.advance(10).then(() => ask("spectrum"));
    await clock.advance(10);
    const { realTimeS, accumulationTimeS } = truth.status;
    expect(Math.abs((realTimeS - accumulationTimeS) * 1000 - 100 * pauseMs)).toBeLessThan(1.01);
  });

  it("loses no count across read-and-clear", async () => {
    const { ask, clock, truth } = hostOf();
    const total = new Float64Array(2048);
    await ask("enableMca");
    for (let frame = 0; frame < 20; frame++) {
      await clock.advance(50);
      if (frame === 19) await ask("disableMca");
      for (const [channel, count] of (await ask("spectrumAndClear")).entries()) total[channel] += count;
    }
    expect(total).toEqual(truth.acceptedCounts);
    expect(truth.acceptedTotal).toBeGreaterThan(8000);
    expect(truth.status).toMatchObject({ slowCount: 0, fastCount: 0, realTimeS: 0 });
  });

  it("starts with MCAE=ON and stops with RESC", async () => {
    const { set, status } = hostOf();
    await set("MCAE=ON;");
    expect((await status()).mcaEnabled).toBe(true);
    await set("RESC=Y;");
    expect((await status()).mcaEnabled).toBe(false);
  });
});

describe("limits", () => {
  it.each([
    ["wraps", (added) => added - 11],
    ["holds", () => MAX_CHANNEL_COUNT],
  ])("a full channel %s", async (fullChannel, expected) => {
    const { device, ask, clock, truth } = hostOf({ fullChannel });
    device.preload({ channels: { 327: MAX_CHANNEL_COUNT - 10 } });
    await ask("enableMca");
    await clock.advance(1000);
    await ask("disableMca");
    expect((await ask("spectrum"))[327]).toBe(expected(truth.acceptedCounts[327]));
  });

  it("counters wrap at 32 bits", async () => {
    const { device, ask, clock, truth } = hostOf();
    device.preload({ slowCount: 2 ** 32 - 100, fastCount: 2 ** 32 - 1 });
    await ask("enableMca");
    await clock.advance(1000);
    expect(truth.status.slowCount).toBe(truth.acceptedTotal - 100);
    expect(truth.status.fastCount).toBeLessThan(11_000);
  });

  it("a day at 100,000 cps passes in one step", async () => {
    const { run, truth } = hostOf({ rateCps: 100_000 });
    const { status } = await run("TPEA=1;GAIN=32.5;PRET=86400;", 90_000);
    expect(truth.acceptedTotal).toBeGreaterThan(2 ** 32);
    expect(status).toMatchObject({ accumulationTimeS: 86_400, slowCount: truth.acceptedTotal % 2 ** 32 });
  });
});

describe("MCS", () => {
  it("counts against time, and finishes after the last channel", async () => {
    const { run, device } = hostOf();
    device.setBeam(0, 1000);
    const { counts, status } = await run("MCAS=MCS;MCAC=256;MCST=0.01;", 5);
    expect(status).toMatchObject({ accumulationTimeS: 2.56, slowCount: sum(counts) });
    expect(flagsOf(status)).toEqual(["mcsFinished"]);
    expect(Math.min(...counts.subarray(0, 99))).toBeGreaterThan(50);
    expect(sum(counts.subarray(100))).toBe(0);
  });

  it("takes from a source the share that the spectrum has between its limits, as an SCA does", async () => {
    const { run, ask, truth } = hostOf();
    const spectrum = (await run("MCAC=256;PRET=25.6;SCAI=3;SCAL=35;SCAH=41;THFA=80;", 26)).counts;
    await ask("scaCountersAndClear");
    const { counts, status } = await run("MCAS=MCS;MCST=0.1;MCSL=35;MCSH=41;", 25.6);
    expect(sum(counts) / sum(spectrum.subarray(36, 41))).toBeCloseTo(1, 1);
    expect(truth.scaCounts[2] / sum(counts)).toBeCloseTo(1, 2);
    expect(status.fastCount).toBeLessThan(status.slowCount);
  });

  it("counts only between MCSL and MCSH", async () => {
    const { run, ask } = hostOf();
    // One event in each of channels 100 to 103 by turns, every 0.1 ms.
    await ask("streamingTest", { minAmplitude: 6400, maxAmplitude: 6592, increment: 64, periodClocks: 7999 });
    const { counts } = await run("MCAS=MCS;MCAC=256;MCST=0.1;MCSL=100;MCSH=102;", 30);
    expect(Math.max(...counts.map((count) => Math.abs(count - 250)))).toBeLessThanOrEqual(1);
  });
});
