import { encodeResponse } from "@dppkit/protocol";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { ack, scriptedDevice, status } from "../testing/scripted-device";
import { formatTrace, openLink } from "./index";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** Runs the fake clock until the promise has settled. */
async function run(promise) {
  let settled = false;
  Promise.allSettled([promise]).then(() => {
    settled = true;
  });
  await vi.advanceTimersByTimeAsync(0);
  while (!settled) await vi.advanceTimersToNextTimerAsync();
  return promise;
}

async function opened(traits?, options?) {
  const device = scriptedDevice(traits);
  const link = await run(openLink(device.transport, options));
  await run(link.request({ type: "echo", data: new Uint8Array(1) }));
  device.seen.length = 0;
  const events = [];
  link.subscribe((event) => events.push(event.state ?? event.type));
  return { device, link, events };
}

const drop = () => {};
const STATUS = { type: "status" };

describe("opening", () => {
  test("asks for the status before anything else", async () => {
    const device = scriptedDevice();
    const link = await run(openLink(device.transport));
    expect(device.seen).toEqual(["status"]);
    expect(link.identity).toMatchObject({ model: "dp5", serialNumber: 35908 });
  });

  test("names a silent device and the next step, and holds nothing afterwards", async () => {
    const device = scriptedDevice({ silenceAdvice: "Look at the lamp." });
    device.silent = true;
    await expect(run(openLink(device.transport))).rejects.toMatchObject({
      kind: "link",
      code: "NO_ANSWER",
      message: "No answer from test:. Look at the lamp.",
    });
    expect([device.openCount, vi.getTimerCount()]).toEqual([0, 0]);
  });

  test("gives up on a transport that never opens, and closes it if it opens late", async () => {
    const close = vi.fn(async () => {});
    const open = () => new Promise((resolve) => setTimeout(resolve, 60_000, { close }));
    await expect(run(openLink({ address: "slow:", open }))).rejects.toMatchObject({ code: "NO_ANSWER" });
    await vi.runAllTimersAsync();
    expect(close).toHaveBeenCalled();
  });

  test("is not put out of step by a status left over from an earlier program", async () => {
    const device = scriptedDevice();
    device.script.status = [(send) => [send(status({ slowCount: 1 })), send(status({ slowCount: 2 }), 2)]];
    device.script.echo = [(send, usual) => send(usual, 3)];
    device.changes = { slowCount: 3 };
    const link = await run(openLink(device.transport));
    expect(await run(link.request(STATUS))).toMatchObject({ slowCount: 3 });
  });

  test("refuses, without sending, what the device lacks", async () => {
    const { device, link } = await opened();
    await expect(link.request({ type: "listModeData" })).rejects.toThrow(/older than 6.09.09.*has 6.10.04/);
    await expect(link.request({ type: "startWarmup", data: "daily" })).rejects.toMatchObject({
      code: "UNSUPPORTED",
    });
    expect(device.seen).toEqual([]);
  });
});

