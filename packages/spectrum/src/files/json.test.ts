import { expect, test } from "vitest";
import { failure, fullSpectrum } from "../../testing/spectra";
import { fromSpectrumJson, readJson, readMca, toSpectrumJson, writeJson, writeMca } from "../index";

const VERSION_1 = `{"format":"dppkit-spectrum","version":1,"startTime":"2026-03-01T09:24:11","liveTimeS":9,
"realTimeS":10,"calibration":{"coefficientsKev":[0.1,0.02]},"rois":[{"low":0,"high":1}],"counts":[3,4]}`;

test("a version 1 file opens", () => {
  expect(readJson(VERSION_1)).toStrictEqual({
    startTime: "2026-03-01T09:24:11",
    liveTimeS: 9,
    realTimeS: 10,
    calibration: { coefficientsKev: [0.1, 0.02] },
    rois: [{ low: 0, high: 1 }],
    counts: Uint32Array.of(3, 4),
  });
});

test("every field survives a message, a JSON file and an .mca file", () => {
  const spectrum = { ...fullSpectrum(), channelTimeS: 0.01 };
  expect(fromSpectrumJson(JSON.parse(JSON.stringify(toSpectrumJson(spectrum))))).toEqual(spectrum);
  expect(readJson(writeJson(spectrum))).toEqual(spectrum);
  expect(readMca(writeMca(spectrum))).toEqual(spectrum);
});

test.each([
  [VERSION_1.replace('"version":1', '"version":2'), "NEWER_VERSION", "Update dppkit"],
  [VERSION_1.slice(0, -4), "MALFORMED_FILE", "cut off"],
  [VERSION_1.replace("[3,4]", '[3,"4"]'), "MALFORMED_FILE", "counts[1]"],
  ['{"name":"a package"}', "UNKNOWN_FORMAT", "dppkit-spectrum"],
])("a bad file is refused with its cause (%#)", (file, code, cause) => {
  const message = expect.stringContaining(cause);
  expect(failure(() => readJson(file))).toMatchObject({ kind: "usage", code, message });
});
