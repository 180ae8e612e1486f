import { openLink } from "@dppkit/core";
import { checkConformance } from "@dppkit/core/conformance";
import { simulateDetector } from "@dppkit/simulator";
import { expect, test } from "vitest";
import { standInSerial } from "../../../../tooling/testing/web-devices";
import { requestSerialPort, webSerial } from "./index";

test("it passes the conformance suite, and finds the chosen adapter again after a replug", async () => {
  const simulated = simulateDetector();
  const serial = standInSerial(simulated);
  const transport = webSerial({ serial, port: await requestSerialPort({ serial }) });
  const results = await checkConformance(transport, { reconfigure: true, cable: simulated });
  expect(results.filter(({ outcome }) => outcome !== "passed")).toEqual([]);
});

test("noise on the line does not end the connection", async () => {
  const serial = standInSerial(simulateDetector());
  await using link = await openLink(webSerial({ serial }), { reconnect: false });
  serial.noise();
  expect((await link.request({ type: "status" })).model).toBe("dp5");
});

test("after a reload, only an adapter of the remembered kind is opened", async () => {
  const serial = standInSerial(simulateDetector());
  const adapter = (await serial.requestPort()).getInfo();
  await (await openLink(webSerial({ serial, adapter }))).close();
  const other = webSerial({ serial, adapter: { ...adapter, usbProductId: 1 } });
  await expect(openLink(other)).rejects.toMatchObject({ code: "DEVICE_NOT_FOUND" });
});
