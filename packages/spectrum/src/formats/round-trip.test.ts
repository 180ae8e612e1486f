import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { AWKWARD_TEXTS, fullSpectrum, spectrumSaying, textOf } from "../../testing/spectra";
import { withSanityWarnings } from "../files/sanity";
import { createSpectrum, energyKevAt, subtractBackground } from "../index";
import { detectFormat, readSpectrum, writeSpectrum } from "./index";

const LOSSLESS = ["mca", "n42", "spe", "msa", "json"] as const;
const ALL = [...LOSSLESS, "csv"] as const;
const through = (spectrum, format) => readSpectrum(writeSpectrum(spectrum, format));

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 3 });
const real = (min, max) => fc.double({ min, max, noNaN: true }).map((value) => value + 0);
const words = maybe(fc.oneof(fc.constantFrom(...AWKWARD_TEXTS), fc.string(), fc.string({ unit: "binary" })));
const seconds = maybe(fc.oneof(real(0, 1e7), fc.nat(1e7)));
const spectra = fc
  .record({
    counts: fc.oneof(
      fc.array(fc.nat(2 ** 24), { minLength: 1, maxLength: 40 }),
      fc.array(fc.nat(2), { minLength: 1, maxLength: 40 }),
      fc.array(real(-1e15, 1e15), { minLength: 1, maxLength: 40 }),
    ),
    tag: words,
    description: words,
    notes: fc.record({ general: words, system: words, other: words }),
    startTime: maybe(fc.constantFrom("2026-12-01T00:00:00", "1999-01-31T23:59:59.5-03:30")),
    liveTimeS: seconds,
    realTimeS: seconds,
    channelTimeS: maybe(fc.constant(0.01)),
    calibration: maybe(
      fc.record({
        coefficientsKev: fc
          .tuple(
            real(-10, 10),
            fc.oneof(real(0.001, 10), fc.constant(1)),
            fc.constantFrom([], [1e-6], [0], [1e-6, 1e-9]),
          )
          .map((terms) => terms.flat()),
        label: words,
      }),
    ),
    rois: fc.array(fc.record({ low: fc.nat(9), high: fc.integer({ min: 9, max: 99 }) }), { maxLength: 3 }),
    device: fc.record({ model: words, serialNumber: fc.oneof(words, fc.nat()), firmware: words }),
    status: fc.record({ fastCount: maybe(fc.nat()), slowCount: maybe(fc.nat()), realTimeS: seconds }),
  })
  .map(createSpectrum);

describe.each(LOSSLESS)("%s", (format) => {
  test("gives back every field of a measurement", () => {
    expect(through(fullSpectrum(), format)).toStrictEqual(fullSpectrum());
  });

  test("gives back the variances and fractions of a difference", () => {
    const net = subtractBackground(fullSpectrum(), { ...fullSpectrum(), liveTimeS: 17 });
    expect(through(net, format)).toStrictEqual(net);
  });

  test("gives back any spectrum", () => {
    const holds = (spectrum) =>
      void expect(through(spectrum, format)).toStrictEqual(withSanityWarnings(spectrum));
    fc.assert(fc.property(spectra, holds), { numRuns: 150 });
  });

  test("keeps a user's text as it was", () => {
    for (const spectrum of AWKWARD_TEXTS.map(spectrumSaying)) {
      expect(through(spectrum, format)).toStrictEqual(spectrum);
    }
  });
});

describe("csv", () => {
  test("gives back the counts, times and calibration of any spectrum", () => {
    const holds = (spectrum) => {
      const { counts, liveTimeS, realTimeS, startTime, rois, calibration } = through(spectrum, "csv");
      expect({ ...spectrum, counts, liveTimeS, realTimeS, startTime, rois }).toEqual(spectrum);
      if (counts.length < 3) return;
      const lastKev = (one) => (one ? energyKevAt(one, counts.length - 1) : -1);
      expect(lastKev(calibration)).toBeCloseTo(lastKev(spectrum.calibration), 6);
    };
    fc.assert(fc.property(spectra, holds), { numRuns: 150 });
  });

  test.each(AWKWARD_TEXTS)("starts no cell with a formula, and keeps the counts, for %j", (text) => {
    const file = writeSpectrum(spectrumSaying(text), "csv");
    expect(textOf(file)).not.toMatch(/(^|[,;\t])[" ]*[=+@-]/m);
    expect(readSpectrum(file).counts).toEqual(fullSpectrum().counts);
  });

  test.each(["=SUM(1)", "'=1", 'a,"b";=c', "Müller 甲", "counts", "123"])(
    "gives back the text %j",
    (text) => {
      expect(through(spectrumSaying(text), "csv")).toMatchObject({
        description: text,
        device: { model: text },
      });
    },
  );
});

test.each(ALL)("a %s file is known by its content, whatever its text says", (format) => {
  for (const text of AWKWARD_TEXTS)
    expect(detectFormat(writeSpectrum(spectrumSaying(text), format))).toBe(format);
});

describe.each(ALL)("a %s file reads the same", (format) => {
  const clean = writeSpectrum(fullSpectrum(), format);
  const text = (["mca", "msa"].includes(format) ? textOf(clean) : new TextDecoder().decode(clean)).replaceAll(
    "\r",
    "",
  );
  test.each(
    Object.entries({
      "as a string": text,
      "with a byte-order mark": Buffer.from(`\ufeff${text}`),
      "in UTF-16": Buffer.from(`\ufeff${text}`, "utf16le"),
      "in UTF-16 without a mark": Buffer.from(text, "utf16le"),
      "in big-endian UTF-16": Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
      "in Windows-1252": Buffer.from(text, "latin1"),
      "with CR line ends": text.replaceAll("\n", "\r"),
      "with doubled CRs": text.replaceAll("\n", "\r\r\n"),
      "with blank lines around it": `\n\n${text}\n \n\n`,
      "with spaces after each line": text.replaceAll("\n", "  \n"),
      "without a last line end": text.trimEnd(),
      "with Ctrl-Z at its end": `${text}\x1a`,
    }),
  )("%s", (_, file) => {
    expect(readSpectrum(file)).toStrictEqual(readSpectrum(clean));
  });
});

test("a field that another program changed outranks dppkit's note on it", () => {
  const edited = textOf(writeSpectrum(fullSpectrum(), "mca")).replace(
    "03/01/2026 09:24:11",
    "03/02/2026 10:00:00",
  );
  expect(readSpectrum(edited)).toMatchObject({ startTime: "2026-03-02T10:00:00", tube: { voltageKv: 30 } });
});

test.each(["mca", "n42", "spe", "msa"])("a %s file from a newer dppkit is refused as such", (format) => {
  const newer = textOf(writeSpectrum(fullSpectrum(), format)).replaceAll("dppkit1", "dppkit2");
  expect(() => readSpectrum(newer)).toThrow("Update dppkit");
});
