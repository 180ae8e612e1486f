import { DppError } from "@dppkit/core";
import { describe, expect, test, vi } from "vitest";
import { dppkit } from "../../testing/cli";

/** Every test passes its own plugins or names loopback, so that none broadcasts. */
const plugin = (scheme, found) => ({
  scheme,
  usage: `${scheme}:`,
  resolve: vi.fn(),
  discover: vi.fn(async () => (found instanceof Error ? Promise.reject(found) : found)),
});

const DP5 = { address: "usb:35908", model: "dp5", serialNumber: 35908, inUse: false };
const PX5 = {
  address: "udp://lab:10001",
  model: "px5",
  serialNumber: 7,
  inUse: true,
  description: "a\x1b[2J\nb",
};
const BROKEN = new DppError("link", "NATIVE_MODULE_MISSING", "It is missing.");

describe("discover", () => {
  const plugins = () => [
    plugin("usb", [DP5]),
    plugin("udp", [PX5]),
    plugin("serial", [{ address: "serial:COM3" }]),
  ];

  test("prints a table, in which a device's text stays text", async () => {
    const { status, stdout, stderr } = await dppkit(["discover"], { plugins: plugins() });
    expect(stdout.split("\n")).toEqual([
      "Address          Model  Serial number  In use  Description",
      "usb:35908        DP5    35908          no",
      "udp://lab:10001  PX5    7              yes     a\ufffd[2J b",
      "serial:COM3      ?      ?              ?",
      "",
    ]);
    expect(stderr).toContain("--probe PORT");
    expect(status).toBe(0);
  });

  test("prints JSON, and looks only where --via says", async () => {
    const all = plugins();
    const result = await dppkit(["discover", "--via", "usb", "--json"], { plugins: all });
    expect(result.json()).toEqual([DP5]);
    expect(all[1].discover).not.toHaveBeenCalled();
  });

  test("says what to do when there is nothing", async () => {
    const result = await dppkit(["discover", "--json"], { plugins: [plugin("usb", [])] });
    expect([result.status, result.json()]).toEqual([0, []]);
    expect(result.stderr).toContain("No device found");
  });

  test("shows the rest when one kind of search fails, and fails if there is no rest", async () => {
    const some = await dppkit(["discover"], { plugins: [plugin("usb", [DP5]), plugin("serial", BROKEN)] });
    expect(some).toMatchObject({ status: 0, stderr: "warning: Could not search serial: It is missing.\n" });
    expect(some.stdout).toContain("usb:35908");
    const none = await dppkit(["discover"], { plugins: [plugin("usb", []), plugin("serial", BROKEN)] });
    expect(none.status).toBe(1);
  });

  test("says why a device could not be asked", async () => {
    const locked = { address: "usb:", problem: "Install the udev rule." };
    const { stderr } = await dppkit(["discover"], { plugins: [plugin("usb", [locked])] });
    expect(stderr).toBe("warning: Install the udev rule.\n");
  });

  test.each([
    [["--via", "bluetooth"], "usb, udp, serial"],
    [["--host", "127.0.0.256"], "not an IPv4 address"],
    [["--probe", "COM3?baud=9600"], "115200, 57600, 19200"],
  ])("refuses %j", async (args, words) => {
    const { status, stderr } = await dppkit(["discover", ...args], { plugins: plugins() });
    expect(stderr).toContain(words);
    expect(status).toBe(2);
  });
});
