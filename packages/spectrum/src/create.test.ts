import { afterEach, expect, test, vi } from "vitest";
import { createSpectrum, deadTimeFraction, liveTimeS } from "./index";

afterEach(() => vi.unstubAllEnvs());

test("the real time is the accumulation time, and the live time is that less the dead time", () => {
  const status = { fastCount: 1000, slowCount: 750, accumulationTimeS: 60, realTimeS: 61 };
  expect(deadTimeFraction(status)).toBe(0.25);
  expect(createSpectrum({ counts: [1], status })).toMatchObject({ liveTimeS: 45, realTimeS: 60, status });
});

test.each([750, 10, 0])("with a fast count of %i against 750 slow, the dead time is unknown", (fastCount) => {
  const status = { fastCount, slowCount: 750, accumulationTimeS: 60 };
  expect(deadTimeFraction(status)).toBeUndefined();
  expect(liveTimeS(status)).toBe(60);
});

test("an MCA8000D's own live time is believed", () => {
  const status = { fastCount: 0, slowCount: 750, accumulationTimeS: 100, realTimeS: 101, liveTimeS: 75 };
  expect(deadTimeFraction(status)).toBe(0.25);
  expect(createSpectrum({ counts: [1], status })).toMatchObject({ liveTimeS: 75, realTimeS: 100 });
});

test("an instant becomes the local clock time with its offset", () => {
  vi.stubEnv("TZ", "America/St_Johns");
  const { startTime } = createSpectrum({ counts: [1], startTime: new Date("2026-01-01T02:00:00.250Z") });
  expect(startTime).toBe("2025-12-31T22:30:00.250-03:30");
});

test("what is undefined, empty or unknown is left out", () => {
  const spectrum = createSpectrum({
    counts: [1],
    description: undefined,
    rois: [],
    status: { reboot: true },
  });
  expect(spectrum).toStrictEqual({ counts: Uint32Array.of(1) });
});

test.each([2 ** 32, -1, 0.5])("a count of %d is held exactly", (count) => {
  expect(createSpectrum({ counts: [count] }).counts).toEqual(Float64Array.of(count));
});

test.each([
  [{ counts: [] }, "spectrum.counts must have 1 to 65536"],
  [{ counts: [1, Number.NaN] }, "spectrum.counts[1]"],
  [{ counts: [1], liveTimeS: -1 }, "spectrum.liveTimeS"],
  [{ counts: [1], startTime: "2026-02-30T00:00:00" }, "spectrum.startTime"],
  [{ counts: [1], rois: [{ low: 2, high: 1 }] }, "spectrum.rois[0].low"],
])("%j is refused by the name of its field", (init, message) => {
  expect(() => createSpectrum(init)).toThrow(message);
});
