import { drivenClock, simulateTube } from "@dppkit/simulator";
import { describe, expect, test } from "vitest";
import { bench } from "../../testing/bench";
import { openDetector } from "../index";

const writes = (requests: string[]) => requests.filter((type) => type.startsWith("configure"));

describe("configure", () => {
  test("changes only what it is given, tells of rounding, and leaves flash alone", async () => {
    const { detector, device, run } = await bench();
    const result = await run(
      detector.configure({ peakingTimeUs: 4.13, scas: [{ lowChannel: 10, highChannel: 20 }] }),
    );
    expect(result.differences).toEqual([
      expect.objectContaining({ setting: "peakingTimeUs", actual: 4.1, kind: "rounding" }),
    ]);
    expect(result).toMatchObject({ saved: false, config: { highVoltageV: -135, channels: 2048 } });
    expect(result.config.scas[0]).toMatchObject({ lowChannel: 10, highChannel: 20 });
    expect(device.truth).toMatchObject({ flashWrites: 0, errorAcks: [] });
  });

  test("a new peaking time keeps the gain", async () => {
    const { detector, run } = await bench();
    expect((await run(detector.configure({ peakingTimeUs: 11.2 }))).config.gain).toBeCloseTo(32.5, 1);
  });

  test("a peaking time that does not read back is not taken for none", async () => {
    const { detector, device, run } = await bench({ quirks: { unreadable: ["TPEA"] } });
    await run(detector.configure({ gain: 20 }));
    expect(device.truth.settings.gain).toBeCloseTo(20, 1);
  });

  test("a save writes flash once, and survives a reboot", async () => {
    const { detector, device, run } = await bench();
    const all = { ...(await run(detector.readConfig())), reset: true, channels: 512 };
    expect((await run(detector.configure(all, { save: true }))).saved).toBe(true);
    await run(detector.configure({ channels: 256 }));
    device.reboot();
    expect(device.truth).toMatchObject({ flashWrites: 1, settings: { channels: 512 } });
  });

  test.each([{ highVoltageV: 135 }, { gain: 20, peakingTimeUs: 500 }, { gian: 20 }])(
    "%j sends nothing",
    async (config) => {
      const { detector, failure, requests } = await bench();
      expect(await failure(detector.configure(config))).toMatchObject({
        kind: "usage",
        code: "INVALID_CONFIG",
      });
      expect(writes(requests)).toEqual([]);
    },
  );

  test("what the model lacks is left out, with a note", async () => {
    const { detector, device, run } = await bench({ hardware: { supplyBoard: false } });
    const { notes, warnings } = await run(
      detector.configure({ gain: 20, speaker: true, highVoltageV: -110 }),
    );
    expect(notes.map(({ setting }) => setting)).toEqual(["speaker"]);
    expect(warnings.map(({ setting }) => setting)).toEqual(["highVoltageV"]);
    expect(device.truth.errorAcks).toEqual([]);
  });

  test("a refusal names the command and what is now in force", async () => {
    // A board whose status cannot tell the host that it lacks the faster clock.
    const { detector, failure } = await bench({ model: "dp5g", hardware: { scintillatorBuild: "20MHz" } });
    detector.identity.hardware = { supplyBoard: true };
    const error = await failure(detector.configure({ clockMhz: 80, channels: 512 }));
    expect(error).toMatchObject({
      kind: "device",
      code: "CONFIG_REFUSED",
      inForce: { channels: 512, clockMhz: 20 },
    });
    expect(error.command).toMatch(/^CLCK=80/);
    expect(error.message).toMatch(/CLCK is 20, not 80/);
  });

  test("a diff tells rounding from a real difference", async () => {
    const { detector, run } = await bench();
    const differences = await run(
      detector.diffConfig({ peakingTimeUs: 4.01, channels: 256, highVoltageV: -135 }),
    );
    expect(differences.map(({ setting, kind }) => [setting, kind])).toEqual([
      ["peakingTimeUs", "rounding"],
      ["channels", "different"],
    ]);
  });

  test("a tube gets nothing but a status request", async () => {
    const clock = drivenClock();
    const tube = simulateTube({ clock });
    const requests = [];
    tube.onRequest(({ type }) => requests.push(type));
    await expect(clock.run(openDetector(tube.transport()))).rejects.toMatchObject({ code: "WRONG_DEVICE" });
    expect(requests).toEqual(["status"]);
  });
});

