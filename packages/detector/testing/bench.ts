import type { Transport } from "@dppkit/core";
import { decodeRequest, decodeResponse, encodeResponse, type Response } from "@dppkit/protocol";
import {
  type DetectorOptions,
  drivenClock,
  simulateDetector,
  type TransportOptions,
} from "@dppkit/simulator";
import { type DetectorWarning, openDetector } from "../src/index";

/** A detector opened on a simulated device, on a clock that `run` drives. */
export async function bench(
  options: DetectorOptions = {},
  link: TransportOptions = {},
  wrap = (transport: Transport) => transport,
) {
  const clock = drivenClock();
  const device = simulateDetector({ ...options, clock });
  const warnings: DetectorWarning[] = [];
  const requests: string[] = [];
  const detector = await clock.run(
    openDetector(wrap(device.transport(link)), {
      treatAs: options.model ?? "dp5",
      onWarning: (warning) => warnings.push(warning),
    }),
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

/** The same, with any reply replaced by what `change` gives for it. The device still acts on the request. */
export function tampered(options: DetectorOptions, change: (request, reply) => Response | undefined) {
  return bench(options, {}, (transport) => ({
    ...transport,
    async open({ onData, ...rest }) {
      let request: unknown;
      const connection = await transport.open({
        ...rest,
        onData(packet) {
          const changed = change(request, decodeResponse(packet, "dp5"));
          onData(changed ? encodeResponse(changed) : packet);
        },
      });
      return {
        closed: connection.closed,
        close: () => connection.close(),
        write(packet) {
          request = decodeRequest(packet);
          return connection.write(packet);
        },
      };
    },
  }));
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
