import { expect, test } from "vitest";
import { AWKWARD_TEXTS, failure, spectrumSaying, textOf } from "../../../testing/spectra";
import { readMca, writeMca } from "../../index";

const DATA = "<<DATA>>\n1\n2\n3\n<<END>>\n";
const withHeader = (lines) => `<<PMCA SPECTRUM>>\n${lines}\n${DATA}`;

test.each([
  ["03/04/2021 05:06:07", "2021-03-04T05:06:07"],
  ["03.04.2021 5.06.07", "2021-04-03T05:06:07"],
  ["23/04/2021 05:06:07", "2021-04-23T05:06:07"],
  ["3/4/2021 12:06:07 AM", "2021-03-04T00:06:07"],
  ["2021-03-04 17:06", "2021-03-04T17:06:00"],
])("the date %s is %s", (written, startTime) => {
  expect(readMca(withHeader(`START_TIME - ${written}`)).startTime).toBe(startTime);
});

test.each([
  ["LABEL - Channel\n100 2\n300 6", [0, 0.02]],
  ["LABEL - Energy (eV)\n100 3000\n300 7000", [1, 0.02]],
  ["LABEL – eV\n100 2000", [0, 0.02]],
  ["LABEL - keV\n100,5 2,01", [0, 0.02]],
])("the calibration %j is %j in keV", (lines, terms) => {
  const { calibration } = readMca(withHeader(`<<CALIBRATION>>\n${lines}`));
  expect(calibration.coefficientsKev).toEqual(terms.map((term) => expect.closeTo(term, 12)));
});

test("lines and sections that are not understood are written back", () => {
  const strange = [
    "OPERATOR - Ada",
    "START_TIME - after lunch",
    "Fan: on",
    "; remark",
    "<<VACUUM>>",
    "0.3 mbar",
  ];
  const file = `${withHeader(`${strange[0]}\n${strange[1]}`)}<<DPP STATUS>>\nFan: on\n<<DPP STATUS END>>
<<DP5 CONFIGURATION>>\n; remark\n<<DP5 CONFIGURATION END>>\n<<VACUUM>>\n0.3 mbar\n<<END>>`;
  expect(textOf(writeMca(readMca(file))).split("\r\n")).toEqual(expect.arrayContaining(strange));
});

test("a user's text adds no marker, even for a reader that finds one anywhere in a line", () => {
  const markers = (text) => textOf(writeMca(spectrumSaying(text))).match(/<<.*/g);
  for (const text of AWKWARD_TEXTS) expect(markers(text)).toEqual(markers("plain"));
});

test("a file that is cut off after its counts is read with a warning", () => {
  expect(readMca(`${DATA}<<DPP STATUS>>\nFast Co`).warnings).toMatchObject([{ code: "FILE_CUT_OFF" }]);
});

test("a counter that may have lost digits is not believed", () => {
  const file = `${DATA}<<DPP STATUS>>\nFast Count: 1000\nSlow Count: 9`;
  expect(readMca(file).status).toEqual({ fastCount: 1000 });
});

test.each([
  ["<<DATA>>\n1\n2", "Line 3: The counts have no <<END>>"],
  ["<<DATA>>\n1\n<<DPP STATUS>>", "Line 3: The counts have no <<END>>"],
  ["<<DATA>>\n1\n1,234\n<<END>>", 'Line 3: "1,234" is not a count'],
  ["<<DATA>>\n<<END>>", "holds no counts"],
  [withHeader("GAIN - 0"), "3 channels, and its GAIN line says 256"],
  [withHeader("LIVE_TIME - long"), 'Line 2: "long" is not a time'],
  [withHeader("<<ROI>>\n5"), "Line 3"],
  [withHeader(`<<ROI>>\n${"0 1\n".repeat(1025)}`), "0 to 1024"],
  [DATA + DATA, "Line 6: A second spectrum"],
])("a damaged file is refused with its cause (%#)", (file, cause) => {
  expect(failure(() => readMca(file))).toMatchObject({
    code: "MALFORMED_FILE",
    message: expect.stringContaining(cause),
  });
});
