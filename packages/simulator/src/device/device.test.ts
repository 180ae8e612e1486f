import { decodeResponse, encodeFrame, encodeRequest } from "@dppkit/protocol";
import { describe, expect, test } from "vitest";
import { drivenClock } from "../clock/driven-clock";
import { Device } from "./device";
import { ack } from "./firmware";
import type { LinkBehavior } from "./medium";

const ENABLE = encodeRequest({ type: "enableMca" });
const SPECTRUM = encodeRequest({ type: "spectrumAndClear" });
const echo = (byte: number) => encodeRequest({ type: "echo", data: Uint8Array.of(byte) });

function bench(link: LinkBehavior = {}, channels = 8192, seed = 1) {
  const clock = drivenClock();
  const counts = Uint32Array.from({ length: channels }, (_, channel) => channel);
  const state = { enables: 0 };
  const device = new Device(
    {
      identity: { model: "dp5", firmware: "6.10.04" },
      restart: () => undefined,
      handlers: {
        enableMca() {
          state.enables++;
          return ack();
        },
        disableMca: () => ({ ...ack(), stallMs: 300 }),
        spectrumAndClear: () => ({ type: "spectrum", data: counts }),
      },
    },
    { clock, seed },
  );
  const pieces: Uint8Array[] = [];
  const times: number[] = [];
  const attach = () =>
    device.attach({
      ...link,
      send(bytes) {
        pieces.push(bytes);
        times.push(clock.now());
      },
    });
  const port = attach();
  const ask = async (...packets: Uint8Array[]) => {
    for (const packet of packets) port.receive(packet);
    await clock.advance(20_000);
    return pieces.splice(0);
  };
  const read = async (...packets: Uint8Array[]) =>
    (await ask(...packets)).map((bytes) => decodeResponse(bytes).data);
  return { clock, device, port, attach, ask, read, pieces, times, state, counts };
}

describe("any model", () => {
  test.each([
    ["syncError", ENABLE.with(0, 0)],
    ["checksumError", ENABLE.with(7, 0)],
    ["lengthError", encodeFrame(0xf002, Uint8Array.of(1))],
    ["pidError", encodeFrame(0x7777, new Uint8Array(0))],
    ["pidError", encodeRequest({ type: "tubeTable" })],
    ["fpgaUnsupported", encodeRequest({ type: "listModeData" })],
    ["i2cError", encodeRequest({ type: "ackTest", data: "i2cError" })],
  ])("answers with %s", async (code, packet) => {
    expect(await bench().read(packet)).toEqual([{ code }]);
  });

  test("holds no timer while idle or stalled, and a stall delays the next reply", async () => {
    const { clock, port, times } = bench();
    port.receive(encodeRequest({ type: "disableMca" }));
    await clock.advance(1);
    expect(clock.pendingTimers).toBe(0);
    port.receive(ENABLE);
    await clock.advance(1000);
    expect(times).toEqual([1, 302]);
  });

  test("gives a USB reply that nobody read to the next program first", async () => {
    const { clock, port, attach, pieces } = bench();
    port.receive(echo(1));
    port.close();
    expect(clock.pendingTimers).toBe(0);
    attach().receive(echo(2));
    await clock.advance(10);
    expect(pieces.map((piece) => piece[6])).toEqual([1, 2]);
  });

  test("unplugging ends a USB connection, and silences Ethernet", async () => {
    const { device, ask } = bench({ datagrams: true });
    const options = { signal: new AbortController().signal, onData: () => undefined };
    const usb = await device.transport().open(options);
    device.unplug();
    expect(await usb.closed).toMatchObject({ code: "OFFLINE" });
    await expect(device.transport().open(options)).rejects.toThrow("unplugged");
    expect(await ask(ENABLE)).toEqual([]);
    device.plug();
    expect(await ask(ENABLE)).toHaveLength(1);
  });

  test("a reboot from the request hook loses that request", async () => {
    const { device, ask, state } = bench({ datagrams: true });
    const stop = device.onRequest(() => device.reboot());
    expect([await ask(ENABLE), state.enables]).toEqual([[], 0]);
    stop();
    expect(await ask(ENABLE)).toHaveLength(1);
  });
});

