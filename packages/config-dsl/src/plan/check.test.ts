import { describe, expect, test } from "vitest";
import { DEVICES } from "../../testing/devices";
import { ConfigError, checkConfig, formatProblem, parseConfig, planConfig } from "../index";

const errors = (config, target) =>
  checkConfig(config, target)
    .filter(({ severity }) => severity === "error")
    .map(formatProblem);

test("every problem comes at once, with its file, line, allowed values and a suggestion", () => {
  const text = [
    "[DP5 Configuration File]",
    "TPAE=4;",
    "MCAC=1000;",
    "; fine",
    "DACO=SHAPE;",
    "HVSE=500;",
    "VOLU=ON;",
    "TECS=220C;",
    "SCAL17=1;",
    "SCAH2=9000;",
    "GAIN 20",
  ];
  const file = parseConfig(text.join("\r\n"), { file: "steel.txt" });
  expect(checkConfig(file, DEVICES.dp5).map(formatProblem)).toEqual([
    'steel.txt:2: error: There is no command "TPAE". Did you mean TPEA?',
    "steel.txt:3: error: channels (MCAC) cannot be 1000. The DP5 takes 256, 512, 1024, 2048, 4096 or 8192.",
    'steel.txt:5: error: DACO cannot be "SHAPE". It takes 5, 6, 7, 8, OFF, FAST, SHAPED, INPUT, PEAK or RTDP. Did you mean SHAPED?',
    'steel.txt:6: error: highVoltageV (HVSE) cannot be 500 V. The DP5 whose high-voltage supply has negative polarity takes -1500 to 0 V or "off".',
    "steel.txt:7: note: speaker (VOLU) is left out: the DP5 does not have it.",
    'steel.txt:8: error: TECS cannot be "220C": the device would ignore the unit. Give it in K.',
    "steel.txt:9: error: There is no SCA 17. They run from 1 to 16.",
    "steel.txt:10: error: highChannel (SCAH) cannot be 9000 channels. The DP5 takes 0 to 8191 channels.",
    'steel.txt:11: error: "GAIN 20" is not a command. Write COMMAND=value; or start a comment with a semicolon.',
  ]);
  expect(() => planConfig(file, DEVICES.dp5)).toThrow(
    expect.objectContaining({
      code: "INVALID_CONFIG",
      kind: "usage",
      message: expect.stringMatching(/^The configuration has 8 errors:\n/),
    }),
  );
  expect(() => planConfig(file, DEVICES.dp5)).toThrow(ConfigError);
});

test.each([
  [{ peakingTime: 4 }, 'There is no setting "peakingTime". Did you mean peakingTimeUs?'],
  [{ TPEA: 4 }, "Did you mean peakingTimeUs?"],
  [{ gain: "20" }, "Leave out the quotes."],
  [{ gain: Number.NaN }, "gain (GAIN) cannot be NaN."],
  [{ gain: null }, "gain (GAIN) cannot be null."],
  [{ gain: 20n }, "gain (GAIN) cannot be 20"],
  [{ inputPolarity: "postive" }, "Did you mean positive?"],
  [{ inputPolarity: "POS;HVSE=900" }, 'It takes "positive" or "negative".'],
  [{ lowLevelChannel: 1.5 }, "must be a whole number"],
  [{ voltageKv: 30 }, "belongs to the Mini-X2"],
  [{ scas: {} }, "scas must be an array"],
  [{ scas: [{ index: 17 }] }, "index (SCAI) cannot be 17"],
  [{ scas: [{}, { index: 1 }] }, "SCA 1 is given twice"],
  [JSON.parse('{"__proto__":{"gain":1}}'), 'There is no setting "__proto__"'],
  ["TPEA=4;", "Read a file's content with parseConfig"],
  [undefined, "must be an object of settings"],
])("an object %o is refused", (config, message) => {
  expect(errors(config, DEVICES.dp5)).toEqual([expect.stringContaining(message)]);
});

describe("high voltage (§5.1.27)", () => {
  test.each([
    ["dp5", [-1500, 0], [1, -1501]],
    ["dp5Positive", [1500], [-1, 1501]],
    ["px5", [-1500], [110, -1501]],
    ["px5Hpge", [5000], [-2500, 5001]],
    ["dp5x", [-300], [-301, 100]],
    ["tb5", [-1500, 1500], [1501]],
  ])("%s takes %j and not %j", (name, good, bad) => {
    const count = (highVoltageV) => errors({ highVoltageV }, DEVICES[name]).length;
    expect([good.map(count), bad.map(count)]).toEqual([good.map(() => 0), bad.map(() => 1)]);
  });

  test("a PX5 with a jumper fault takes only off", () => {
    const target = { model: "px5", hardware: { supplyBoard: false } };
    expect(errors({ highVoltageV: -110 }, target)).toEqual([
      expect.stringMatching(/polarity jumper takes "off"/),
    ]);
  });

  test("a tube is never a target", () => {
    expect(() => planConfig({ highVoltageV: 50 }, { model: "minix2" })).toThrow(/volts as kilovolts/);
    expect(() => planConfig({}, { model: "dp6" })).toThrow(/no model "dp6"/);
  });
});

test.each([
  [{ gain: 250, poleZeroUs: 1000 }, "dp5", "dp5RevC"],
  [{ highVoltageV: 2500 }, "px5", "px5Positive"],
  [{ preampSupplyV: "on" }, "px5", "px5"],
  [{ preampSupplyV: 8.5 }, "dp5", "dp5"],
  [{ clockMhz: 80 }, "dp5g", "dp5g"],
  [{ baselineMode: "symmetric" }, "dp5", "dp5Of2012"],
  [{ baselineDown: 5 }, "px5", "px5"],
  [{ fastThreshold: 300 }, "dp5", "dp5Of2012"],
  [{ auxOut1: "veto" }, "dp5", "dp5Of2012"],
  [{ auxOut2: "diagnostic" }, "dp5", "dp5"],
])("%j suits some %s, but not %s", (config, model, name) => {
  expect(errors(config, { model })).toEqual([]);
  expect(errors(config, DEVICES[name])).toHaveLength(1);
});

test("a message holds nothing that a terminal would act on", () => {
  const [message] = errors(parseConfig("AINP=\x1b[2J\u202e;", { file: "a\x07.txt" }), DEVICES.dp5);
  expect(message).toMatch(/^[ -~]+$/);
});
