import fc from "fast-check";
import { expect, test } from "vitest";
import { hex } from "../testing/real-status";
import { encodeFrame, FrameDecoder, MAX_FRAME_BYTES } from "./index";

const OK = hex("f5faff000000fd12");
const join = (parts) => new Uint8Array(Buffer.concat(parts));
const framesOf = (events) => events.filter(({ kind }) => kind === "frame").map(({ frame }) => frame.bytes);

function feed(stream, sizes) {
  const decoder = new FrameDecoder();
  const events = [];
  for (let at = 0, turn = 0; at < stream.length; turn++) {
    const end = at + sizes[turn % sizes.length];
    events.push(...decoder.push(stream.subarray(at, end)));
    if (decoder.heldBytes >= MAX_FRAME_BYTES) throw new Error(`holds ${decoder.heldBytes} bytes`);
    at = end;
  }
  return [...events, ...decoder.flush()];
}

test("the checksum makes the plain sum zero, at any length and with every byte at its largest", () => {
  for (const length of [0, 1, 2, 505, 506, 507, 24_640, 32_767]) {
    const packet = encodeFrame(0xffff, new Uint8Array(length).fill(0xff));
    const sum = packet.subarray(0, -2).reduce((total, byte) => total + byte, 0);
    expect((sum + packet.at(-2) * 256 + packet.at(-1)) % 65_536).toBe(0);
  }
});

test("finds the same packets in any chunking and any noise, and accounts for every byte", () => {
  const packet = fc.uint8Array({ maxLength: 512, size: "max" }).map((data) => encodeFrame(0x8f7f, data));
  const noise = fc.oneof(
    fc.uint8Array({ maxLength: 20 }),
    fc.constantFrom("f5", "f5fa", "f5faffffffff", "f5fa810c6040", "f5fa820a7fff", "f5fa8f7f0010").map(hex),
  );
  fc.assert(
    fc.property(
      fc.array(fc.tuple(noise, packet)),
      noise,
      fc.array(fc.integer({ min: 1, max: 600 }), { minLength: 1 }),
      (parts, tail, sizes) => {
        const stream = join([...parts.flat(), tail]);
        const events = feed(stream, sizes);
        expect(framesOf(events).map(String)).toEqual(parts.map(([, bytes]) => String(bytes)));
        expect(String(join(events.map((event) => event.bytes ?? event.frame.bytes)))).toBe(String(stream));
      },
    ),
    { numRuns: 300 },
  );
});

test("does not wait behind a false sync pair with a huge length", () => {
  for (const noise of ["f5fa8001ffff", "f5fa12347000", "f5fa"]) {
    expect(framesOf(new FrameDecoder().push(join([hex(noise), OK])))).toEqual([OK]);
  }
});

test("holds less than one largest packet however many false headers come", () => {
  const stream = join(
    Array.from({ length: 100 }, () => join([hex("f5fa820a7fff"), new Uint8Array(1000), OK])),
  );
  expect(framesOf(feed(stream, [520]))).toHaveLength(100);
});

test("tells a wrong checksum from plain noise", () => {
  expect(new FrameDecoder().push(OK.with(7, 0))).toMatchObject([{ kind: "noise", corrupt: true }]);
  expect(new FrameDecoder().push(hex("0102"))).toMatchObject([{ kind: "noise", corrupt: false }]);
});

test("on a device's side, passes an unknown id so that it can be answered", () => {
  const unknown = encodeFrame(0x7777, hex(""));
  expect(framesOf(new FrameDecoder("requests").push(join([hex("f5fa01010201"), unknown])))).toEqual([
    unknown,
  ]);
});
