import { createSocket } from "node:dgram";
import { once } from "node:events";
import { PassThrough } from "node:stream";
import { decodeResponse, encodeRequest } from "@dppkit/protocol";
import { expect, onTestFinished, test } from "vitest";
import { simulateDetector } from "../processor/detector";
import { serveStream, serveUdp } from "./index";

async function serve() {
  const server = await serveUdp(simulateDetector(), { port: 0 });
  onTestFinished(() => server.close());
  return server;
}

function hostFor(server) {
  const socket = createSocket("udp4");
  const heard = [];
  socket.on("message", (datagram) => heard.push(datagram));
  onTestFinished(() => void socket.close());
  const send = (type) =>
    new Promise((sent) => socket.send(encodeRequest({ type }), server.port, server.host, sent));
  const ask = async (type) =>
    decodeResponse((await Promise.all([once(socket, "message"), send(type)]))[0][0]).data;
  return { heard, send, ask };
}

test("a UDP server names its own address to 03/07, and ignores a second source port", async () => {
  const server = await serve();
  const [first, second] = [hostFor(server), hostFor(server)];
  expect(await first.ask("netfinder")).toMatchObject({ model: "dp5", ipAddress: "127.0.0.1" });
  await second.send("enableMca");
  expect((await first.ask("status")).mcaEnabled).toBe(false);
  expect(second.heard).toEqual([]);
});

test("a stream carries requests in any pieces", async () => {
  const [input, output] = [new PassThrough(), new PassThrough()];
  const port = serveStream(simulateDetector(), input, output);
  for (const byte of encodeRequest({ type: "clearSpectrum" })) input.write(Uint8Array.of(byte));
  // §4.3.1
  expect([...(await once(output, "data"))[0]]).toEqual([0xf5, 0xfa, 0xff, 0, 0, 0, 0xfd, 0x12]);
  port.close();
});
