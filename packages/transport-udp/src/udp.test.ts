import { spawn } from "node:child_process";
import { once } from "node:events";
import { openLink, resolveAddress } from "@dppkit/core";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { openRaw, peer } from "../testing/peer";
import { udp, udpPlugin } from "./index";
import { localPortsFor } from "./local-port";

// No test may ask a real name server.
vi.mock("node:dns/promises", () => ({
  async lookup(host) {
    if (host === "detector.test") return { address: "127.0.0.1" };
    throw Object.assign(new Error("getaddrinfo ENOTFOUND"), { code: "ENOTFOUND" });
  },
}));

const until = (check) => vi.waitFor(check, { timeout: 20_000, interval: 5 });
const mirror = (options = {}) => peer({ ...options, answer: (bytes, reply) => reply(bytes) });

async function roundTrip({ connection, chunks }, byte) {
  await connection.write(Uint8Array.of(byte));
  await until(() => expect(chunks.at(-1)).toEqual([byte]));
}

describe("addresses", () => {
  test.each([
    ["udp://127.0.0.1", "udp://127.0.0.1:10001"],
    [" UDP://detector.test:5000/ ", "udp://detector.test:5000"],
  ])("%s is %s", (given, address) => {
    expect(resolveAddress(given, [udpPlugin()])).toMatchObject({ address, datagrams: true });
  });

  test.each([
    ["udp:", /udp:\/\/HOST/],
    ["udp:127.0.0.1", /udp:\/\/HOST/],
    ["udp://[::1]", /IPv4/],
    ["udp://127.0.0.1:0", /1 to 65535/],
    ["udp://127.0.0.1:65536", /1 to 65535/],
    ["udp://127.0.0.1/path", /udp:\/\/HOST/],
    ["udp://127.0.0.010", /leading zeros/],
    ["udp://127.0.1", /four numbers/],
    ["udp://two words", /not a host name/],
  ])("%s is refused", (address, message) => {
    expect(() => resolveAddress(address, [udpPlugin()])).toThrow(
      expect.objectContaining({
        kind: "usage",
        code: "INVALID_ADDRESS",
        message: expect.stringMatching(message),
      }),
    );
  });

  test("a name is looked up on opening", async () => {
    const device = await mirror();
    await roundTrip(await openRaw(udp({ host: "detector.test", port: device.port })), 1);
    await expect(openRaw(udp({ host: "unknown.test" }))).rejects.toMatchObject({ code: "HOST_NOT_FOUND" });
  });
});

describe("the local port", () => {
  test("never changes between versions", () => {
    // 20000 + (0x7f000001 + 257 × 10001) mod 8192
    expect(localPortsFor({ host: "127.0.0.1", port: 10_001 })[0]).toBe(26_162);
  });

  test("differs for each device of a /20, and is never one that a system hands out", () => {
    const ports = Array.from({ length: 4096 }, (_, n) =>
      localPortsFor({ host: `127.0.${n >> 8}.${n & 255}`, port: 10_001 }),
    );
    expect(new Set(ports.map(([first]) => first)).size).toBe(4096);
    expect(ports.flat().filter((port) => port < 20_000 || port > 28_191)).toEqual([]);
  });

  test("is the same on each opening, by name or by number", async () => {
    const device = await mirror();
    for (const host of ["127.0.0.1", "detector.test"]) {
      const raw = await openRaw(udp({ host, port: device.port }));
      await roundTrip(raw, 1);
      await raw.connection.close();
    }
    expect(device.heard[1].port).toBe(device.heard[0].port);
  });

  test("serves 40 devices at once, each with its own replies, even if all have the same", async () => {
    const devices = await Promise.all(Array.from({ length: 40 }, () => mirror()));
    const [localPort] = localPortsFor(devices[0]);
    const raws = await Promise.all(devices.map(({ host, port }) => openRaw(udp({ host, port, localPort }))));
    await Promise.all(raws.map(roundTrip));
    expect(raws.map(({ chunks }) => chunks)).toEqual(devices.map((_, index) => [[index]]));
  });

  test("gives way to the next when another program has it, unless it was chosen", async () => {
    const device = await mirror();
    const [first, second] = localPortsFor(device);
    await peer({ port: first });
    await expect(openRaw(udp({ ...device, localPort: first }))).rejects.toMatchObject({
      code: "LOCAL_PORT_TAKEN",
    });
    await roundTrip(await openRaw(udp(device)), 1);
    expect(device.heard[0].port).toBe(second);
  });
});

describe("one program at a time", () => {
  test("a second opening is refused, and the first keeps its replies", async () => {
    const device = await mirror();
    const first = await openRaw(udp(device));
    await expect(openRaw(udp({ host: "detector.test", port: device.port }))).rejects.toMatchObject({
      code: "IN_USE",
      message: expect.stringContaining("in use by another program"),
    });
    await roundTrip(first, 7);
  });

  test("another process holds the device until it is killed", async () => {
    const device = await mirror();
    const script = `
      const { udp } = await import(${JSON.stringify(new URL("./index.ts", import.meta.url).href)});
      const transport = udp({ host: "127.0.0.1", port: ${device.port} });
      await (await transport.open({ signal: new AbortController().signal, onData() {} })).write(Uint8Array.of(1));`;
    const child = spawn(process.execPath, ["--import", "tsx", "--input-type=module", "-e", script], {
      stdio: "inherit",
    });
    onTestFinished(() => void child.kill());
    await once(device.socket, "message");
    await expect(openRaw(udp(device))).rejects.toMatchObject({ code: "IN_USE" });
    child.kill("SIGKILL");
    await once(child, "exit");
    await roundTrip(await openRaw(udp(device)), 2);
    expect(device.heard[1].port).toBe(device.heard[0].port);
  });
});

describe("replies", () => {
  test("count only from the device's own port", async () => {
    const [device, stranger] = [await mirror(), await peer()];
    const raw = await openRaw(udp(device));
    await roundTrip(raw, 1);
    await new Promise((sent) =>
      stranger.socket.send(Uint8Array.of(9), device.heard[0].port, "127.0.0.1", sent),
    );
    await roundTrip(raw, 2);
    expect(raw.chunks).toEqual([[1], [2]]);
  });

  test("are all kept when four of the longest arrive while the program is busy", async () => {
    const device = await peer({
      answer(_, reply) {
        for (let piece = 0; piece < 4 * 48; piece++) reply(new Uint8Array(520).fill(piece));
      },
    });
    const { connection, chunks } = await openRaw(udp(device));
    await connection.write(Uint8Array.of(1));
    await until(() => expect(chunks.map(([first]) => first)).toEqual([...Array(4 * 48).keys()]));
  });
});

describe("no answer", () => {
  test("from a silent device points at the 15 s binding", async () => {
    await expect(openLink(udp(await peer()))).rejects.toMatchObject({
      code: "NO_ANSWER",
      message: expect.stringMatching(/^No answer from udp:\/\/127.0.0.1:\d+\. Check the address.*wait 15 s/),
    });
  });

  test("from a closed port says so, and the connection outlives it", async () => {
    const gone = await peer();
    await gone.close();
    const transport = udp(gone);
    const raw = await openRaw(transport);
    await raw.connection.write(Uint8Array.of(1));
    await until(() => expect(transport.silenceAdvice).toContain("nothing listens on that port"));
    await mirror({ port: gone.port });
    await roundTrip(raw, 2);
    expect(transport.silenceAdvice).not.toContain("nothing listens");
  });
});
