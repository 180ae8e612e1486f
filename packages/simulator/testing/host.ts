import {
  decodeResponse,
  encodeRequest,
  type ReplyData,
  type Request,
  type RequestData,
  type RequestType,
  type Response,
} from "@dppkit/protocol";
import { drivenClock } from "../src/clock/driven-clock";
import { simulateDetector } from "../src/processor/detector";
import type { DetectorSimulationOptions } from "../src/processor/types";

export const sum = (counts: Iterable<number>) => [...counts].reduce((total, count) => total + count, 0);

/** The mean channel, among those within `reach` of the highest. */
export function peakOf(counts: Uint32Array, reach = 12) {
  const top = counts.indexOf(Math.max(...counts));
  const near = [...counts.subarray(top - reach, top + reach + 1)];
  return top - reach + sum(near.map((count, at) => count * (at + 0.5))) / sum(near);
}

/** A device on a driven clock, and a host that sends it bare packets. Each exchange takes 1 ms. */
export function hostOf(options: DetectorSimulationOptions = {}) {
  const clock = drivenClock();
  const device = simulateDetector({ ...options, clock });
  let hear: (packet: Uint8Array) => void;
  const attach = () => device.attach({ send: (packet) => hear(packet) });
  let port = attach();

  const exchange = (packet: Uint8Array) =>
    clock.run(
      new Promise<Uint8Array>((resolve) => {
        hear = resolve;
        port.receive(packet);
      }),
    );
  const send = async (type: RequestType, data?: unknown): Promise<Response> =>
    decodeResponse(await exchange(encodeRequest({ type, data } as Request)), device.identity.model);
  /** The ACK's code, or the name of another reply. */
  const outcome = async (type: RequestType, data?: unknown) => {
    const reply = await send(type, data);
    return reply.type === "ack" ? reply.data.code : reply.type;
  };
  const ask = async <T extends RequestType>(type: T, data?: RequestData<T>) => {
    const reply = await send(type, data);
    if (reply.type === "ack" && reply.data.code !== "ok")
      throw new Error(`${type}: ${JSON.stringify(reply.data)}`);
    return reply.data as ReplyData<T>;
  };
  const set = (text: string) => ask("configureVolatile", text);
  const status = async () => ((await send("status")) as Response<"status">).data;

  return {
    clock,
    device,
    truth: device.truth,
    exchange,
    outcome,
    ask,
    set,
    status,
    /** Configures, clears and enables, lets the time pass, and reads. */
    async run(text: string, timeS: number) {
      await ask("disableMca");
      await set(text);
      await ask("clearSpectrum");
      await ask("enableMca");
      await clock.advance(timeS * 1000);
      return ask("spectrumWithStatus");
    },
    reboot() {
      device.reboot();
      port = attach();
    },
  };
}
