import { describe, expect, test } from "vitest";
import { bench, tampered, warningCodes } from "../../testing/bench";
import { HPGE, tooFast, voltagesSentTo } from "../../testing/bias";
import { openDetector } from "../index";

const codes = (warnings) => warningCodes({ warnings });

async function watched(...options: Parameters<typeof bench>) {
  const setup = await bench(...options);
  return { ...setup, sent: voltagesSentTo(setup.device) };
}

describe("raising the bias", () => {
  test("a ramp does not guess its start when HVSE is ??", async () => {
    const { detector, device, failure, sent } = await watched({ quirks: { unreadable: ["HVSE"] } });
    expect(await failure(detector.configure({ highVoltageV: -140 }, { rampVPerS: 10 }))).toMatchObject({
      code: "BIAS_UNKNOWN",
      message: expect.stringContaining("-135 V"),
    });
    expect([sent, device.truth.biasV]).toEqual([[], -135]);
  });

  test("but has nothing to do when the monitor is at the voltage already", async () => {
    const { detector, run, sent } = await watched({ quirks: { unreadable: ["HVSE"], monitorOffsetV: 1 } });
    await run(detector.configure({ highVoltageV: -135, gain: 20 }, { rampVPerS: 10 }));
    expect(sent.map(({ volts }) => volts)).toEqual([-135]);
  });

  test("and starts from off when the monitor shows that", async () => {
    const { detector, device, clock, run, sent } = await watched({ quirks: { unreadable: ["HVSE"] } });
    await run(detector.biasOff());
    await clock.advance(2000);
    await run(detector.configure({ highVoltageV: -140 }, { rampVPerS: 10 }));
    expect([tooFast({ volts: 0, atS: 0 }, sent, 10), device.truth.settings.highVoltageV]).toEqual([[], -140]);
  });

  test.each([
    [{ highVoltageV: 700 }, 10],
    [{ highVoltageV: 600 }, 10],
    [{ highVoltageV: 710 }, undefined],
  ])("with a readback of 700 V and a monitor at 0, %j at %s V/s is refused", async (config, rampVPerS) => {
    const { detector, device, run, failure } = await bench({ hardware: { hvPolarity: "positive" } });
    await run(detector.configure({ highVoltageV: 700 }));
    device.setInhibit(true);
    const sent = voltagesSentTo(device);
    expect(await failure(detector.configure(config, { rampVPerS }))).toMatchObject({
      code: "BIAS_DISAGREES",
      message: expect.stringMatching(/700 V.*reads 0 V/),
    });
    expect(sent).toEqual([]);
  });

  test.each([50, undefined])("an inhibited HPGe PX5 gets no voltage (%s V/s)", async (rampVPerS) => {
    const { detector, failure, sent } = await watched({
      ...HPGE,
      configured: false,
      quirks: { inhibited: true },
    });
    expect((await failure(detector.configure({ highVoltageV: 2500 }, { rampVPerS }))).code).toBe(
      "BIAS_INHIBITED",
    );
    expect(sent).toEqual([]);
  });

  test("an inhibit during the ramp leaves no setting to jump back to", async () => {
    const { detector, device, clock, failure } = await watched({ ...HPGE, configured: false });
    clock.after(20_000, () => device.setInhibit(true));
    expect((await failure(detector.configure({ highVoltageV: 2500 }, { rampVPerS: 50 }))).code).toBe(
      "BIAS_INHIBITED",
    );
    expect(device.truth.settings.highVoltageV).toBe("off");
  });

  test("a supply that stays at 0 V stops the ramp within the monitor's tolerance, unsaved", async () => {
    const { detector, device, failure } = await watched({ configured: false, quirks: { inhibited: true } });
    const error = await failure(detector.configure({ highVoltageV: -135 }, { rampVPerS: 10, save: true }));
    expect(error.code).toBe("BIAS_NOT_FOLLOWING");
    expect(device.truth).toMatchObject({ settings: { highVoltageV: -12 }, flashWrites: 0 });
  });

  test("a ramp waits for a supply that is slower than itself, and bears a real monitor's offset", async () => {
    const { detector, device, run } = await watched({
      ...HPGE,
      configured: false,
      quirks: { monitorOffsetV: 31 },
    });
    let leadV = 0;
    device.onRequest(() => {
      leadV = Math.max(leadV, (Number(device.truth.settings.highVoltageV) || 0) - device.truth.biasV);
    });
    await run(detector.configure({ highVoltageV: 2500 }, { rampVPerS: 500 }));
    expect(device.truth.settings.highVoltageV).toBe(2500);
    expect(leadV).toBeLessThan(210);
  });

  test("a wider tolerance admits a monitor that is further out", async () => {
    const { detector, run, failure } = await bench({ quirks: { monitorOffsetV: 20 } });
    expect((await failure(detector.configure({ highVoltageV: -140 }))).code).toBe("BIAS_DISAGREES");
    await run(detector.configure({ highVoltageV: -140 }, { rampVPerS: 10, biasToleranceV: 25 }));
  });

  test("a model with no monitor ramps by its readback, and says so", async () => {
    const { detector, run, warnings, sent } = await watched({ model: "dp5g" });
    await run(detector.configure({ highVoltageV: 820 }, { rampVPerS: 10 }));
    expect([tooFast({ volts: 800, atS: 0 }, sent, 10), codes(warnings)]).toEqual([[], ["NO_BIAS_MONITOR"]]);
  });
});

