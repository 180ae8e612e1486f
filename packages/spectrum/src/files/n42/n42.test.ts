import { expect, test } from "vitest";
import { failure, fullSpectrum, textOf } from "../../../testing/spectra";
import { readSpectrum, writeSpectrum } from "../../formats";
import { createSpectrum } from "../../index";

const measurement = (kind, data) => `<RadMeasurement id="${kind}">
<MeasurementClassCode>${kind}</MeasurementClassCode>
<StartDateTime>2021-02-03T14:05:06-07:00</StartDateTime>
<RealTimeDuration>PT1H1M0.5S</RealTimeDuration>
<Spectrum id="s" energyCalibrationReference="e"><LiveTimeDuration>PT3600S</LiveTimeDuration>
<ChannelData compressionCode="CountedZeroes">${data}</ChannelData></Spectrum></RadMeasurement>`;
const document = (body, calibration = "<CoefficientValues>-1 3 0</CoefficientValues>") =>
  `<?xml version="1.0"?>\n<RadInstrumentData xmlns="http://physics.nist.gov/N42/2011/N42">
<EnergyCalibration id="e">${calibration}</EnergyCalibration>${body}</RadInstrumentData>`;
const FILE = document(measurement("Foreground", "5 0 3 7"));

test.each([FILE, FILE.replace(/<(\/?)(?=[A-Z])/g, "<$1n42:").replace("xmlns", "xmlns:n42")])(
  "counted zeroes, durations and the calibration are read, with or without a prefix (%#)",
  (file) => {
    expect(readSpectrum(file)).toStrictEqual({
      counts: Uint32Array.of(5, 0, 0, 0, 7),
      startTime: "2021-02-03T14:05:06-07:00",
      liveTimeS: 3600,
      realTimeS: 3660.5,
      calibration: { coefficientsKev: [-1, 3] },
      unparsed: [{ format: "n42", section: "coefficients", lines: ["-1 3"] }],
    });
  },
);

test("channel boundaries give the energies of the centres", () => {
  const edges = "<EnergyBoundaryValues>0 10 20 30</EnergyBoundaryValues>";
  expect(readSpectrum(document(measurement("Foreground", "1 2 3"), edges)).calibration).toEqual({
    coefficientsKev: [5, 10],
  });
});

test("of several spectra the one foreground is read, with a warning, or the one that is asked for", () => {
  const file = document(measurement("Background", "1") + measurement("Foreground", "2"));
  expect(readSpectrum(file)).toMatchObject({
    counts: Uint32Array.of(2),
    warnings: [{ code: "CONTENT_NOT_READ" }],
  });
  expect(readSpectrum(file, { spectrumNumber: 1 }).counts).toEqual(Uint32Array.of(1));
  expect(failure(() => readSpectrum(file.replaceAll("Background", "Foreground")))).toMatchObject({
    code: "AMBIGUOUS_FILE",
  });
  expect(() => readSpectrum(file, { spectrumNumber: 3 })).toThrow("no spectrum 3");
});

test("a start time that is no date is not dropped in silence", () => {
  expect(readSpectrum(FILE.replace("2021-02-03", "soon")).warnings[0].message).toContain("soon");
});

test("a declared entity is never expanded", () => {
  const file = document(measurement("Foreground", "&counts;")).replace(
    "?>",
    '?><!DOCTYPE x [<!ENTITY counts "1 2">]>',
  );
  expect(failure(() => readSpectrum(file))).toMatchObject({ code: "MALFORMED_FILE", line: 8 });
});

test("nesting of any depth is a typed error", () => {
  expect(failure(() => readSpectrum("<a>".repeat(100_000)))).toMatchObject({ code: "MALFORMED_FILE" });
});

test("the real time that is written is the time by the clock", () => {
  expect(textOf(writeSpectrum(fullSpectrum(), "n42"))).toContain("<RealTimeDuration>PT60.5S<");
});

