import { createSocket, type Socket } from "node:dgram";
import { once } from "node:events";
import { networkInterfaces } from "node:os";
import { DATA_PORT, DppError } from "@dppkit/protocol";
import { checkInteger } from "../check";
import type { SimulatedDevice } from "../device/types";

/** Where a simulated device listens. A port of 0 means any free one. */
export interface UdpServerOptions {
  /** The default is 127.0.0.1. To hear broadcasts, listen on 0.0.0.0. */
  host?: string;
  /** The default is 10001. */
  port?: number;
  /** A real device uses 3040. Without this, the device does not answer Netfinder. */
  netfinderPort?: number;
  /** Replies take the Ethernet transfer times of §3.4. */
  paced?: boolean;
}

/** A device on the network. */
export interface UdpServer extends AsyncDisposable {
  /** Such as `udp://127.0.0.1:10001`. */
  readonly address: string;
  readonly host: string;
  readonly port: number;
  readonly netfinderPort?: number;
  /** Calling it again is harmless. */
  close(): Promise<void>;
}

const LOOPBACK = "127.0.0.1";
const EVERY_INTERFACE = "0.0.0.0";

async function listen(host: string, port: number): Promise<Socket> {
  const socket = createSocket("udp4");
  try {
    socket.bind(port, host);
    await once(socket, "listening");
  } catch (cause) {
    socket.close();
    const { code } = cause as NodeJS.ErrnoException;
    const advice =
      code === "EADDRINUSE"
        ? "another program has that port. Stop it, or choose another port"
        : `${code}. Choose an IPv4 address of this machine, and a port above 1023`;
    throw new DppError("usage", "LISTEN_FAILED", `Cannot listen on ${host}:${port}: ${advice}.`, { cause });
  }
  // A device never learns that a datagram went astray.
  return socket.on("error", () => undefined);
}

/** The address of this machine's interface on the peer's subnet. */
function addressFacing(peer: string): string {
  const toNumber = (address: string): number =>
    address.split(".").reduce((sum, part) => (sum << 8) | Number(part), 0);
  const own = Object.values(networkInterfaces())
    .flatMap((entries) => entries ?? [])
    .filter(({ family }) => family === "IPv4");
  const facing = own.find(
    ({ address, netmask }) => ((toNumber(address) ^ toNumber(peer)) & toNumber(netmask)) === 0,
  );
  return (facing ?? own.find(({ internal }) => !internal))?.address ?? LOOPBACK;
}

/** Serves a device over UDP, by the rules of its Ethernet port (§3.2). */
export async function serveUdp(device: SimulatedDevice, options: UdpServerOptions = {}): Promise<UdpServer> {
  const { host = LOOPBACK, port = DATA_PORT, netfinderPort, paced } = options;
  checkInteger("port", port, 0, 0xffff);
  if (netfinderPort !== undefined) checkInteger("netfinderPort", netfinderPort, 0, 0xffff);
  const data = await listen(host, port);
  const finder =
    netfinderPort === undefined
      ? undefined
      : await listen(host, netfinderPort).catch((error) => {
          data.close();
          throw error;
        });
  const bound = data.address();
  const ownAddress = (peer: string): string =>
    bound.address === EVERY_INTERFACE ? addressFacing(peer) : bound.address;
  const addressOf = (peer: string): string => peer.slice(0, peer.indexOf(":"));

  const attached = device.attach({
    datagrams: true,
    paced,
    ownAddress: (peer) => ownAddress(addressOf(peer)),
    send: (bytes, peer) => data.send(bytes, Number(peer.split(":")[1]), addressOf(peer)),
  });
  // A sender with no source port cannot be answered.
  data.on("message", (bytes, from) => from.port && attached.receive(bytes, `${from.address}:${from.port}`));
  finder?.on("message", (bytes, from) => {
    const reply = device.netfinder(bytes, ownAddress(from.address));
    if (reply && from.port) finder.send(reply, from.port, from.address);
  });

  let closing: Promise<unknown> | undefined;
  const close = async (): Promise<void> => {
    attached.close();
    closing ??= Promise.all([data, finder].map((socket) => socket && once(socket.close(), "close")));
    await closing;
  };
  return {
    address: `udp://${bound.address === EVERY_INTERFACE ? LOOPBACK : bound.address}:${bound.port}`,
    host: bound.address,
    port: bound.port,
    ...(finder && { netfinderPort: finder.address().port }),
    close,
    [Symbol.asyncDispose]: close,
  };
}
