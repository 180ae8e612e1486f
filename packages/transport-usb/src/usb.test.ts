import { readFileSync } from "node:fs";
import { openLink, resolveAddress } from "@dppkit/core";
import { checkConformance } from "@dppkit/core/conformance";
import { encodeRequest } from "@dppkit/protocol";
import { simulateDetector, simulateTube } from "@dppkit/simulator";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { CODES, libusb, plugIn } from "../testing/libusb";
import { usb, usbPlugin } from "./index";

vi.mock("usb", async () => ({ usb: (await import("../testing/libusb")).libusb }));

afterEach(() => Object.assign(libusb, { INIT_ERROR: 0, devices: [] }));

const detector = (serialNumber = 35908) => simulateDetector({ serialNumber });
const tube = (serialNumber = 1201) => simulateTube({ serialNumber });
const echo = (link, length = 4) => link.request({ type: "echo", data: new Uint8Array(length).fill(7) });

async function open(options = {}) {
  const link = await openLink(usb(options));
  onTestFinished(() => link.close());
  return link;
}

async function openRaw() {
  const chunks = [];
  const connection = await usb().open({
    signal: new AbortController().signal,
    onData: (c) => chunks.push(c),
  });
  onTestFinished(() => connection.close());
  return { connection, chunks };
}

function onPlatform(platform) {
  const spy = vi.spyOn(process, "platform", "get").mockReturnValue(platform);
  onTestFinished(() => spy.mockRestore());
}

function requestsTo(simulated) {
  const types = [];
  simulated.onRequest(({ type }) => types.push(type));
  return types;
}

test("passes the conformance suite, and leaves the device closed", async () => {
  const simulated = detector();
  let device = plugIn(simulated);
  const cable = { unplug: () => simulated.unplug(), plug: () => (device = plugIn(simulated, 4)) };
  const results = await checkConformance(usb(), { reconfigure: true, cable, timeoutMs: 10_000 });
  expect(results.filter(({ outcome }) => outcome !== "passed")).toEqual([]);
  expect(device).toMatchObject({ claimed: false, interfaces: undefined });
});

