import { describe, expect, test } from "vitest";
import { listSamples, readSample } from "../../../tooling/testing/samples";
import { apply, DEVICES } from "../testing/devices";
import { overTheWire } from "../testing/wire";
import { ConfigInterpreter } from "./device";
import { checkConfig, diffConfig, parseConfig, planConfig, writeConfigJson, writeConfigText } from "./index";

const errors = (problems) => problems.filter(({ severity }) => severity === "error");

/** Each file with a device of its model and polarity, and the high voltage that it states. */
const FILES = {
  "config/dp5-cdte-headerless-readback.txt": [DEVICES.dp5Positive, 700],
  "config/dp5-fastsdd-values-differ.txt": [DEVICES.dp5, -110],
  "config/dp5-pasted-from-mca.txt": [DEVICES.dp5, -130],
  "config/dp5g-nai.txt": [DEVICES.dp5g, 800],
  "config/mca8000d-minimal.cfg": [DEVICES.mca8000d, undefined],
  "config/mca8000d-option-pa-1v.txt": [DEVICES.mca8000d, undefined],
  "config/px5-fastsdd-xr100.txt": [DEVICES.px5, -110],
  "config/px5-hpge.txt": [DEVICES.px5Hpge, 2500],
  "config/px5-sca-sections.txt": [DEVICES.px5Positive, 160],
  "config/tb5-cebr.txt": [DEVICES.tb5, 700],
};

describe.each(listSamples("config"))("%s", (name) => {
  const [device, volts] = FILES[name];
  const file = parseConfig(readSample(name), { file: name });

  test("applies to its model with no error ACK, and reads back as asked", () => {
    const { plan, readback, interpreter } = apply(file, device);
    expect(readback.highVoltageV).toBe(volts);
    expect(readback).toMatchObject(plan.predicted);
    expect(diffConfig(file, readback, device).filter(({ kind }) => kind !== "rounding")).toEqual([]);
    expect(interpreter.stale).toEqual([]);
  });

  test("applies to its simulated model over the wire", () =>
    overTheWire(device, async (detector, simulated) => {
      const { config, differences } = await detector.configure(file);
      expect(simulated.truth.errorAcks).toEqual([]);
      expect(config.highVoltageV).toBe(volts);
      expect(differences.filter(({ kind }) => kind !== "rounding")).toEqual([]);
    }));

  test("passes the check for its model alone", () => {
    expect(errors(checkConfig(file, { model: device.model }))).toEqual([]);
  });

  test("survives both written forms", () => {
    expect(parseConfig(writeConfigText(file)).config).toEqual(file.config);
    expect(parseConfig(writeConfigJson(file)).config).toEqual(file.config);
  });
});

const spectra = listSamples("mca").map((name) => {
  const text = new TextDecoder("latin1").decode(readSample(name));
  const [, version, build] = /Firmware: ([\d.]+)\s+Build:\s+(\d+)/.exec(text) ?? [];
  const model = /Device Type: (\w+)/.exec(text)?.[1].toLowerCase();
  return {
    name,
    text,
    target: { model, firmware: `${version}.${build}`, fpga: /FPGA: ([\d.]+)/.exec(text)?.[1] },
  };
});
const configured = spectra.filter(({ text }) => /<<DP5 CONFIGURATION>>\s+#?RESC/.test(text));

test("there are spectra with a configuration", () => {
  expect(configured.length).toBeGreaterThanOrEqual(22);
});

describe.each(configured)("$name", ({ name, text, target }) => {
  const file = parseConfig(readSample(name), { file: name });

  test("passes the check for its model, and for its firmware", () => {
    expect(file.format).toBe("mca");
    expect(errors(checkConfig(file, { model: target.model }))).toEqual([]);
    expect(errors(checkConfig(file, target))).toEqual([]);
  });

  test("the interpreter reads it back in the real device's own spelling", () => {
    // The file does not give the board's revision; its gains do.
    const revC = file.config.coarseGainIndex <= 16 && file.config.gain / file.config.fineGain > 40;
    const device = { ...target, hardware: { boardRevision: revC ? "C" : "D0" } };
    const interpreter = new ConfigInterpreter(device);
    for (const packet of planConfig(file, device).packets)
      expect(interpreter.execute(packet.text).ack.code).toBe("ok");
    const section = /CONFIGURATION>>(.*)CONFIGURATION END/s.exec(text)[1];
    // Real coarse gains differ a little from the guide's, and old firmware fails to report one setting of CON1.
    const real = section.match(/\w{4}=[^;]*;/g).filter((entry) => !/^(GAIN|GAIF|CON1=\?\?\?)/.test(entry));
    expect(real.map((entry) => interpreter.readback(entry).text)).toEqual(real);
    if (file.config.gain) expect(interpreter.totalGain / file.config.gain).toBeCloseTo(1, 3);
  });
});

test.each(spectra.filter((spectrum) => !configured.includes(spectrum)))(
  "$name is said to hold no configuration",
  ({ name }) => {
    expect(() => parseConfig(readSample(name))).toThrow(
      /holds no (configuration|commands)|is empty|PX4's or DP4's/,
    );
  },
);
