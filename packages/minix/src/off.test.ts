import { drivenClock, simulateTube } from "@dppkit/simulator";
import { describe, expect, it } from "vitest";
import { bench, intrude, SETTING } from "./bench.fixture";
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
