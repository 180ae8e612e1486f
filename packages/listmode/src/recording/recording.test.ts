import { readFileSync } from "node:fs";
import { crc32 as zlibCrc32 } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { blocks, collect, column, format, gap, header, records } from "../../testing/records";
import { EVENT_FLAGS, readRecording, toCsv, toDppl, toSpectrum } from "../index";
import { encodeBlock } from "./blocks";
import { crc32 } from "./crc32";

const ITEMS = [
  records("80000000 01000005 3fff0006", 0, 0.05),
  gap(0.05, 0.06),
  records("02000001 80000009 43000002", 0.06, 0.1),
  records("04000003", 0.1, 0.15),
];
const END = {
  reason: "time",
  status: { fastCount: 9, slowCount: 8, accumulationTimeS: 0.15, realTimeS: 0.15 },
};
const BLOCKS = blocks(header(), ITEMS, END);
const FILE = Buffer.concat(BLOCKS);
const raw = (items) =>
  items.map(({ type, reason, fromS, toS, records }) => ({
    type,
    reason,
    fromS,
    toS,
    records: records && Uint8Array.from(records),
  }));

// Never write this file again: it stands for the recordings that users already have.
test("a stored recording of version 1 opens", async () => {
  const recording = await readRecording(readFileSync(new URL("./version-1.dppl", import.meta.url)));
  const items = await collect(recording);
  expect(recording).toMatchObject({ header: header(), end: END, cutOff: false, skippedBytes: 0 });
  expect(items[1]).toEqual({ type: "gap", reason: "fifoFull", fromS: 0.05, toS: 0.06 });
  expect(column(items, "amplitudes")).toEqual([256, 16383, 512, 768, 1024]);
  expect(column(items, "ticks")).toEqual([5, 6, 1, 0x90002, 0x90003]);
  expect(column(items, "flags")).toEqual([0, 0, EVENT_FLAGS.uncertainTime, EVENT_FLAGS.bufferSelect, 0]);
});

test("the CRC is zlib's", () => {
  fc.assert(
    fc.property(
      fc.uint8Array({ maxLength: 70 }),
      (bytes) => void expect(crc32(bytes)).toBe(zlibCrc32(bytes)),
    ),
  );
});

test("a recording that is read byte by byte and written again is the same file", async () => {
  const recording = await readRecording([...FILE].map((byte) => Uint8Array.of(byte)));
  expect(Buffer.concat(await collect(toDppl(recording)))).toEqual(FILE);
});

test("cut at any byte, it opens up to its last whole block and says so", async () => {
  const ends = BLOCKS.map((_, index) => Buffer.concat(BLOCKS.slice(0, index + 1)).length);
  for (let length = 0; length < FILE.length; length++) {
    const opening = readRecording(FILE.subarray(0, length));
    const whole = ends.findLastIndex((end) => end <= length);
    if (whole < 0) {
      await expect(opening).rejects.toThrow(/header is cut off/);
      continue;
    }
    const recording = await opening;
    expect(raw(await collect(recording))).toEqual(ITEMS.slice(0, whole));
    expect(recording).toMatchObject({ cutOff: true, skippedBytes: length - ends[whole], end: undefined });
  }
});

test("a tail of zeros, as a power cut leaves, is a cut", async () => {
  const recording = await readRecording([...BLOCKS.slice(0, 2), new Uint8Array(4096)]);
  expect(await collect(recording)).toHaveLength(1);
  expect(recording).toMatchObject({ cutOff: true, skippedBytes: 4096 });
});

test("any damaged byte in a block costs that block alone, and leaves a gap", async () => {
  const start = Buffer.concat(BLOCKS.slice(0, 3)).length;
  for (let offset = start; offset < start + BLOCKS[3].length; offset++) {
    const recording = await readRecording(
      Uint8Array.from(FILE, (byte, at) => (at === offset ? byte ^ 0x10 : byte)),
    );
    expect(raw(await collect(recording))).toEqual([ITEMS[0], ITEMS[1], gap(0.06, 0.1, "damaged"), ITEMS[3]]);
    expect(recording).toMatchObject({ cutOff: false, skippedBytes: BLOCKS[3].length });
  }
});

test.each([
  [
    "a newer version",
    Uint8Array.from(FILE, (byte, at) => (at === 8 ? 2 : byte)),
    "NEWER_VERSION",
    /version 2/,
  ],
  ["another kind of file", Buffer.from("<<PMCA SPECTRUM>>"), "UNKNOWN_FORMAT", /not a list-mode recording/],
  [
    "changed line ends",
    Buffer.from(FILE.toString("latin1").replaceAll("\r\n", "\n"), "latin1"),
    "MALFORMED_FILE",
    /as text/,
  ],
  ["two joined recordings", Buffer.concat([FILE, FILE]), "MALFORMED_FILE", /more than one/],
  ["an unknown clock", blocks(header(format("internal", "none", 10)), []), "MALFORMED_FILE", /clockNs/],
  ["a time that is no number", blocks(header(), [records("", Number.NaN)]), "MALFORMED_FILE", /host time/],
])("%s is refused by name", async (_, bytes, code, message) => {
  await expect(readRecording(bytes).then(collect)).rejects.toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});

test("a recording is read once", async () => {
  const recording = await readRecording(FILE);
  await collect(recording);
  await expect(collect(recording)).rejects.toThrow(/one loop/);
});

test("fuzzed files are read, or refused as bad files", async () => {
  const json = (value) => new TextEncoder().encode(JSON.stringify(value));
  const changed = (type, value) =>
    fc
      .tuple(fc.constantFrom(...Object.keys(value)), fc.jsonValue())
      .map(([key, other]) => encodeBlock(type, json({ ...value, [key]: other })));
  const anyBlock = fc.oneof(
    fc.constantFrom(...BLOCKS.slice(1)),
    fc.uint8Array(),
    fc
      .tuple(fc.constantFrom("HEAD", "RECS", "LOSS", "STOP"), fc.uint8Array())
      .map(([type, bytes]) => encodeBlock(type, bytes)),
    fc.uint8Array({ size: "medium" }).map((bytes) => encodeBlock("RECS", new Uint8Array(16), bytes)),
    changed("LOSS", gap()),
    changed("STOP", END),
  );
  const head = fc.oneof(
    fc
      .constantFrom("internal", "external", "frame", "noTimeTag")
      .map((sync) => encodeBlock("HEAD", json(header(format(sync, "tagged"))))),
    changed("HEAD", header()),
  );
  const readers = fc.constantFrom(toSpectrum, (recording) => collect(toCsv(recording)));
  await fc.assert(
    fc.asyncProperty(head, fc.array(anyBlock, { maxLength: 5 }), readers, async (first, rest, read) => {
      const outcome = await readRecording([FILE.subarray(0, 12), first, ...rest])
        .then(read)
        .then(
          () => "read",
          (error) => error.code ?? error,
        );
      expect(["read", "MALFORMED_FILE"]).toContain(outcome);
    }),
    { numRuns: 600 },
  );
});
