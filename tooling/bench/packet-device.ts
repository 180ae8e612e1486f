// A process with a simulated detector whose USB port is a TCP socket on loopback. Its argument is the rate.
import { type AddressInfo, createServer } from "node:net";
import { simulateDetector } from "@dppkit/simulator";

const device = simulateDetector({ rateCps: Number(process.argv[2]) });
const server = createServer({ noDelay: true }, (socket) => {
  const port = device.attach({ send: (bytes) => socket.write(bytes) });
  socket.on("data", (bytes) => port.receive(bytes)).on("close", () => port.close());
});
server.listen(0, "127.0.0.1", () => console.log(`port ${(server.address() as AddressInfo).port}`));
