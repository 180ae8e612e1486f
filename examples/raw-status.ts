// raw-status HOST PORT: asks a device for its status through a socket of your own.
import { createSocket } from "node:dgram";
import { on, once } from "node:events";
import { decodeResponse, encodeRequest, FrameDecoder, REQUESTS, type Response } from "@dppkit/protocol";

const [host = "127.0.0.1", port = "10001"] = process.argv.slice(2);
// A device keeps to one source port for 15 s. A real driver binds the same one every time.
const socket = createSocket("udp4");

async function nextResponse(timeoutMs: number): Promise<Response | undefined> {
  const decoder = new FrameDecoder();
  for await (const [datagram] of on(socket, "message", { signal: AbortSignal.timeout(timeoutMs) })) {
    for (const event of decoder.push(datagram))
      if (event.kind === "frame") return decodeResponse(event.frame);
  }
}

try {
  socket.connect(Number(port), host);
  await once(socket, "connect");
  socket.send(encodeRequest({ type: "status" }));
  const response = await nextResponse(REQUESTS.status.timeoutMs);
  if (response?.type !== "status")
    throw new Error(`Expected a pulse processor's status, not ${response?.type}.`);
  console.log(JSON.stringify(response.data));
} finally {
  socket.close();
}
