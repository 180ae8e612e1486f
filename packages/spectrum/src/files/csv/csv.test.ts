import { expect, test } from "vitest";
import { failure } from "../../../testing/spectra";
import { readSpectrum, writeSpectrum } from "../../formats";
import { createSpectrum } from "../../index";

const COUNTS = Uint32Array.of(7, 1200, 30, 4);

test("what is written is a plain table under # rows", () => {
  const spectrum = createSpectrum({
    counts: [7, 8],
    liveTimeS: 9.5,
    calibration: { coefficientsKev: [0.1, 0.2] },
  });
  expect(new TextDecoder().decode(writeSpectrum(spectrum, "csv")).split("\r\n")).toEqual([
    "# live_time_s,9.5",
    "# channel_count,2",
    "# total_counts,15",
    "channel,energy_keV,counts",
    "0,0.1,7",
    "1,0.3,8",
    "",
  ]);
});

test.each(
  Object.entries({
    "one column": "7\n1200\n30\n4",
    "one column under a title": "Steel\n\n7\n1200\n30\n4",
    "one column with a heading": "Counts\n7\n1200\n30\n4",
    "a title row": "Steel, run 3\n\nchannel,counts\n0,7\n1,1200\n2,30\n3,4",
    "channels from 1": "1\t7\n2\t1200\n3\t30\n4\t4",
    "aligned columns": "  0     7\n  1  1200\n  2    30\n  3     4",
    "columns in another order": "counts;channel\n7;0\n1200;1\n30;2\n4;3",
    "every cell quoted": '"Ch","Counts"\n"0","7"\n"1","1,200"\n"2","30"\n"3","4"',
    "Excel's separator line": "sep=;\nKanal;Impulse\n0;7\n1;1200\n2;30\n3;4",
    "empty rows and columns": ",channel,counts,,\n,0,7,,\n,1,1200,,\n,,,,\n,2,30,,\n,3,4,,\n,,,,",
    "a rate beside the counts": "channel,count rate,counts\n0,0.7,7\n1,120,1200\n2,3,30\n3,0.4,4",
  }),
)("a sheet with %s gives its counts", (_, file) => {
  expect(readSpectrum(file)).toMatchObject({ counts: COUNTS });
});

test.each([
  "Energy (keV),Counts\n0.5,7\n0.75,1200\n1,30\n1.25,4",
  "Energie [keV];Impulse\n0,5;7\n0,75;1.200\n1;30\n1,25;4",
  "E (eV)\tcounts\n500\t7\n750\t1200\n1000\t30\n1250\t4",
  "0.5 7\n0.75 1200\n1.0 30\n1.25 4",
])("a column of energies gives the calibration (%#)", (file) => {
  expect(readSpectrum(file)).toMatchObject({ counts: COUNTS, calibration: { coefficientsKev: [0.5, 0.25] } });
});

test.each([
  ["channel;counts\n0;7\n1;1.200", "AMBIGUOUS_FILE", 'Line 3: "1.200" may be thousands or a fraction'],
  ["channel,a,b\n0,7,9\n1,5,2\n2,6,3", "AMBIGUOUS_FILE", '1: "a", 2: "b"'],
  ["channel,counts\n0,7\n1,1,200\n2,30", "AMBIGUOUS_FILE", "Line 3: This row has 3 cells"],
  ['counts\n""\n30\n4', "AMBIGUOUS_FILE", "Line 2: This empty row may be a channel"],
  ["7\n\n30\n4", "AMBIGUOUS_FILE", "Line 2: This empty row may be a channel"],
  ["keV,counts\n1,7\n2,7\n3,7\n7,7\n8,7\n9,7", "AMBIGUOUS_FILE", "no line or parabola"],
  ["channel,counts\n0,7\n2,30\n3,4", "MALFORMED_FILE", "Line 3: Channel 2 is out of sequence"],
  ["channel,counts\n0,7\n1,#N/A\n2,4", "MALFORMED_FILE", 'Line 3: "#N/A" is not a count'],
  ["channel,counts\n0,7\n1,8\n2", "MALFORMED_FILE", "Line 4: Column 2 lacks a count"],
])("%j is refused with its cause", (file, code, cause) => {
  expect(failure(() => readSpectrum(file))).toMatchObject({ code, message: expect.stringContaining(cause) });
});

test("options settle what is ambiguous, and other columns are written back", () => {
  expect([...readSpectrum("channel;counts\n0;7\n1;1.200", { decimalMark: "," }).counts]).toEqual([7, 1200]);
  const second = readSpectrum("channel,a,b\n0,7,9\n1,5,2\n2,6,3", { spectrumNumber: 2 });
  expect(new TextDecoder().decode(writeSpectrum(second, "csv"))).toContain("channel,counts,a\r\n0,9,7\r\n");
});

test("energies without a unit are read as keV, with a warning", () => {
  expect(readSpectrum("energy,counts\n1,7\n3,8").warnings).toMatchObject([{ code: "ENERGY_UNIT_ASSUMED" }]);
});

test("the # rows are read when only the table was split into columns", () => {
  const file = '"# live_time_s,9.5";\n# channel_count,2;\nchannel;counts\n0;7\n1;8';
  expect(readSpectrum(file)).toStrictEqual({ liveTimeS: 9.5, counts: Uint32Array.of(7, 8) });
});

test.each(["########", "last Tuesday"])(
  "a start time that a spreadsheet saved as %s is kept, with a warning",
  (date) => {
    const spectrum = readSpectrum(`# start_time,${date}\nchannel,counts\n0,7\n1,8\n`);
    expect(spectrum.startTime).toBeUndefined();
    expect(spectrum.warnings).toEqual([{ code: "CONTENT_NOT_READ", message: expect.stringContaining(date) }]);
    expect(readSpectrum(writeSpectrum(spectrum, "csv"))).toEqual(spectrum);
  },
);
