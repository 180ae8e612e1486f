import { DETECTOR_MODELS } from "@dppkit/protocol";
import { expect, test } from "vitest";
import { addUp, bench, collect, sum, warningCodes } from "../../testing/bench";

test.each(DETECTOR_MODELS)(
  "the frames of a %s add up to what it counted, in counts and in time",
  async (model) => {
    const { detector, device, run } = await bench({ model });
    const frames = await run(collect(detector.series({ timeS: 0.5, count: 6 })));
    expect(frames.map(({ index }) => index)).toEqual([0, 1, 2, 3, 4, 5]);
    expect(addUp(frames)).toEqual(device.truth.acceptedCounts);
    expect(sum(frames.map(({ status }) => status.realTimeS))).toBeCloseTo(device.truth.status.realTimeS, 6);
    for (const { status } of frames) expect(status.realTimeS).toBeCloseTo(0.5, 1);
  },
);

test("a preset in the configuration does not end a series", async () => {
  const { detector, run } = await bench();
  await run(detector.configure({ presetTimeS: 1, presetCounts: 10 }));
  expect(await run(collect(detector.series({ timeS: 1, count: 4 })))).toHaveLength(4);
});

test("an outage makes one long frame, and loses nothing", async () => {
  const { detector, device, clock, run } = await bench({}, { datagrams: true });
  clock.after(2500, () => device.unplug());
  clock.after(40_000, () => device.plug());
  const frames = await run(collect(detector.series({ timeS: 1, count: 6 })));
  expect(addUp(frames)).toEqual(device.truth.acceptedCounts);
  expect(frames.filter(({ realTimeS }) => realTimeS > 2)).toHaveLength(1);
});

test.each(["wraps", "holds"])("a channel that %s never gets full", async (fullChannel) => {
  const source = Array.from({ length: 8192 }, (_, at) => Number(at === 4010));
  const { detector, device, run } = await bench({ fullChannel, source, rateCps: 200_000 });
  await run(detector.configure({ channels: 256, peakingTimeUs: 0.4 }));
  device.faults.set({ lost: 0.05, requestLost: 0.05 });
  const frames = await run(collect(detector.series({ timeS: 120, count: 4 })));
  expect(Math.max(...frames[0].counts)).toBeGreaterThan(2 ** 24);
  expect(addUp(frames)).toEqual(device.truth.acceptedCounts);
  expect(frames.map(warningCodes)).toEqual(new Array(4).fill(["PAUSED"]));
});

test("an abort ends it with a last, shorter frame", async () => {
  const { detector, device, clock, run } = await bench();
  const abort = new AbortController();
  clock.after(2500, () => abort.abort());
  const frames = await run(collect(detector.series({ timeS: 1, signal: abort.signal })));
  expect(frames).toHaveLength(3);
  expect(addUp(frames)).toEqual(device.truth.acceptedCounts);
});

test("leaving the loop stops the device and frees it", async () => {
  const { detector, device, run } = await bench();
  await run(
    (async () => {
      for await (const _ of detector.series({ timeS: 1 })) break;
    })(),
  );
  expect(device.truth.status.mcaEnabled).toBe(false);
  expect((await run(detector.acquire({ timeS: 1 }))).realTimeS).toBe(1);
});

test("closing stops a series whose loop is busy elsewhere", async () => {
  const { detector, device, run } = await bench();
  await run(detector.series({ timeS: 1 }).next());
  await run(detector.close());
  expect(device.truth.status.mcaEnabled).toBe(false);
});

test("an MCS sweep has time as its axis, and leaves the device taking spectra", async () => {
  const { detector, device, clock, run } = await bench();
  await run(detector.configure({ channels: 256 }));
  device.setBeam(0, clock.now() + 12_800);
  const sweep = await run(detector.mcs({ channelTimeS: 0.1 }));
  expect(sweep.channelTimeS).toBe(0.1);
  expect(sweep.counts.indexOf(0)).toBeOneOf([127, 128]);
  expect(sweep.counts[50] / 900).toBeCloseTo(1, 0);
  expect(device.truth.settings.spectrumSource).toBe("normal");
});
