import { describe, expect, it } from "vitest";
import { bench } from "../../testing/bench";
import { openTubeForService } from "./index";

const open = (transport, options) => openTubeForService(transport, { ...options, acceptRiskOfDamage: true });

describe("service", () => {
  it("needs the opt-in, and is absent from an ordinary tube", async () => {
    const { tube, device } = await bench();
    expect("setOverrides" in tube || "writeTable" in tube || "link" in tube).toBe(false);
    await expect(openTubeForService(device.transport(), { acceptRiskOfDamage: "yes" })).rejects.toMatchObject(
      { code: "OPT_IN_REQUIRED" },
    );
  });

  it("lifts the minimums with LIOR, and never the maximums", async () => {
    const { tube, clock, expose, failure, warnings } = await bench({ open });
    expect((await failure(() => 0, { voltageKv: 8 })).code).toBe("OUT_OF_RANGE");
    await clock.run(tube.setOverrides({ limitOverride: true }));
    expect(await expose(() => tube.state.status.voltageKv, { voltageKv: 8 })).toBe(8);
    expect((await failure(() => 0, { voltageKv: 51 })).code).toBe("OUT_OF_RANGE");
    expect(warnings).toEqual(["OVERRIDE_ON"]);
  });

  it("holds settings and warm-ups to a newly written table", async () => {
    const { tube, clock, failure, device } = await bench({ open });
    await expect(tube.writeTable({ ...tube.table, minVoltageKv: 60 })).rejects.toThrow("minVoltageKv");
    await clock.run(tube.writeTable({ ...tube.table, maxPowerW: 4 }));
    expect((await failure(() => 0, { currentUa: 200 })).code).toBe("OUT_OF_RANGE");
    await expect(clock.run(tube.warmUp())).rejects.toThrow("does not suit the tube at step 5");
    const table = await clock.run(tube.readWarmupTable());
    await expect(tube.writeWarmupTable(table)).rejects.toMatchObject({ code: "BAD_WARMUP_TABLE" });
    expect(device.periods).toEqual([]);

    const short = table.daily.map((step, index) => ({ ...step, timeS: index < 2 ? 3 : 0 }));
    await clock.run(tube.writeWarmupTable({ daily: short, monthly: short }));
    await clock.run(tube.warmUp());
    expect(device.periods).toHaveLength(2);
  });

  it("lets the monitors stray under FAOR, from the start and through a change", async () => {
    const { tube, clock, expose, failure, device, wait } = await bench({ open });
    await clock.run(tube.setOverrides({ faultOverride: true }));
    device.setOutputError({ voltage: 0.25 });
    const seenKv = await expose(async (signal, exposure) => {
      const firstKv = tube.state.status.voltageKv;
      await exposure.set({ voltageKv: 20, currentUa: 20 });
      await wait(5000, signal);
      return [firstKv, tube.state.status.voltageKv];
    });
    expect(seenKv).toEqual([37.5, 25]);
    await clock.run(tube.setOverrides({ faultOverride: false }));
    expect((await failure(() => 0)).kind).toBe("device");
  });

  it.each([
    [71, 20],
    [35, 201],
    [70, 144],
  ])("refuses a 70 kV tube a warm-up step of %d kV and %d µA", async (voltageKv, currentUa) => {
    const { tube } = await bench({ open, variant: "70kV10W" });
    const steps = Array(6).fill({ voltageKv, currentUa, timeS: 5 });
    await expect(tube.writeWarmupTable({ daily: steps, monthly: steps })).rejects.toMatchObject({
      code: "BAD_WARMUP_TABLE",
    });
  });

  it("changes nothing during an exposure", async () => {
    const { tube, failure } = await bench({ open });
    expect((await failure(() => tube.setOverrides({ faultOverride: true }))).code).toBe("RUN_IN_PROGRESS");
  });

  it("sets the beeper, and finds no fault record on a new tube", async () => {
    const { tube, clock } = await bench({ open });
    await clock.run(tube.setBeeper(true));
    expect((await clock.run(tube.status())).speakerEnabled).toBe(true);
    expect(await clock.run(tube.readFaultRecord())).toBeUndefined();
  });
});