describe("choosing", () => {
  test("goes by serial number or kind, also for several links that open at once", async () => {
    for (const simulated of [detector(1), tube(2), detector(3)]) plugIn(simulated);
    const links = await Promise.all([
      open({ serialNumber: 3 }),
      open({ kind: "tube" }),
      open({ serialNumber: 1 }),
    ]);
    expect(links.map(({ identity }) => identity.serialNumber)).toEqual([3, 2, 1]);
  });

  test("refuses to guess between two, and releases both", async () => {
    const devices = [plugIn(detector(1)), plugIn(detector(2))];
    await expect(open()).rejects.toMatchObject({
      kind: "usage",
      code: "SEVERAL_DEVICES",
      message: expect.stringContaining("DP5 1 (usb:1), DP5 2 (usb:2)"),
    });
    expect(devices.map(({ interfaces }) => interfaces)).toEqual([undefined, undefined]);
  });

  test("says what is there instead", async () => {
    plugIn(tube());
    await expect(open({ kind: "detector" })).rejects.toThrow(
      "no detector on USB, only Mini-X2 1201 (usb:1201)",
    );
  });

  test("passes over a device in use, and leaves other makers' devices shut", async () => {
    plugIn(detector(1)).claimError = CODES.busy;
    const other = detector(2);
    const asked = requestsTo(other);
    plugIn(other).deviceDescriptor.idProduct = 0xea60;
    plugIn(detector(3));
    expect((await open()).identity.serialNumber).toBe(3);
    expect(asked).toEqual([]);
  });

  test("does not feed a tube's watchdog while it looks for a detector again and again", async () => {
    const simulated = tube();
    const asked = requestsTo(simulated);
    plugIn(simulated);
    for (let round = 0; round < 5; round++) await expect(open({ kind: "detector" })).rejects.toThrow();
    expect(asked).toEqual(["echo", "netfinder"]);
  });

  test("asks a tube for its status only when a tube is asked for", async () => {
    const simulated = tube();
    const asked = requestsTo(simulated);
    plugIn(simulated);
    await usbPlugin().discover({});
    await expect(openLink(usb(), { kind: "detector" })).rejects.toMatchObject({ code: "WRONG_DEVICE" });
    plugIn(detector());
    await (await openLink(usb(), { kind: "detector" })).close();
    expect(asked).not.toContain("status");
    await open({ kind: "tube" });
    expect(asked).toContain("status");
  });

  test("finds a pulse processor that is too old for the Netfinder request", async () => {
    plugIn(simulateDetector({ serialNumber: 5, firmware: "6.00.00" }));
    expect((await open()).identity.serialNumber).toBe(5);
  });

  test("hands over a tube that cannot be heard, so that off can reach it", async () => {
    const simulated = tube();
    plugIn(simulated);
    await usbPlugin().discover({});
    simulated.faults.set({ lost: 1 });
    const asked = requestsTo(simulated);
    const connection = await usb({ kind: "tube" }).open({
      signal: new AbortController().signal,
      onData() {},
    });
    await connection.write(encodeRequest({ type: "configure", data: "HVSE=OFF;" }));
    await connection.close();
    expect(asked).toEqual(["configure"]);
  });

  test("keeps a reboot flag that it used up for whoever opens that device next", async () => {
    plugIn(detector());
    await usbPlugin().discover({});
    const first = await openRaw();
    await first.connection.close();
    expect([first.connection.sawReboot, (await openRaw()).connection.sawReboot]).toEqual([true, false]);
  });

  test("reconnects only to the same device, though a tube has its serial number", async () => {
    const simulated = detector(7);
    plugIn(simulated);
    const link = await open();
    simulated.unplug();
    await vi.waitFor(() => expect(link.state).toBe("reconnecting"), 30_000);
    for (const next of [detector(8), tube(7), simulated]) plugIn(next);
    await vi.waitFor(() => expect(link.state).toBe("connected"), 30_000);
    expect(await link.request({ type: "status" })).toMatchObject({ model: "dp5", serialNumber: 7 });
  });

  test.each(["usb:abc", "usb:-1", "usb:1.5", "usb:99999999999999999999"])(
    "refuses the address %s",
    (address) => {
      expect(() => resolveAddress(address, [usbPlugin()])).toThrow(
        expect.objectContaining({ code: "INVALID_ADDRESS" }),
      );
    },
  );
});

describe("transfers", () => {
  test("end with an empty packet when they fill their last one, and only then", async () => {
    const { endpoints } = plugIn(detector());
    const link = await open();
    await echo(link);
    endpoints.transfers.out.length = 0;
    for (const length of [120, 121, 56]) expect(await echo(link, length)).toHaveLength(length);
    expect(endpoints.transfers.out).toEqual([128, 0, 129, 64, 0]);
  });

  test("begin by draining what an earlier program left, be it a reply or half a request", async () => {
    const { endpoints } = plugIn(detector());
    endpoints.write(encodeRequest({ type: "spectrumWithStatus" }));
    endpoints.write(encodeRequest({ type: "echo", data: new Uint8Array(56) }));
    const { connection, chunks } = await openRaw();
    await connection.write(encodeRequest({ type: "echo", data: Uint8Array.of(9) }));
    await vi.waitFor(() => expect(chunks).not.toEqual([]), 30_000);
    expect(chunks.map((chunk) => [...chunk.subarray(2, 7)])).toEqual([[0x8f, 0x7f, 0, 1, 9]]);
  });

  test.each(["in", "out"])("go on after a stall of the %s endpoint", async (direction) => {
    const { endpoints } = plugIn(detector());
    const link = await openLink(usb(), { reconnect: false });
    endpoints.stall(direction);
    expect(await echo(link).finally(() => link.close())).toHaveLength(4);
  });

  test("that keep failing end the connection with a cause, and release the device", async () => {
    const device = plugIn(detector());
    const { connection } = await openRaw();
    device.readsFail = true;
    device.endpoints.stall("in");
    expect(await connection.closed).toMatchObject({ code: "OFFLINE", cause: { errno: 1 } });
    expect(device.interfaces).toBeUndefined();
  });

  test("that are pending do not keep the device from closing", async () => {
    const device = plugIn(detector());
    const { connection } = await openRaw();
    const writing = connection.write(encodeRequest({ type: "status" })).catch(() => undefined);
    await Promise.all([connection.close(), writing]);
    expect([await connection.closed, device.interfaces]).toEqual([undefined, undefined]);
  });
});

