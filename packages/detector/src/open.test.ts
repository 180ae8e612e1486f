import { drivenClock, simulateDetector, simulateTube } from "@dppkit/simulator";
import { expect, test } from "vitest";
import { bench, tampered, warningCodes } from "../testing/bench";
import { openDetector } from "./index";

test("an unknown device id is refused, with what its status says", async () => {
  const clock = drivenClock();
  const device = simulateDetector({ clock, serialNumber: 7, quirks: { deviceId: 9 } });
  const error = await clock.run(openDetector(device.transport())).catch((cause) => cause);
  expect(error).toMatchObject({ code: "UNKNOWN_MODEL", status: { unknownDeviceId: 9, serialNumber: 7 } });
  expect(error.status).not.toHaveProperty("model");
});

test.each([{}, { datagrams: true }])("treated as a model, it measures and comes back (%j)", async (link) => {
  const { detector, device, clock, run, warnings } = await bench(
    { model: "px5", quirks: { deviceId: 9 } },
    link,
  );
  clock.after(1000, () => device.unplug());
  clock.after(9000, () => device.plug());
  const spectrum = await run(detector.acquire({ timeS: 12 }));
  expect(spectrum.counts).toEqual(device.truth.counts);
  expect([warningCodes({ warnings }), warningCodes(spectrum)]).toEqual([
    ["UNKNOWN_MODEL"],
    ["UNKNOWN_MODEL"],
  ]);
  expect(detector.identity).toMatchObject({ model: "px5", unknownDeviceId: 9 });
});

test("treatAs changes no known device, and cannot name a tube", async () => {
  const clock = drivenClock();
  const open = (device, treatAs) => clock.run(openDetector(device.transport(), { treatAs }));
  expect((await open(simulateDetector({ clock, model: "tb5" }), "px5")).identity.model).toBe("tb5");
  await expect(open(simulateTube({ clock }), "dp5")).rejects.toMatchObject({ code: "WRONG_DEVICE" });
  await expect(open(simulateDetector({ clock, quirks: { deviceId: 9 } }), "minix2")).rejects.toMatchObject({
    code: "INVALID_ARGUMENT",
  });
});

test("an unknown device that gives no counts could be a tube, and is not treated as a detector", async () => {
  const opening = tampered({ quirks: { deviceId: 9 } }, (_, { type }) =>
    type === "scaCounters" || type === "spectrum" ? { type: "ack", data: { code: "pidError" } } : undefined,
  );
  await expect(opening).rejects.toMatchObject({ code: "WRONG_DEVICE" });
});

test.each([{}, { datagrams: true }])("a buffer slot that was never filled says so (%j)", async (link) => {
  for (const dirtyBuffers of [true, false]) {
    const { detector, run } = await bench({ quirks: { dirtyBuffers } }, link);
    const spectrum = await run(detector.buffers.read(5));
    expect(warningCodes(spectrum)).toEqual(["SLOT_NOT_FILLED"]);
    expect(spectrum.counts.some(Boolean)).toBe(dirtyBuffers);
  }
});

test("what is no transport is refused by name", async () => {
  await expect(openDetector("usb:")).rejects.toThrow(/needs a transport/);
});
