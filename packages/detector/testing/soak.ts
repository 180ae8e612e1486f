import { sleep } from "@dppkit/core";
import { expect } from "vitest";
import { bench, sum } from "./bench";

const ON_ANY_LINK = ["lost", "late", "corrupt", "busy", "requestLost", "requestLate", "requestCorrupt"];
export const LINKS = [
  {
    name: "UDP",
    link: { datagrams: true },
    kinds: [...ON_ANY_LINK, "doubled", "swapped", "requestDoubled"],
  },
  {
    name: "RS232",
    link: { serial: true },
    kinds: [...ON_ANY_LINK, "noise", "requestNoise"],
  },
  { name: "USB", link: {}, kinds: ON_ANY_LINK },
];

/** Runs a series and other requests side by side, with 5% of the requests hit by a fault. */
export async function soak({ link, kinds }, requests: number, timeS = 0.2) {
  const { detector, device, clock, run, stopRecording } = await bench(
    { seed: Number(process.env.DPPKIT_SEED ?? 1) },
    link,
  );
  stopRecording();
  await run(detector.configure({ channels: 512 }));

  // All that the device had counted whenever it was asked, by its sum. The series clears it on the way.
  const held = new Map<number, Float64Array>();
  // The last request that found the device at each real time.
  const statusesAt = new Map<number, number>();
  let seen = 0;
  device.onRequest(({ type }) => {
    seen++;
    if (type === "status") statusesAt.set(device.truth.status.realTimeS, seen);
    if (type !== "spectrumWithStatus") return;
    const { acceptedCounts } = device.truth;
    held.set(sum(acceptedCounts), acceptedCounts);
  });
  const abort = new AbortController();
  const wrong: string[] = [];
  const total = new Float64Array(512);
  let answered = 0;

  async function frames() {
    for await (const { counts, index } of detector.series({ timeS, signal: abort.signal })) {
      // The faults begin once the series runs, and end so that its last read is sure to get through.
      if (index === 0)
        device.faults.set(Object.fromEntries(kinds.map((kind) => [kind, 0.062 / kinds.length])));
      for (const [channel, count] of counts.entries()) total[channel] += count;
      const counted = sum(total);
      if (!held.get(counted)?.every((count, channel) => count === total[channel]))
        wrong.push(`frame ${index}`);
      for (const older of held.keys()) if (older < counted) held.delete(older);
      if (seen < requests) continue;
      device.faults.set({});
      abort.abort();
    }
  }

  /** Pairs of requests whose replies look alike, so that a stray one would be taken. */
  async function questions() {
    for (let turn = 0; !abort.signal.aborted; turn++) {
      await sleep(clock, 40);
      const statusIsNew = async () => {
        const askedAt = seen;
        return (statusesAt.get((await detector.status()).realTimeS) ?? 0) > askedAt;
      };
      const checks = [
        statusIsNew,
        statusIsNew,
        async () => (await detector.readConfig({ settings: ["channels"] })).channels === 512,
        async () => (await detector.readConfig({ settings: ["peakingTimeUs"] })).peakingTimeUs === 4,
      ];
      await checks[turn % 4]().then(
        (right) => (right ? answered++ : wrong.push(`question ${turn}`)),
        (error) => expect(error.code).toMatch(/^(NO_ANSWER|CORRUPT_REPLY|OFFLINE|REFUSED)$/),
      );
    }
  }

  await run(Promise.all([frames(), questions()]));
  expect(wrong).toEqual([]);
  expect(total).toEqual(device.truth.acceptedCounts);
  expect(answered).toBeGreaterThan(requests / 5);
  expect(sum(Object.values(device.faults.counts)) / seen).toBeGreaterThanOrEqual(0.05);
  expect(kinds.filter((kind) => device.faults.counts[kind] === 0)).toEqual([]);
}

/** Makes overlapped runs under the same faults. Each must be exactly what the device held when it was cleared. */
export async function soakOverlapped({ link, kinds }, runs: number) {
  const { detector, device, run, stopRecording } = await bench(
    { seed: Number(process.env.DPPKIT_SEED ?? 1) },
    link,
  );
  stopRecording();
  await run(detector.configure({ channels: 512 }));
  const finished = new Map<number, Uint32Array>();
  // A run that is handed over stays in the device until the next begins, and must not come a second time.
  const handed = new Set<number>();
  // A run whose start got no reply is begun afresh if the link then stays silent.
  const doubtful = new Set<number>();
  let [parked, last, isDoubtful] = [0, "", false];
  device.onRequest(({ type }) => {
    const { counts, status } = device.truth;
    if (type === "bufferSpectrum") parked++;
    if (last === "enableMca") isDoubtful = type === "echo";
    last = type;
    if (status.accumulationTimeS !== 0.5 || status.mcaEnabled || handed.has(fingerprint(counts))) return;
    finished.set(fingerprint(counts), counts);
    if (isDoubtful) doubtful.add(fingerprint(counts));
  });
  let [done, restarts] = [0, 0];
  async function measure() {
    for await (const { counts, status } of detector.repeat({
      timeS: 0.5,
      runs: runs - done,
      overlap: true,
    })) {
      if (done++ === 0)
        device.faults.set(Object.fromEntries(kinds.map((kind) => [kind, 0.062 / kinds.length])));
      expect([status.accumulationTimeS, counts]).toEqual([0.5, finished.get(fingerprint(counts))]);
      finished.delete(fingerprint(counts));
      handed.add(fingerprint(counts));
    }
  }
  // Only a run's start can fail, when a request is lost three times over.
  while (done < runs) {
    await run(measure()).catch((error) => {
      expect(error.code, error.message).toMatch(
        /^(NO_ANSWER|CORRUPT_REPLY|OFFLINE|REFUSED|OUTCOME_UNKNOWN)$/,
      );
      restarts++;
    });
  }
  const lost = [...finished.keys()].filter((key) => !doubtful.has(key));
  expect(lost, "finished runs that were never handed over").toEqual([]);
  expect(parked).toBeGreaterThan(0.9 * runs);
  expect(restarts + finished.size).toBeLessThan(runs / 50);
  expect(sum(Object.values(device.faults.counts))).toBeGreaterThan(runs / 4);
}

const fingerprint = (counts: Uint32Array) => counts.reduce((hash, count) => Math.imul(hash, 31) + count, 0);