describe("the bias ramp", () => {
  async function watched() {
    const setup = await bench();
    const steps = [];
    setup.device.onRequest(({ type, data }) => {
      const [, volts] = /HVSE=([-\d]+)/.exec(type.startsWith("configure") ? data : "") ?? [];
      if (volts) steps.push({ volts: Number(volts), atS: setup.clock.now() / 1000 });
    });
    return { ...setup, steps };
  }

  test("keeps to its rate, through a reset too, and saves once at the end", async () => {
    const { detector, device, run, steps } = await watched();
    const result = await run(
      detector.configure(
        { reset: true, peakingTimeUs: 2, gain: 20, highVoltageV: -235 },
        { rampVPerS: 20, save: true },
      ),
    );
    expect([steps[0].volts, steps.at(-1).volts]).toEqual([-135, -235]);
    for (const { volts, atS } of steps) expect(-135 - volts).toBeLessThanOrEqual(20 * atS);
    expect(Math.max(...steps.slice(1).map(({ volts }, at) => steps[at].volts - volts))).toBe(4);
    expect(result).toMatchObject({ saved: true, config: { highVoltageV: -235, peakingTimeUs: 2 } });
    device.reboot();
    expect(device.truth).toMatchObject({
      flashWrites: 1,
      settings: { highVoltageV: -235, peakingTimeUs: 2 },
    });
  });

  test("stays where it is after an abort", async () => {
    const { detector, device, clock, failure } = await watched();
    const abort = new AbortController();
    clock.after(5100, () => abort.abort());
    await failure(detector.configure({ highVoltageV: "off" }, { rampVPerS: 10, signal: abort.signal }));
    expect(device.truth.settings.highVoltageV).toBeOneOf([-85, -87]);
  });

  test("is refused on firmware that would write flash at every step", async () => {
    const { detector, failure } = await bench({ firmware: "6.07.05" });
    expect((await failure(detector.configure({ highVoltageV: -100 }, { rampVPerS: 10 }))).message).toMatch(
      /6\.08\.00/,
    );
  });
});

describe("waiting for the device", () => {
  test("settling waits for the cooler and the bias", async () => {
    const { detector, clock, run } = await bench({ configured: false });
    await run(detector.configure({ highVoltageV: -130, coolerTemperatureK: 225, preampSupplyV: "on" }));
    expect(await run(detector.settle())).toMatchObject({ highVoltageV: -130, detectorTemperatureK: 225 });
    expect(clock.now()).toBeGreaterThan(35_000);
  });

  test("a cooler that cannot get there is named", async () => {
    const { detector, run, warnings } = await bench();
    await run(detector.configure({ coolerTemperatureK: 180 }));
    await run(detector.settle({ timeoutS: 60 }));
    expect(warnings).toEqual([{ code: "COOLER_OFFSET", message: expect.stringMatching(/205 K, not 180 K/) }]);
  });

  test("the input offset is awaited, and fails with the wrong polarity", async () => {
    const { detector, run, failure } = await bench();
    expect(await run(detector.autosetInputOffset())).toBe(860);
    await run(detector.configure({ inputPolarity: "negative" }));
    expect((await failure(detector.autosetInputOffset())).message).toMatch(/inputPolarity/);
  });

  test("the fast threshold is awaited and written back, so that it outlasts the next change", async () => {
    const { detector, run } = await bench({ rateCps: 0 });
    const found = await run(detector.autosetFastThreshold());
    expect(found).not.toBe(8);
    expect((await run(detector.configure({ channels: 512 }))).config.fastThreshold).toBe(found);
  });
});
