import { expect, test } from "vitest";
import { failure } from "../../testing/spectra";
import { readSpectrum } from "../formats";

const GSE = `VERSION: 3.1
ELEMENTS: 2
DATE: Jan 30, 2013 15:25:17.766
CHANNELS: 3
REAL_TIME: 60 61
LIVE_TIME: 58 57
CAL_OFFSET: -0.01 -0.02
CAL_SLOPE: 0.5 0.25
ROIS: 1 1
ROI_0_LEFT: 0 1
ROI_0_RIGHT: 1 2
DATA:
1 4
2 5
3 6
`;
const SPEC = `#F steel
#S 1 count
#D Thu Feb 11 10:00:32 2016
#@CHANN 8 2 5 1
#@CALIB 1 2 0
#@CTIME 100 58 60
#@ROI Fe Ka 3 4
@A 1 2\\
 3 4

#S 2 again
#@CHANN 8 2 6 2
#@CALIB 1 2 0
@A 5 6 7
`;

test("of a GSECARS file's elements the first is read, with a warning, or the one that is asked for", () => {
  expect(readSpectrum(GSE)).toMatchObject({
    counts: Uint32Array.of(1, 2, 3),
    warnings: [{ code: "CONTENT_NOT_READ" }],
  });
  expect(readSpectrum(GSE, { spectrumNumber: 2 })).toStrictEqual({
    counts: Uint32Array.of(4, 5, 6),
    startTime: "2013-01-30T15:25:17.766",
    liveTimeS: 57,
    realTimeS: 61,
    calibration: { coefficientsKev: [-0.02, 0.25] },
    rois: [{ low: 1, high: 2 }],
  });
});

test("a SPEC spectrum runs over lines, and its channels keep their numbers", () => {
  expect(readSpectrum(SPEC)).toMatchObject({
    counts: Uint32Array.of(0, 0, 1, 2, 3, 4),
    startTime: "2016-02-11T10:00:32",
    liveTimeS: 58,
    realTimeS: 60,
    rois: [{ low: 3, high: 4 }],
    warnings: [{ message: expect.stringContaining("2 spectra") }],
  });
});

test("a later scan has its own times, and joined channels their own calibration", () => {
  const second = readSpectrum(SPEC, { spectrumNumber: 2 });
  expect(second).toMatchObject({ counts: Uint32Array.of(5, 6, 7), calibration: { coefficientsKev: [5, 4] } });
  expect(second.liveTimeS).toBeUndefined();
});

test.each([
  [GSE.replace("2 5", "2"), 14],
  [GSE.replace("3 6\n", ""), 14],
  [SPEC.replace(" 3 4\n\n", " 3\n\n"), 8],
  [SPEC.replace("\\", ""), 8],
])("a damaged file is refused at its line (%#)", (file, line) => {
  expect(failure(() => readSpectrum(file))).toMatchObject({ code: "MALFORMED_FILE", line });
});

test("the times of a .tka file stand before channel 0 when a whole spectrum follows them", () => {
  expect(readSpectrum("58.5\n60\n1\n2\n3\n4\n", { fileName: "C:\\runs\\a.TKA" })).toStrictEqual({
    counts: Uint32Array.of(1, 2, 3, 4),
    liveTimeS: 58.5,
    realTimeS: 60,
  });
});

test("SPEC's keys may be in lower case", () => {
  expect(readSpectrum("#S 1 a\n#@calib 1 2 0\n@A 5 6 7").calibration.coefficientsKev).toEqual([1, 2]);
});

test("a SPEC file with endless spectra is refused at the limit", () => {
  expect(() => readSpectrum("@A 1\n".repeat(70_000))).toThrow(/Line 65537: .* at most 65536 spectra/);
});
