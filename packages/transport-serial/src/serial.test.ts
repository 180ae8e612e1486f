import { openLink, resolveAddress } from "@dppkit/core";
import { simulateDetector, simulateTube } from "@dppkit/simulator";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { setTo } from "../testing/baud";
import { serial, serialPlugin } from "./index";

const binding = vi.hoisted(() => ({ open: vi.fn(), list: vi.fn() }));
vi.mock("serialport", () => ({ SerialPort: { binding } }));

beforeEach(() => {
  vi.resetAllMocks();
  binding.list.mockResolvedValue([{ path: "COM10" }, { path: "COM3", manufacturer: "FTDI" }]);
});

/** Puts a device behind every port. The result lists the size of each write. */
function wire(device) {
  const writes = [];
  binding.open.mockImplementation(async ({ baudRate }) => {
    const unread = [];
    let wake = () => undefined;
    const port = device.attach({ serial: true, baudRate, send: (bytes) => wake(unread.push(bytes)) });
    return {
      close: async () => port.close(),
      async write(bytes) {
        writes.push(bytes.length);
        port.receive(bytes);
      },
      async read(buffer) {
        if (unread.length === 0) await new Promise((resolve) => (wake = resolve));
        buffer.set(unread[0]);
        return { bytesRead: unread.shift().length };
      },
    };
  });
  return writes;
}

describe("an address", () => {
  test.each([
    ["serial:/dev/ttyUSB0", "serial:/dev/ttyUSB0"],
    ["serial:///dev/ttyUSB0?baud=115200", "serial:/dev/ttyUSB0"],
    ["SERIAL:COM3?baud=19200", "serial:COM3?baud=19200"],
    [
      "serial:/dev/serial/by-path/pci-0000:00:14.0-port0",
      "serial:/dev/serial/by-path/pci-0000:00:14.0-port0",
    ],
  ])("%s is read as %s", (address, expected) => {
    expect(resolveAddress(address, [serialPlugin()]).address).toBe(expected);
  });

  test.each(["serial:", "serial:?baud=57600", "serial:COM3?baud=9600", "serial:COM3?speed=57600"])(
    "%s is refused",
    (address) => {
      expect(() => resolveAddress(address, [serialPlugin()])).toThrow(
        expect.objectContaining({ kind: "usage", code: "INVALID_ADDRESS" }),
      );
    },
  );
});

test("each request goes out in one write", async () => {
  const writes = wire(simulateDetector());
  const link = await openLink(serial({ path: "COM3" }));
  await link.request({ type: "echo", data: new Uint8Array(512) });
  await link.close();
  expect(writes.at(-1)).toBe(520);
});

test("neither a probe nor a link for a detector asks a tube for its status", async () => {
  const tube = simulateTube({ serialNumber: 9 });
  const asked = [];
  tube.onRequest(({ type }) => asked.push(type));
  wire(tube);
  const [found] = await serialPlugin({ probe: ["COM3"] }).discover({});
  expect(found).toMatchObject({ model: "minix2", serialNumber: 9 });
  await expect(openLink(serial({ path: "COM3" }), { kind: "detector" })).rejects.toThrow(
    "serial:COM3 is an X-ray tube (Mini-X2 9), not a pulse processor.",
  );
  expect(asked).not.toContain("status");
});

// The words are those of serialport's sources for Unix and for Windows.
test.each([
  ["Error: No such file or directory, cannot open /dev/ttyUSB0", "DEVICE_NOT_FOUND", "no such port"],
  ["Opening COM3: File not found", "DEVICE_NOT_FOUND", "no such port"],
  ["Error: Permission denied, cannot open /dev/ttyUSB0", "NO_PERMISSION", "dialout"],
  ["Error Resource temporarily unavailable Cannot lock port", "IN_USE", "another program"],
  ["Error: Device or resource busy, cannot open /dev/ttyUSB0", "IN_USE", "another program"],
  ["Opening COM3: Access denied", "IN_USE", "another program"],
  ["Error: Is a directory, cannot open /dev", "OPEN_FAILED", "Is a directory"],
])("%s is explained", async (words, code, advice) => {
  binding.open.mockRejectedValue(new Error(words));
  await expect(openLink(serial({ path: "COM3" }))).rejects.toMatchObject({
    code,
    message: expect.stringContaining(advice),
  });
});

describe("discovery", () => {
  test("lists ports in order, and opens none", async () => {
    expect(await serialPlugin().discover({})).toEqual([
      { address: "serial:COM3", description: "FTDI" },
      { address: "serial:COM10" },
    ]);
    expect(binding.open).not.toHaveBeenCalled();
  });

  test("asks only a named port, and finds its baud rate", async () => {
    wire(await setTo(57_600, simulateDetector({ serialNumber: 12 })));
    expect(await serialPlugin({ probe: ["COM3"] }).discover({})).toEqual([
      { address: "serial:COM3?baud=57600", model: "dp5", serialNumber: 12, inUse: false },
      { address: "serial:COM10" },
    ]);
    expect(binding.open.mock.calls.flat()).toEqual([
      { path: "COM3", baudRate: 115_200 },
      { path: "COM3", baudRate: 57_600 },
    ]);
  });
});
