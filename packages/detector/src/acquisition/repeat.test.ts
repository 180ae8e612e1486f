import { expect, test } from "vitest";
import { addUp, bench, collect, sum, tampered } from "../../testing/bench";
import { openDetector } from "../index";

const PACED = [
  ["USB", {}, 18, 12],
  ["Ethernet", { datagrams: true }, 165, 20],
  ["RS232", { serial: true }, 580, 40],
];

// These are times of the simulated device, and the same on any computer.
test.each(PACED)(
  "over %s, runs follow closely, and each is exact",
  async (_, link, plainMs, overlappedMs) => {
    for (const [overlap, mostMs] of [
      [false, plainMs],
      [true, overlappedMs],
    ]) {
      const { detector, device, clock, run } = await bench({}, { ...link, paced: true });
      const starts = [];
      device.onRequest(({ type }) => type === "enableMca" && starts.push(clock.now()));
      const spectra = await run(collect(detector.repeat({ timeS: 1, runs: 5, overlap })));
      expect(spectra.map(({ status }) => status.accumulationTimeS)).toEqual([1, 1, 1, 1, 1]);
      expect(addUp(spectra)).toEqual(device.truth.acceptedCounts);
      const gaps = starts.slice(1).map((at, index) => at - starts[index] - spectra[index].realTimeS * 1000);
      expect(sum(gaps) / 4).toBeLessThan(mostMs);
    }
  },
);

test.each([
  [{ realTimeS: 0.7 }, {}],
  [{ counts: 3000 }, {}],
  [{ liveTimeS: 0.5 }, { model: "mca8000d" }],
  [{ timeS: 0.5 }, { model: "dp5x" }],
  [{ timeS: 0.5 }, { firmware: "6.07.05" }],
  [{ timeS: 0.5 }, { firmware: "6.08.06" }],
])("overlapped runs of %j on %j add up, with or without buffers", async (presets, options) => {
  const { detector, device, run } = await bench(options);
  const spectra = await run(collect(detector.repeat({ ...presets, runs: 4, overlap: true })));
  expect(addUp(spectra)).toEqual(device.truth.acceptedCounts);
  const [[name, goal]] = Object.entries(presets);
  const reached = spectra.map(({ status, counts }) => ({
    ...status,
    timeS: status.accumulationTimeS,
    counts: sum(counts),
  }));
  expect(reached.map((totals) => totals[name])).toEqual([goal, goal, goal, goal]);
});

test("a device whose slots do not work is never cleared before it is read", async () => {
  const { detector, device, run } = await tampered({}, (request, reply) =>
    request.type === "readBuffer"
      ? { ...reply, data: { ...reply.data, status: { ...reply.data.status, serialNumber: 0 } } }
      : undefined,
  );
  const spectra = await run(collect(detector.repeat({ timeS: 1, runs: 3, overlap: true })));
  expect(addUp(spectra)).toEqual(device.truth.acceptedCounts);
});

test("a plain repeat counts nothing during the loop's body, and takes up what the body has set", async () => {
  const { detector, device, run } = await bench();
  const spectra = [];
  async function loop() {
    for await (const spectrum of detector.repeat({ timeS: 1, runs: 3 })) {
      spectra.push(spectrum);
      await detector.configure({ gain: 20 + spectra.length });
      expect(device.truth.acceptedTotal).toBe(sum(addUp(spectra)));
    }
  }
  await run(loop());
  expect(Number(spectra[2].configuration.find(({ command }) => command === "GAIN").value)).toBeCloseTo(22, 1);
});

test.each([false, true])(
  "another program's change of a setting is noticed (overlap: %s)",
  async (overlap) => {
    const { detector, run } = await bench();
    const runs = detector.repeat({ timeS: 1, runs: 3, overlap });
    await run(runs.next());
    await run(detector.link.request({ type: "configureVolatile", data: "MCAC=512;PRET=0.3;" }));
    const { value } = await run(runs.next());
    expect([value.counts.length, value.status.accumulationTimeS]).toEqual([512, 1]);
  },
);

test("a restart between two plain runs is noticed, and one during an overlapped run ends it", async () => {
  const { detector, device, clock, run, failure } = await bench();
  const plain = detector.repeat({ timeS: 1 });
  await run(plain.next());
  device.reboot();
  await clock.advance(5000);
  expect((await run(plain.next())).value.status.accumulationTimeS).toBe(1);
  const overlapped = detector.repeat({ timeS: 1, overlap: true });
  await run(overlapped.next());
  device.reboot();
  await clock.advance(5000);
  expect((await failure(overlapped.next())).code).toBe("RUN_LOST");
});

test("leaving the loop stops the run that has begun, and an abort hands over its counts", async () => {
  const { detector, device, clock, run, failure } = await bench();
  const left = detector.repeat({ timeS: 5, overlap: true });
  await run(left.next());
  expect((await failure(detector.clear())).code).toBe("RUN_IN_PROGRESS");
  await run(left.return());
  expect(device.truth.status.mcaEnabled).toBe(false);

  const abort = new AbortController();
  const aborted = detector.repeat({ timeS: 5, overlap: true, signal: abort.signal });
  await run(aborted.next());
  await clock.advance(2000);
  abort.abort();
  const { code, spectrum } = await failure(aborted.next());
  expect([code, spectrum.counts]).toEqual(["ABORTED", device.truth.counts]);
  expect(spectrum.realTimeS).toBeGreaterThan(2);
});

test("a run that its program never took from the slot is resumed, and so is the one after it", async () => {
  const { detector, device, clock, run } = await bench();
  let state = {};
  const leave = new AbortController();
  const options = { timeS: 3, overlap: true };
  const runs = detector.repeat({
    ...options,
    leave: leave.signal,
    onCheckpoint(checkpoint) {
      state = JSON.parse(JSON.stringify(checkpoint.state));
    },
  });
  const first = (await run(runs.next())).value;
  await run(runs.next());
  leave.abort();
  await run(detector.close());
  await clock.advance(1000);
  const again = await run(openDetector(device.transport()));
  const rest = await run(collect(again.repeat({ ...options, runs: 3, resume: state })));
  expect(addUp([first, ...rest])).toEqual(device.truth.acceptedCounts);
});

test("a run whose checkpoints cannot be stored is not overlapped", async () => {
  const { detector, device, run } = await bench();
  await run(detector.repeat({ timeS: 2, overlap: true, onCheckpoint: () => false }).next());
  expect(device.truth.status.accumulationTimeS).toBe(2);
});

test("over Ethernet, a series keeps a beat that is too short for two reads", async () => {
  const { detector, device, run } = await bench({}, { datagrams: true, paced: true });
  const frames = await run(collect(detector.series({ timeS: 0.085, count: 20 })));
  expect(addUp(frames)).toEqual(device.truth.acceptedCounts);
  for (const { realTimeS } of frames.slice(4, -1)) expect(realTimeS).toBeCloseTo(0.085, 2);
});
