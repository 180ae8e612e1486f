import { DETECTOR_MODELS } from "@dppkit/protocol";
import { deadTimeFraction } from "@dppkit/spectrum";
import { describe, expect, test } from "vitest";
import { bench, collect, sum, warningCodes } from "../../testing/bench";

describe("presets", () => {
  test.each(DETECTOR_MODELS)(
    "a %s gives exactly its counts, with no flash write or error ACK",
    async (model) => {
      const { detector, device, run } = await bench({ model });
      const spectrum = await run(detector.acquire({ timeS: 3 }));
      expect(spectrum.counts).toEqual(device.truth.counts);
      expect(sum(spectrum.counts)).toBeGreaterThan(20_000);
      expect(spectrum.status[model === "mca8000d" ? "realTimeS" : "accumulationTimeS"]).toBe(3);
      expect(spectrum.warnings).toBeUndefined();
      expect(device.truth).toMatchObject({ flashWrites: 0, errorAcks: [], status: { mcaEnabled: false } });
    },
  );

  test("each kind stops the device at its own value, and replaces the last", async () => {
    const { detector, run } = await bench();
    expect((await run(detector.acquire({ realTimeS: 0.123 }))).status.realTimeS).toBe(0.123);
    expect(sum((await run(detector.acquire({ counts: 50_000 }))).counts)).toBe(50_000);
    expect((await run(detector.acquire({ timeS: 20 }))).status.accumulationTimeS).toBe(20);
    expect(sum((await run(detector.acquire({ timeS: 20, counts: 7 }))).counts)).toBe(7);
  });

  test("only an MCA8000D stops at a live time, which it measures itself", async () => {
    const mca = await bench({ model: "mca8000d", rateCps: 100_000 });
    const spectrum = await mca.run(mca.detector.acquire({ liveTimeS: 2 }));
    expect(spectrum.liveTimeS).toBe(2);
    expect(spectrum.status.realTimeS).toBeGreaterThan(2);
    const { detector, failure, requests } = await bench();
    expect(await failure(detector.acquire({ liveTimeS: 2 }))).toMatchObject({
      code: "UNSUPPORTED",
      message: expect.stringContaining("MCA8000D"),
    });
    expect(requests).toEqual([]);
  });

  test("the device times the run, however slow the line", async () => {
    const { detector, run, device } = await bench({}, { serial: true, paced: true });
    const spectrum = await run(detector.acquire({ timeS: 0.1, onProgress: () => {} }));
    expect(spectrum.status.accumulationTimeS).toBe(0.1);
    expect(spectrum.counts).toEqual(device.truth.counts);
  });

  test.each([
    { timeS: 0.25 },
    { timeS: -1 },
    { timeS: "5" },
    { counts: 1.5 },
    { counts: 2 ** 32 },
    { realTimeS: Number.NaN },
    { timeS: Infinity },
    {},
  ])("%j is refused, and the last spectrum is kept", async (presets) => {
    const { detector, device, failure, run } = await bench();
    const { counts } = await run(detector.acquire({ timeS: 1 }));
    expect(await failure(detector.acquire(presets))).toMatchObject({
      kind: "usage",
      code: "INVALID_ARGUMENT",
    });
    expect(device.truth.counts).toEqual(counts);
  });

  test("a count preset whose window is empty is refused", async () => {
    const { detector, failure, run } = await bench();
    await run(detector.configure({ presetLowChannel: 100, presetHighChannel: 101 }));
    expect((await failure(detector.acquire({ counts: 10 }))).message).toMatch(/never be reached/);
  });

  test("firmware without the volatile request warns that a preset wrote flash, and writes it once", async () => {
    const { detector, device, run, warnings } = await bench({ firmware: "6.07.05" });
    await run(collect(detector.repeat({ timeS: 1, runs: 3 })));
    expect(device.truth.flashWrites).toBe(1);
    expect(warnings).toEqual([{ code: "CONFIG", message: expect.stringMatching(/flash/) }]);
  });
});

