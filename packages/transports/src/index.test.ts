import { discover, resolveAddress } from "@dppkit/core";
import { simulateDetector } from "@dppkit/simulator";
import { serveUdp } from "@dppkit/simulator/node";
import { expect, test } from "vitest";
import { hardwarePlugins } from "./index";

test.each(["usb:1234", "udp://127.0.0.1:10002", "serial:/no/such/port"])("%s is understood", (address) => {
  expect(resolveAddress(address, hardwarePlugins()).address).toContain(address);
});

test("the search goes where the options say", async () => {
  await using server = await serveUdp(simulateDetector({ serialNumber: 77 }), { port: 0, netfinderPort: 0 });
  const udp = { hosts: ["127.0.0.1"], netfinderPort: server.netfinderPort, waitMs: 500 };
  const { devices } = await discover(hardwarePlugins({ udp }).filter(({ scheme }) => scheme === "udp"));
  expect(devices).toMatchObject([{ serialNumber: 77 }]);
});
