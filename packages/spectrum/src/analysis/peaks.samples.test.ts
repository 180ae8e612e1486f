import { expect, test } from "vitest";
import { listSamples, readSample } from "../../../../tooling/testing/samples";
import { findPeaks, readMca } from "../index";

const strongestFirst = (name) =>
  findPeaks(readMca(readSample(`mca/${name}`))).sort((a, b) => b.netCounts - a.netCounts);

test("stainless steel shows iron and chromium Kα above all, and nickel and molybdenum", () => {
  const energies = strongestFirst("dp5-2k-steel-notes-roi.mca").map((peak) => peak.centroidKev);
  expect(energies.slice(0, 2)).toEqual([expect.closeTo(6.4, 1), expect.closeTo(5.41, 1)]);
  for (const kev of [7.47, 17.44]) expect(energies).toContainEqual(expect.closeTo(kev, 1));
});

test("caesium-137 shows its 662 keV line", () => {
  // The file has no calibration. The line holds its highest channel.
  const { counts } = readMca(readSample("mca/tb5-1k-cs137.mca"));
  const top = counts.indexOf(Math.max(...counts));
  const [line] = strongestFirst("tb5-1k-cs137.mca");
  expect(Math.abs(line.centroidChannel - top)).toBeLessThan(line.fwhmChannels / 5);
  // Sodium iodide resolves 6% to 9% there.
  expect(line.fwhmChannels / top).toBeGreaterThan(0.06);
  expect(line.fwhmChannels / top).toBeLessThan(0.09);
});

test.each(listSamples("mca"))(
  "the peaks of %s have finite figures and regions that do not overlap",
  (name) => {
    const peaks = findPeaks(readMca(readSample(name)));
    expect(peaks.flatMap(Object.values).filter((value) => !Number.isFinite(value))).toEqual([]);
    expect(peaks.filter((peak, index) => peak.low <= peaks[index - 1]?.high)).toEqual([]);
  },
);

test("neither the threshold nor the tube's scattered continuum is taken for a line in the steel", () => {
  const peaks = strongestFirst("dp5-2k-steel-notes-roi.mca");
  expect(peaks.filter(({ centroidKev, fwhmKev }) => centroidKev < 1 || fwhmKev > 0.6)).toEqual([]);
});
