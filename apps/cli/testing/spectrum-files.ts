import { readFileSync, writeFileSync } from "node:fs";
import { createSpectrum, type SpectrumInit, writeMca } from "@dppkit/spectrum";
import { readSpectrum } from "@dppkit/spectrum/formats";

const bell = (channel: number, centre: number): number =>
  Math.round(1000 * Math.exp(-((channel - centre) ** 2) / 18));

/** Ten counts in each of 512 channels, with peaks at channels 100 and 300, which are 2 and 6 keV. */
export const TWO_PEAKS = Array.from(
  { length: 512 },
  (_, channel) => 10 + bell(channel, 100) + bell(channel, 300),
);

export function saveMca(path: string, fields: Partial<SpectrumInit> = {}): string {
  const usual = {
    counts: TWO_PEAKS,
    liveTimeS: 9.5,
    realTimeS: 10,
    calibration: { coefficientsKev: [0, 0.02] },
  };
  writeFileSync(path, writeMca(createSpectrum({ ...usual, ...fields })));
  return path;
}

export const openSpectrum = (path: string) => readSpectrum(readFileSync(path));