describe("the queue", () => {
  test("sends one request at a time, in order", async () => {
    const { device, link } = await opened();
    const all = Promise.all(
      ["clearSpectrum", "enableMca", "disableMca"].map((type) => link.request({ type })),
    );
    await vi.advanceTimersByTimeAsync(0);
    expect(device.seen).toEqual(["clearSpectrum"]);
    await run(all);
    expect(device.seen).toEqual(["clearSpectrum", "enableMca", "disableMca"]);
  });

  test("is bounded, but always has room for an urgent request", async () => {
    const { device, link } = await opened();
    const waiting = Array.from({ length: 65 }, () => link.request(STATUS));
    await expect(link.request(STATUS)).rejects.toMatchObject({ code: "QUEUE_FULL" });
    await run(Promise.all([...waiting, link.request({ type: "disableMca" }, { urgent: true })]));
    expect(device.seen.indexOf("disableMca")).toBe(1);
  });

  test("keeps others out of a sequence, except the urgent", async () => {
    const { device, link } = await opened();
    const sequence = link.exclusive(async (turn) => {
      await turn.request({ type: "clearSpectrum" });
      await turn.request({ type: "enableMca" });
    });
    await run(
      Promise.all([sequence, link.request(STATUS), link.request({ type: "disableMca" }, { urgent: true })]),
    );
    expect(device.seen).toEqual(["clearSpectrum", "disableMca", "enableMca", "status"]);
  });

  test("sends an urgent request even when no reply gets through", async () => {
    const { device, link } = await opened({}, { reconnect: false });
    device.silent = true;
    await expect(run(link.request(STATUS))).rejects.toMatchObject({ code: "NO_ANSWER" });
    await expect(
      run(link.request({ type: "configure", data: "HVSE=OFF;" }, { urgent: true })),
    ).rejects.toThrow();
    expect(device.seen.at(-1)).toBe("configure");
  });

  test("writes an interjection at once, behind a request that gets no reply", async () => {
    const { device, link } = await opened();
    device.silent = true;
    const unanswered = link.request(STATUS, { attempts: 1 });
    link.interject({ type: "disableMca" });
    expect(device.seen).toEqual(["status", "disableMca"]);
    await expect(run(unanswered)).rejects.toMatchObject({ code: "NO_ANSWER" });
  });

  test("waits for an interjection's ACK on a free line, and needs no echo after it", async () => {
    const { device, link } = await opened();
    link.interject({ type: "disableMca" });
    const next = link.request(STATUS);
    expect(device.seen).toEqual(["disableMca"]);
    await run(next);
    expect(device.seen).toEqual(["disableMca", "status"]);
  });

  test("never takes an interjection's ACK for that of the request in flight", async () => {
    const { device, link } = await opened();
    device.script.enableMca = [() => undefined];
    const lost = link.request({ type: "enableMca" });
    link.interject({ type: "disableMca" });
    await expect(run(lost)).rejects.toMatchObject({ code: "OUTCOME_UNKNOWN" });
    await expect(run(link.request({ type: "armScope" }))).resolves.toMatchObject({ code: "ok" });
  });

  test("never sends a request that was aborted while it waited, even during a resync", async () => {
    const { device, link } = await opened();
    device.send(Uint8Array.of(1, 2, 3));
    await vi.advanceTimersByTimeAsync(5);
    const controller = new AbortController();
    const both = ["enableMca", "armScope"].map((type) =>
      link.request({ type }, { signal: controller.signal }),
    );
    controller.abort(new Error("stop"));
    expect(await Promise.allSettled(both)).toMatchObject([
      { reason: { message: "stop" } },
      { reason: { message: "stop" } },
    ]);
    await run(link.request(STATUS));
    expect(device.seen).toEqual(["echo", "status"]);
  });
});