describe("links", () => {
  test("8192 channels cross Ethernet in 48 datagrams", async () => {
    const sizes = (await bench({ datagrams: true }).ask(SPECTRUM)).map(({ length }) => length);
    expect(sizes).toEqual([...Array(47).fill(520), 144]);
  });

  test("RS232 skips noise without an ACK, takes any chunking, and forgets after a gap", async () => {
    const { clock, port, read } = bench({ serial: true });
    expect(
      await read(Uint8Array.of(1, 0xf5, 2, 0xf5), ...[...ENABLE].map((byte) => Uint8Array.of(byte))),
    ).toEqual([{ code: "ok" }]);
    expect(await read(ENABLE.with(7, 0))).toEqual([{ code: "checksumError" }]);
    for (const [gapMs, replies] of [
      [100, 1],
      [101, 0],
    ] as const) {
      port.receive(ENABLE.subarray(0, 4));
      await clock.advance(gapMs);
      expect(await read(ENABLE.subarray(4))).toHaveLength(replies);
    }
  });

  test("a host at another baud rate hears nothing", async () => {
    expect(await bench({ serial: true, baudRate: 57_600 }).ask(ENABLE)).toEqual([]);
  });
});

describe("faults", () => {
  test("a planned fault waits for its request, and strikes once", async () => {
    const { device, read, state } = bench();
    device.faults.next("lost", "enableMca");
    expect(await read(echo(1), ENABLE, ENABLE)).toEqual([Uint8Array.of(1), { code: "ok" }]);
    expect([state.enables, device.faults.counts.lost]).toEqual([2, 1]);
  });

  test.each([
    ["requestLost", 0, []],
    ["requestDoubled", 2, ["ok", "ok"]],
    ["requestNoise", 1, ["checksumError", "ok"]],
    ["requestCorrupt", 0, [expect.stringMatching(/Error$/)]],
    ["busy", 0, ["busy"]],
    ["doubled", 1, ["ok", "ok"]],
  ] as const)("%s: carried out %d times", async (kind, enables, codes) => {
    const { device, read, state } = bench({ datagrams: true });
    device.faults.next(kind);
    expect(await read(ENABLE)).toEqual(codes.map((code) => ({ code })));
    expect(state.enables).toBe(enables);
  });

  test.each(["late", "requestLate"] as const)("%s holds back the replies behind it", async (kind) => {
    const { device, ask, times } = bench();
    device.faults.set({ lateMs: 1500 });
    device.faults.next(kind);
    expect((await ask(echo(1), echo(2))).map((piece) => piece[6])).toEqual([1, 2]);
    expect(times).toEqual([1501, 1502]);
  });

  test("swapped datagrams pass the checksum, and a corrupt one does not", async () => {
    const { device, ask, counts } = bench({ datagrams: true });
    device.faults.next("swapped");
    const swapped = decodeResponse(Buffer.concat(await ask(SPECTRUM)));
    expect(swapped.type).toBe("spectrum");
    expect(swapped.data).not.toEqual(counts);
    device.faults.next("corrupt");
    const corrupt = Buffer.concat(await ask(SPECTRUM));
    expect(() => decodeResponse(corrupt)).toThrow("checksumError");
  });

  test("noise comes ahead of an intact reply", async () => {
    const { device, ask } = bench({ serial: true });
    device.faults.next("noise");
    expect((await ask(ENABLE)).slice(1)).toEqual([Uint8Array.of(0xf5, 0xfa, 0xff, 0, 0, 0, 0xfd, 0x12)]);
  });

  test("rates are seeded and counted, and USB never doubles", async () => {
    const run = async (seed: number) => {
      const { device, ask } = bench({}, 256, seed);
      device.faults.set({ lost: 0.2, doubled: 0.5 });
      const heard = [];
      for (let index = 0; index < 500; index++) heard.push((await ask(ENABLE)).length);
      expect(heard.filter((count) => count !== 1)).toEqual(Array(device.faults.counts.lost).fill(0));
      expect(Math.abs(device.faults.counts.lost - 100)).toBeLessThan(36);
      return heard;
    };
    expect(await run(1)).toEqual(await run(1));
    expect(await run(1)).not.toEqual(await run(2));
  });

  test("a misspelt fault or an impossible rate is refused", () => {
    const { faults } = bench().device;
    expect(() => faults.set({ lsot: 0.1 } as never)).toThrow('not "lsot"');
    expect(() => faults.set({ lost: 5 })).toThrow("from 0 to 1");
  });
});
