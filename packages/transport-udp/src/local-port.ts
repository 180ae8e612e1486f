import type { Socket } from "node:dgram";
import { DppError } from "@dppkit/protocol";
import { type Endpoint, ipToNumber } from "./endpoint";
import { bindSocket, errorCode } from "./socket";

/** Below the ports that Linux, macOS and Windows hand out by themselves, and below Kubernetes' node ports. */
const FIRST_PORT = 20_000;
const PORT_COUNT = 8192;
const CANDIDATES = 16;
/** Odd, so that no candidate repeats, and wide, since Windows reserves ports in blocks. */
const STRIDE = 1031;

/** The longest reply is 48 datagrams, and the system charges up to a few kB for each, whatever its size. */
const RECEIVE_BUFFER_BYTES = 512 * 1024;

/**
 * The local ports for a device, best first. It ignores every source port but its last for 15 s (§3.2.3),
 * so each program, and each version of this package, must come to the same one.
 */
export function localPortsFor({ host, port }: Endpoint): number[] {
  return Array.from(
    { length: CANDIDATES },
    (_, index) => FIRST_PORT + ((ipToNumber(host) + 257 * port + STRIDE * index) % PORT_COUNT),
  );
}

/** Binds the first of the ports that can be had. */
export async function bindLocalPort(ports: readonly number[]): Promise<Socket> {
  // Connected sockets can share a port, and each gets only its own device's datagrams. So a device keeps
  // its port even beside another that has the same. Windows makes no such promise.
  const options = { reuseAddr: process.platform !== "win32", recvBufferSize: RECEIVE_BUFFER_BYTES };
  let cause: unknown;
  for (const port of ports) {
    try {
      return await bindSocket({ port }, options);
    } catch (error) {
      if (errorCode(error) !== "EADDRINUSE" && errorCode(error) !== "EACCES") throw error;
      cause = error;
    }
  }
  const message = `The local UDP port ${ports[0]} is taken by another program, or reserved. Close that program, or choose another localPort.`;
  throw new DppError("link", "LOCAL_PORT_TAKEN", message, { cause });
}
