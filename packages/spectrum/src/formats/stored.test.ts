// The files in stored/ are as the first release wrote them. Never change one: add the next version beside it.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { failure, fullSpectrum } from "../../testing/spectra";
import { readCalibration, readSpectrum } from "./index";

const stored = (name) => readFileSync(new URL(`./stored/${name}`, import.meta.url));

const CALIBRATION = {
  coefficientsKev: [1, 0.5],
  points: [
    { channel: 1, energyKev: 1.5 },
    { channel: 3, energyKev: 2.5 },
  ],
};
const SPECTRUM = {
  ...fullSpectrum(),
  counts: Uint32Array.of(3, 40, 500, 6),
  variances: Float64Array.of(4, 41, 501, 7),
  channelTimeS: 0.5,
  rois: [{ low: 1, high: 2 }],
  calibration: { ...CALIBRATION, label: "Channel" },
  unparsed: [{ format: "mca", section: "VACUUM", lines: ["0.3 mbar"] }],
};

test.each(["json", "mca", "n42", "spe", "msa"])(
  "a version 1 spectrum in %s opens with every field",
  (format) => {
    expect(readSpectrum(stored(`spectrum-1.${format}`))).toStrictEqual(SPECTRUM);
  },
);

test("a version 1 spectrum in csv opens with the fields that it holds", () => {
  const { notes, status, configuration, unparsed, ...held } = SPECTRUM;
  expect(readSpectrum(stored("spectrum-1.csv"))).toStrictEqual({
    ...held,
    calibration: { coefficientsKev: [1, 0.5] },
  });
});

test("a version 1 calibration opens, and a later one is refused by name", () => {
  const file = stored("calibration-1.json");
  expect(readCalibration(file)).toStrictEqual({ ...CALIBRATION, channelCount: 4 });
  expect(failure(() => readCalibration(String(file).replace('"version": 1', '"version": 2')))).toMatchObject({
    code: "NEWER_VERSION",
    message: expect.stringContaining("version 2 of dppkit-calibration"),
  });
});
