import { readFileSync } from "node:fs";
import { readSpectrum } from "@dppkit/spectrum/formats";
import fc from "fast-check";
import { expect, test } from "vitest";
import { SERIES, sampleFrame } from "../../testing/fleet";
import { isSeriesId, newSeriesId, readFrame } from "./frame";
import { topicsUnder } from "./topics";

const changed = (frame: object, rest: object = {}) => {
  const json = JSON.parse(sampleFrame(3).payload.toString());
  return Buffer.from(JSON.stringify({ ...json, ...rest, frame: { ...json.frame, ...frame } }));
};

test("the manual's example is a frame, and a spectrum file", () => {
  const manual = readFileSync(new URL("../../../../docs/fleets.md", import.meta.url), "utf8");
  const example = Buffer.from(/```json\n(.*?)```/s.exec(manual)?.[1] ?? "");
  expect(readFrame(example).header).toEqual(JSON.parse(example.toString()).frame);
  expect([...readSpectrum(example).counts]).toEqual([0, 0, 3, 12, 7]);
});

test("fields and causes of a later release are accepted", () => {
  const { header } = readFrame(changed({ cause: "moon-phase", extra: 1 }, { more: true }));
  expect(header).toEqual({
    version: 1,
    detector: 7,
    gateway: "hall",
    series: SERIES,
    index: 3,
    cause: "moon-phase",
  });
});

test.each([
  ["detector", "../7"],
  ["detector", "7"],
  ["detector", 2 ** 32],
  ["series", "../../x"],
  ["series", `${SERIES}\n`],
  ["series", `${SERIES}/..`],
  ["index", -1],
  ["index", 1.5],
  ["index", 1e21],
  ["gateway", "\x1b[2J"],
  ["cause", null],
  ["version", 0],
  ["previous", { series: "..", frameCount: 1 }],
])("a frame whose %s is %j is refused by name", (field, value) => {
  expect(() => readFrame(changed({ [field]: value }))).toThrow(`frame.${field}`);
});

test.each([
  ["NEWER_VERSION", changed({ version: 2 })],
  ["NEWER_VERSION", changed({}, { version: 2 })],
  ["MALFORMED_FRAME", changed({}, { counts: ["1"] })],
  ["MALFORMED_FRAME", changed({}).subarray(0, -1)],
  ["MALFORMED_FRAME", Buffer.from("[".repeat(500_000))],
  ["FRAME_TOO_LARGE", changed({}, { description: "x".repeat(2 ** 20) })],
])("a bad payload gives %s", (code, payload) => {
  expect(() => readFrame(payload)).toThrow(expect.objectContaining({ code }));
});

test("a damaged payload is either refused, or opens as a spectrum file", () => {
  const { payload } = sampleFrame(3);
  fc.assert(
    fc.property(fc.nat(payload.length - 1), fc.nat(255), (at, byte) => {
      const damaged = Buffer.from(payload).fill(byte, at, at + 1);
      let counts: unknown;
      try {
        counts = readFrame(damaged).spectrum.counts;
      } catch (error) {
        return void expect(error.code).toMatch(/^(MALFORMED_FRAME|NEWER_VERSION)$/);
      }
      expect(readSpectrum(damaged).counts).toEqual(counts);
    }),
    { numRuns: 1000 },
  );
});

test("series that begin in one second differ", () => {
  const ids = Array.from({ length: 20 }, newSeriesId);
  expect(new Set(ids.filter(isSeriesId)).size).toBe(20);
});

test("a prefix has plain levels only", () => {
  expect(topicsUnder("plant/north").frame(7)).toBe("plant/north/v1/detectors/7/frame");
  for (const prefix of ["", "a/", "#", "a/+", "$SYS"])
    expect(() => topicsUnder(prefix)).toThrow("will not do");
});
