import { expect, test } from "vitest";
import { fullSpectrum, textOf } from "../../testing/spectra";
import { channelAt, createSpectrum, energyKevAt, readMca, rebin } from "../index";
import { readSpectrum, writeSpectrum, writeWarnings } from "./index";

const messages = (warnings = []) => warnings.map(({ message }) => message).join("\n");
const spe = (date) => `$DATE_MEA:\n${date}\n$DATA:\n0 1\n7\n8\n`;

test.each([
  ["03/05/2024 10:20:30.50", "2024-03-05T10:20:30.5"],
  ["05.03.2024 10.20.30", "2024-03-05T10:20:30"],
  ["3/5/24 10:20 PM", "2024-03-05T22:20:00"],
  ["2024-03-05 10:20:30 +0100", "2024-03-05T10:20:30+01:00"],
  ["2024/03/05 10:20:30 UTC", "2024-03-05T10:20:30Z"],
  ["Tue Mar  5 10:20:30 2024", "2024-03-05T10:20:30"],
  ["Tuesday, March 5th, 2024 at 12:20 a.m.", "2024-03-05T00:20:00"],
  ["5 March 2024, 10:20", "2024-03-05T10:20:00"],
  ["05-Mar-99 10:20:30", "1999-03-05T10:20:30"],
])("the date %s is read", (written, startTime) => {
  expect(readSpectrum(spe(written))).toStrictEqual({ counts: Uint32Array.of(7, 8), startTime });
});

test.each([
  spe("02/30/2024 10:20:30"),
  spe("05-03-24 10:20:30"),
  "<<PMCA SPECTRUM>>\nSTART_TIME - soon\n<<DATA>>\n7\n<<END>>",
  "#FORMAT : EMSA\n#DATE : 31-FOO-2024\n#TIME : 10:20\n#SPECTRUM\n7\n#ENDOFDATA",
])("a date that cannot be read gets one warning, however often it is saved (%#)", (file) => {
  const spectrum = readSpectrum(file);
  expect([spectrum.startTime, messages(spectrum.warnings)]).toEqual([
    undefined,
    expect.stringContaining("no form of date"),
  ]);
  for (const format of ["mca", "spe", "msa", "csv"] as const)
    expect(readSpectrum(writeSpectrum(spectrum, format)).warnings).toEqual(spectrum.warnings);
});

test("a stored warning outlives a new one of the reader's", () => {
  const file = `${spe("soon")}$DPPKIT:\ndppkit1 warnings [{"code":"INTERRUPTED","message":"Stopped."}]`;
  expect(readSpectrum(file).warnings.map(({ code }) => code)).toEqual(["INTERRUPTED", "CONTENT_NOT_READ"]);
});

test.each([
  [{ liveTimeS: 61, realTimeS: 60 }, "live time, 61 s, is above the real time, 60 s"],
  [{ realTimeS: 6e9 }, "over ten years"],
  [{ startTime: "1970-01-01T00:00:00" }, "clock was not set"],
  [{ calibration: { coefficientsKev: [0, 1, -0.4] } }, "stops rising at channel 1"],
  [{ calibration: { coefficientsKev: [0, 1e6] } }, "past 1 GeV"],
  [{ counts: [1, -2] }, "Channel 1 has -2 counts"],
])("%j cannot be, and every reader says so once", (fields, cause) => {
  const spectrum = createSpectrum({ counts: [1, 2, 3], ...fields });
  const warnings = [{ code: "IMPLAUSIBLE", message: expect.stringContaining(cause) }];
  expect(readMca(writeSpectrum(spectrum, "mca")).warnings).toEqual(warnings);
  expect(readSpectrum(writeSpectrum(readSpectrum(writeSpectrum(spectrum, "spe")), "json")).warnings).toEqual(
    warnings,
  );
});

test("the warning goes when the fault is corrected", () => {
  const wrong = readSpectrum("$MEAS_TIM:\n61 60\n$DATA:\n0 0\n7");
  expect(readSpectrum(writeSpectrum({ ...wrong, liveTimeS: 58 }, "spe")).warnings).toBeUndefined();
});

test("each stand-in that a writer puts in has a warning", () => {
  expect(messages(writeWarnings(createSpectrum({ counts: [1] }), "n42"))).toMatch(
    /start time.*1970.*\n.*real time.* 1 s.*\n.*live time.* 1 s.*\n.*calibration.*1 keV per channel/,
  );
  expect(messages(writeWarnings(createSpectrum({ counts: [1], liveTimeS: 58 }), "spe"))).toMatch(
    /real time.* 0 s/,
  );
  for (const format of ["n42", "spe", "csv", "json", "svg"] as const)
    expect(writeWarnings(fullSpectrum(), format)).toEqual([]);
});

const cubic = (offset) =>
  createSpectrum({ ...fullSpectrum(), calibration: { coefficientsKev: [offset, 3, -1e-4, 2e-6] } });

test("a cubic gives its channels back, and keeps its energies when channels are joined", () => {
  const { calibration } = cubic(-40);
  for (const channel of [0, 17.25, 255])
    expect(channelAt(calibration, energyKevAt(calibration, channel))).toBeCloseTo(channel, 8);
  expect(energyKevAt(rebin(cubic(-40), 4).calibration, 50)).toBeCloseTo(energyKevAt(calibration, 201.5), 9);
});

test("N42 holds a cubic as boundaries, or as a parabola with a warning if one is negative", () => {
  const seen = readSpectrum(textOf(writeSpectrum(cubic(5), "n42")).replace(/^.*dppkit1.*$/gm, ""));
  expect(energyKevAt(seen.calibration, 255)).toBeCloseTo(energyKevAt(cubic(5).calibration, 255), 6);
  expect(writeWarnings(cubic(5), "n42")).toEqual([]);
  expect(messages(writeWarnings(cubic(-40), "n42"))).toContain("up to 1.7 keV off");
});

test("an .mca file whose spaces became tabs does not lose its times in silence", () => {
  const file = "<<PMCA\tSPECTRUM>>\nLIVE_TIME\t-\t58\n<<DATA>>\n7\n<<END>>";
  expect(messages(readSpectrum(file).warnings)).toContain("times and status are not read");
});
