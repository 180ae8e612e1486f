import { createSocket } from "node:dgram";
import { once } from "node:events";
import { encodeRequest, type Request } from "@dppkit/protocol";
import { dppkit } from "./measure";

export interface BareSocket {
  /** Sends a packet, and counts the bytes that come until there are as many as the reply's header says. */
  ask(packet: Uint8Array, onDatagram?: (datagram: Buffer) => void): Promise<void>;
  request(request: Request): Promise<Buffer>;
  close(): void;
}

/** The least that a program can do to talk to a device: no checksum, no deadline and no retry. */
export async function bareSocket(port: number): Promise<BareSocket> {
  const socket = createSocket({ type: "udp4", recvBufferSize: 2 ** 20 });
  socket.connect(port, "127.0.0.1");
  await once(socket, "connect");
  let missing = 0;
  let done = (): void => undefined;
  let see: ((datagram: Buffer) => void) | undefined;
  socket.on("message", (datagram) => {
    missing = (missing || datagram.readUInt16BE(4) + 8) - datagram.length;
    see?.(datagram);
    if (missing === 0) done();
  });
  const ask: BareSocket["ask"] = (packet, onDatagram) =>
    new Promise((resolve) => {
      done = resolve;
      see = onDatagram;
      socket.send(packet);
    });
  return {
    ask,
    async request(request) {
      const datagrams: Buffer[] = [];
      await ask(encodeRequest(request), (datagram) => datagrams.push(datagram));
      return Buffer.concat(datagrams);
    },
    close: () => socket.close(),
  };
}

/** Runs the work against `dppkit simulate`, in a process of its own. */
export async function withSimulator<T>(rateCps: number, work: (port: number) => Promise<T>): Promise<T> {
  const simulator = dppkit("simulate", "--udp", "127.0.0.1:0", "--rate", String(rateCps));
  try {
    return await work(Number((await simulator.printed(/udp:\/\/[\d.]+:(\d+)/))[1]));
  } finally {
    await simulator.end();
  }
}
