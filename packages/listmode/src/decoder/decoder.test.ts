import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { column, format, words } from "../../testing/records";
import { EVENT_FLAGS, ListModeDecoder, ticksPerSecond } from "../index";

const { bufferSelect, rejected, reset, uncertainTime } = EVENT_FLAGS;

/** A string is a read, `[hex, hostS]` one with the host's time, and `null` a gap. */
function decode(recordFormat, ...reads) {
  const decoder = new ListModeDecoder(recordFormat);
  const batches = reads.flatMap((read) => {
    if (read === null) return decoder.gap() ?? [];
    const [hex, hostS] = [read].flat();
    return decoder.decode(words(hex), hostS);
  });
  const columns = ["ticks", "amplitudes", "flags", "frames"].map((name) => [name, column(batches, name)]);
  return { ...Object.fromEntries(columns), batches };
}

// Every word below is worked out from the bit tables of §4.2.24.
describe("32-bit records", () => {
  test("an event holds buffer select, 14 bits of amplitude and the timer's low 16 bits", () => {
    expect(decode(format(), "80000000 12340001 7fffffff 00000000")).toMatchObject({
      amplitudes: [0x1234, 16383, 0],
      ticks: [1, 65535, 0],
      flags: [0, bufferSelect, 0],
    });
  });

  test("a tag gives the high 30 bits to the events after it, and all 46 are kept", () => {
    const { ticks } = decode(format(), "80000002 00100005 bfffffff 0010ffff");
    expect(ticks).toEqual([2 * 65536 + 5, 2 ** 46 - 1]);
  });

  test("the time goes on past the roll-over of the whole timer", () => {
    expect(decode(format(), "bfffffff 80000000 00100001").ticks).toEqual([2 ** 46 + 1]);
  });

  test("with external sync, a timer that starts again begins a frame", () => {
    const hex = "80000000 00100001 80000001 00100002 80000000 00100003 80000000 00100004";
    expect(decode(format("external"), hex)).toMatchObject({ ticks: [1, 65538, 3, 4], frames: [0, 0, 1, 2] });
  });

  test("a frame tag holds a 16-bit frame count and the timer's high 14 bits", () => {
    // 11, then frame 0x1234 in D29-D14, then 0x0abc.
    expect(decode(format("frame"), "c48d0abc 00100007")).toMatchObject({
      frames: [0x1234],
      ticks: [0x0abc0007],
    });
  });

  test("the frame count goes on past 65535, and the timer past 30 bits within a frame", () => {
    const hex = "ffffffff 00100001 ffffc000 00100002 c0000000 00100003";
    expect(decode(format("frame"), hex)).toMatchObject({
      frames: [65535, 65535, 65536],
      ticks: [0x3fff0001, 2 ** 30 + 2, 3],
    });
  });

  test.each([
    ["internal", "80000000"],
    ["external", "80000000"],
    ["frame", "c0000000"],
  ])("with %s sync and DTC, the tag bit marks a reject and amplitude 1 a reset", (sync, tag) => {
    const hex = `${tag} 01000001 41000002 00010003 40010004`;
    expect(decode(format(sync, "tagged"), hex).flags).toEqual([0, rejected, reset, reset]);
    expect(decode(format(sync), hex).flags).toEqual([0, bufferSelect, 0, bufferSelect]);
  });
});

