import { readFileSync } from "node:fs";
import { drivenClock, simulateDetector } from "@dppkit/simulator";
import { afterEach, expect, test, vi } from "vitest";
import { addUp, bench, collect, sum, warningCodes } from "../../testing/bench";
import { openDetector } from "../index";

afterEach(() => void vi.restoreAllMocks());

/** A device, a disk, and programs that come and go. The computer's clocks follow the device's. */
function lab(options = {}) {
  const clock = drivenClock();
  const host = { stepMs: 0, sleptMs: 0 };
  vi.spyOn(Date, "now").mockImplementation(() => Math.round(1.8e12 + clock.now() + host.stepMs));
  vi.spyOn(performance, "now").mockImplementation(() => clock.now() - host.sleptMs);
  const device = simulateDetector({ ...options, clock });
  const disk = { frames: [], position: undefined };
  const use = (work) =>
    clock.run(
      openDetector(device.transport()).then((detector) => work(detector).finally(() => detector.close())),
    );

  /** Runs a series from the disk. It dies just before write number `diesAt`, and sends nothing more. */
  async function program(more, diesAt = Infinity) {
    const detector = await clock.run(openDetector(device.transport()));
    const death = {};
    death.promise = new Promise((resolve) => Object.assign(death, { resolve }));
    let writes = 0;
    async function keep(position, frame) {
      if (writes++ === diesAt) await new Promise(() => detector.link.close().then(death.resolve));
      disk.position = JSON.parse(JSON.stringify(position));
      if (frame) disk.frames.push(frame);
    }
    async function live() {
      const frames = detector.series({ timeS: 1, resume: disk.position, onPosition: keep, ...more });
      try {
        for await (const { position, ...frame } of frames) await keep(position, frame);
      } finally {
        await detector.close();
      }
    }
    await clock.run(Promise.race([death.promise, live()]));
    return writes > diesAt;
  }
  return { clock, host, device, disk, use, program };
}

test("what the device counted while the program was dead comes as one long frame", async () => {
  const { clock, device, disk, program } = lab();
  await program({ count: 6 }, 5);
  await clock.advance(60_000);
  await program({ count: 6 });
  expect(disk.frames.map(({ index }) => index)).toEqual([0, 1, 2, 3, 4, 5]);
  expect(disk.frames.map(warningCodes)).toEqual([[], [], [], ["RESUMED"], [], []]);
  expect(disk.frames[3].status.realTimeS).toBeCloseTo(61, 0);
  expect(Date.parse(disk.frames[3].startTime) - Date.parse(disk.frames[2].startTime)).toBeCloseTo(1000, -2);
  expect(addUp(disk.frames)).toEqual(device.truth.acceptedCounts);
});

test("a death before any write, even around the emptying of the channels, loses and doubles nothing", async () => {
  let diesAt = 0;
  for (let died = true; died; diesAt++) {
    const { clock, device, disk, program } = lab({ rateCps: 1000 });
    // As if a channel had counted that much.
    let filled = false;
    const fill = () => {
      filled = true;
      device.preload({ channels: { 3: 2 ** 23 }, slowCount: device.truth.status.slowCount + 2 ** 23 });
    };
    clock.after(1500, () => device.truth.status.mcaEnabled && fill());
    died = await program({ timeS: 5, count: 3 }, diesAt);
    await clock.advance(3000);
    await program({ timeS: 5, count: 3 });
    expect(disk.frames.map(({ index }) => index)).toEqual([0, 1, 2]);
    const [total, truth] = [addUp(disk.frames), device.truth.acceptedCounts];
    expect(total.with(3, 0)).toEqual(truth.with(3, 0));
    expect(total[3] >= 2 ** 23 && total[3] < 2 ** 23 + 1000).toBe(filled);
  }
  expect(diesAt).toBe(9);
});

