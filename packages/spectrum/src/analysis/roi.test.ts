import { describe, expect, test } from "vitest";
import { poissonSource } from "../../testing/poisson-peaks";
import { createSpectrum, measureRoi, subtractBackground } from "../index";

const TRIALS = 1000;
const mean = (values) => values.reduce((a, b) => a + b) / values.length;

/** The bias, in stated standard deviations, and how often one of those covers the truth. */
function judge(estimates, truth) {
  return {
    bias: mean(estimates.map(([value]) => value - truth)) / mean(estimates.map(([, sigma]) => sigma)),
    coverage: mean(estimates.map(([value, sigma]) => Number(Math.abs(value - truth) <= sigma))),
  };
}

describe.each([
  { name: "strong peak", area: 8000, centre: 50.3, fwhm: 8, level: 100, subtracted: false },
  { name: "weak peak", area: 1000, centre: 49.8, fwhm: 8, level: 50, subtracted: false },
  { name: "narrow peak", area: 3000, centre: 50.45, fwhm: 2.5, level: 50, subtracted: false },
  { name: "wide peak", area: 6000, centre: 50, fwhm: 22, level: 100, subtracted: false },
  { name: "peak on almost no background", area: 300, centre: 50.2, fwhm: 8, level: 0.5, subtracted: false },
  {
    name: "peak after background subtraction",
    area: 3000,
    centre: 50.3,
    fwhm: 8,
    level: 100,
    subtracted: true,
  },
])("a Poisson $name", ({ name, level, subtracted, ...peak }) => {
  test("is measured without bias, and its uncertainties cover the truth 68% of the time", () => {
    const draw = poissonSource();
    const slope = (channel) => level * (1.5 - channel / 100);
    const roi = { low: Math.floor(50 - 1.6 * peak.fwhm), high: Math.ceil(50 + 1.6 * peak.fwhm) };
    const results = Array.from({ length: TRIALS }, () => {
      const sample = draw(100, slope, [peak]);
      const blank = () => ({ ...draw(100, (channel) => slope(channel) / 2, []), liveTimeS: 5 });
      return measureRoi(subtracted ? subtractBackground(sample, blank()) : sample, roi);
    });
    const verdicts = {
      area: judge(
        results.map((one) => [one.netCounts, one.netUncertainty]),
        peak.area,
      ),
      centroid: judge(
        results.map((one) => [one.centroidChannel, one.centroidUncertaintyChannels]),
        peak.centre,
      ),
      width: judge(
        results.map((one) => [one.fwhmChannels, one.fwhmUncertaintyChannels]),
        peak.fwhm,
      ),
    };
    // Chance alone moves the bias by 0.03 and the coverage by 0.015.
    for (const [what, { bias, coverage }] of Object.entries(verdicts)) {
      expect(Math.abs(bias), what).toBeLessThan(0.15);
      expect(Math.abs(coverage - 0.683), what).toBeLessThan(0.05);
    }
  });
});

const triangle = createSpectrum({
  counts: [10, 10, 10, 10, 110, 210, 110, 10, 10, 10, 10],
  liveTimeS: 4,
  calibration: { coefficientsKev: [1, 0.5] },
});

test("a region worked out by hand", () => {
  const measured = measureRoi(triangle, { low: 3, high: 7 });
  expect(measured).toMatchObject({ grossCounts: 450, netCounts: 400, grossRateCps: 112.5, netRateCps: 100 });
  expect(measured).toMatchObject({ lowKev: 2.5, highKev: 4.5, centroidChannel: 5, centroidKev: 3.5 });
  expect(measured.grossUncertainty).toBeCloseTo(Math.sqrt(450));
  // The 60 counts of six background channels stand for five channels.
  expect(measured.netUncertainty).toBeCloseTo(Math.sqrt(450 + 60 * (5 / 6) ** 2));
  expect(measured.fwhmKev).toBeCloseTo(measured.fwhmChannels * 0.5);
});

test("a region with no peak has no centroid, and a spectrum with no live time no rates", () => {
  const measured = measureRoi(createSpectrum({ counts: Array(20).fill(9) }), { low: 5, high: 9 });
  expect(Object.keys(measured)).toEqual([
    "low",
    "high",
    "grossCounts",
    "grossUncertainty",
    "netCounts",
    "netUncertainty",
  ]);
  expect(measured.netCounts).toBe(0);
});

test("every region of a spectrum, its ends included, gives finite numbers", () => {
  for (let low = 0; low < 11; low++) {
    for (let high = low; high < 11; high++) {
      expect(
        Object.values(measureRoi(triangle, { low, high })).every(Number.isFinite),
        `${low}–${high}`,
      ).toBe(true);
    }
  }
});

test.each([
  [{ low: 3, high: 11 }, {}, "past the last channel, 10"],
  [{ low: 3.5, high: 7 }, {}, "roi.low"],
  [{ low: 3, high: 7 }, { backgroundChannels: 0 }, "backgroundChannels"],
])("%j with %j is refused", (roi, options, cause) => {
  expect(() => measureRoi(triangle, roi, options)).toThrow(cause);
});
