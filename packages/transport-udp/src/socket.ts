import { createSocket, type Socket, type SocketOptions } from "node:dgram";
import { once } from "node:events";

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function closeSocket(socket: Socket): Promise<void> {
  return new Promise((resolve) => socket.close(resolve));
}

/** A socket that listens, or a rejection that leaves nothing open. */
export async function bindSocket(
  local: { address?: string; port: number },
  options: Omit<SocketOptions, "type"> = {},
): Promise<Socket> {
  const socket = createSocket({ type: "udp4", ...options });
  const listening = once(socket, "listening");
  // Without `exclusive`, the workers of a cluster would share one socket.
  socket.bind({ ...local, exclusive: true });
  try {
    await listening;
    return socket;
  } catch (error) {
    await closeSocket(socket);
    throw error;
  }
}
