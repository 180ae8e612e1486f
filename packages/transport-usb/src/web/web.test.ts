import { openLink } from "@dppkit/core";
import { checkConformance } from "@dppkit/core/conformance";
import { simulateDetector, simulateTube } from "@dppkit/simulator";
import { afterEach, expect, test, vi } from "vitest";
import { standInUsb } from "../../../../tooling/testing/web-devices";
import { requestUsbDevice, webUsb } from "./index";

afterEach(() => void vi.unstubAllGlobals());

test("it passes the conformance suite, and finds the chosen device again after a replug", async () => {
  const simulated = simulateDetector();
  const usb = standInUsb(simulated);
  const transport = webUsb({ usb, device: await requestUsbDevice({ usb }) });
  const results = await checkConformance(transport, { reconfigure: true, cable: simulated });
  expect(results.filter(({ outcome }) => outcome !== "passed")).toEqual([]);
  expect((await usb.getDevices())[0].opened).toBe(false);
});

test("a search for a detector asks no tube for its status", async () => {
  const tube = simulateTube();
  const requests = [];
  tube.onRequest(({ type }) => requests.push(type));
  await expect(openLink(webUsb({ usb: standInUsb(tube) }), { kind: "detector" })).rejects.toMatchObject({
    code: "WRONG_DEVICE",
  });
  expect(requests).not.toContain("status");
});

test.each([
  [{ open: "SecurityError" }, "X11; Linux x86_64", "NO_PERMISSION", /udev rule/],
  [{ open: "SecurityError" }, "Windows NT 10.0", "IN_USE", /another program.*WinUSB/],
  [{ claim: "NetworkError" }, "X11; Linux x86_64", "IN_USE", /another program/],
])("%j on %s says what to do", async (refusals, userAgent, code, advice) => {
  vi.stubGlobal("navigator", { userAgent, usb: standInUsb(simulateDetector(), refusals) });
  await expect(openLink(webUsb())).rejects.toMatchObject({ code, message: expect.stringMatching(advice) });
});

test("a browser without WebUSB is told the other way, and a chooser that is cancelled gives nothing", async () => {
  vi.stubGlobal("navigator", {});
  await expect(requestUsbDevice()).rejects.toThrow("dppkit ui");
  const simulated = simulateDetector();
  simulated.unplug();
  expect(await requestUsbDevice({ usb: standInUsb(simulated) })).toBeUndefined();
});
