import { expect, test } from "vitest";
import { bench, sum, warningCodes } from "../../testing/bench";
import { openDetector } from "../index";

/** A run that its program has left after `afterS`, and a new connection. `state` has been through JSON. */
async function left(presets, afterS, options = {}) {
  const b = await bench({ rateCps: 2000, ...options });
  const leave = new AbortController();
  const checkpoints = [];
  const onCheckpoint = (checkpoint) => void checkpoints.push(checkpoint);
  const failed = b.detector
    .acquire({ ...presets, onCheckpoint, leave: leave.signal })
    .catch((error) => error);
  await b.clock.advance(afterS * 1000);
  leave.abort();
  expect((await b.run(failed)).code).toBe("ABORTED");
  await b.run(b.detector.close());
  b.requests.length = 0;
  const { state, spectrum } = checkpoints.at(-1);
  const open = () => b.run(openDetector(b.device.transport()));
  return { ...b, checkpoints, kept: spectrum, state: JSON.parse(JSON.stringify(state)), open };
}

const RUNS = [
  [{ timeS: 100 }, {}],
  [{ realTimeS: 100 }, {}],
  [{ counts: 150_000 }, {}],
  [{ liveTimeS: 100 }, { model: "mca8000d" }],
];

test.each(RUNS)("%j is joined from its first second on, counting or finished", async (presets, options) => {
  for (const [afterS, awayS] of [
    [0.3, 5],
    [0.3, 500],
    [40, 5],
    [40, 500],
  ]) {
    const { device, clock, run, open, state, requests } = await left(presets, afterS, options);
    await clock.advance(awayS * 1000);
    const spectrum = await run((await open()).join({ state }));
    expect(spectrum.counts).toEqual(device.truth.counts);
    expect(sum(spectrum.counts)).toBe(device.truth.acceptedTotal);
    expect(spectrum.status.realTimeS).toBeGreaterThan(70);
    expect(warningCodes(spectrum)).toEqual([]);
    expect(requests.filter((type) => /clear|^configure|^enable/i.test(type))).toEqual([]);
  }
});

test.each(RUNS)("after a restart, the rest of %j is added to the checkpoint", async (presets, options) => {
  const { device, run, open, state, kept, failure, requests } = await left(presets, 40, options);
  device.reboot();
  const detector = await open();
  const error = await failure(detector.join({ state }));
  expect([error.code, error.spectrum.counts]).toEqual(["RUN_LOST", kept.counts]);
  expect(requests.filter((type) => /clear|^configure|able/i.test(type))).toEqual([]);
  const spectrum = await run(detector.acquire({ ...presets, resume: state }));
  const rest = device.truth.counts;
  expect(spectrum.counts).toEqual(kept.counts.map((count, channel) => count + rest[channel]));
  expect(spectrum.startTime).toBe(kept.startTime);
  expect(warningCodes(spectrum)).toContain("RESTARTED");
  const done = { ...spectrum.status, timeS: spectrum.status.accumulationTimeS, counts: sum(spectrum.counts) };
  const [[name, goal]] = Object.entries(presets);
  expect(done[name] - goal).toBeGreaterThanOrEqual(0);
  expect(done[name] - goal).toBeLessThan(0.1);
});

test("checkpoints come before the first count, and then at most 32 s apart", async () => {
  const times = (await left({ timeS: 200 }, 130)).checkpoints.map(
    ({ spectrum }) => spectrum.status.realTimeS,
  );
  expect(times[0]).toBe(0);
  expect(Math.max(...[...times.slice(1), 130].map((time, index) => time - times[index]))).toBeLessThan(32);
});

test("another run with the same presets does not pass for it, though it has got further", async () => {
  const { run, open, state, clock } = await left({ timeS: 100 }, 5);
  const detector = await open();
  await run(detector.clear());
  await clock.advance(50_000);
  expect(await run(detector.readRun({ state }))).toMatchObject({
    phase: "lost",
    state: { lost: "was cleared" },
  });
});

test("counts at another gain are not added, and other presets or another device are refused", async () => {
  const { run, open, state, failure, device } = await left({ timeS: 100 }, 40);
  const detector = await open();
  expect((await failure(detector.acquire({ timeS: 90, resume: state }))).message).toMatch(/timeS 100/);
  const other = await bench({ serialNumber: 7 });
  expect((await other.failure(other.detector.acquire({ timeS: 100, resume: state }))).code).toBe(
    "WRONG_DEVICE",
  );
  await run(detector.configure({ gain: 20 }));
  expect((await failure(detector.acquire({ timeS: 100, resume: state }))).code).toBe("RUN_LOST");
  expect(sum(device.truth.counts)).toBe(device.truth.acceptedTotal);
});

test("an aborted run goes on from its error's state", async () => {
  const { detector, device, clock, run } = await bench();
  const abort = new AbortController();
  const failed = detector.acquire({ timeS: 20, signal: abort.signal }).catch((error) => error);
  await clock.advance(5000);
  abort.abort();
  const { state } = await run(failed);
  await clock.advance(60_000);
  const spectrum = await run(detector.join({ state }));
  expect([spectrum.realTimeS, sum(spectrum.counts)]).toEqual([20, device.truth.acceptedTotal]);
  expect(warningCodes(spectrum)).toEqual(["PAUSED"]);
});

test("with no state it joins whatever the device holds, and dates only a run that is counting", async () => {
  const { run, open, device } = await left({ timeS: 30 }, 5);
  const detector = await open();
  const spectrum = await run(detector.join());
  expect([spectrum.realTimeS, spectrum.counts]).toEqual([30, device.truth.counts]);
  expect(spectrum.startTime).toBeDefined();
  const found = await run(detector.readRun());
  expect([found.phase, found.spectrum.startTime]).toEqual(["finished", undefined]);
  await run(detector.clear());
  await expect(run(detector.join())).rejects.toMatchObject({ code: "NO_RUN" });
});

test("a damaged or newer state is refused", async () => {
  const { failure, open, state } = await left({ timeS: 30 }, 2);
  const detector = await open();
  expect((await failure(detector.join({ state: { ...state, tally: {} } }))).code).toBe("INVALID_ARGUMENT");
  expect((await failure(detector.join({ state: { ...state, version: 2 } }))).code).toBe("NEWER_VERSION");
});
