import fc from "fast-check";
import { expect, test } from "vitest";
import { fullSpectrum } from "../../testing/spectra";
import { createSpectrum, energyKevAt, rebin, subtractBackground, summarize, sumSpectra } from "../index";

const of = (counts, more = {}) => createSpectrum({ counts, liveTimeS: 10, ...more });
const at = (gain) => ({ calibration: { coefficientsKev: [0, gain] } });

test("a sum adds counts, times and counters, and keeps what the spectra agree on", () => {
  const one = fullSpectrum();
  const sum = sumSpectra([one, { ...one, tube: { voltageKv: 40, currentUa: 20 } }]);
  expect(sum.counts).toEqual(one.counts.map((count) => 2 * count));
  expect(sum).toMatchObject({
    liveTimeS: 108,
    realTimeS: 120,
    status: { fastCount: 2000 },
    device: one.device,
  });
  expect([sum.tube, sum.status.highVoltageV]).toEqual([undefined, undefined]);
  expect(sum.warnings).toEqual(one.warnings);
});

test("a sum past 32 bits does not wrap, and a time that one spectrum lacks is unknown", () => {
  const sum = sumSpectra([of([2 ** 32 - 1]), createSpectrum({ counts: [2] })]);
  expect(sum).toStrictEqual({ counts: Float64Array.of(2 ** 32 + 1) });
});

test("a background is scaled by live time, and both spectra add to the variance", () => {
  const net = subtractBackground(of([100, 1]), of([80, 8], { liveTimeS: 40 }));
  expect(net).toMatchObject({
    counts: Float64Array.of(80, -1),
    variances: Float64Array.of(105, 1.5),
    liveTimeS: 10,
  });
});

test("a live time that leaves out the status's dead time is corrected for rates and scaling", () => {
  const status = { fastCount: 200, slowCount: 100, accumulationTimeS: 10 };
  expect(summarize(of([100], { status }))).toMatchObject({
    liveTimeS: 10,
    correctedLiveTimeS: 5,
    deadTimeFraction: 0.5,
    countRateCps: 20,
    inputRateCps: 20,
    outputRateCps: 10,
  });
  expect(subtractBackground(of([100], { status }), of([40])).counts).toEqual(Uint32Array.of(80));
});

test.each([
  ["nothing to add", () => sumSpectra([]), "no spectra"],
  ["other lengths", () => sumSpectra([of([1]), of([1, 2])]), "1 and 2 channels"],
  ["other gains", () => sumSpectra([of([1, 2, 3], at(1)), of([1, 2, 3], at(2))]), "calibrations differ"],
  ["a sweep and a spectrum", () => sumSpectra([of([1]), of([1], { channelTimeS: 1 })]), "time per channel"],
  [
    "no live time",
    () => subtractBackground(of([1]), of([1], { liveTimeS: 0 })),
    "background has no live time",
  ],
  ["a fractional factor", () => rebin(of([1, 2]), 1.5), "whole number from 1 to 2"],
])("%s is refused", (_, call, cause) => {
  expect(call).toThrow(cause);
});

test("rebinning keeps the total, whatever is left over", () => {
  const holds = (counts, factor) => {
    const { totalCounts, channelCount } = summarize(rebin(of(counts), factor));
    expect([totalCounts, channelCount]).toEqual([
      counts.reduce((a, b) => a + b),
      Math.ceil(counts.length / factor),
    ]);
  };
  fc.assert(
    fc.property(fc.array(fc.nat(), { minLength: 7, maxLength: 99 }), fc.integer({ min: 1, max: 7 }), holds),
  );
});

test("rebinning moves the calibration, ROIs and channel time with the counts", () => {
  const calibration = { coefficientsKev: [1, 0.5, 0.01] };
  const joined = rebin(
    of(Array(16).fill(1), { calibration, rois: [{ low: 5, high: 8 }], channelTimeS: 1 }),
    4,
  );
  expect(energyKevAt(joined.calibration, 2)).toBeCloseTo(energyKevAt(calibration, 9.5), 12);
  expect(joined).toMatchObject({ rois: [{ low: 1, high: 2 }], channelTimeS: 4 });
});