test.each([
  ["has restarted", ({ device }) => device.reboot()],
  ["was cleared", ({ use }) => use((other) => other.stop().then(() => other.clear()))],
  ["was cleared", ({ use }) => use((other) => other.clear())],
  ["has another presetTimeS", ({ use }) => use((other) => other.acquire({ timeS: 500 }))],
])("a device that %s is left alone, and a long frame loses under a minute", async (why, meanwhile) => {
  const world = lab({ rateCps: 100 });
  const { clock, device, disk, program } = world;
  await program({ timeS: 3600 }, 4);
  await meanwhile(world);
  await clock.advance(5_000_000);
  const { mcaEnabled, slowCount } = device.truth.status;
  await expect(program({})).rejects.toMatchObject({
    code: "RUN_LOST",
    message: expect.stringContaining(why),
  });
  expect(device.truth.status.mcaEnabled).toBe(mcaEnabled);
  expect(device.truth.status.slowCount).toBeGreaterThanOrEqual(slowCount);
  expect(disk.frames.map(warningCodes)).toEqual([["INTERRUPTED"]]);
  expect(disk.frames[0].status.realTimeS).toBeGreaterThan(59);
  await expect(program({})).rejects.toMatchObject({ code: "RUN_LOST" });
  expect(disk.frames).toHaveLength(1);
});

test("a failure gives its counts once: as a frame, from which the series can carry on", async () => {
  const { clock, device, disk, program } = lab();
  clock.after(15_000, () => device.unplug());
  const error = await program({ timeS: 60, offlineTimeoutS: 5 }).catch((error) => error);
  expect([disk.frames.length, sum(error.spectrum.counts)]).toEqual([1, 0]);
  device.plug();
  await program({ count: 2 });
  expect(addUp(disk.frames)).toEqual(device.truth.acceptedCounts);
});

test.each([
  ["forward by 259200 s", { stepMs: 259_200_000 }],
  ["back by 30 s", { stepMs: -30_000 }],
])("a clock that is set %s is marked on the first frame that it dates", async (text, change) => {
  const { clock, host, use } = lab();
  clock.after(2500, () => Object.assign(host, change));
  const frames = await use((detector) => collect(detector.series({ timeS: 1, count: 5 })));
  expect(frames.map(warningCodes)).toEqual([[], [], [], ["CLOCK_STEP"], []]);
  expect(frames[3].warnings[0].message).toContain(text);
  expect(Date.parse(frames[3].startTime) - Date.parse(frames[2].startTime)).toBeCloseTo(
    change.stepMs + 1000,
    -2,
  );
});

test("a computer that sleeps has not set its clock, but one that restarts with another time has", async () => {
  const { clock, host, disk, program } = lab();
  clock.after(12_000, () => Object.assign(host, { sleptMs: 5000 }));
  await program({ timeS: 10 }, 5);
  host.stepMs = -3_600_000;
  await program({ count: 5 });
  expect(disk.frames.map(warningCodes)).toEqual([[], [], [], ["RESUMED"], ["CLOCK_STEP"]]);
});

test("a stored position of version 1 resumes, and a newer or damaged one is refused", async () => {
  const stored = JSON.parse(
    readFileSync(new URL("../../fixtures/series-position-v1.json", import.meta.url), "utf8"),
  );
  const { device, disk, use, program } = lab();
  await use((detector) => detector.configure({ channels: 256 }));
  device.preload({ channels: { 7: 50, 9: 4 }, slowCount: 54, realTimeS: 3, accumulationTimeS: 3 });
  device.setRate(0);
  await expect(program({ resume: { ...stored, version: 2 } })).rejects.toMatchObject({
    code: "NEWER_VERSION",
  });
  await expect(program({ resume: { ...stored, tally: {} } })).rejects.toThrow("damaged");
  await program({ resume: stored, count: 42 });
  expect(disk.frames).toMatchObject([{ index: 41, counts: { 7: 25, 9: 4 } }]);
});

test("a series that is left counts on, and one whose length changes has no gap", async () => {
  const { detector, device, clock, run, failure } = await bench();
  const leave = new AbortController();
  let timeS = 3600;
  const frames = detector.series({ timeS: () => timeS, leave: leave.signal, onPosition: () => undefined });
  clock.after(5000, () => {
    timeS = 2;
  });
  const first = (await run(frames.next())).value;
  const second = (await run(frames.next())).value;
  expect([Math.round(first.realTimeS), second.realTimeS < 2.1]).toEqual([expect.closeTo(5.5, -0.1), true]);
  leave.abort();
  expect(await failure(frames.next())).toBe(leave.signal.reason);
  await clock.advance(10_000);
  const rest = await run(collect(detector.series({ timeS: 1, count: 3, resume: second.position })));
  expect(rest[0].realTimeS).toBeGreaterThan(10);
  expect(addUp([first, second, ...rest])).toEqual(device.truth.acceptedCounts);
});
