import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { failure, fullSpectrum, textOf } from "../../testing/spectra";
import {
  findPeaks,
  MAX_CHANNELS,
  MAX_FILE_BYTES,
  rebin,
  SpectrumError,
  summarize,
  writeCalibration,
} from "../index";
import { readCalibration, readSpectrum, writeSpectrum } from "./index";

const FORMATS = ["mca", "n42", "spe", "msa", "json", "csv"] as const;
const small = rebin(fullSpectrum(), 32);

function readOrRefuse(file, read = readSpectrum) {
  try {
    return read(file);
  } catch (error) {
    if (error instanceof SpectrumError && error.code !== "INVALID_ARGUMENT") return undefined;
    throw error;
  }
}

const TOKENS = [
  "\n",
  ",",
  ";",
  '"',
  " ",
  "-",
  ".",
  "0",
  "1e308",
  "e-320",
  "99999999999",
  "NaN",
  "null",
  "\0",
].concat(["<<END>>\n", "<<ROI>>\n", "$DATA:\n", "#SPECTRUM\n", "<a>", "&x;", "[", "{", "__proto__", "\xff"]);
const edits = fc.array(
  fc.record({
    at: fc.noBias(fc.nat(1e6)),
    remove: fc.oneof(fc.nat(2), fc.nat(60)),
    insert: fc.oneof(fc.constant(""), fc.constantFrom(...TOKENS), fc.string({ maxLength: 3 })),
  }),
  { minLength: 1, maxLength: 3 },
);
const mutated = (text, changes) =>
  Buffer.from(
    changes.reduce(
      (now, { at, remove, insert }) =>
        now.slice(0, at % text.length) + insert + now.slice((at % text.length) + remove),
      text,
    ),
    "latin1",
  );

describe.each(FORMATS)("a %s file", (format) => {
  const text = textOf(writeSpectrum(small, format));

  test("that is cut off anywhere is refused, or has the right counts, or warns", () => {
    const outcomes = new Set();
    for (let length = 0; length <= text.length; length++) {
      const read = readOrRefuse(Buffer.from(text.slice(0, length), "latin1"));
      outcomes.add(read ? "read" : "refused");
      if (!read) continue;
      expect(read.counts.length, text.slice(0, length)).toBe(small.counts.length);
      if (read.warnings?.some(({ code }) => code === "FILE_CUT_OFF" || code === "TOTAL_DIFFERS")) continue;
      expect(read.counts, text.slice(0, length)).toEqual(small.counts);
    }
    expect(outcomes.size).toBe(2);
  });

  test("with a word among its counts is refused, with the place", () => {
    const count = String(small.counts[3]);
    const at = text.lastIndexOf(count);
    const error = failure(() => readSpectrum(`${text.slice(0, at)}"x"${text.slice(at + count.length)}`));
    const place =
      format === "json"
        ? { message: expect.stringContaining("counts[3]") }
        : { line: text.slice(0, at).split("\n").length };
    expect(error).toMatchObject({ code: "MALFORMED_FILE", ...place });
  });

  test("that is damaged at random gives a typed error, or a spectrum that can be used", () => {
    let usable = 0;
    const holds = (changes, output) => {
      const spectrum = readOrRefuse(mutated(text, changes));
      if (!spectrum) return;
      usable++;
      summarize(spectrum);
      findPeaks(spectrum);
      const written = writeSpectrum(spectrum, output);
      if (output === "svg") expect(textOf(written)).not.toMatch(/="[^"]*(NaN|Infinity)/);
      else expect(readSpectrum(written).counts).toEqual(spectrum.counts);
    };
    fc.assert(fc.property(edits, fc.constantFrom(...FORMATS, "svg"), holds), {
      numRuns: Number(process.env.DPPKIT_FUZZ_RUNS ?? 300),
    });
    expect(usable).toBeGreaterThan(10);
  });
});

test("random bytes and damaged calibrations give a result or a typed error", () => {
  const saved = textOf(writeCalibration(fullSpectrum().calibration));
  const files = fc.oneof(
    fc.uint8Array({ maxLength: 200 }),
    edits.map((changes) => mutated(saved, changes)),
  );
  const holds = (file) => void expect(() => readOrRefuse(file, readCalibration)).not.toThrow();
  fc.assert(fc.property(files, holds), { numRuns: 500 });
});

test("a file over the size limit is refused unread", () => {
  expect(failure(() => readSpectrum(new Uint8Array(MAX_FILE_BYTES + 1)))).toMatchObject({
    code: "FILE_TOO_LARGE",
    message: expect.stringContaining("16 MiB"),
  });
});

const rows = "1\n".repeat(MAX_CHANNELS + 1);
test.each(
  Object.entries({
    mca: `<<DATA>>\n${rows}<<END>>`,
    csv: rows,
    spe: "$DATA:\n0 4000000000\n1",
    msa: `#FORMAT : EMSA\n#SPECTRUM\n${rows}#ENDOFDATA`,
    n42: '<RadInstrumentData><RadMeasurement><Spectrum><ChannelData compressionCode="CountedZeroes">0 4000000000</ChannelData></Spectrum></RadMeasurement></RadInstrumentData>',
  }),
)("too many channels in a %s file are refused", (_, file) => {
  expect(failure(() => readSpectrum(file))).toMatchObject({ code: "FILE_TOO_LARGE" });
});

test.each([
  ["", "is empty"],
  ["Dear colleague,\nhere is the spectrum.", "not a spectrum file"],
  ["PK\x03\x04\x14\x00", "save the sheet as CSV"],
  ["[DP5 Configuration File]\nRESC=Y;\nTPEA=4.000;\nMCAC=2048;", "not a spectrum file"],
  ["<html></html>", "not ANSI N42"],
])("%j is refused as no spectrum", (file, cause) => {
  expect(failure(() => readSpectrum(file))).toMatchObject({
    code: "UNKNOWN_FORMAT",
    message: expect.stringContaining(cause),
  });
});
