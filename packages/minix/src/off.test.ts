import { drivenClock, simulateTube } from "@dppkit/simulator";
import { describe, expect, it } from "vitest";
import { bench, intrude, SETTING } from "../testing/bench";
import { openTube } from "./index";

const never = () => new Promise(() => undefined);
const ON = "HVSE=30;CUSE=20;";

describe("turning off", () => {
  it("goes ahead of every queued request", async () => {
    const { tube, failure, requests } = await bench();
    const error = await failure(() => {
      requests.length = 0;
      for (let count = 0; count < 20; count++) tube.readWarmupTable();
      return tube.off();
    });
    expect(error.code).toBe("TURNED_OFF");
    expect(requests.findIndex(({ data }) => data === "HVSE=OFF;")).toBeLessThanOrEqual(1);
  });

  it.each([false, true])(
    "tries each form in turn, and believes only the status (acknowledged: %s)",
    async (silently) => {
      const { device, expose, texts } = await bench();
      device.setOffForms(["zero"], { silently });
      await expose(() => undefined);
      expect(texts().slice(-4)).toEqual([ON, "HVSE=OFF;", "CUSE=OFF;", "HVSE=0.0;CUSE=0.0;"]);
      expect(device.on).toBe(false);
    },
  );

  it("leaves a stuck tube to its watchdog, whoever keeps calling, and says so", async () => {
    const { device, failure, tube, clock, warnings } = await bench();
    device.setOffForms([], { silently: true });
    const error = await failure(() => "spectrum");
    expect(error).toMatchObject({ code: "OFF_UNCONFIRMED", work: { value: "spectrum" } });
    expect(warnings).toEqual(["OFF_UNCONFIRMED"]);
    const failedMs = clock.now();
    for (let count = 0; count < 10; count++) {
      for (const call of [() => tube.status(), () => tube.off(), () => tube.expose(SETTING, never)])
        await expect(clock.run(call())).rejects.toMatchObject({ code: "OFF_UNCONFIRMED" });
      expect(tube.state.phase).toBe("unknown");
      await clock.advance(400);
    }
    expect(device.periods).toMatchObject([{ endedBy: "noCommunication" }]);
    expect(device.periods[0].endMs).toBeLessThanOrEqual(failedMs + 3000);
    await clock.advance(4000);
    expect(tube.state.phase).toBe("off");
    expect((await failure(never)).code).toBe("OFF_IGNORED");
    expect(device.periods).toHaveLength(1);
  });

  it("does not let a reconnection feed the watchdog", async () => {
    const clock = drivenClock();
    const device = simulateTube({ clock, lastOn: new Date() });
    const inner = device.transport({ serial: true });
    let connection = { close: async () => undefined };
    const transport = { ...inner, open: async (options) => (connection = await inner.open(options)) };
    const tube = await clock.run(openTube(transport, { onWarning: () => undefined }));
    device.setOffForms([]);
    await expect(clock.run(tube.expose(SETTING, () => undefined))).rejects.toMatchObject({
      code: "OFF_UNCONFIRMED",
    });
    for (let count = 0; count < 6; count++) {
      await connection.close();
      await clock.advance(500);
    }
    expect(device.on).toBe(false);
  });

  it("happens on close, which leaves no timer", async () => {
    const { device, failure, tube, clock } = await bench();
    expect(await failure(() => tube.close())).toMatchObject({ code: "CLOSED" });
    await clock.run(tube.close());
    expect(device.periods).toMatchObject([{ endedBy: "command" }]);
    expect(tube.state).toMatchObject({ phase: "off", link: "closed" });
    expect(clock.pendingTimers).toBe(0);
    await expect(tube.expose(SETTING, never)).rejects.toMatchObject({ code: "CLOSED" });
  });

  it("makes close fail, once, if a tube that may be on is out of reach", async () => {
    const { device, failure, tube, clock } = await bench();
    await failure(() => device.unplug() ?? never());
    await expect(clock.run(tube.close())).rejects.toMatchObject({ code: "OFF_UNCONFIRMED" });
    await tube.close();
    expect(clock.pendingTimers).toBe(0);
  });

  it("raises no alarm for a tube that was off when it was unplugged", async () => {
    const { device, tube, clock, warnings } = await bench();
    device.unplug();
    await clock.advance(2000);
    expect(tube.state).toMatchObject({ phase: "unknown", link: "reconnecting" });
    await clock.run(tube.close());
    expect(warnings).toEqual([]);
  });
});

describe("a tube that nobody owns", () => {
  it("is turned off on opening, and reported", async () => {
    const { device, warnings } = await bench({ before: (device) => intrude(device, ON) });
    expect(device.periods).toMatchObject([{ endedBy: "command" }]);
    expect(warnings).toEqual(["FOUND_ON"]);
  });

  it("is outwaited on opening if it is stuck", async () => {
    const before = (device) => intrude(device, ON) ?? device.setOffForms([]);
    const { device, warnings, tube } = await bench({ before });
    expect(device.periods).toMatchObject([{ endedBy: "noCommunication" }]);
    expect(warnings).toEqual(["FOUND_ON", "OFF_UNCONFIRMED"]);
    expect(tube.state.phase).toBe("off");
  });

  it("is turned off when a late command turns it on", async () => {
    const { device, warnings, clock } = await bench();
    intrude(device, ON);
    await clock.advance(1010);
    expect(device.periods).toMatchObject([{ endedBy: "command" }]);
    expect(warnings).toEqual(["FOUND_ON"]);
  });
});

