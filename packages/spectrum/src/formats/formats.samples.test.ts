import { expect, test } from "vitest";
import { listSamples, readSample } from "../../../../tooling/testing/samples";
import { energyKevAt } from "../index";
import { readSpectrum, writeSpectrum } from "./index";

test.each(listSamples("mca"))(
  "%s keeps every field through .mca, N42, .Spe, MSA and JSON in turn",
  (name) => {
    const original = readSpectrum(readSample(name));
    let spectrum = original;
    for (const format of ["n42", "spe", "msa", "json", "mca"] as const) {
      spectrum = readSpectrum(writeSpectrum(spectrum, format));
      expect(spectrum, format).toStrictEqual(original);
    }
  },
);

test.each(listSamples("mca"))("%s keeps its counts and calibration in each format's own fields", (name) => {
  const original = readSpectrum(readSample(name));
  for (const format of ["n42", "spe", "msa", "csv"] as const) {
    // As another program sees the file: without dppkit's notes.
    const text = Buffer.from(writeSpectrum(original, format))
      .toString()
      .replace(/^.*dppkit1.*$/gm, "");
    const { counts, calibration, liveTimeS } = readSpectrum(text);
    expect(counts, format).toEqual(original.counts);
    if (original.liveTimeS !== undefined) expect(liveTimeS, format).toBe(original.liveTimeS);
    for (const channel of [0, counts.length - 1]) {
      const kev = (one) => (one ? energyKevAt(one, channel) : -1);
      expect(kev(calibration), format).toBeCloseTo(kev(original.calibration), 7);
    }
  }
});
