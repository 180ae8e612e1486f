import { execFileSync } from "node:child_process";
import { openLink } from "@dppkit/core";
import { checkConformance } from "@dppkit/core/conformance";
import { simulateDetector, simulateTube } from "@dppkit/simulator";
import { describe, expect, test } from "vitest";
import { ptyAdapter } from "../../../tooling/testing/pty";
import { setTo } from "../testing/baud";
import { serial, serialPlugin } from "./index";

describe("the real serialport package, on a pty", () => {
  test("passes every check of the conformance suite", async () => {
    const cable = await ptyAdapter(simulateDetector());
    const results = await checkConformance(serial(cable), { reconfigure: true, cable, timeoutMs: 5000 });
    expect(results.filter(({ outcome }) => outcome !== "passed")).toEqual([]);
  });

  test.each([115_200, 57_600, 19_200])(
    "sets the line to %i baud, 8N1, with no handshaking",
    async (baudRate) => {
      const { path } = await ptyAdapter(simulateTube());
      await using _link = await openLink(serial({ path, baudRate }));
      const settings = execFileSync("stty", ["-a", "-F", path], { encoding: "utf8" }).split(/[\s;]+/);
      expect(settings).toEqual(
        expect.arrayContaining([
          String(baudRate),
          "cs8",
          "-parenb",
          "-cstopb",
          "-crtscts",
          "-ixon",
          "-ixoff",
        ]),
      );
    },
  );

  test("waits out 8192 channels at 19,200 baud, asking only once", async () => {
    const device = await setTo(19_200, simulateDetector());
    const { path } = await ptyAdapter(device, { paced: true });
    await using link = await openLink(serial({ path, baudRate: 19_200 }));
    await link.request({ type: "configureVolatile", data: "MCAC=8192;" });
    expect(await link.request({ type: "spectrum" }, { attempts: 1 })).toHaveLength(8192);
  });

  test("is found by a probe, and is then in use while a link has it", async () => {
    const { path } = await ptyAdapter(simulateTube({ serialNumber: 1201 }));
    const probe = async () => (await serialPlugin({ probe: [path] }).discover({}))[0];
    expect(await probe()).toEqual({
      address: `serial:${path}`,
      model: "minix2",
      serialNumber: 1201,
      inUse: false,
    });
    await using link = await openLink(serial({ path }));
    expect(await probe()).toEqual({ address: `serial:${path}`, inUse: true });
    expect(await link.request({ type: "status" })).toMatchObject({ serialNumber: 1201 });
  });
});
