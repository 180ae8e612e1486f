import { createSocket } from "node:dgram";
import { once } from "node:events";
import { onTestFinished } from "vitest";

/** A loopback socket that records what it hears, and lasts as long as the test. */
export async function peer({ port = 0, host = "127.0.0.1", answer = undefined } = {}) {
  const socket = createSocket("udp4");
  const heard = [];
  socket.on("message", (bytes, from) => {
    heard.push({ bytes, port: from.port });
    answer?.(bytes, (reply) => socket.send(reply, from.port, from.address));
  });
  await once(socket.bind(port, host), "listening");
  let open = true;
  const close = async () => {
    if (open) await new Promise((resolve) => socket.close(resolve));
    open = false;
  };
  onTestFinished(close);
  return { socket, heard, close, host: "127.0.0.1", port: socket.address().port };
}

/** Opens a transport without a link, until the test ends. */
export async function openRaw(transport) {
  const chunks = [];
  const connection = await transport.open({
    signal: new AbortController().signal,
    onData: (chunk) => chunks.push([...chunk]),
  });
  onTestFinished(() => connection.close());
  return { chunks, connection };
}
