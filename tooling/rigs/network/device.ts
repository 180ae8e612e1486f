// `device.ts SERIAL`: a simulated DP5 on the real ports of every interface. Run it only in a network namespace.

import { NETFINDER_PORT } from "@dppkit/protocol";
import { simulateDetector } from "@dppkit/simulator";
import { serveUdp } from "@dppkit/simulator/node";

const device = simulateDetector({ serialNumber: Number(process.argv[2]) });
await serveUdp(device, { host: "0.0.0.0", netfinderPort: NETFINDER_PORT });
// The namespace lasts as long as this process, which must not outlive the test.
process.stdin.resume().on("end", () => process.exit());
console.log("ready");
