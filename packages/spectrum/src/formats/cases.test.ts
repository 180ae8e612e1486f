// Each file in cases/ is made up, and stands for a kind of real file.

import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { failure } from "../../testing/spectra";
import { energyKevAt, findPeaks, SpectrumError, summarize } from "../index";
import { detectFormat, readSpectrum, writeSpectrum } from "./index";

const bytesOf = (name) => readFileSync(new URL(`./cases/${name}`, import.meta.url));
const CASES = Object.entries<Record<string, number & string>>(JSON.parse(String(bytesOf("expected.json"))));

describe.each(CASES.filter(([, expected]) => !expected.refusedNaming))("%s", (fileName, expected) => {
  const bytes = bytesOf(fileName);
  const read = (file) => readSpectrum(file, { fileName });

  test("gives its values", () => {
    const { counts, liveTimeS = null, realTimeS = null, calibration, startTime } = read(bytes);
    expect({
      channels: counts.length,
      totalCounts: summarize({ counts }).totalCounts,
      liveTimeS,
      realTimeS,
      kevAtMiddle: calibration ? Number(energyKevAt(calibration, counts.length / 2).toFixed(2)) : null,
      startTime,
    }).toMatchObject(expected);
  });

  test.skipIf(fileName.endsWith(".chn"))(
    "reads the same in another encoding and with other line ends",
    () => {
      const text = String(bytes).replaceAll("\r", "");
      const files = [
        Buffer.from(`\ufeff${text}`, "utf16le"),
        Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`),
        text.replaceAll("\n", "\r"),
        `\n${text.replaceAll("\n", " \n")}\n\n`,
      ];
      for (const file of files) expect(read(file)).toStrictEqual(read(bytes));
    },
  );

  test("keeps every field through each format", () => {
    for (const format of ["mca", "n42", "spe", "msa", "json"] as const)
      expect(readSpectrum(writeSpectrum(read(bytes), format)), format).toStrictEqual(read(bytes));
  });

  test("that is damaged at random gives a typed error, or a spectrum that can be used", () => {
    const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('0199 \n\\,;:.-e#"')));
    const edit = fc.tuple(fc.noBias(fc.nat(bytes.length)), fc.nat(3), fc.array(byte, { maxLength: 3 }));
    const holds = (edits) => {
      const damaged = [...bytes];
      for (const [at, remove, insert] of edits) damaged.splice(at, remove, ...insert);
      try {
        const spectrum = read(Uint8Array.from(damaged));
        findPeaks(spectrum);
        expect(readSpectrum(writeSpectrum(spectrum, "n42")).counts).toEqual(spectrum.counts);
      } catch (error) {
        if (!(error instanceof SpectrumError) || error.code === "INVALID_ARGUMENT") throw error;
      }
    };
    fc.assert(fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), holds), {
      numRuns: Number(process.env.DPPKIT_FUZZ_RUNS ?? 60),
    });
  });
});

test.each(CASES.filter(([, expected]) => expected.refusedNaming))(
  "%s is refused by name",
  (name, expected) => {
    expect(failure(() => readSpectrum(bytesOf(name))).message).toContain(expected.refusedNaming);
  },
);

test.each([
  ["ortec.chn", "chn"],
  ["gse-one.mca", "gse"],
  ["spec.mca", "spec"],
  ["n42-2006.n42", "n42"],
])("%s is known by its content, and is never read short when it is cut off", (name, format) => {
  const bytes = bytesOf(name);
  expect(detectFormat(bytes)).toBe(format);
  for (let length = 0; length < bytes.length; length++) {
    let outcome: unknown;
    try {
      outcome = readSpectrum(bytes.subarray(0, length)).counts.length;
    } catch (error) {
      outcome = error instanceof SpectrumError ? 16 : error;
    }
    expect(outcome, `${length} bytes`).toBe(16);
  }
});

const binary = (length, words) => {
  const bytes = Buffer.alloc(length);
  for (const [at, word] of words) bytes.writeUInt32LE(word, at);
  return bytes;
};

test.each([
  ["Canberra .cnf", binary(4096, [[0x70, 0x12000]])],
  ["Canberra binary .mca", binary(9216, [[34, 0x8000004]])],
  ["ORTEC .Spc", binary(4096, [[0, 0x10001]])],
  ["ORTEC report", "Detector #1  ACQ 05-Mar-24 at 10:20:30  RT = 60.0  LT = 58.0\n1 20 30\n2 40 50\n"],
  ["IEC 1455", "A004SYSTEM 1 1 0\nA004 58.0 60.0 16\nA004 0 1 2 3 4 5\n"],
  ["binary file", binary(4096, [[8, 77]])],
])("a made-up %s is refused by name, with a way to convert it", (name, file) => {
  expect(failure(() => readSpectrum(file))).toMatchObject({
    code: "UNKNOWN_FORMAT",
    message: expect.stringMatching(new RegExp(`${name}.*\\. (Save|Open|Convert|Export) `)),
  });
});

test.each([
  ["a.tka", "1\n".repeat(70_000)],
  ["a.mca", `VERSION: 3.1\nELEMENTS: 1\nDATA:\n${"1\n".repeat(70_000)}`],
  ["b.mca", `#S 1\n@A ${"1 ".repeat(70_000)}`],
  ["c.mca", "#S 1\n#@CHANN 1 4000000000 4000000000 1\n@A 1"],
  ["a.chn", Buffer.concat([binary(32, [[0, 0xffff]]), Buffer.alloc(4 * 70_000 + 512)])],
])("too many channels in %s are refused", (fileName, file) => {
  expect(failure(() => readSpectrum(file, { fileName }))).toMatchObject({ code: "FILE_TOO_LARGE" });
});

test("a long table is refused at the limit, and not at its end", () => {
  expect(failure(() => readSpectrum("1,2\n".repeat(200_000))).line).toBeLessThan(70_000);
});

test.each(["// steel\n@", "# steel\n@", "```json\n@```\n"])("JSON is read from %j", (wrapped) => {
  const spectrum = readSpectrum(bytesOf("spec.mca"));
  const json = new TextDecoder().decode(writeSpectrum(spectrum, "json"));
  expect(readSpectrum(wrapped.replace("@", json))).toStrictEqual(spectrum);
});
