import { once } from "node:events";
import { createServer } from "node:net";
import { parseConfig } from "@dppkit/config-dsl";
import { simulateDetector } from "@dppkit/simulator";
import { expect, onTestFinished, test } from "vitest";
import { scratch, until } from "../../testing/fleet";
import { startGateway } from "./gateway";

test("a file's unchecked commands are sent though its other settings are in force", async () => {
  const absentBroker = createServer((socket) => socket.destroy()).listen(0, "127.0.0.1");
  onTestFinished(() => void absentBroker.close());
  await once(absentBroker, "listening");
  const device = simulateDetector();
  const gateway = await startGateway({
    name: "hall",
    broker: { url: `mqtt://127.0.0.1:${absentBroker.address().port}` },
    devices: [{ transport: device.transport() }],
    spoolFolder: scratch(),
    config: parseConfig("MCAC=2048;ACKE=ON;", { unknown: "send" }),
  });
  await until(() => device.truth.errorAcks.length > 0).finally(() => gateway.close());
  expect(device.truth.errorAcks[0].command).toBe("ACKE=ON;");
});
