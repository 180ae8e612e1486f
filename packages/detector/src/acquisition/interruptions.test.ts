import { describe, expect, test } from "vitest";
import { bench, sum, warningCodes } from "../../testing/bench";

test("an abort stops the device and hands over exactly what it counted", async () => {
  const { detector, device, clock, failure } = await bench();
  const abort = new AbortController();
  clock.after(2500, () => abort.abort());
  const error = await failure(detector.acquire({ timeS: 60, signal: abort.signal }));
  expect(error.code).toBe("ABORTED");
  expect(error.spectrum.counts).toEqual(device.truth.counts);
  expect(error.spectrum.realTimeS).toBeCloseTo(2.5, 0);
  expect(warningCodes(error.spectrum)).toEqual(["INTERRUPTED"]);
  expect(device.truth.status.mcaEnabled).toBe(false);
});

test("closing does the same, twice is harmless, and no timer is left", async () => {
  const { detector, device, clock, run } = await bench({}, { datagrams: true });
  const result = detector.acquire({ timeS: 60 }).catch((error) => error);
  await clock.advance(1500);
  await run(Promise.all([detector.close(), detector.close()]));
  expect((await result).spectrum.counts).toEqual(device.truth.counts);
  expect([device.truth.status.mcaEnabled, clock.pendingTimers]).toEqual([false, 0]);
  await expect(detector.status()).rejects.toMatchObject({ code: "CLOSED" });
});

test("a progress callback that throws loses no counts", async () => {
  const { detector, device, failure } = await bench();
  const onProgress = () => {
    throw new Error("no display");
  };
  const error = await failure(detector.acquire({ timeS: 60, onProgress }));
  expect(error).toMatchObject({
    code: "CALLBACK_FAILED",
    message: "no display",
    spectrum: { counts: device.truth.counts },
  });
});

test("calls that would spoil a run are refused during it, and reads are not", async () => {
  const { detector, clock, run, failure } = await bench();
  const result = detector.acquire({ timeS: 5 });
  await clock.advance(1000);
  for (const call of [
    detector.clear,
    detector.stop,
    () => detector.acquire({ timeS: 1 }),
    () => detector.configure({ gain: 10 }),
  ])
    expect((await failure(call.call(detector))).code).toBe("RUN_IN_PROGRESS");
  expect(sum((await run(detector.readSpectrum())).counts)).toBeGreaterThan(0);
  expect((await run(result)).realTimeS).toBe(5);
});

describe.each([{}, { datagrams: true }, { serial: true }])("on the link %j", (link) => {
  test("a run carries on through an outage, and the states can be observed", async () => {
    const { detector, device, clock, run } = await bench({}, link);
    const states = [];
    detector.link.subscribe((event) => states.push(event.state ?? event.type));
    clock.after(5000, () => device.unplug());
    clock.after(100_000, () => device.plug());
    const spectrum = await run(detector.acquire({ timeS: 60 }));
    expect(spectrum).toMatchObject({ realTimeS: 60, counts: device.truth.counts });
    expect(states).toEqual(["reconnecting", "connected"]);
  });

  test("a device that stays away fails the run, with the last good spectrum", async () => {
    const { detector, device, clock, failure } = await bench({}, link);
    clock.after(25_000, () => device.unplug());
    const error = await failure(detector.acquire({ timeS: 600, offlineTimeoutS: 30 }));
    expect(error).toMatchObject({ kind: "link", code: "OFFLINE" });
    expect(error.spectrum.realTimeS).toBeGreaterThan(15);
    expect(clock.now()).toBeLessThan(70_000);
  });

  test("a reboot fails the run, with the last good spectrum", async () => {
    const { detector, device, clock, failure } = await bench({}, link);
    clock.after(25_000, () => device.reboot());
    const error = await failure(detector.acquire({ timeS: 60 }));
    expect(error).toMatchObject({ code: "RUN_LOST", message: expect.stringContaining("restarted") });
    expect(error.spectrum.realTimeS).toBeGreaterThan(15);
  });
});

test("a reboot is noticed though its flag went to a lost reply and the device counts again", async () => {
  const { detector, device, clock, run, failure } = await bench({}, { datagrams: true });
  await run(detector.configure({ startAcquisition: true }, { save: true }));
  clock.after(3000, () => device.unplug());
  clock.after(20_000, () => device.reboot());
  clock.after(60_000, () => {
    device.faults.next("lost", "status");
    device.plug();
  });
  expect((await failure(detector.acquire({ timeS: 100 }))).message).toMatch(/restarted/);
});

test.each([
  ["clearSpectrum", "RUN_LOST"],
  ["disableMca", "RUN_STOPPED"],
])("%s from elsewhere ends the run with %s", async (type, code) => {
  const { detector, clock, failure } = await bench();
  clock.after(15_500, () => detector.link.request({ type }));
  const error = await failure(detector.acquire({ timeS: 60 }));
  expect(error.code).toBe(code);
  expect(error.spectrum.realTimeS).toBeGreaterThan(9);
});

test.each(["lost", "requestLost", "late"])("when the start is %s, the run is made once", async (fault) => {
  const { detector, device, run } = await bench();
  device.faults.next(fault, "enableMca");
  expect((await run(detector.acquire({ timeS: 0.2 }))).realTimeS).toBe(0.2);
  expect(device.faults.counts[fault]).toBe(1);
});

test("swapped datagrams never reach the result", async () => {
  const { detector, device, run } = await bench({}, { datagrams: true });
  device.faults.set({ swapped: 0.2 });
  for (let runs = 0; runs < 40; runs++)
    expect((await run(detector.acquire({ timeS: 0.5 }))).counts).toEqual(device.truth.counts);
  expect(device.faults.counts.swapped).toBeGreaterThan(10);
});

test("a lost read-and-clear is reported, and not repeated", async () => {
  const { detector, device, failure, requests } = await bench();
  device.faults.next("lost", "spectrumWithStatusAndClear");
  expect((await failure(detector.readSpectrum({ clear: true }))).code).toBe("OUTCOME_UNKNOWN");
  expect(requests.filter((type) => type !== "echo")).toEqual(["spectrumWithStatusAndClear"]);
});
