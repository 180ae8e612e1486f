import { expect, test } from "vitest";
import { failure, fullSpectrum, textOf } from "../../testing/spectra";
import { readSpectrum, writeSpectrum } from "../formats";

const MAESTRO = `$SPEC_ID:
No sample description was entered.
$SPEC_REM:
DET# 1
DETDESC# digiBASE SN 4711
$DATE_MEA:
02/03/2021 14:05:06
$MEAS_TIM:
295 300
$DATA:
0 3
       0
      12
     345
      67
$ROI:
1
1 3
$PRESETS:
Real Time
300
0
$ENER_FIT:
-1.500000 0.250000
$MCA_CAL:
3
-1.500000E+000 2.500000E-001 1.000000E-006 keV
$SHAPE_CAL:
3
-1.000000E+000 0.000000E+000 0.000000E+000
`;

test("a file laid out as MAESTRO's is read, and its other sections are written back", () => {
  const spectrum = readSpectrum(MAESTRO);
  expect(spectrum).toMatchObject({
    counts: Uint32Array.of(0, 12, 345, 67),
    startTime: "2021-02-03T14:05:06",
    liveTimeS: 295,
    realTimeS: 300,
    rois: [{ low: 1, high: 3 }],
    calibration: { coefficientsKev: [-1.5, 0.25, 1e-6] },
    device: { model: "digiBASE", serialNumber: 4711 },
  });
  const written = textOf(writeSpectrum(spectrum, "spe")).replaceAll("\r", "");
  expect(written).toContain("$PRESETS:\nReal Time\n300\n0\n$SHAPE_CAL:\n3\n-1.000000E+000 0.0");
  expect(written).not.toContain("dppkit");
});

test("what is written has live time before real time by the clock, and both forms of the calibration", () => {
  const written = textOf(
    writeSpectrum({ ...fullSpectrum(), calibration: { coefficientsKev: [1, 0.5] } }, "spe"),
  );
  expect(written).toMatch(/^\$SPEC_ID:\r\nAcier tremp/);
  expect(written).toContain(
    "$DATE_MEA:\r\n03/01/2026 09:24:11\r\n$MEAS_TIM:\r\n54 60.5\r\n$DATA:\r\n0 255\r\n",
  );
  expect(written).toContain("$ENER_FIT:\r\n1 0.5\r\n$MCA_CAL:\r\n3\r\n1 0.5 0 keV\r\n");
});

test.each([
  ["several counts to a line", "$DATA:\n0 3\n1 2\n3 4", [1, 2, 3, 4]],
  ["the number of channels for the last one", "$DATA:\n0 4\n1\n2\n3\n4", [1, 2, 3, 4]],
  ["a late first channel", "$DATA:\n2 3\n30\n4", [0, 0, 30, 4]],
])("a file with %s is read", (_, file, counts) => {
  expect([...readSpectrum(file).counts]).toEqual(counts);
});

test("a cubic calibration is read, and written back in the format's own field", () => {
  const spectrum = readSpectrum(MAESTRO.replace("3\n-1.500000E+000", "4\n0 1"));
  expect(spectrum.calibration).toEqual({ coefficientsKev: [0, 1, 0.25, 1e-6] });
  expect(textOf(writeSpectrum(spectrum, "spe"))).toContain("$MCA_CAL:\r\n4\r\n0 1 0.25 0.000001 keV");
});

test("a quartic calibration is not cut down to a wrong curve", () => {
  const spectrum = readSpectrum(MAESTRO.replace("3\n-1.500000E+000", "5\n0 1 2"));
  expect([spectrum.calibration, spectrum.warnings[0].code]).toEqual([undefined, "CALIBRATION_NOT_READ"]);
});

test.each([
  [MAESTRO.replace("     345\n", ""), 14],
  [MAESTRO.slice(0, MAESTRO.indexOf("67") + 1), 15],
  [MAESTRO.slice(0, MAESTRO.indexOf("E-001")), 27],
  [MAESTRO.replace("295 300", "295 s"), 9],
  [MAESTRO + MAESTRO, 40],
])("a damaged file is refused at its line (%#)", (file, line) => {
  expect(failure(() => readSpectrum(file))).toMatchObject({ line });
});

test("coefficients may have a line each, and points alone are not dropped in silence", () => {
  const counts = "$DATA:\n0 1\n5\n6\n";
  expect(readSpectrum(`${counts}$MCA_CAL:\n3\n1\n2\n0.5\n`).calibration.coefficientsKev).toEqual([1, 2, 0.5]);
  expect(readSpectrum(`${counts}$ENER_DATA:\n2\n0 1\n8 17\n`).warnings).toMatchObject([
    { code: "CALIBRATION_NOT_READ" },
  ]);
});
