import { join } from "node:path";
import { simulateDetector, simulateTube } from "@dppkit/simulator";
import { build } from "tsup";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { startMachine } from "./machine";

const DPPKIT = "node apps/cli/dist/main.js";
const SCENARIO = "node tooling/rigs/usb/dist/scenarios.js";

const detector = simulateDetector({ serialNumber: 35908 });
const tube = simulateTube({ serialNumber: 1201 });
let machine: Awaited<ReturnType<typeof startMachine>>;

const ACTIONS = {
  "@unplug": () => detector.unplug(),
  "@reboot": () => detector.reboot(),
  "@plug": () => machine.sockets[0].plug(),
};

/** The process must also end by itself, so nothing that it closed may still hold it. */
async function succeed(command: string) {
  const { status, lines } = await machine.run(command, (line) => ACTIONS[line]?.());
  expect(status, lines.join("\n")).toBe(0);
  return lines;
}
const json = async (command: string) => JSON.parse((await succeed(command)).at(-1));

beforeAll(async () => {
  await build({
    config: false,
    silent: true,
    entry: [join(import.meta.dirname, "guest/scenarios.ts")],
    outDir: join(import.meta.dirname, "dist"),
    format: "esm",
    target: "node20",
    external: [/^@dppkit\//, "usb"],
  });
  machine = await startMachine([detector, tube]);
  await succeed(
    "until [ -e /sys/bus/usb/devices/1-1:1.0 -a -e /sys/bus/usb/devices/1-2:1.0 ]; do sleep 0.1; done",
  );
});
afterAll(() => machine?.stop());

describe("the real usb package, on a Linux kernel", () => {
  test.each(["conformance", "webConformance"])(
    "%s: every check passes, with empty packets both ways",
    async (name) => {
      const { transfers } = machine.sockets[0].endpoints;
      transfers.in.length = transfers.out.length = 0;
      const results = await json(`${SCENARIO} ${name}`);
      expect(results.filter(({ outcome }) => outcome !== "passed")).toEqual([]);
      expect(results.map(({ name }) => name).join()).toContain("unplugged");
      expect(transfers.out[transfers.out.indexOf(128) + 1]).toBe(0);
      expect(transfers.in).toEqual(expect.arrayContaining([64, 24_648]));
    },
  );

  test("serves a detector and a tube side by side, while the detector restarts", async () => {
    expect(await json(`${SCENARIO} sideBySide`)).toEqual({
      models: ["dp5", "minix2"],
      intact: [50, 50, 50, 50],
      events: ["reconnecting", "reboot", "connected", "closed"],
    });
  });

  test("clears a stall of each endpoint without losing the connection", async () => {
    const { endpoints } = machine.sockets[0];
    let stalls = 0;
    const unsubscribe = detector.onRequest(({ type }) => {
      if (type !== "armScope" || stalls++ > 0) return;
      endpoints.stall("in");
      endpoints.stall("out");
    });
    expect(await json(`${SCENARIO} stalls`).finally(unsubscribe)).toEqual({ intact: 5, events: [] });
    expect(stalls).toBeGreaterThan(0);
    expect(endpoints.stalled).toEqual({ in: false, out: false });
  });

  test("discovers the free device, and leaves the one in use undisturbed", async () => {
    const lines = await succeed(`${SCENARIO} holding ${DPPKIT} discover --via usb --json`);
    const [devices, holder] = lines.map((line) => JSON.parse(line));
    expect(devices.sort((a, b) => a.address.localeCompare(b.address))).toEqual([
      { address: "usb:", inUse: true, description: "bus 1, port 1" },
      {
        address: "usb:1201",
        model: "minix2",
        serialNumber: 1201,
        inUse: false,
        description: "bus 1, port 2",
      },
    ]);
    expect(holder).toEqual({ intact: 5 });
  });

  test("tells an ordinary user of the udev rule, and the shipped rule lets them in", async () => {
    const status = `su user -c '/node/${DPPKIT} status -d usb:35908 --json'`;
    const refused = await machine.run(status);
    expect(refused.lines.join()).toMatch(/permission is denied.*udev rule/);
    expect(refused.status).toBe(1);

    await succeed("cp packages/transport-usb/60-dppkit.rules /etc/udev/rules.d/");
    await succeed("udevadm control --reload && udevadm trigger --settle --subsystem-match=usb");
    expect(await json(status)).toMatchObject({ model: "dp5", serialNumber: 35908 });
  });
});