describe("pairing replies with requests", () => {
  test("does not take a late ACK for the next request's", async () => {
    const { device, link } = await opened();
    device.script.enableMca = [(send) => send(ack("ok"), 1500)];
    device.script.echo = [(send, usual) => send(usual, 600)];
    device.script.configureVolatile = [(send) => send(ack("badParameter", "HVSE=900;"))];
    await expect(run(link.request({ type: "enableMca" }))).rejects.toMatchObject({ code: "OUTCOME_UNKNOWN" });
    await expect(run(link.request({ type: "configureVolatile", data: "HVSE=900;" }))).rejects.toMatchObject({
      kind: "device",
      code: "REFUSED",
      ack: { code: "badParameter", command: "HVSE=900;" },
    });
    expect(device.seen).toEqual(["enableMca", "echo", "configureVolatile"]);
  });

  test("does not take an old nonce for the fresh one", async () => {
    const { device, link } = await opened();
    device.script.status = [drop];
    device.script.echo = [(send, usual) => send(usual, 1500), drop];
    await expect(run(link.request(STATUS))).rejects.toThrow();
    expect(device.seen).toEqual(["status", "echo", "echo"]);
  });

  test("does not take a doubled datagram for the next reply", async () => {
    const { device, link } = await opened({ datagrams: true });
    device.script.status = [
      (send, usual) => [send(usual), send(usual, 2)],
      (send) => send(status({ slowCount: 7 }), 2),
    ];
    await run(link.request(STATUS));
    expect(await run(link.request(STATUS))).toMatchObject({ slowCount: 7 });
  });

  test.each([
    ["lost", drop],
    ["corrupt", (send, usual) => send(usual.with(20, usual[20] ^ 1))],
    ["cut short", (send, usual) => send(usual.subarray(0, 30))],
    ["a complaint about the checksum", (send) => send(ack("checksumError"))],
  ])("repeats only what is safe when the reply is %s", async (_, fault) => {
    const { device, link } = await opened();
    device.script.status = [fault];
    device.script.spectrumAndClear = [
      (send) => fault(send, encodeResponse({ type: "spectrum", data: new Uint32Array(256) })),
    ];
    await run(link.request(STATUS));
    await expect(run(link.request({ type: "spectrumAndClear" }))).rejects.toMatchObject({
      code: "OUTCOME_UNKNOWN",
    });
    expect(device.seen).toEqual(["status", "echo", "status", "spectrumAndClear"]);
  });

  test("finds a reply behind noise that spells the header of a long packet", async () => {
    const { device, link } = await opened();
    device.script.enableMca = [
      (send, usual) => send(Uint8Array.of(0xf5, 0xfa, 0x81, 0x0c, 0x60, 0x40, ...usual)),
    ];
    expect(await run(link.request({ type: "enableMca" }))).toEqual({ code: "ok" });
  });

  test.each([0, 0x20202020])(
    "reads again when swapped datagrams put counts of %d in the status",
    async (count) => {
      const { device, link, events } = await opened({ datagrams: true });
      const data = {
        counts: new Uint32Array(1024).fill(count & 0xffffff),
        status: { ...link.identity, rebooted: false },
      };
      const good = encodeResponse({ type: "spectrumWithStatus", data });
      const swapped = Uint8Array.of(
        ...good.subarray(0, 2080),
        ...good.subarray(2600, 3120),
        ...good.subarray(2080, 2600),
        ...good.subarray(3120),
      );
      device.script.spectrumWithStatus = [(send) => send(swapped), (send) => send(good)];
      expect(await run(link.request({ type: "spectrumWithStatus" }))).toEqual(data);
      expect(events).toEqual([]);
    },
  );

  test("waits out a busy device", async () => {
    const { device, link } = await opened();
    device.script.enableMca = [(send) => send(ack("busy"))];
    expect(await run(link.request({ type: "enableMca" }))).toEqual({ code: "ok" });
  });
});

describe("deadlines", () => {
  test("allow 8192 channels their 13 s at 19,200 baud", async () => {
    const { device, link } = await opened();
    const reply = encodeResponse({ type: "spectrum", data: new Uint32Array(8192).fill(5) });
    device.script.spectrumAndClear = [
      (send) => {
        for (let at = 0; at < reply.length; at += 192) send(reply.subarray(at, at + 192), (at + 192) / 1.92);
      },
    ];
    expect(await run(link.request({ type: "spectrumAndClear" }))).toHaveLength(8192);
  });

  test("are not held open by a trickle of noise", async () => {
    const { device, link } = await opened();
    device.silent = true;
    for (let ms = 0; ms < 60_000; ms += 500) device.send(Uint8Array.of(0), ms);
    const start = performance.now();
    await expect(run(link.request(STATUS))).rejects.toMatchObject({ code: "CORRUPT_REPLY" });
    expect(performance.now() - start).toBeLessThan(3500);
  });
});

