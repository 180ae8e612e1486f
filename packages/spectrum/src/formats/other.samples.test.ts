import { expect, test } from "vitest";
import { readSample } from "../../../../tooling/testing/samples";
import { energyKevAt, summarize } from "../index";
import { readSpectrum } from "./index";

const ROWS = new TextDecoder()
  .decode(readSample("other/expected.tsv"))
  .split(/\r?\n/)
  .slice(1)
  .filter(Boolean)
  .map((row) => row.split("\t"));

test.each(ROWS)("%s gives an independent reader's values", (fileName, _repository, _path, ...cells) => {
  const [channels, total, live, real, kev] = cells.map((cell) => (cell ? Number(cell) : undefined));
  const spectrum = readSpectrum(readSample(`other/${fileName}`), { fileName });
  const { channelCount, totalCounts, liveTimeS, realTimeS, calibration } = summarize(spectrum);
  expect([channelCount, totalCounts, liveTimeS, realTimeS]).toEqual([channels, total, live, real]);
  if (kev === undefined) return expect(calibration).toBeUndefined();
  const offKev = Math.abs(energyKevAt(calibration, channelCount >> 1) - kev);
  expect(offKev / calibration.coefficientsKev[1]).toBeLessThan(0.02);
});
