import { expect, test } from "vitest";
import { poissonSource } from "../../testing/poisson-peaks";
import { createSpectrum, findPeaks } from "../index";

const falling = (channel) => 60 - channel / 20;

test.each(
  Object.entries({
    "peaks of very different widths": [
      { area: 2000, centre: 100, fwhm: 3 },
      { area: 5000, centre: 300, fwhm: 12 },
      { area: 20_000, centre: 700, fwhm: 60 },
    ],
    "a weak peak beside a strong one": [
      { area: 100_000, centre: 500, fwhm: 10 },
      { area: 2000, centre: 535, fwhm: 10 },
    ],
    "a doublet": [
      { area: 20_000, centre: 500, fwhm: 10 },
      { area: 20_000, centre: 526, fwhm: 10 },
    ],
  }),
)("finds and measures %s", (_, truth) => {
  const draw = poissonSource();
  for (let trial = 0; trial < 10; trial++) {
    const found = findPeaks(draw(1024, falling, truth));
    expect(found).toHaveLength(truth.length);
    for (const [index, { area, centre, fwhm }] of truth.entries()) {
      expect(Math.abs(found[index].centroidChannel - centre)).toBeLessThan(fwhm / 5);
      expect(Math.abs(found[index].fwhmChannels / fwhm - 1)).toBeLessThan(0.15);
      expect(Math.abs(found[index].netCounts / area - 1)).toBeLessThan(0.2);
    }
  }
});

test.each(
  Object.entries({
    "a slope": falling,
    "a few counts": () => 0.05,
    "about one count in each channel": () => 1,
    "the step at a threshold": (channel) => (channel < 100 ? 0 : 200),
    nothing: () => 0,
  }),
)("finds no peak in %s", (_, background) => {
  const draw = poissonSource();
  expect(Array.from({ length: 20 }, () => findPeaks(draw(1024, background, []))).flat()).toEqual([]);
});

test("a pulser's peak in one channel is found, without a width", () => {
  const counts = Array(256).fill(0).with(77, 5000);
  const [peak, ...others] = findPeaks(createSpectrum({ counts }));
  expect(peak).toMatchObject({ centroidChannel: 77, netCounts: 5000 });
  expect([peak.fwhmChannels, others]).toEqual([undefined, []]);
});

test("a higher threshold leaves out the weak peaks", () => {
  const spectrum = poissonSource()(512, falling, [
    { area: 600, centre: 100, fwhm: 8 },
    { area: 20_000, centre: 300, fwhm: 8 },
  ]);
  expect(findPeaks(spectrum)).toHaveLength(2);
  expect(findPeaks(spectrum, { minSignificance: 50 })).toMatchObject([
    { centroidChannel: expect.closeTo(300, 0) },
  ]);
  expect(() => findPeaks(spectrum, { minSignificance: 0 })).toThrow("minSignificance");
});
