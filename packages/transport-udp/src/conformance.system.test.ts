import { checkConformance } from "@dppkit/core/conformance";
import { simulateDetector } from "@dppkit/simulator";
import { serveUdp } from "@dppkit/simulator/node";
import { expect, test } from "vitest";
import { udp } from "./index";

test("UDP passes every check of the conformance suite", async () => {
  const device = simulateDetector();
  await using server = await serveUdp(device, { port: 0, paced: true });
  const results = await checkConformance(udp(server), { reconfigure: true, cable: device, timeoutMs: 2000 });
  expect(results.filter(({ outcome }) => outcome !== "passed")).toEqual([]);
});