describe("turning the bias off", () => {
  const ways = {
    biasOff: (detector) => detector.biasOff(),
    configure: (detector) => detector.configure({ highVoltageV: "off" }),
    "a whole configuration": (detector) => detector.configure({ highVoltageV: "off", gain: 20 }),
  };

  test.each(Object.keys(ways))("%s needs no reply and no turn in the queue", async (way) => {
    const { detector, device, clock, failure, sent } = await watched();
    device.faults.set({ lost: 1 });
    const earlier = Promise.allSettled([detector.readConfig(), detector.status()]);
    await clock.advance(10);
    const startS = clock.now() / 1000;
    expect((await failure(ways[way](detector))).kind).toBe("link");
    expect(sent[0].volts).toBe(0);
    expect(sent[0].atS - startS).toBeLessThan(0.01);
    await clock.run(Promise.all([earlier, detector.close()]));
  });

  test("an off that is not acknowledged says that the bias may be on", async () => {
    const { detector, device, failure } = await bench();
    device.unplug();
    expect((await failure(detector.biasOff())).message).toMatch(/may still be on/);
  });

  test("it goes through when the device is back in time", async () => {
    const { detector, device, clock, run } = await bench();
    device.unplug();
    clock.after(2000, () => device.plug());
    await run(detector.biasOff());
    expect(device.truth.settings.highVoltageV).toBe("off");
  });

  test.each(["biasOff", "configure"])("%s works during a measurement, which goes on", async (way) => {
    const { detector, device, clock, run } = await bench();
    const measuring = detector.acquire({ timeS: 5 });
    await clock.advance(1000);
    await run(ways[way](detector));
    expect((await run(measuring)).counts).toEqual(device.truth.counts);
    expect(device.truth.biasV).toBe(0);
  });

  test.each([0, 1, 2, 5, 9, 14, 18, 3001])("it ends a ramp that began %d ms before", async (ms) => {
    const { detector, device, clock, run } = await bench();
    const ramp = detector.configure({ highVoltageV: -300 }, { rampVPerS: 10 }).catch((error) => error.code);
    await clock.advance(ms);
    await run(detector.biasOff());
    expect([await run(ramp), device.truth.settings.highVoltageV]).toEqual(["BIAS_TURNED_OFF", "off"]);
  });

  test.each([10, undefined])(
    "a voltage whose ACK was lost is not repeated after it (%s V/s)",
    async (rampVPerS) => {
      const { detector, device, clock, run, sent } = await watched();
      device.faults.next("lost", "configureVolatile");
      const raising = detector.configure({ highVoltageV: -300 }, { rampVPerS }).catch((error) => error.code);
      await clock.advance(500);
      expect(sent.splice(0)).toHaveLength(1);
      await run(detector.biasOff());
      expect([await run(raising), ...new Set(sent.map(({ volts }) => volts))]).toEqual([
        "BIAS_TURNED_OFF",
        0,
      ]);
    },
  );

  test("a device that cannot be opened is told off, and its transport's latest advice is kept", async () => {
    const { device, failure } = await bench();
    device.faults.set({ lost: 1 });
    const transport = { ...device.transport({ serial: true }), silenceAdvice: "" };
    device.onRequest(() => Object.assign(transport, { silenceAdvice: "Try another port." }));
    const { message } = await failure(openDetector(transport, { forBiasOff: true }));
    expect(message).toMatch(/Try another port.*sent all the same/);
    expect(device.truth.settings.highVoltageV).toBe("off");
  });

  test("old firmware writes its flash once", async () => {
    const { detector, device, run } = await bench({ firmware: "6.07.05" });
    await run(detector.configure({ highVoltageV: "off" }));
    expect(device.truth).toMatchObject({ flashWrites: 1, settings: { highVoltageV: "off" } });
  });

  test("a ramp to off starts from the monitor when HVSE is ??", async () => {
    const { detector, run, sent, warnings } = await watched({ quirks: { unreadable: ["HVSE"] } });
    await run(detector.configure({ highVoltageV: "off" }, { rampVPerS: 10 }));
    expect([tooFast({ volts: -135, atS: 0 }, sent, 10), sent.at(-1).volts]).toEqual([[], 0]);
    expect(codes(warnings)).toEqual(["BIAS_UNCERTAIN"]);
  });

  test("a ramp to off sends no voltage to a supply that is at 0 V", async () => {
    const { detector, run, sent } = await watched({
      ...HPGE,
      quirks: { inhibited: true, monitorOffsetV: 31 },
    });
    await run(detector.configure({ highVoltageV: "off" }, { rampVPerS: 10 }));
    expect(sent.map(({ volts }) => volts)).toEqual([0]);
  });

  test.each([0, 3000])("a ramp to off still ends off when replies stop after %d ms", async (ms) => {
    const { detector, device, clock, failure, warnings } = await bench();
    clock.after(ms, () => device.faults.set({ lost: 1 }));
    await failure(detector.configure({ highVoltageV: "off" }, { rampVPerS: 10 }));
    expect([device.truth.settings.highVoltageV, codes(warnings)]).toEqual(["off", ["RAMP_CUT_SHORT"]]);
  });
});

