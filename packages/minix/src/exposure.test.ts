import { simulateTube } from "@dppkit/simulator";
import { describe, expect, it, vi } from "vitest";
import { bench, intrude, SETTING } from "../testing/bench";
import { openTube } from "./index";

const never = () => new Promise(() => undefined);

describe("an exposure", () => {
  it("is on and settled for the work, and off afterwards", async () => {
    const { tube, device, expose, wait, warnings } = await bench();
    const phases = [tube.state.phase];
    tube.subscribe(({ phase }) => phases.at(-1) === phase || phases.push(phase));
    const result = await expose(async (signal) => {
      expect(tube.state).toMatchObject({
        phase: "on",
        status: { voltageKv: 30, currentUa: 20 },
        setting: { voltageKv: 30 },
      });
      await wait(20_000, signal);
      return device.on;
    });
    expect(result).toBe(true);
    expect(device.periods).toMatchObject([{ voltageKv: 30, currentUa: 20, endedBy: "command" }]);
    expect(phases).toEqual(["off", "starting", "on", "stopping", "off"]);
    expect(Object.keys(tube.state)).toEqual(["phase", "link", "status"]);
    expect(warnings).toEqual([]);
  });

  it.each([
    [{ voltageKv: 51 }, "takes 10 to 50 kV, not 51 kV"],
    [{ voltageKv: 9.9999 }, "takes 10 to 50 kV"],
    [{ currentUa: 201 }, "takes 5 to 200 µA, not 201 µA"],
    [{ voltageKv: 50, currentUa: 80.001 }, "at most 4 W. At this voltage, use 80 µA or less"],
    [{ voltageKv: Number.NaN }, "voltageKv must be a number above 0, not NaN"],
    [{ currentUa: "20" }, 'currentUa must be a number above 0, not "20"'],
    [{ maxTimeS: undefined }, "maxTimeS must be"],
    [{ maxTimeS: Infinity }, "maxTimeS must be"],
  ])("refuses %o before anything is sent", async (setting, message) => {
    const { failure, requests } = await bench({ variant: "50kV4W" });
    requests.length = 0;
    expect(await failure(never, setting)).toMatchObject({
      kind: "usage",
      message: expect.stringContaining(message),
    });
    expect(requests).toEqual([]);
  });

  it("does not come on with a current that another program left behind", async () => {
    const { device, expose } = await bench({
      variant: "50kV4W",
      before: (device) => intrude(device, "CUSE=200;"),
    });
    await expose(() => undefined, { voltageKv: 50 });
    expect(device.periods).toMatchObject([{ voltageKv: 50, currentUa: 20 }]);
  });

  it("changes between settings at full power without passing it", async () => {
    const { device, expose, tube } = await bench({ variant: "50kV4W" });
    await expose(
      async (_signal, exposure) => {
        await exposure.set({ voltageKv: 20, currentUa: 200 });
        expect(tube.state.status).toMatchObject({ voltageKv: 20, currentUa: 200 });
        await expect(exposure.set({ voltageKv: 50, currentUa: 200 })).rejects.toMatchObject({
          code: "OUT_OF_RANGE",
        });
        await exposure.set({ voltageKv: 50, currentUa: 80 });
      },
      { voltageKv: 50, currentUa: 80 },
    );
    expect(device.peakPowerW).toBe(4);
  });

  it("cannot be changed once it has ended", async () => {
    const { device, expose, clock } = await bench();
    const exposure = await expose((_signal, exposure) => exposure);
    await expect(clock.run(exposure.set({ voltageKv: 20, currentUa: 10 }))).rejects.toMatchObject({
      code: "EXPOSURE_ENDED",
    });
    expect(device.periods).toHaveLength(1);
  });

  it("passes on the work's error, with the tube off", async () => {
    const { device, failure, tube } = await bench();
    const error = new Error("no sample");
    expect(await failure(() => Promise.reject(error))).toBe(error);
    expect(device.on).toBe(false);
    expect(tube.state.fault).toBeUndefined();
  });

  it("ends at its maximum time, though the work ignores its signal", async () => {
    const { device, failure } = await bench();
    expect(await failure(never, { maxTimeS: 5 })).toMatchObject({ code: "MAX_TIME" });
    expect(device.periods[0].endMs - device.periods[0].startMs).toBe(5000);
  });

  it("rejects an abort with the work's own error, which may hold counts", async () => {
    const { device, failure, wait, clock } = await bench();
    const abort = new AbortController();
    const partial = new Error("stopped, with counts");
    clock.after(4100, () => abort.abort());
    const work = (signal) => wait(50_000, signal).catch(() => wait(1000).then(() => Promise.reject(partial)));
    const abortMs = clock.now() + 4100;
    expect(await failure(work, { signal: abort.signal })).toBe(partial);
    expect(device.periods[0].endMs).toBe(abortMs);
  });

  it("aborts the work when the interlock opens, and stays off when it closes", async () => {
    const { device, failure, wait, clock, tube } = await bench();
    let tookMs = Infinity;
    const error = await failure(async (signal) => {
      const openedMs = clock.now();
      device.setInterlock("open");
      await wait(50_000, signal).catch(() => undefined);
      tookMs = clock.now() - openedMs;
      return "counts so far";
    });
    expect(tookMs).toBeLessThanOrEqual(251);
    expect(error).toMatchObject({
      code: "TUBE_FAULT",
      message: expect.stringContaining("went off: the interlock is open"),
      faultRecord: { status: { condition: "interlockOpen" }, voltageSettingKv: 30 },
      work: { status: "fulfilled", value: "counts so far" },
    });
    device.setInterlock("closed");
    await clock.advance(10_000);
    expect(device.periods).toHaveLength(1);
    expect(device.setpoints).toEqual({ voltageKv: 0, currentUa: 0 });
    expect(tube.state).toMatchObject({
      phase: "off",
      fault: { code: "TUBE_FAULT" },
      status: { condition: "ok" },
    });
  });

  it("sends no setting while the interlock is open", async () => {
    const { device, failure, requests } = await bench();
    device.setInterlock("open");
    expect((await failure(never)).message).toContain("cannot come on: the interlock is open");
    expect(device.asked.filter(({ command }) => !command.includes("OFF"))).toEqual([]);
    expect(requests.map(({ type }) => type)).not.toContain("writeTimestamp");
  });

  it("fails on a fault between the last poll and the end of the work, and can be run again", async () => {
    const { device, failure, expose } = await bench();
    expect(await failure(() => device.trip("currentTooHigh"))).toMatchObject({
      code: "TUBE_FAULT",
      faultRecord: { status: { condition: "currentTooHigh" } },
    });
    expect(await expose(() => device.on)).toBe(true);
  });

  it("does not send a change to a tube that has just tripped", async () => {
    const { device, failure } = await bench();
    const error = await failure((_signal, exposure) => {
      device.trip("interlockOpen");
      return exposure.set({ voltageKv: 35, currentUa: 20 });
    });
    expect(error.code).toBe("TUBE_FAULT");
    expect(device.periods).toHaveLength(1);
  });

  it("ends within milliseconds if a change and a trip cross", async () => {
    const { device, failure } = await bench();
    device.onRequest(({ data }) => String(data).startsWith("HVSE=35") && device.trip("interlockOpen"));
    const error = await failure((_signal, exposure) => exposure.set({ voltageKv: 35, currentUa: 20 }));
    expect(error).toMatchObject({
      code: "TUBE_FAULT",
      faultRecord: { status: { condition: "interlockOpen" } },
    });
    expect(device.periods.at(-1).endMs - device.periods[0].endMs).toBeLessThan(5);
  });

  it.each(["faultRecord", "configure"])(
    "ends a relit tube in 250 ms, though each %s reply is lost",
    async (type) => {
      const { device, failure } = await bench({ watchdog: false });
      device.onRequest(({ data }) => {
        if (!String(data).startsWith("HVSE=35")) return;
        device.trip("voltageTooHigh");
        for (let count = 0; count < 3; count++) device.faults.next("lost", type);
      });
      await failure((_signal, exposure) => exposure.set({ voltageKv: 35, currentUa: 20 }));
      const [, relit] = device.periods;
      expect(relit.endMs - relit.startMs).toBeLessThan(255);
    },
  );

  it.each(["before", "after"])(
    "checks the monitors itself under a leftover FAOR, %s they settle",
    async (when) => {
      const { device, failure, clock } = await bench({ before: (device) => intrude(device, "FAOR=ON;") });
      let strayMs = 0;
      const stray = () => {
        strayMs = clock.now();
        device.setOutputError({ voltage: 0.25 });
        return never();
      };
      if (when === "before") stray();
      expect(await failure(stray, { voltageKv: 40 })).toMatchObject({ code: "MONITOR_MISMATCH" });
      expect(device.periods[0].endMs - strayMs).toBeLessThan(2000);
    },
  );

  it.each([4.9, 30.1])("is refused, or ended, at an interlock current of %d mA", async (currentMa) => {
    const { device, failure } = await bench();
    const message = expect.stringContaining(`carries ${currentMa.toFixed(1)}`);
    expect(await failure(() => device.setInterlockCurrentMa(currentMa) ?? never())).toMatchObject({
      code: "INTERLOCK_CURRENT",
      message,
    });
    expect(await failure(never)).toMatchObject({ code: "INTERLOCK_CURRENT", message });
    expect(device.periods).toMatchObject([{ endedBy: "command" }]);
  });

  it.each([5, 30])("runs at an interlock current of %d mA, which is a limit", async (currentMa) => {
    const { device, expose } = await bench();
    device.setInterlockCurrentMa(currentMa);
    expect(await expose(() => device.on)).toBe(true);
  });

  it("never starts the work if the monitors do not agree", async () => {
    const { device, failure, warnings } = await bench({ before: (device) => intrude(device, "FAOR=ON;") });
    device.setOutputError({ current: -0.2 });
    const work = vi.fn();
    expect((await failure(work)).message).toContain("set to 30 kV and 20 µA, it gave 30.0 kV and 16.0 µA");
    expect(work).not.toHaveBeenCalled();
    expect(warnings).toEqual(["OVERRIDE_ON"]);
  });

  it("ends when another program changes the setting", async () => {
    const { device, failure } = await bench();
    expect(await failure(() => intrude(device, "HVSE=45;") ?? never())).toMatchObject({
      code: "MONITOR_MISMATCH",
    });
    expect(device.on).toBe(false);
  });

  it("is refused while another runs", async () => {
    const { tube, expose } = await bench();
    const codes = await expose(() =>
      Promise.all([tube.expose(SETTING, never), tube.warmUp()].map((call) => call.catch(({ code }) => code))),
    );
    expect(codes).toEqual(["RUN_IN_PROGRESS", "RUN_IN_PROGRESS"]);
  });
});

it("an exposure works in real time, where the clock moves between any two readings", async () => {
  const device = simulateTube({ lastOn: new Date() });
  await using tube = await openTube(device.transport());
  expect(await tube.expose(SETTING, () => device.on)).toBe(true);
  expect(device.on).toBe(false);
});

it.each(["guide", "vendor"])(
  "the beeper is reported from its readback, with the %s's status bit",
  async (beeperBit) => {
    const { tube, clock, device } = await bench({ beeperBit });
    const reported = async () => [
      (await clock.run(tube.status())).speakerEnabled,
      await clock.run(tube.readBeeper()),
    ];
    expect(tube.state.status.speakerEnabled).toBe(false);
    await clock.run(tube.setBeeper(true));
    expect(await reported()).toEqual([true, true]);
    device.reboot();
    await clock.advance(2000);
    expect(await reported()).toEqual([false, false]);
  },
);
