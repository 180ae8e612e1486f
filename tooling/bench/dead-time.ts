import { type Detector, openDetector } from "@dppkit/detector";
import { type DrivenClock, drivenClock, simulateDetector, type TransportOptions } from "@dppkit/simulator";
import { compare } from "./measure";

const RUNS = 20;
const LINKS = [
  { name: "USB", link: {}, plainMs: 18, overlappedMs: 12 },
  { name: "Ethernet", link: { datagrams: true }, plainMs: 165, overlappedMs: 20 },
  { name: "RS232", link: { serial: true }, plainMs: 580, overlappedMs: 40 },
];

/** All times are the simulated device's, with the transfer times of §3.4, so the host's speed has no part in them. */
async function onBench<T>(
  link: TransportOptions,
  work: (detector: Detector, clock: DrivenClock, starts: number[]) => Promise<T>,
): Promise<T> {
  const clock = drivenClock();
  const device = simulateDetector({ clock });
  const starts: number[] = [];
  device.onRequest(({ type }) => type === "enableMca" && starts.push(clock.now()));
  const detector = await clock.run(openDetector(device.transport({ ...link, paced: true })));
  await clock.run(detector.configure({ channels: 2048 }));
  return clock.run(work(detector, clock, starts).finally(() => detector.close()));
}

/** The mean time from the end of one run's counting to the start of the next. */
function gapMs(link: TransportOptions, overlap: boolean): Promise<number> {
  return onBench(link, async (detector, _, starts) => {
    const countedMs: number[] = [];
    for await (const { realTimeS = 0 } of detector.repeat({ timeS: 1, runs: RUNS + 1, overlap }))
      countedMs.push(realTimeS * 1000);
    const allMs = (starts.at(-1) ?? 0) - (starts[0] ?? 0);
    return (allMs - countedMs.slice(0, RUNS).reduce((a, b) => a + b)) / RUNS;
  });
}

function shortestFrameMs(link: TransportOptions): Promise<number> {
  return onBench(link, async (detector, clock) => {
    const ends: number[] = [];
    for await (const _ of detector.series({ timeS: 0.001, count: 5 * RUNS })) ends.push(clock.now());
    return ((ends[4 * RUNS] ?? 0) - (ends[RUNS] ?? 0)) / (3 * RUNS);
  });
}

export async function deadTime(): Promise<void> {
  for (const { name, link, plainMs, overlappedMs } of LINKS) {
    compare(`${name}, added to each run, against its target`, [await gapMs(link, false), plainMs], "ms", 1);
    compare(`${name}, overlapped`, [await gapMs(link, true), overlappedMs], "ms", 1);
  }
  compare("Ethernet, a series' shortest frame", [await shortestFrameMs({ datagrams: true }), 90], "ms", 1);
}
