import { openDetector } from "@dppkit/detector";
import { DETECTOR_MODELS } from "@dppkit/protocol";
import { drivenClock, simulateDetector, simulateTube } from "@dppkit/simulator";
import { expect, it } from "vitest";
import { SETTING } from "../testing/bench";
import { openTube } from "./index";

function heardBy(device) {
  const types = new Set();
  device.onRequest(({ type }) => types.add(type));
  return types;
}

/** One address, at which the device can be swapped for another. */
function socketFor(first) {
  const socket = { device: first };
  return Object.assign(socket, {
    transport: { ...first.transport(), open: (options) => socket.device.transport().open(options) },
  });
}

it.each(DETECTOR_MODELS)("sends a %s nothing but a status request", async (model) => {
  const clock = drivenClock();
  const detector = simulateDetector({ clock, model });
  const heard = heardBy(detector);
  await expect(clock.run(openTube(detector.transport()))).rejects.toMatchObject({ code: "WRONG_DEVICE" });
  expect([...heard]).toEqual(["status"]);
});

it("sends no HVSE to a detector with the same serial number that takes the tube's place", async () => {
  const clock = drivenClock();
  const device = simulateTube({ clock, serialNumber: 7 });
  const socket = socketFor(device);
  const tube = await clock.run(openTube(socket.transport, { onWarning: () => undefined }));
  socket.device = simulateDetector({ clock, serialNumber: 7 });
  const heard = heardBy(socket.device);
  await expect(clock.run(tube.expose(SETTING, () => device.unplug()))).rejects.toMatchObject({
    code: "OFF_UNCONFIRMED",
  });
  await clock.advance(20_000);
  for (const call of [() => tube.expose(SETTING, () => 0), () => tube.off(), () => tube.close()])
    await expect(clock.run(call())).rejects.toMatchObject({ kind: "link" });
  expect([...heard].sort()).toEqual(["echo", "status"]);
});

it("sends no HVSE to a detector that is put on the tube's serial line in mid-exposure", async () => {
  const clock = drivenClock();
  const device = simulateTube({ clock });
  const detector = simulateDetector({ clock });
  const open = (options) => (device.plugged ? device : detector).transport({ serial: true }).open(options);
  const tube = await clock.run(openTube({ ...device.transport(), open }, { onWarning: () => undefined }));
  const texts = new Set();
  detector.onRequest(({ type, data }) => type === "configure" && texts.add(data));
  await expect(clock.run(tube.expose(SETTING, () => device.unplug()))).rejects.toThrow("MAY STILL BE ON");
  await clock.advance(20_000);
  expect([...texts]).toEqual(["CUSE=OFF;"]);
});

it("lets no detector's configuration reach a tube that takes the detector's place", async () => {
  const clock = drivenClock();
  const device = simulateDetector({ clock, serialNumber: 7 });
  const socket = socketFor(device);
  const detector = await clock.run(openDetector(socket.transport));
  socket.device = simulateTube({ clock, serialNumber: 7 });
  const heard = heardBy(socket.device);
  device.unplug();
  await clock.advance(20_000);
  await expect(clock.run(detector.configure({ highVoltageV: -130 }))).rejects.toMatchObject({ kind: "link" });
  await clock.run(detector.close());
  expect([...heard].sort()).toEqual(["echo", "status"]);
});

it("takes only the voltage and the current from a setting", async () => {
  const clock = drivenClock();
  const device = simulateTube({ clock, lastOn: new Date() });
  const tube = await clock.run(openTube(device.transport()));
  const smuggled = { ...SETTING, highVoltageV: 45, limitOverride: true, faultOverride: true };
  await clock.run(tube.expose(smuggled, (_signal, exposure) => exposure.set({ ...smuggled, currentUa: 25 })));
  expect(device.periods.map(({ voltageKv }) => voltageKv)).toEqual([30, 30, 30]);
  expect(tube.state.status).toMatchObject({ limitOverride: false, faultOverride: false });
});
