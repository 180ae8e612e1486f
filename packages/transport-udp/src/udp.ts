import type { Socket } from "node:dgram";
import { once } from "node:events";
import type { Connection, ConnectOptions, Transport } from "@dppkit/core";
import { DATA_PORT, DppError, UDP_BINDING_MS } from "@dppkit/protocol";
import { claimDevice } from "./claim";
import { checkHost, checkPort, type Endpoint, formatAddress, resolveHost } from "./endpoint";
import { bindLocalPort, localPortsFor } from "./local-port";
import { closeSocket, errorCode } from "./socket";

/** Where a device is on the network. */
export interface UdpOptions {
  /** A host name or an IPv4 address. */
  host: string;
  /** The device's port. The default is 10001. */
  port?: number;
  /** The port to send from. The default follows from the device's address, and lies in 20000 to 28191. */
  localPort?: number;
}

const BINDING_S = UDP_BINDING_MS / 1000;
const ADVICE = `Check the address, the device's power and cable, and the firewall. A device ignores everyone else until ${BINDING_S} s after another program's last request: close that program and wait ${BINDING_S} s.`;

function describeTrouble(error: Error): string {
  const code = errorCode(error);
  return code === "ECONNREFUSED" || code === "ECONNRESET"
    ? "The host is there, but says that nothing listens on that port."
    : `The network reports ${code ?? error.message}.`;
}

/** The system gives a connected socket only what comes from the device's address and port. */
async function connectSocket(device: Endpoint, localPort: number | undefined): Promise<Socket> {
  const socket = await bindLocalPort(localPort === undefined ? localPortsFor(device) : [localPort]);
  try {
    const connected = once(socket, "connect");
    socket.connect(device.port, device.host);
    await connected;
    return socket;
  } catch (error) {
    await closeSocket(socket);
    throw error;
  }
}

/** A device on Ethernet. */
export function udp({ host, port = DATA_PORT, localPort }: UdpOptions): Transport {
  checkHost(host);
  checkPort("port", port);
  if (localPort !== undefined) checkPort("local port", localPort);
  const address = formatAddress({ host, port });

  // An ICMP error can be stale, or last only while the device boots. So it ends nothing: it counts as a
  // lost datagram, and explains the silence if that lasts.
  let trouble: Error | null = null;
  const noteTrouble = (error: Error | null): void => {
    trouble = error;
  };

  function connection(socket: Socket, release: () => Promise<void>, { onData }: ConnectOptions): Connection {
    socket.on("error", noteTrouble).on("message", (datagram) => onData(datagram));
    const closed = new Promise((resolve) => socket.once("close", resolve))
      .then(release)
      .then(() => undefined);
    let open = true;
    return {
      closed,
      write: async (packet) => socket.send(packet, noteTrouble),
      close() {
        if (open) socket.close();
        open = false;
        return closed;
      },
    };
  }

  return {
    address,
    datagrams: true,
    // Two keep-alives in a row can be lost before the device lets go.
    keepAliveMs: UDP_BINDING_MS / 3,
    get silenceAdvice() {
      return trouble ? `${describeTrouble(trouble)} ${ADVICE}` : ADVICE;
    },
    async open(options) {
      options.signal.throwIfAborted();
      const device = { host: await resolveHost(host), port };
      let release: (() => Promise<void>) | undefined;
      try {
        options.signal.throwIfAborted();
        release = await claimDevice(device);
        return connection(await connectSocket(device, localPort), release, options);
      } catch (cause) {
        await release?.();
        if (errorCode(cause) !== "EADDRINUSE") throw cause;
        const message = `${address} is in use by another program on this computer, or is already open in this one. Close it there first.`;
        throw new DppError("link", "IN_USE", message, { cause });
      }
    },
  };
}