describe("settling", () => {
  test.each([-4, 19, 27])(
    "a cooler that ends %d K from its setting settles, with a warning",
    async (coolerOffsetK) => {
      const { detector, run, warnings } = await bench({ configured: false, quirks: { coolerOffsetK } });
      await run(detector.configure({ highVoltageV: -130, coolerTemperatureK: 225 }));
      expect((await run(detector.settle())).detectorTemperatureK).toBe(225 + coolerOffsetK);
      expect(codes(warnings)).toEqual(["COOLER_OFFSET"]);
    },
  );

  test("an HPGe PX5 that reads 31 V with its bias off settles", async () => {
    const { detector, run, warnings } = await bench({ ...HPGE, quirks: { monitorOffsetV: 31 } });
    await run(detector.configure({ highVoltageV: 0 }));
    expect((await run(detector.settle())).highVoltageV).toBe(31);
    expect(codes(warnings)).toEqual(["BIAS_OFFSET", "BIAS_OFF"]);
  });

  test.each([
    [{ quirks: { deadCooler: true } }, "NOT_COOLING"],
    [{ quirks: { inhibited: true } }, "BIAS_NOT_FOLLOWING"],
    [{ ...HPGE, quirks: { inhibited: true } }, "BIAS_INHIBITED"],
  ])("a supply that is plainly off is an error: %j", async (options, code) => {
    const { detector, failure, clock } = await bench(options);
    expect((await failure(detector.settle())).code).toBe(code);
    expect(clock.now()).toBeLessThan(25_000);
  });

  test("jitter is no movement, and a slow approach is", async () => {
    let now = () => 0;
    let polls = 0;
    const { detector, clock, run, failure } = await tampered({}, (_, { type, data }) => {
      if (type !== "status") return undefined;
      const kelvin = 245 + 50 * Math.exp(-now() / 40_000) + [0.3, -0.3, 0][polls++ % 3];
      return { type, data: { ...data, detectorTemperatureK: kelvin, highVoltageV: -135 + (polls % 2) } };
    });
    now = () => clock.now();
    expect(await failure(detector.settle({ timeoutS: 60 }))).toMatchObject({
      code: "TIMED_OUT",
      message: expect.stringMatching(/the detector is at 25\d/),
    });
    expect((await run(detector.settle())).detectorTemperatureK).toBeLessThan(246.5);
  });

  test("settings that do not read back are not taken for off", async () => {
    const { detector, run, warnings } = await bench({
      configured: false,
      quirks: { unreadable: ["HVSE", "TECS"] },
    });
    await run(detector.configure({ highVoltageV: -130, coolerTemperatureK: 225 }));
    expect(await run(detector.settle())).toMatchObject({ highVoltageV: -130, detectorTemperatureK: 225 });
    expect(codes(warnings)).toEqual(["ODD_READBACK"]);
  });
});