describe("a failing link", () => {
  it.each(["lost", "late", "corrupt"])("never repeats an on command whose ACK is %s", async (fault) => {
    const { device, failure, texts } = await bench();
    device.onRequest(({ data }) => data === ON && device.faults.next(fault, "configure"));
    expect(await failure(never)).toMatchObject({ code: "OUTCOME_UNKNOWN" });
    expect(texts().filter((text) => text === ON)).toHaveLength(1);
    expect(device.on).toBe(false);
  });

  it("carries an exposure through two lost polls", async () => {
    const { device, expose, wait } = await bench();
    await expose((signal) => {
      device.faults.next("lost", "status");
      device.faults.next("lost", "status");
      return wait(10_000, signal);
    });
    expect(device.periods).toMatchObject([{ endedBy: "command" }]);
  });

  it("does not keep the tube alive when only its replies are lost", async () => {
    const { device, failure, clock } = await bench();
    let lostMs = 0;
    await failure(() => {
      lostMs = clock.now();
      device.faults.set({ lost: 1 });
      return never();
    });
    expect(device.periods[0].endMs).toBeLessThanOrEqual(lostMs + 3250);
  });

  it("does not resume after a reconnection", async () => {
    const { device, failure, clock, tube, expose } = await bench();
    const error = await failure(() => device.unplug() ?? never());
    expect(error).toMatchObject({ code: "OFF_UNCONFIRMED", cause: { code: "CONTACT_LOST" } });
    device.plug();
    await clock.advance(20_000);
    expect(device.periods).toHaveLength(1);
    expect(tube.state).toMatchObject({ phase: "off", link: "connected" });
    expect(await expose(() => device.on)).toBe(true);
  });

  it.each([
    ["returns", () => "spectrum"],
    ["changes the setting", (exposure) => exposure.set({ voltageKv: 35, currentUa: 20 })],
  ])("fails work that blocks the event loop past the watchdog, and then %s", async (_name, then) => {
    let blockedMs = 0;
    const driven = drivenClock();
    const clock = { now: () => driven.now() + blockedMs, after: driven.after };
    const device = simulateTube({ clock, lastOn: new Date() });
    const tube = await driven.run(openTube(device.transport()));
    const exposing = tube.expose(SETTING, (_signal, exposure) => {
      blockedMs = 4000;
      return then(exposure);
    });
    await expect(driven.run(exposing)).rejects.toMatchObject({
      faultRecord: { status: { condition: "noCommunication" } },
    });
    expect(device.periods).toMatchObject([{ endedBy: "noCommunication" }]);
  });
});

describe.each([{}, { serial: true }])("a tube with no watchdog that cannot be heard (%o)", (link) => {
  async function silenced(prepare = (_device) => undefined) {
    const rig = await bench({ link, watchdog: false });
    const times = { silentMs: 0, noticedMs: 0 };
    const error = await rig.failure((signal) => {
      times.silentMs = rig.clock.now();
      signal.addEventListener("abort", () => Object.assign(times, { noticedMs: rig.clock.now() }));
      rig.device.faults.set({ lost: 1 });
      prepare(rig.device);
      return never();
    });
    return { ...rig, ...times, error };
  }

  it("is told off in the instant that the silence is noticed", async () => {
    const { device, silentMs, noticedMs, error, tube } = await silenced();
    expect(noticedMs - silentMs).toBeLessThanOrEqual(2500);
    expect(device.periods).toMatchObject([{ endedBy: "command" }]);
    expect(device.periods[0].endMs - noticedMs).toBeLessThan(5);
    expect([error.code, tube.state.phase]).toEqual(["OFF_UNCONFIRMED", "unknown"]);
  });

  it.each(["currentOff", "zero"])("gets the form %s too", async (form) => {
    const { device, noticedMs } = await silenced((device) => device.setOffForms([form]));
    expect(device.periods[0].endMs - noticedMs).toBeLessThan(205);
  });

  it("is told off first on each new connection, and is asked for no status", async () => {
    const { written, clock, noticedMs, connections } = await silenced();
    await clock.advance(10_000);
    const firsts = connections.map((_, index) => written.find(({ connection }) => connection === index + 1));
    expect(firsts.length).toBeGreaterThan(6);
    expect(new Set(firsts.slice(1).map(({ data }) => data))).toEqual(new Set(["CUSE=OFF;"]));
    expect(written.filter(({ type, timeMs }) => type === "status" && timeMs >= noticedMs)).toEqual([]);
  });

  it("goes off soon after requests reach it again, an hour later", async () => {
    const { device, clock } = await silenced((device) => {
      device.faults.set({ requestLost: 1 });
      device.setOffForms(["voltageOff"]);
    });
    await clock.advance(3_600_000);
    expect(device.on).toBe(true);
    device.faults.set({ lost: 1 });
    await clock.advance(1600);
    expect(device.on).toBe(false);
  });

  it("does not make off wait for the request in flight", async () => {
    const { device, failure, tube, wait, clock } = await bench({ link, watchdog: false });
    let askedMs = 0;
    await failure(async () => {
      device.faults.set({ lost: 1 });
      await wait(400);
      askedMs = clock.now();
      await tube.off();
    });
    expect(device.periods[0].endMs - askedMs).toBeLessThan(5);
  });
});

it("a tube that ignores off is left to its watchdog within 5.5 s, through late replies and noise", async () => {
  let longestMs = 0;
  for (let seed = 1; seed <= 100; seed++) {
    const { device, failure, clock } = await bench({ seed, link: { serial: seed % 2 === 0 } });
    let endedMs = 0;
    await failure(() => {
      device.setOffForms([], { silently: true });
      device.faults.set({ late: 0.15, noise: 0.3 });
      endedMs = clock.now();
    });
    await clock.advance(20_000);
    longestMs = Math.max(longestMs, device.periods[0].endMs - endedMs);
  }
  expect(longestMs).toBeGreaterThan(4000);
  expect(longestMs).toBeLessThanOrEqual(5500);
});
