// A process that answers with bytes that it has made beforehand. So
// it costs next to nothing, and the host's own work shows.
import { createSocket } from "node:dgram";
import { decodeRequest, encodeResponse, UDP_DATAGRAM_BYTES } from "@dppkit/protocol";
import { simulateDetector } from "@dppkit/simulator";

const { status } = simulateDetector().truth;
const counts = Uint32Array.from({ length: 8192 }, (_, channel) => channel % 1000);
const whole = { ...status, rebooted: false, slowCount: counts.reduce((a, b) => a + b) };
const spectrum = encodeResponse({ type: "spectrumWithStatus", data: { counts, status: whole } });
const datagrams = Array.from({ length: Math.ceil(spectrum.length / UDP_DATAGRAM_BYTES) }, (_, index) =>
  spectrum.subarray(index * UDP_DATAGRAM_BYTES, (index + 1) * UDP_DATAGRAM_BYTES),
);
const statusReply = encodeResponse({ type: "status", data: whole });

const socket = createSocket("udp4").on("message", (packet, { port, address }) => {
  const request = decodeRequest(packet);
  const replies =
    request.type === "echo"
      ? [encodeResponse(request)]
      : request.type === "status"
        ? [statusReply]
        : datagrams;
  for (const reply of replies) socket.send(reply, port, address);
});
socket.bind(0, "127.0.0.1", () => console.log(`port ${socket.address().port}`));
