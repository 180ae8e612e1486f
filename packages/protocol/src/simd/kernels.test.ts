import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { quickSum, quickUnpack } from "./kernels";

afterEach(() => void vi.unstubAllGlobals());

const bytes = (minLength, maxLength) => fc.uint8Array({ minLength, maxLength, size: "max" });
const countsIn = (data, channels) =>
  Uint32Array.from({ length: channels }, (_, at) => Buffer.from(data).readUIntLE(3 * at, 3));

test("the sum is that of the bytes, for any length and whatever was there before", () => {
  fc.assert(
    fc.property(bytes(1024, 3000), (data) => {
      expect(quickSum(data) & 0xffff).toBe(data.reduce((a, b) => a + b, 0) & 0xffff);
    }),
  );
  expect(quickSum(new Uint8Array(32_773).fill(255)) & 0xffff).toBe((32_773 * 255) & 0xffff);
});

test("counts are three bytes each, and stay as they are when more are unpacked", () => {
  const [first, second] = fc.sample(bytes(1600, 1600), 2);
  const counts = [quickUnpack(first, 512), quickUnpack(second, 512)];
  expect(counts).toEqual([countsIn(first, 512), countsIn(second, 512)]);
});

test.each([
  ["missing", undefined],
  [
    "forbidden",
    {
      Module: class {
        constructor() {
          throw new Error("Refused by the page's policy");
        }
      },
    },
  ],
])("where WebAssembly is %s, a spectrum is decoded all the same", async (_, engine) => {
  const [data] = fc.sample(bytes(3072, 3072), 1);
  const packet = (await import("../index")).encodeResponse({ type: "spectrum", data: countsIn(data, 1024) });
  vi.resetModules();
  vi.stubGlobal("WebAssembly", engine);
  expect((await import("./kernels")).quickSum(data)).toBeUndefined();
  expect((await import("../index")).decodeResponse(packet).data).toEqual(countsIn(data, 1024));
});