describe("16-bit records", () => {
  test("events take the time of the tag before them, and nulls are dropped", () => {
    expect(decode(format("noTimeTag"), "8005 0000 1234 7fff 8006 0001")).toMatchObject({
      ticks: [5, 5, 6],
      amplitudes: [0x1234, 16383, 1],
      flags: [0, bufferSelect, 0],
    });
  });

  test("the timer has 15 bits, and the time goes on past them", () => {
    expect(decode(format("noTimeTag"), "c000 0010 ffff 0010 8000 0010").ticks).toEqual([16384, 32767, 32768]);
  });

  test("the first generation of DTC marks rejects and resets", () => {
    expect(decode(format("noTimeTag", "tagged"), "c001 0100 4100 0001")).toMatchObject({
      ticks: [16385, 16385, 16385],
      flags: [0, rejected, reset],
    });
  });

  test("the second generation has a 14-bit timer, and four counters after each tag", () => {
    const hex = "bfff ffff 4fff 5fff 7fff 3fff 8000 c003 4001 5002 6004 0100";
    const { batches, ...events } = decode(format("noTimeTag", "counted"), hex);
    expect(events).toMatchObject({ ticks: [16383, 16384], amplitudes: [16383, 256], flags: [0, 0] });
    expect(batches[0].counters).toEqual({
      fastCount: 16383 + 3,
      pileUpCount: 4095 + 1,
      otherRejectCount: 4095 + 2,
      lockoutClocks: 8191 + 4,
    });
  });

  test("the host's clock counts the turns that the timer made unseen", () => {
    // 7 s are 70,000 tags: two turns and 0x1170.
    const reads = [["8000 0010", 0], null, ["9170 0010", 7.1]];
    expect(decode(format("noTimeTag"), ...reads).ticks).toEqual([0, 70_000]);
    expect(decode(format("noTimeTag"), reads[0], reads[2]).ticks).toEqual([0, 70_000]);
  });

  test("a host time that is wrong does not move tags that follow one another", () => {
    const reads = [["8000 0010", 0], null, ["8001 0010", 3], null, ["c000 0010", 1.6]];
    expect(decode(format("noTimeTag"), ...reads).ticks).toEqual([0, 1, 16384]);
  });
});

test.each([
  ["internal", 100, 1e7],
  ["frame", 1000, 1e6],
  ["noTimeTag", 100, 1e4],
  ["noTimeTag", 1000, 1e3],
])("%s sync at %i ns has %i ticks a second", (sync, clockNs, ticks) => {
  expect(ticksPerSecond(format(sync, "none", clockNs))).toBe(ticks);
});

test("events between a gap and the next tag are of uncertain time, and outside every span", () => {
  const { flags, batches } = decode(
    format(),
    "80000001 00100005",
    null,
    "00100001",
    "00100002 80000004 00100003",
  );
  expect(flags).toEqual([0, uncertainTime, uncertainTime, 0]);
  expect(batches.map(({ span }) => span)).toEqual([
    { fromTicks: 0x10000, toTicks: 0x10005 },
    undefined,
    { fromTicks: 0x40000, toTicks: 0x40003 },
  ]);
});

test("a batch keeps its events, unless the arrays are reused", () => {
  const firstAfterSecond = (options) => {
    const decoder = new ListModeDecoder(format(), options);
    const first = decoder.decode(words("00100001"));
    decoder.decode(words("00200001"));
    return first.amplitudes[0];
  };
  expect([firstAfterSecond(), firstAfterSecond({ reuseArrays: true })]).toEqual([0x10, 0x20]);
});

test.each([
  ...["internal", "external", "frame", "noTimeTag"].flatMap((sync) => [
    [sync, "none"],
    [sync, "tagged"],
  ]),
  ["noTimeTag", "counted"],
])("any chunking of %s records (dead time: %s) gives the same events", (sync, deadTime) => {
  const bytes = fc.uint8Array({ maxLength: 400, size: "max" });
  fc.assert(
    fc.property(bytes, fc.array(fc.nat(400), { maxLength: 60 }), (all, cuts) => {
      const edges = [0, ...cuts.sort((a, b) => a - b), 400];
      const hex = (from, to) => Buffer.from(all.subarray(from, to)).toString("hex");
      const summary = ({ batches, ...events }) => ({
        ...events,
        fast: batches.reduce((sum, { counters }) => sum + (counters?.fastCount ?? 0), 0),
      });
      const pieces = edges.slice(1).map((to, index) => hex(edges[index], to));
      expect(summary(decode(format(sync, deadTime), ...pieces))).toEqual(
        summary(decode(format(sync, deadTime), hex())),
      );
    }),
  );
});