describe("the result", () => {
  test("has the live time of the two counters, and the settings as read back", async () => {
    const { detector, run } = await bench({ rateCps: 50_000 });
    const { status, liveTimeS, configuration, device } = await run(detector.acquire({ timeS: 10 }));
    expect(liveTimeS).toBeCloseTo((10 * status.slowCount) / status.fastCount, 6);
    expect(liveTimeS).toBeLessThan(8);
    expect(configuration).toContainEqual(expect.objectContaining({ command: "PRET", value: "10.0" }));
    expect(device).toMatchObject({ model: "DP5", serialNumber: 10_001 });
  });

  test("has no dead time when the fast threshold is too high", async () => {
    const { detector, run } = await bench();
    await run(detector.configure({ fastThreshold: 500 }));
    const { status, liveTimeS } = await run(detector.acquire({ timeS: 2 }));
    expect([deadTimeFraction(status), liveTimeS]).toEqual([undefined, 2]);
  });

  test("warns of a device that was never configured", async () => {
    const { detector, run } = await bench({ configured: false });
    expect(
      warningCodes(await run(detector.acquire({ timeS: 1 }).catch((error) => error.spectrum))),
    ).toContain("NOT_CONFIGURED");
  });

  test("progress grows to the result", async () => {
    const { detector, run } = await bench();
    const seen = [];
    const spectrum = await run(detector.acquire({ timeS: 2, onProgress: (progress) => seen.push(progress) }));
    const fractions = seen.map(({ fraction }) => fraction);
    expect(fractions.length).toBeGreaterThan(6);
    expect(fractions).toEqual(fractions.toSorted());
    expect(seen.at(-1)).toMatchObject({ fraction: 1, spectrum });
  });

  test("repeats are separate runs", async () => {
    const { detector, device, run } = await bench();
    const spectra = await run(collect(detector.repeat({ timeS: 1, runs: 3 })));
    expect(spectra.map(({ realTimeS }) => realTimeS)).toEqual([1, 1, 1]);
    expect(sum(spectra.map(({ counts }) => sum(counts)))).toBe(device.truth.acceptedTotal);
  });
});

describe("the limits of the device's counters", () => {
  async function narrow(options) {
    const setup = await bench({
      rateCps: 60_000,
      source: Array.from({ length: 8192 }, (_, at) => Number(at === 4010)),
      ...options,
    });
    await setup.run(setup.detector.configure({ channels: 256, peakingTimeUs: 0.4 }));
    return setup;
  }

  test("a channel that wraps is corrected, and the spectrum says so", async () => {
    const { detector, device, run } = await narrow({ fullChannel: "wraps" });
    const spectrum = await run(detector.acquire({ timeS: 700 }));
    expect(Math.max(...spectrum.counts)).toBeGreaterThan(2 ** 25);
    expect(Float64Array.from(spectrum.counts)).toEqual(device.truth.acceptedCounts);
    expect(warningCodes(spectrum)).toEqual(["WRAP_CORRECTED"]);
  });

  test("a channel that stops at full is reported", async () => {
    const { detector, run } = await narrow({ fullChannel: "holds" });
    expect(warningCodes(await run(detector.acquire({ timeS: 700 })))).toEqual(["CHANNEL_FULL"]);
  });

  test("a single read reports a wrapped channel", async () => {
    const { detector, clock, run } = await narrow({ fullChannel: "wraps" });
    await run(detector.start());
    await clock.advance(400_000);
    expect(warningCodes(await run(detector.readSpectrum()))).toEqual(["CHANNEL_FULL"]);
  });

  test("counters that pass 32 bits are corrected in a run, and reported in a single read", async () => {
    const { detector, device, run } = await bench({ rateCps: 1_000_000, source: new Array(1024).fill(1) });
    await run(detector.configure({ channels: 1024, peakingTimeUs: 0.1, flatTopUs: 0.025 }));
    const spectrum = await run(detector.acquire({ timeS: 7000 }));
    expect(spectrum.status.slowCount).toBeGreaterThan(2 ** 32);
    expect(spectrum.status.slowCount).toBe(device.truth.acceptedTotal);
    expect(warningCodes(spectrum)).toEqual(["WRAP_CORRECTED"]);
    expect(warningCodes(await run(detector.readSpectrum()))).toEqual(["COUNTER_WRAPPED"]);
  });
});
