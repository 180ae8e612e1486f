import { drivenClock, simulateDetector, simulateTube } from "@dppkit/simulator";
import { describe, expect, test } from "vitest";
import { checkConformance } from "./index";

const named = (results, wanted) =>
  results.filter(({ outcome }) => outcome === wanted).map(({ name }) => name);

describe("a sound transport", () => {
  test.each([{}, { datagrams: true }, { serial: true }])("passes every check over %j", async (link) => {
    const clock = drivenClock();
    const device = simulateDetector({ clock });
    const transport = device.transport({ ...link, paced: true });
    const results = await clock.run(checkConformance(transport, { reconfigure: true, cable: device }));
    expect(results.filter(({ outcome }) => outcome !== "passed")).toEqual([]);
    expect(results).toHaveLength(11);
    expect(clock.pendingTimers).toBe(0);
  });

  test.each([
    [simulateDetector, ["status", "echo", "spectrumWithStatus"], 2],
    [simulateTube, ["status", "echo"], 3],
  ])("is by default only read from (%#)", async (simulate, requests, skipped) => {
    const clock = drivenClock();
    const device = simulate({ clock });
    const seen = new Set();
    device.onRequest(({ type }) => seen.add(type));
    const results = await clock.run(checkConformance(device.transport()));
    expect([...seen]).toEqual(requests);
    expect(named(results, "failed")).toEqual([]);
    expect(named(results, "skipped")).toHaveLength(skipped);
  });
});

/** Each opens the sound transport, and spoils one thing. */
const FLAWS = {
  "sends no empty packet": [
    "64, 128 and 512",
    { write: (packet, c) => packet.length % 64 && c.write(packet) },
  ],
  "swallows XOFF in a long reply": [
    "every byte value",
    { data: (chunk) => (chunk.length > 256 ? chunk.filter((byte) => byte !== 0x13) : chunk) },
  ],
  "cuts a reply at 16 KiB": ["8192 channels", { data: (chunk) => chunk.subarray(0, 16_384) }],
  "pads replies": ["100 requests", { data: (chunk) => Uint8Array.of(...chunk.subarray(0, 1000), 0) }],
  "reuses its buffer": [
    "100 requests",
    {
      data(chunk, state) {
        state.buffer ??= new Uint8Array(32_768);
        state.buffer.set(chunk);
        return state.buffer.subarray(0, chunk.length);
      },
    },
  ],
  "ignores its signal": ["refuses to open", { signal: () => new AbortController().signal }],
  "closes on a later abort": [
    "stays open",
    { opened: (c, signal) => signal.addEventListener("abort", () => c.close()) },
  ],
  "never resolves closed": ["closes without a cause", { replace: () => ({ closed: new Promise(() => {}) }) }],
  "hangs in close": ["closes without a cause", { replace: () => ({ close: () => new Promise(() => {}) }) }],
  "listens on after close": ["delivers no more", { replace: () => ({ close: async () => {} }) }],
};

test.each(Object.entries(FLAWS))("a transport that %s is caught", async (_, [check, flaw]) => {
  const clock = drivenClock();
  const sound = simulateDetector({ clock }).transport();
  const transport = {
    ...sound,
    async open({ signal, onData }) {
      const state = {};
      const connection = await sound.open({
        signal: flaw.signal?.() ?? signal,
        onData: (chunk) => onData(flaw.data?.(chunk, state) ?? chunk),
      });
      flaw.opened?.(connection, signal);
      const write = flaw.write ? async (packet) => flaw.write(packet, connection) : connection.write;
      return { ...connection, write, ...flaw.replace?.() };
    },
  };
  const results = await clock.run(checkConformance(transport, { reconfigure: true }));
  expect(named(results, "failed")).toContainEqual(expect.stringContaining(check));
});

test("a device that cannot be reached is one error, not a list of failures", async () => {
  const clock = drivenClock();
  const device = simulateDetector({ clock, faults: { lost: 1 } });
  await expect(clock.run(checkConformance(device.transport()))).rejects.toMatchObject({ code: "NO_ANSWER" });
});

test("an abort ends the run", async () => {
  const clock = drivenClock();
  const controller = new AbortController();
  const options = { signal: controller.signal, onResult: () => controller.abort(new Error("enough")) };
  await expect(clock.run(checkConformance(simulateDetector({ clock }).transport(), options))).rejects.toThrow(
    "enough",
  );
  expect(clock.pendingTimers).toBe(0);
});
