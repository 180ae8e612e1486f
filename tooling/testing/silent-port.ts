import { createSocket } from "node:dgram";
import { once } from "node:events";
import { onTestFinished } from "vitest";

/** An address on loopback that takes packets for one test, and never answers. */
export async function silentAddress(onPacket: () => void = () => undefined): Promise<string> {
  const socket = createSocket("udp4").on("message", onPacket).bind(0, "127.0.0.1");
  onTestFinished(() => void socket.close());
  await once(socket, "listening");
  return `udp://127.0.0.1:${socket.address().port}`;
}