describe("losing the device", () => {
  test("fails fast while away, backs off, and reports the return and the reboot", async () => {
    const { device, link, events } = await opened();
    device.absent = true;
    device.unplug();
    await vi.advanceTimersByTimeAsync(40_000);
    await expect(link.request(STATUS)).rejects.toMatchObject({ kind: "link", code: "OFFLINE" });
    const pauses = device.opens.slice(2).map((time, index) => time - device.opens[index + 1]);
    expect(pauses).toEqual([250, 500, 1000, 2000, 4000, 8000, 10_000, 10_000]);
    Object.assign(device, { absent: false, changes: { rebooted: true } });
    await vi.advanceTimersByTimeAsync(10_000);
    expect(events).toEqual(["reconnecting", "reboot", "connected"]);
  });

  test("reconnects only to the same serial number", async () => {
    const { device, link } = await opened();
    device.changes = { serialNumber: 1 };
    device.unplug();
    await vi.advanceTimersByTimeAsync(5000);
    await expect(link.request(STATUS)).rejects.toMatchObject({ cause: { code: "OTHER_DEVICE" } });
    device.changes = {};
    await vi.advanceTimersByTimeAsync(10_000);
    expect([link.state, device.openCount]).toEqual(["connected", 1]);
  });

  test("sends no status, which would feed a tube's watchdog, while no reply gets through", async () => {
    const { device, link } = await opened();
    device.silent = true;
    await expect(run(link.request(STATUS))).rejects.toMatchObject({ code: "NO_ANSWER" });
    await vi.advanceTimersByTimeAsync(60_000);
    expect(link.state).toBe("reconnecting");
    expect(new Set(device.seen.slice(1))).toEqual(new Set(["echo"]));
  });

  test("ends the link when told not to reconnect", async () => {
    const { device, events } = await opened({}, { reconnect: false });
    device.unplug();
    await vi.advanceTimersByTimeAsync(60_000);
    expect([events, device.opens.length]).toEqual([["closed"], 1]);
  });

  test("reports a reboot and a request to share", async () => {
    const { device, link, events } = await opened();
    device.script = {
      status: [(send) => send(status({ rebooted: true }))],
      armScope: [(send) => send(ack("okSharingRequested"))],
    };
    await run(Promise.all([link.request(STATUS), link.request({ type: "armScope" })]));
    expect(events).toEqual(["reboot", "sharingRequest"]);
  });
});

test("keeps an idle link alive, and only an idle one", async () => {
  const { device, link } = await opened({ keepAliveMs: 5000 });
  await vi.advanceTimersByTimeAsync(4000);
  await run(link.request(STATUS));
  await vi.advanceTimersByTimeAsync(11_000);
  expect(device.seen).toEqual(["status", "echo", "echo"]);
});

test.each(["connected", "reconnecting"])(
  "closing while %s fails what waits and leaves no timer",
  async (state) => {
    const { device, link } = await opened({ keepAliveMs: 5000 });
    device.silent = true;
    if (state === "reconnecting") await vi.advanceTimersByTimeAsync(20_000);
    expect(link.state).toBe(state);
    const waiting = Promise.allSettled([link.request(STATUS), link.request(STATUS)]);
    await Promise.all([link.close(), link[Symbol.asyncDispose]()]);
    expect((await waiting).map(({ status }) => status)).toEqual(["rejected", "rejected"]);
    await expect(link.request(STATUS)).rejects.toMatchObject({ code: "CLOSED" });
    expect([device.openCount, vi.getTimerCount()]).toEqual([0, 0]);
  },
);

test("traces packets and noise", async () => {
  const lines = [];
  const { device, link } = await opened({}, { onTrace: (entry) => lines.push(formatTrace(entry)) });
  device.script.enableMca = [(send, usual) => send(Uint8Array.of(7, ...usual))];
  await run(link.request({ type: "enableMca" }));
  expect(lines[0]).toBe("0.000 > status f5fa01010000fe0f");
  expect(lines.slice(-3)).toEqual([
    "3.000 > enableMca f5faf0020000fd1f",
    "4.000 x noise 07",
    "4.000 < ack f5faff000000fd12",
  ]);
});

test("tells of a reply that no request took", async () => {
  const { device, link } = await opened({ datagrams: true });
  const events = [];
  link.onDiscard(({ bytes }) => events.push(bytes));
  const second = status({ slowCount: 7 });
  device.script.status = [
    (send, usual) => {
      send(usual);
      send(second, 2);
    },
  ];
  await run(link.request(STATUS));
  await vi.advanceTimersByTimeAsync(5);
  expect(events).toEqual([second]);
});
