import { openDetector } from "@dppkit/detector";
import { simulateDetector } from "@dppkit/simulator";
import { describe, expect, it } from "vitest";
import { bench, SETTING } from "../testing/bench";
import { maxTimeFor } from "./index";

const BEAM = { voltageKv: 30, currentUa: 20 };
const total = ({ counts }) => counts.reduce((sum, count) => sum + count, 0);

async function xrf(link = {}) {
  const rig = await bench({ watchdog: false });
  const sensor = simulateDetector({ clock: rig.clock });
  rig.device.irradiate(sensor);
  const detector = await rig.clock.run(openDetector(sensor.transport(link)));
  const rejection = (call) =>
    rig.clock.run(call).then(
      () => expect.unreachable(),
      (error) => error,
    );
  return { ...rig, sensor, detector, rejection };
}

describe("a measurement under the beam", () => {
  it("gives the spectrum with the tube's setting, and the tube off", async () => {
    const { tube, detector, clock, device, sensor } = await xrf();
    const spectrum = await clock.run(tube.measure(detector, { ...BEAM, timeS: 20 }));
    expect(spectrum).toMatchObject({ tube: BEAM, status: { accumulationTimeS: 20 } });
    expect(total(spectrum)).toBe(total(sensor.truth));
    expect(device.periods).toMatchObject([{ endedBy: "command" }]);
  });

  it("does not turn the tube on for a detector that does not answer", async () => {
    const { tube, detector, device, sensor, rejection } = await xrf({ serial: true });
    sensor.unplug();
    expect(await rejection(tube.measure(detector, { ...BEAM, timeS: 5 }))).toMatchObject({
      code: "DETECTOR_SILENT",
      message: expect.stringContaining("stays off, because DP5 10001 does not answer"),
    });
    expect(device.periods).toEqual([]);
  });

  it.each([
    ["freezes", (sensor) => sensor.faults.set({ lost: 1 })],
    ["is unplugged", (sensor) => sensor.unplug()],
    ["sends only damaged replies", (sensor) => sensor.faults.set({ corrupt: 1 })],
  ])("ends within 6 s, with the counts so far, when the detector %s", async (_name, fail) => {
    const { tube, detector, device, sensor, rejection, clock } = await xrf();
    const failMs = clock.now() + 4500;
    clock.after(4500, () => fail(sensor));
    const error = await rejection(tube.measure(detector, { ...BEAM, timeS: 5 }));
    expect(error).toMatchObject({ code: "DETECTOR_SILENT", spectrum: { tube: BEAM } });
    expect(error.spectrum.realTimeS).toBeGreaterThan(2.5);
    expect(total(error.spectrum)).toBeGreaterThan(1000);
    expect(device.periods[0].endMs - failMs).toBeGreaterThan(3900);
    expect(device.periods[0].endMs - failMs).toBeLessThanOrEqual(6000);
  });

  it("outlasts a silence of 3 s, and a spectrum that takes 13 s to arrive", async () => {
    const { tube, detector, sensor, clock } = await xrf({ serial: true, paced: true });
    await clock.run(detector.configure({ channels: 8192 }));
    await clock.run(detector.setBaudRate(19_200));
    clock.after(2000, () => sensor.unplug());
    clock.after(4500, () => sensor.plug());
    const spectrum = await clock.run(tube.measure(detector, { ...BEAM, timeS: 10 }));
    expect(spectrum.status.accumulationTimeS).toBe(10);
  });

  it("needs a maximum time when no preset gives one", async () => {
    const { tube, detector, rejection, device } = await xrf();
    expect((await rejection(tube.measure(detector, { ...BEAM, counts: 1e9 }))).code).toBe("INVALID_ARGUMENT");
    const error = await rejection(tube.measure(detector, { ...BEAM, counts: 1e9, maxTimeS: 8 }));
    expect([error.code, device.periods.length]).toEqual(["MAX_TIME", 1]);
    expect(error.spectrum.realTimeS).toBeGreaterThan(6);
  });
});

describe("an exposure", () => {
  it("watches a detector that is merely given its signal, for as long as that call lasts", async () => {
    const { tube, detector, device, sensor, rejection, clock, wait } = await xrf();
    const error = await rejection(
      tube.expose(SETTING, async (signal) => {
        await detector.acquire({ timeS: 1, signal });
        sensor.unplug();
        await wait(10_000, signal);
        sensor.plug();
        await wait(10_000, signal);
        clock.after(2000, () => sensor.unplug());
        return detector.acquire({ timeS: 30, signal });
      }),
    );
    expect(error).toMatchObject({ code: "DETECTOR_SILENT", work: { reason: { name: "AcquisitionError" } } });
    expect(device.periods[0].endMs - device.periods[0].startMs).toBeGreaterThan(25_000);
  });

  it("asks an idle detector whether it is there", async () => {
    const { detector, sensor, failure, wait, clock, device } = await xrf({ serial: true });
    let goneMs = 0;
    const work = async (signal) => {
      await wait(20_000, signal);
      goneMs = clock.now();
      sensor.unplug();
      await wait(20_000, signal);
    };
    expect((await failure(work, { detector })).code).toBe("DETECTOR_SILENT");
    expect(device.periods[0].endMs - goneMs).toBeLessThanOrEqual(5001);
  });

  it("ends when a detector that answers outlasts its presets", async () => {
    const { detector, failure, wait } = await xrf();
    const work = (signal, exposure) => exposure.watch(detector, { timeS: 4 }) && wait(100_000, signal);
    expect((await failure(work, { maxTimeS: 300 })).message).toContain(
      "had not reached its preset after 47 s",
    );
  });
});

it.each([
  [{ timeS: 60 }, 117],
  [{ timeS: 60, realTimeS: 8, runs: 2 }, 92],
  [{ channelTimeS: 0.01 }, 145],
  [{ timeS: 1, runs: Infinity }, undefined],
  [{}, undefined],
])("the time limit for %o is %s s", (presets, limitS) => {
  expect(maxTimeFor(presets)).toBe(limitS);
});
