import { openLink } from "@dppkit/core";
import { describe, expect, it } from "vitest";
import { drivenClock } from "../clock/driven-clock";
import { simulateTube } from "./tube";

async function bench(options = {}) {
  const clock = drivenClock();
  const tube = simulateTube({ clock, ...options });
  const link = await clock.run(openLink(tube.transport()));
  const ask = (type, data?) => clock.run(link.request<"status">({ type, data }));
  const poll = async (seconds) => {
    for (let done = 0; done < seconds; done++) {
      await clock.advance(999);
      await ask("status");
    }
    return ask("status");
  };
  return { clock, tube, ask, poll, send: (text) => ask("configure", text) };
}

describe("the simulated tube", () => {
  it("comes on with both setpoints, and its monitors ramp", async () => {
    const { tube, send, ask, poll } = await bench();
    await send("HVSE=30;");
    expect(tube.on).toBe(false);
    await send("CUSE=20;");
    expect(await ask("status")).toMatchObject({ hvEnabled: true, voltageKv: 0 });
    expect(await poll(1)).toMatchObject({ voltageKv: 30, currentUa: 20, condition: "ok" });
    await send("CUSE=OF;");
    expect(await ask("readConfig", "HVSE;CUSE;TPEA;")).toBe("HVSE=0.000;CUSE=0.000;TPEA=??;");
    expect(tube.periods).toMatchObject([{ voltageKv: 30, currentUa: 20, endedBy: "command" }]);
  });

  it("goes off 3 s after the last status request, whatever else is asked", async () => {
    const { clock, tube, send, ask, poll } = await bench();
    await send("HVSE=15.0;CUSE=15.0;");
    await poll(5);
    const lastMs = clock.now() - 1;
    await clock.advance(2000);
    await ask("tubeTable");
    await clock.advance(60_000);
    expect(tube.periods).toMatchObject([{ endMs: lastMs + 3000, endedBy: "noCommunication" }]);
    expect(await ask("faultRecord")).toMatchObject({
      status: { condition: "noCommunication" },
      voltageSettingKv: 15,
    });
  });

  it("refuses zero, values past its table and a detector's commands", async () => {
    const { tube, send } = await bench();
    await send("HVSE=15.0;CUSE=15.0;");
    for (const text of ["HVSE=0.0;CUSE=0.0;", "HVSE=51;", "CUSE=201;", "HVSE=-130;", "VOLU=1;"])
      await expect(send(text)).rejects.toMatchObject({ ack: { code: "badParameter" } });
    await expect(send("TPEA=4;")).rejects.toMatchObject({ ack: { code: "unrecognizedCommand" } });
    expect(tube.on).toBe(true);
    await expect(send("HVSE=9;")).rejects.toMatchObject({ ack: { code: "badParameter" } });
    expect(tube.on).toBe(false);
    await send("LIOR=ON;HVSE=9;CUSE=1;");
    expect(tube.on).toBe(true);
  });

  it.each([
    ["interlockOpen", (tube) => tube.setInterlock("open")],
    ["interlockShorted", (tube) => tube.setInterlock("shorted")],
    ["supplyTooLow", (tube) => tube.setSupplyV(8)],
    ["supplyTooHigh", (tube) => tube.setSupplyV(15)],
    ["voltageTooLow", (tube) => tube.setOutputError({ voltage: -0.03 })],
    ["voltageTooHigh", (tube) => tube.setOutputError({ voltage: 0.03 })],
    ["currentTooLow", (tube) => tube.setOutputError({ current: -0.03 })],
    ["currentTooHigh", (tube) => tube.setOutputError({ current: 0.03 })],
    ["disconnected", (tube) => tube.trip("disconnected")],
  ])("goes off and records %s", async (condition, cause) => {
    const { tube, send, ask, poll } = await bench();
    await send("HVSE=30;CUSE=20;");
    await poll(1);
    cause(tube);
    expect(await poll(1)).toMatchObject({ hvEnabled: false, condition, previousFault: condition });
    expect(await ask("faultRecord")).toMatchObject({ status: { condition }, currentSettingUa: 20 });
  });

  it("stays off when the interlock closes, until one more setpoint arrives", async () => {
    const { tube, send } = await bench();
    await send("HVSE=30;CUSE=20;");
    tube.setInterlock("open");
    tube.setInterlock("closed");
    expect(tube.on).toBe(false);
    await send("CUSE=25;");
    expect(tube.on).toBe(true);
  });

  it("ignores its monitors under FAOR, until the power is cut", async () => {
    const { tube, send, poll } = await bench();
    tube.setOutputError({ voltage: -0.5 });
    await send("FAOR=ON;HVSE=30;CUSE=20;");
    expect(await poll(2)).toMatchObject({ hvEnabled: true, voltageKv: 15, faultOverride: true });
    tube.reboot();
    expect(await poll(2)).toMatchObject({ hvEnabled: false, faultOverride: false });
  });

  it("overshoots in power when the current rises while the voltage is still falling", async () => {
    const { tube, send, poll } = await bench({ variant: "50kV4W" });
    await send("HVSE=50;CUSE=80;");
    await poll(2);
    expect(tube.peakPowerW).toBeCloseTo(4);
    await send("HVSE=20;CUSE=200;");
    await poll(1);
    expect(tube.peakPowerW).toBeGreaterThan(6);
  });

  it("warms up for 30 s, and dates its last use from the timestamp", async () => {
    const { tube, ask, poll } = await bench();
    const timestamp = { year: 2024, month: 5, day: 6, hour: 7, minute: 8, second: 9 };
    await ask("writeTimestamp", timestamp);
    await ask("startWarmup", "daily");
    expect(await poll(7)).toMatchObject({ warmup: { kind: "daily", step: 2, stepRemainingS: 3 } });
    expect(await poll(24)).toMatchObject({ hvEnabled: false, condition: "warmupComplete", runtimeS: 30 });
    expect(tube.periods.map(({ voltageKv, currentUa }) => `${voltageKv}/${currentUa}`).join(" ")).toBe(
      "25/20 30/50 40/50 40/100 50/200 20/200",
    );
    expect(await ask("timestampRecord")).toMatchObject({ timestamp, lagS: 30, runtimeS: 30 });
  });

  it("names itself to Netfinder", async () => {
    const { ask } = await bench({ serialNumber: 77 });
    expect(await ask("netfinder")).toMatchObject({ model: "minix2", serialNumber: 77 });
  });
});