describe("opening", () => {
  test.each([
    ["linux", "openError", CODES.access, "NO_PERMISSION", "udev rule"],
    ["linux", "claimError", CODES.busy, "IN_USE", "in use by another program"],
    ["win32", "openError", CODES.access, "IN_USE", "in use by another program"],
    ["win32", "openError", CODES.notSupported, "NO_DRIVER", "WinUSB"],
    ["darwin", "claimError", CODES.access, "IN_USE", "in use by another program"],
  ])("on %s explains the %s %i", async (platform, step, errno, code, words) => {
    onPlatform(platform);
    const device = Object.assign(plugIn(detector()), { [step]: errno });
    await expect(open()).rejects.toMatchObject({ code, message: expect.stringContaining(words) });
    expect(device.interfaces).toBeUndefined();
  });

  test("quotes the same udev rule as the package ships", async () => {
    onPlatform("linux");
    plugIn(detector()).openError = CODES.access;
    const rule = readFileSync(new URL("../60-dppkit.rules", import.meta.url), "utf8").match(
      /^SUBSYSTEM.*/m,
    )[0];
    await expect(open()).rejects.toThrow(rule);
  });

  test("a second time is refused by name, and the first link works on", async () => {
    plugIn(detector());
    const link = await open();
    await expect(open()).rejects.toThrow(/Cannot use DP5 35908.*already open in this one/);
    expect(await echo(link)).toHaveLength(4);
  });

  test("outlasts another program's brief look at the device", async () => {
    const device = plugIn(detector());
    vi.spyOn(device.interface(), "claim").mockImplementationOnce(() => {
      throw Object.assign(new Error("busy"), { errno: CODES.busy });
    });
    expect((await open()).state).toBe("connected");
  });

  test("detaches a kernel driver on Linux, and survives a configuration that fails", async () => {
    onPlatform("linux");
    const device = Object.assign(plugIn(detector()), { kernelDriver: true, configDescriptor: undefined });
    await open();
    expect(device).toMatchObject({ kernelDriver: false, configured: true });
  });

  test("can be aborted while a silent device is asked, which is then released", async () => {
    const simulated = detector();
    const device = plugIn(simulated);
    const controller = new AbortController();
    simulated.faults.set({ lost: 1 });
    simulated.onRequest(() => controller.abort(new Error("enough")));
    await expect(usb().open({ signal: controller.signal, onData() {} })).rejects.toThrow("enough");
    expect(device.interfaces).toBeUndefined();
  });

  test("on a host without USB finds nothing", async () => {
    plugIn(detector());
    libusb.INIT_ERROR = -99;
    expect(await usbPlugin().discover({})).toEqual([]);
    await expect(open()).rejects.toMatchObject({ code: "DEVICE_NOT_FOUND" });
  });
});

test("discovery tells free, busy, forbidden and silent devices apart", async () => {
  onPlatform("linux");
  const silent = detector(4);
  const asked = requestsTo(silent);
  silent.faults.set({ lost: 1 });
  const free = plugIn(tube());
  plugIn(detector(2)).claimError = CODES.busy;
  plugIn(detector(3)).openError = CODES.access;
  plugIn(silent);
  expect(await usbPlugin().discover({})).toEqual([
    { address: "usb:1201", model: "minix2", serialNumber: 1201, inUse: false, description: "bus 1, port 1" },
    { address: "usb:", inUse: true, description: "bus 1, port 2" },
    { address: "usb:", problem: expect.stringContaining("udev"), description: "bus 1, port 3" },
    { address: "usb:", problem: expect.stringContaining("does not answer"), description: "bus 1, port 4" },
  ]);
  expect(free.interfaces).toBeUndefined();
  expect(asked).not.toContain("status");
});
