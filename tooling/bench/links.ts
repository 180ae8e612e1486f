import { createSocket } from "node:dgram";
import { once } from "node:events";
import { connect } from "node:net";
import type { Transport } from "@dppkit/core";
import { udp } from "@dppkit/transport-udp";
import type { Background } from "../testing/process";
import { dppkit, script } from "./measure";

const host = "127.0.0.1";

export interface Pipe {
  send(packet: Uint8Array): void;
  close(): void;
}

/** A way to a simulator in another process: for dppkit, and with nothing but a socket. */
export interface LinkKind {
  start(rateCps: number): Background;
  transport(port: number): Transport;
  pipe(port: number, onData: (bytes: Buffer) => void): Promise<Pipe>;
}

export function overUdp(...options: string[]): LinkKind {
  return {
    start: (rateCps) => dppkit("simulate", "--udp", `${host}:0`, "--rate", String(rateCps), ...options),
    transport: (port) => udp({ host, port }),
    async pipe(port, onData) {
      const socket = createSocket({ type: "udp4", recvBufferSize: 2 ** 20 }).on("message", onData);
      socket.connect(port, host);
      await once(socket, "connect");
      return { send: (packet) => socket.send(packet), close: () => socket.close() };
    },
  };
}

/** Whole packets that are never doubled or swapped, as on USB. */
export const AS_USB: LinkKind = {
  start: (rateCps) => script("packet-device.ts", String(rateCps)),
  transport: (port) => ({
    address: `tcp://${host}:${port}`,
    async open({ onData }) {
      const { send, close } = await AS_USB.pipe(port, onData);
      let ended = (): void => undefined;
      const closed = new Promise<undefined>((resolve) => {
        ended = () => resolve(undefined);
      });
      return { closed, write: async (packet) => send(packet), close: async () => void [close(), ended()] };
    },
  }),
  async pipe(port, onData) {
    const socket = connect({ host, port, noDelay: true }).on("data", onData);
    await once(socket, "connect");
    return { send: (packet) => void socket.write(packet), close: () => void socket.destroy() };
  },
};

export async function withSimulator<T>(
  link: LinkKind,
  rateCps: number,
  work: (port: number) => Promise<T>,
): Promise<T> {
  const simulator = link.start(rateCps);
  try {
    return await work(Number((await simulator.printed(/(?:port |\.1:)(\d+)/))[1]));
  } finally {
    await simulator.end();
  }
}
