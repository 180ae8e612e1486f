import { describe, expect, test } from "vitest";
import { DEVICES, readAll } from "../testing/devices";
import { ConfigInterpreter } from "./device";
import { diffConfig, parseReadback, readbackRequests } from "./index";

describe("readback", () => {
  test.each(Object.entries(DEVICES))(
    "%s is asked only for what it has, in replies under 512 bytes",
    (_, device) => {
      const interpreter = new ConfigInterpreter(device);
      for (const request of readbackRequests(device)) {
        // The longest reply has ten characters for each value.
        expect((request.split(";").length - 1) * "XXXX=1234567890;".length).toBeLessThan(512);
        expect(interpreter.readback(request).text).not.toMatch(/=\?\?;/);
      }
      expect(readAll(interpreter, device)).toEqual(interpreter.settings);
    },
  );

  test("can be of some settings", () => {
    expect(readbackRequests(DEVICES.dp5x, ["gain", "speaker", "scas"])).toEqual([
      "GAIN;SCAI=8;SCAL;SCAH;SCAO;",
    ]);
    expect(() => readbackRequests(DEVICES.dp5, ["gian"])).toThrow(/Did you mean gain/);
  });

  test("types what it can, and keeps the device's own words", () => {
    const { config, commands, problems } = parseReadback([
      "RESC=?;SCOE=FA;RTDS=0;CON1=???;",
      "PRET=??;DACO=NEW;SCAI=2;SCAL=7;",
    ]);
    expect(config).toEqual({ scopeTriggerEdge: "falling", scas: [{ index: 2, lowChannel: 7 }] });
    expect(commands[5]).toEqual({ command: "DACO", value: "NEW" });
    expect(problems).toEqual([
      {
        severity: "warning",
        message: expect.stringContaining('DACO cannot be "NEW"'),
        unknown: { text: "DACO=NEW;" },
      },
    ]);
  });
});

describe("a diff", () => {
  const actual = parseReadback(
    "CLCK=80;TPEA=4.000;TFLA=0.200;GAIN=15.999;GAIA=13;GAIF=1.0954;THFA=9.93;HVSE=-130;PAPS=5;INOF=872;PRET=OFF;MCAE=OFF;SCAI=2;SCAL=7;",
  ).config;
  const kinds = (config) => diffConfig(config, actual, DEVICES.dp5).map(({ kind }) => kind);

  test.each([
    { peakingTimeUs: 4.09 },
    { flatTopUs: 0.24 },
    { gain: 16 },
    { fastThreshold: 9.95 },
    { clockMhz: "auto" },
    { presetTimeS: 0 },
    { inputOffsetMv: "auto" },
    { preampSupplyV: "on" },
  ])("%j is rounding", (config) => expect(kinds(config)).toEqual(["rounding"]));

  test.each([
    { peakingTimeUs: 4.1 },
    { peakingTimeUs: 3.99 },
    { flatTopUs: 0.25 },
    { gain: 16.05 },
    { highVoltageV: 130 },
    { highVoltageV: -135 },
    { clockMhz: 20 },
    { presetTimeS: 1 },
    { channels: 512 },
  ])("%j is a difference", (config) => expect(kinds(config)).toEqual(["different"]));

  test("leaves out what is equal, what is an action and what would not be sent", () => {
    expect(
      kinds({
        highVoltageV: -130,
        reset: true,
        startAcquisition: true,
        speaker: true,
        gain: 15.999,
        coarseGainIndex: 11,
      }),
    ).toEqual([]);
  });

  test("names an SCA by its place in what was asked for", () => {
    expect(diffConfig({ scas: [{ index: 2, lowChannel: 8 }] }, actual, DEVICES.dp5)).toEqual([
      {
        setting: "scas[0].lowChannel",
        mnemonic: "SCAL",
        unit: "channels",
        wanted: 8,
        actual: 7,
        kind: "different",
      },
    ]);
  });
});
