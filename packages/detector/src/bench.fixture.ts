import {
  type DetectorOptions,
  drivenClock,
  simulateDetector,
  type TransportOptions,
} from "@dppkit/simulator";
import { type DetectorWarning, openDetector } from "./index";

/** A detector opened on a simulated device, on a clock that `run` drives. */
export async function bench(options: DetectorOptions = {}, link: TransportOptions = {}) {
  const clock = drivenClock();
  const device = simulateDetector({ ...options, clock });
  const warnings: DetectorWarning[] = [];
  const requests: string[] = [];
  const detector = await clock.run(
    openDetector(device.transport(link), { onWarning: (warning) => warnings.push(warning) }),
  );
  const stopRecording = device.onRequest(({ type }) => requests.push(type));
  const run = <T>(work: Promise<T>) => clock.run(work);
  /** The error that the work must end in. */
  const failure = (work: Promise<unknown>) =>
    run(work).then(
      () => Promise.reject(new Error("It succeeded.")),
      (error) => error,
    );
  return { clock, device, detector, warnings, requests, stopRecording, run, failure };
}

export const sum = (counts: Iterable<number>) => [...counts].reduce((a, b) => a + b, 0);
export const warningCodes = ({ warnings = [] }: { warnings?: { code: string }[] }) =>
  warnings.map(({ code }) => code);

export async function collect<T>(items: AsyncIterable<T>) {
  const all: T[] = [];
  for await (const item of items) all.push(item);
  return all;
}

export function addUp(spectra: { counts: ArrayLike<number> }[]) {
  return Float64Array.from(spectra[0].counts, (_, channel) =>
    sum(spectra.map(({ counts }) => counts[channel])),
  );
}
