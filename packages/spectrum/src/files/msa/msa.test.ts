import { expect, test } from "vitest";
import { AWKWARD_TEXTS, failure, fullSpectrum, spectrumSaying, textOf } from "../../../testing/spectra";
import { readSpectrum, writeSpectrum } from "../../formats";

const FILE = `#FORMAT      : EMSA/MAS Spectral Data File
#VERSION     : 1.0
#TITLE       : Brass
#DATE        : 07-Jul-2021
#TIME        : 18:49
#OWNER       : A. Chemist
#NPOINTS     : 5.
#NCOLUMNS    : 3.
#XUNITS      : eV
#YUNITS      : counts
#DATATYPE    : Y
#XPERCHAN    : 10.
#OFFSET      : -200.
#BEAMKV   -kV: 20.0
#LIVETIME  -s: 90.5
#SPECTRUM    :
1., 2., 3.,
4., 5.0E1,
#ENDOFDATA   :
`;
const PAIRS = FILE.replace(": Y", ": XY")
  .replace(": eV", ": keV")
  .replace(/1\., .*E1,/s, "1,1\n2,2\n5,3\n10,4\n17,50");
const linesOf = (spectrum) => textOf(writeSpectrum(spectrum, "msa")).split("\r\n");

test("a file is read, and its other keywords are written back", () => {
  const spectrum = readSpectrum(FILE);
  expect(spectrum).toMatchObject({
    counts: Uint32Array.of(1, 2, 3, 4, 50),
    description: "Brass",
    startTime: "2021-07-07T18:49:00",
    liveTimeS: 90.5,
    calibration: { coefficientsKev: [-0.2, 0.01] },
  });
  expect(linesOf(spectrum)).toEqual(
    expect.arrayContaining(["#OWNER       : A. Chemist", "#BEAMKV   -kV: 20.0"]),
  );
});

test("energies beside the counts outrank the header, and may curve", () => {
  expect(readSpectrum(PAIRS).calibration).toEqual({ coefficientsKev: [1, expect.closeTo(0, 9), 1] });
});

test("an axis that is not energy is no calibration", () => {
  expect(readSpectrum(FILE.replace(": eV", ": nm")).calibration).toBeUndefined();
});

test("the required keywords come first, in the standard's order", () => {
  const keywords = linesOf(fullSpectrum()).map((line) => line.slice(1, 13).trim());
  expect(keywords.slice(0, 13).join(" ")).toBe(
    "FORMAT VERSION TITLE DATE TIME OWNER NPOINTS NCOLUMNS XUNITS YUNITS DATATYPE XPERCHAN OFFSET",
  );
});

test("whatever the text, a line fits 79 characters and has its one separator in column 14", () => {
  for (const line of AWKWARD_TEXTS.flatMap((text) => linesOf(spectrumSaying(text)))) {
    expect(line.length, line).toBeLessThanOrEqual(79);
    if (line.startsWith("#")) expect([line.indexOf(": "), line.lastIndexOf(": ")], line).toEqual([13, 13]);
  }
});

test.each([
  [FILE.replace("4., ", ""), "#NPOINTS says 5"],
  [PAIRS.replace(",50", ""), "cut off"],
  [FILE.replace(": Y", ": XYY"), "as Y or XY"],
  [FILE.replace(": 10.", ": ten"), 'Line 12: "ten"'],
])("a damaged file is refused with its cause (%#)", (file, cause) => {
  expect(failure(() => readSpectrum(file)).message).toContain(cause);
});

test.each([
  ["#LIVETIME  -s: 90.5", "#LIVETIME : 90500 ms"],
  ["#XPERCHAN    : 10.", "#XPERCHAN-keV: 1.0\u00a0E-02"],
  ["5.0E1", "5.0 E+01"],
])("%s may be written as %s", (plain, other) => {
  expect(readSpectrum(FILE.replace(plain, other))).toStrictEqual(readSpectrum(FILE));
});

test("a file that a spreadsheet parted into cells is not taken for a table", () => {
  expect(failure(() => readSpectrum(PAIRS.replace(/ +/g, ","))).message).toContain("spreadsheet");
});

test.each([
  [": eV", ": electron volts"],
  [": eV", ":\n#XLABEL : Energy (eV)"],
  [": 10.", ": 1.0E +01"],
  [": 10.", ": 1.0 E 01"],
])("the calibration is read with %j written as %j", (usual, other) => {
  expect(readSpectrum(FILE.replace(usual, other)).calibration).toEqual({ coefficientsKev: [-0.2, 0.01] });
});

test.each([": nm", ":"])("an axis in %j is not dropped in silence", (unit) => {
  expect(readSpectrum(FILE.replace(": eV", unit)).warnings).toMatchObject([{ code: "CALIBRATION_NOT_READ" }]);
});
