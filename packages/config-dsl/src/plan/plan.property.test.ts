import { versionAtLeast } from "@dppkit/protocol";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { anySettings, apply, DEVICES, readAll, validPart } from "../../testing/devices";
import { overTheWire } from "../../testing/wire";
import { ConfigInterpreter } from "../device";
import { diffConfig, parseConfig, planConfig, writeConfigText } from "../index";

// DPPKIT_RUNS makes a longer search.
const RUNS = { endOnFailure: true, numRuns: Number(process.env.DPPKIT_RUNS ?? 8) };

function configured(device) {
  const interpreter = new ConfigInterpreter(device);
  interpreter.execute(device.model === "mca8000d" ? "GAIA=1;" : "TPEA=4;GAIN=5;");
  return interpreter;
}

function differences(config, readback, device) {
  return diffConfig(config, readback, device).filter(({ kind }) => kind === "different");
}

describe.each(Object.entries(DEVICES))("%s", { timeout: 600_000 }, (_, device) => {
  test("takes any run of valid configurations, and reads back as predicted", () => {
    const runs = fc.array(anySettings(device), { minLength: 3, maxLength: 3 });
    const property = fc.property(runs, fc.boolean(), (configs, save) => {
      const interpreter = configured(device);
      for (const settings of configs) {
        const target = { ...device, clockAutomatic: interpreter.clockAutomatic };
        const config = validPart(settings, target, readAll(interpreter, device));
        const { plan, readback } = apply(config, device, interpreter, { save });
        expect(readback).toMatchObject(plan.predicted);
        // Without a peaking time the clock may be unknown, and with it some steps.
        if (readback.peakingTimeUs || !readback.clockMhz) expect(readback).toEqual(plan.predicted);
        expect(differences(config, readback, device)).toEqual([]);
        expect(interpreter.stale).toEqual([]);
        expect(interpreter.totalGain).toBe(readback.gain);
      }
    });
    fc.assert(property, RUNS);
  });

  test("does the same as a simulated device over the wire, with one flash write for a save", async () => {
    const property = fc.asyncProperty(
      anySettings(device),
      anySettings(device),
      fc.boolean(),
      (first, second, save) =>
        overTheWire(device, async (detector, simulated) => {
          for (const settings of [first, second]) {
            const current = await detector.readConfig();
            const status = await detector.status();
            const config = validPart(settings, status, current);
            const plan = planConfig(config, status, { current, save });
            const writesBefore = simulated.truth.flashWrites;
            const result = await detector.configure(config, { save });
            expect(simulated.truth.errorAcks).toEqual([]);
            expect(result.config).toMatchObject(plan.predicted);
            expect(result.differences.filter(({ kind }) => kind === "different")).toEqual([]);
            const writes = versionAtLeast(device.firmware, "6.08.00") ? Number(save) : plan.packets.length;
            expect(simulated.truth.flashWrites - writesBefore).toBe(writes);
          }
        }),
    );
    await fc.assert(property, { ...RUNS, numRuns: Math.ceil(RUNS.numRuns / 2) });
  });

  test("whatever it reads back can be saved as a file and brings another device to the same settings", () => {
    const property = fc.property(anySettings(device), (settings) => {
      const original = configured(device);
      const config = validPart({ ...settings, reset: false }, device, readAll(original, device));
      const { readback } = apply(config, device, original);
      const file = parseConfig(writeConfigText(readback));
      const copy = apply(file, device, configured(device)).readback;
      expect(differences(file, copy, device)).toEqual([]);
      const roughly = {
        gain: expect.closeTo(readback.gain, 1),
        ...(readback.fineGain && { fineGain: expect.closeTo(readback.fineGain, 2) }),
        // A readback that is cut off can lie nearer to the step below.
        ...(readback.poleZeroUs < 60 && {
          poleZeroUs: expect.toSatisfy((us) => us <= readback.poleZeroUs && us > readback.poleZeroUs - 0.25),
        }),
      };
      expect(copy).toEqual({ ...readback, ...roughly });
    });
    fc.assert(property, RUNS);
  });
});