test("stand-ins for what the schema requires are named as such, and are not read back", () => {
  const bare = createSpectrum({ counts: [1, 2] });
  const file = writeSpectrum(bare, "n42");
  expect(textOf(file)).toContain("stand-in value: start time, real time, live time, calibration.");
  expect(readSpectrum(file)).toStrictEqual(bare);
});

test("a compression that is not known is an error", () => {
  expect(failure(() => readSpectrum(FILE.replace("CountedZeroes", "zlib"))).message).toContain('"zlib"');
});

test("coefficients are written for the channels' lower edges, and read back for their centres", () => {
  const spectrum = createSpectrum({ counts: [1, 2], calibration: { coefficientsKev: [1, 2, 0.04] } });
  const file = textOf(writeSpectrum(spectrum, "n42"));
  expect(file).toContain("<CoefficientValues>0.01 1.96 0.04<");
  expect(readSpectrum(file.replace(/^.*dppkit1.*$/gm, "")).calibration).toEqual(spectrum.calibration);
});

test("another program's coefficients are written back as they stood, even by way of another format", () => {
  const spe = writeSpectrum(readSpectrum(FILE), "spe");
  expect(textOf(writeSpectrum(readSpectrum(spe), "n42"))).toContain("<CoefficientValues>-1 3 0<");
});

const equation = (attributes, model, terms) =>
  `<Calibration Type="Energy" ${attributes}><Equation Model="${model}"><Coefficients>${terms}</Coefficients></Equation></Calibration>`;
const older = (calibrations, attributes = "") => `<N42InstrumentData>${calibrations}<Measurement>
<Spectrum><SourceType>Background</SourceType><ChannelData>9</ChannelData></Spectrum>
<DetectorData><StartTime>2010-01-24T00:08:24Z</StartTime><SampleRealTime>PT1M</SampleRealTime>
<Spectrum ${attributes}><LiveTime>58</LiveTime><ChannelData>1 2 3 4</ChannelData></Spectrum>
</DetectorData></Measurement></N42InstrumentData>`;

test.each([
  older(equation("", "Polynomial", "1 2")),
  older(equation('EnergyUnits="MeV"', "Polynomial", "0.001 0.002")),
  older(equation("", "FullRangeFraction", "1 8 0")),
  older(
    equation('ID="a"', "Polynomial", "5 6") + equation('ID="b"', "Polynomial", "1 2"),
    'CalibrationIDs="w b"',
  ),
  older(
    equation('Detector="A"', "Polynomial", "5 6") + equation('Detector="B"', "Polynomial", "1 2"),
    'Detector="B"',
  ),
])("the 2006 kind gives the item's spectrum, with what stands around it (%#)", (file) => {
  expect(readSpectrum(file)).toMatchObject({
    counts: Uint32Array.of(1, 2, 3, 4),
    startTime: "2010-01-24T00:08:24Z",
    liveTimeS: 58,
    realTimeS: 60,
    calibration: { coefficientsKev: [1, 2] },
  });
});

test.each([
  older(equation("", "Pade", "1 2")),
  older(equation("", "Polynomial", "1 2") + equation("", "Polynomial", "5 6")),
])("a calibration of an unknown kind, or one of several, is left out with a warning (%#)", (file) => {
  const { calibration, warnings } = readSpectrum(file);
  expect([calibration, warnings.at(-1).code]).toEqual([undefined, "CALIBRATION_NOT_READ"]);
});

test("a duration without a number is no time of 0, and the first of two equations is not the calibration", () => {
  const file = (inside) =>
    `<N42InstrumentData><Spectrum>${inside}<ChannelData>1 2</ChannelData></Spectrum></N42InstrumentData>`;
  expect(() => readSpectrum(file("<LiveTime>PT</LiveTime>"))).toThrow("is not a duration");
  const two = "<Coefficients>1 2</Coefficients><Coefficients>5 3</Coefficients>";
  const { calibration, warnings } = readSpectrum(
    file(`<Calibration><Equation>${two}</Equation></Calibration>`),
  );
  expect({ calibration, warnings }).toMatchObject({ warnings: [{ code: "CALIBRATION_NOT_READ" }] });
});
