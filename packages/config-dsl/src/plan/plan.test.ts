import { describe, expect, test } from "vitest";
import { apply, DEVICES } from "../../testing/devices";
import { ConfigInterpreter } from "../device";
import { planConfig } from "../index";

const { dp5, dp5Of2012, mca8000d, px5, tb5 } = DEVICES;
const texts = (config, target = dp5, options = {}) =>
  planConfig(config, target, options).packets.map(({ text }) => text);
const messages = (problems) => problems.map(({ message }) => message);
const IN_FORCE = {
  clockMhz: 80,
  peakingTimeUs: 4,
  flatTopUs: 0.2,
  gain: 16,
  coarseGainIndex: 13,
  fineGain: 1.0951,
};
const SIXTEEN_SCAS = Array.from({ length: 16 }, (_, n) => ({
  lowChannel: 1000 + n,
  highChannel: 8000 + n,
  output: n < 8 ? "low" : undefined,
}));

describe("order", () => {
  test("is the guide's, whatever the object's", () => {
    const config = {
      startAcquisition: true,
      spectrumOffsetChannels: 3,
      channels: 512,
      rtdDelayClocks: 9,
      riseTimeDiscrimination: true,
      gain: 20,
      peakingTimeUs: 4,
      clockMhz: 80,
      highVoltageV: -110,
      reset: true,
    };
    expect(texts(config)).toEqual([
      "RESC=Y;HVSE=-110;CLCK=80;TPEA=4;GAIN=20;RTDE=ON;RTDD=9;MCAC=512;SOFF=3;MCAE=ON;",
    ]);
  });

  test("a partial change has no reset, and nothing gives no packet", () => {
    expect(texts({ channels: 512, reset: false })).toEqual(["MCAC=512;"]);
    expect(texts({})).toEqual([]);
  });

  test("a new peaking time brings the gain and flat top in force after it", () => {
    expect(texts({ peakingTimeUs: 8 }, dp5, { current: IN_FORCE })).toEqual([
      "CLCK=80;TPEA=8;TFLA=0.2;GAIN=16;",
    ]);
    expect(messages(planConfig({ peakingTimeUs: 8 }, dp5).warnings)).toEqual([
      expect.stringMatching(/shifts the gain/),
    ]);
  });

  test("a new polarity brings the default offset after it, after a reset too", () => {
    expect(texts({ inputPolarity: "positive" }, dp5, { current: { inputOffsetMv: "default" } })).toEqual([
      "AINP=POS;INOF=DEF;",
    ]);
    expect(texts({ reset: true, inputPolarity: "positive" })).toEqual(["RESC=Y;AINP=POS;INOF=DEF;"]);
    expect(texts({ reset: true, inputPolarity: "positive" }, tb5)).toEqual(["RESC=Y;AINP=POS;"]);
  });

  test("a setting in force that no longer suits is an error, not a silent change", () => {
    expect(() => texts({ clockMhz: 20 }, dp5, { current: { ...IN_FORCE, fastPeakingTimeNs: 100 } })).toThrow(
      "fastPeakingTimeNs (TPFA) is now 100 ns, which does not suit this change. Set it too: the DP5 with the 20 MHz clock takes 200, 400, 800, 1600 or 3200 ns.",
    );
  });

  test("what depends on the peaking time needs one", () => {
    expect(() => texts({ reset: true, gain: 20 })).toThrow("needs a peaking time, and a reset leaves none");
    expect(() => apply({ gain: 20 }, dp5)).toThrow("needs a peaking time, and the device has none");
  });
});

describe("values", () => {
  test.each([
    [{ peakingTimeUs: 0.1 + 0.2 }, "TPEA=0.3;"],
    [{ gain: 100 / 3 }, "GAIN=33.333;"],
    [{ presetRealTimeS: 4294967.29 }, "PRER=4294967.29;"],
    [{ presetRealTimeS: 1234567.891 }, "PRER=1234567.89;"],
    [{ presetTimeS: 99999999.9 }, "PRET=99999999.9;"],
    [{ presetCounts: 2 ** 32 - 1 }, "PREC=4294967295;"],
    [{ slowThresholdPercent: 1e-7 }, "THSL=0;"],
    [{ highVoltageV: -0 }, "HVSE=0;"],
    [{ clockMhz: 80, peakingTimeUs: 1, flatTopUs: 0.012 }, "CLCK=80;TPEA=1;TFLA=0.013;"],
    [{ rtdSensitivityPercent: 0 }, undefined],
  ])("%j is sent as %s", (config, text) => {
    expect(texts(config)[0]).toBe(text);
  });

  test("a preset that would round to off is refused", () => {
    expect(() => texts({ presetTimeS: 0.04 })).toThrow("cannot be 0.04 s. The least is 0.1 s.");
  });

  test("rounding that matters gets a note", () => {
    expect(messages(planConfig({ clockMhz: 20, peakingTimeUs: 7.1, gain: 20 }, dp5).notes)).toEqual([
      "peakingTimeUs (TPEA) 7.1 µs becomes 7 µs on the device.",
    ]);
  });
});

describe("one form of the gain", () => {
  test("GAIN wins, with a note if the others disagree", () => {
    expect(planConfig({ gain: 16, coarseGainIndex: 13, fineGain: 1.0951 }, dp5)).toMatchObject({
      packets: [{ text: "GAIN=16;" }],
      notes: [],
    });
    const plan = planConfig({ gain: 16, coarseGainIndex: 11, fineGain: 1.0713 }, dp5);
    expect(plan).toMatchObject({ packets: [{ text: "GAIN=16;" }], notes: [{ setting: "gain" }] });
  });

  test("a coarse gain that GAIN would not pick is kept", () => {
    expect(texts({ gain: 21.915, coarseGainIndex: 13, fineGain: 1.5 })).toEqual(["GAIA=13;GAIF=1.5;"]);
  });

  test("an MCA8000D gets GAIA alone", () => {
    expect(texts({ gain: 10, coarseGainIndex: 2, fineGain: 1 }, mca8000d)).toEqual(["GAIA=2;"]);
  });
});

describe("packets", () => {
  const large = {
    reset: true,
    highVoltageV: -110,
    coolerTemperatureK: 220,
    preampSupplyV: "on",
    ...IN_FORCE,
    scas: SIXTEEN_SCAS,
    startAcquisition: true,
  };

  test("hold 512 bytes at most and whole SCAs, with the supplies beside the reset and the start last", () => {
    const packets = texts(large);
    expect(packets).toHaveLength(2);
    expect(packets[0].length).toBeLessThanOrEqual(512);
    expect(packets[0]).toMatch(/^RESC=Y;HVSE=-110;TECS=220;PAPS=ON;/);
    expect(packets[1]).toMatch(/^SCAI=\d+;SCAL=.*MCAE=ON;$/);
  });

  test("write no flash unless asked, and then once, last", () => {
    const saved = (save) => planConfig(large, dp5, { save }).packets.map((packet) => packet.saved);
    expect([saved(false), saved(true)]).toEqual([
      [false, false],
      [false, false, true],
    ]);
  });

  test("a saved preset is not alone in its packet, which §6.4.2 would not store", () => {
    expect(planConfig({ presetTimeS: 5 }, dp5, { save: true }).packets).toEqual([
      { text: "PRET=5;", saved: false },
      { text: "RESC=NO;", saved: true },
    ]);
  });

  test("firmware without the volatile request gets a warning, and no preset that it has already", () => {
    const plan = planConfig({ presetTimeS: 5, presetCounts: "off" }, dp5Of2012, {
      current: { presetCounts: "off" },
    });
    expect(plan.packets).toEqual([{ text: "PRET=5;", saved: true }]);
    expect(plan.warnings[0].message).toMatch(/writes flash once/);
  });

  test("a voltage whose polarity the status cannot confirm is tried before the reset", () => {
    const device = new ConfigInterpreter({ ...tb5, hardware: { ...tb5.hardware, hvPolarity: "positive" } });
    device.execute("HVSE=700;");
    const [first] = texts({ reset: true, highVoltageV: -700 }, tb5, { current: { highVoltageV: 700 } });
    expect(device.execute(first).ack.code).toBe("badParameter");
    expect(device.settings.highVoltageV).toBe(700);
  });
});

describe("SCAs", () => {
  test("keep the output level in force, which SCAI would change", () => {
    const current = { scas: [{ index: 2, lowChannel: 0, highChannel: 8191, output: "off" }] };
    expect(texts({ scas: [{ index: 2, lowChannel: 5 }] }, dp5, { current })).toEqual([
      "SCAI=2;SCAL=5;SCAO=OFF;",
    ]);
  });

  test("a DP5-X gets SCA 8 only", () => {
    const plan = planConfig({ scas: SIXTEEN_SCAS }, DEVICES.dp5x);
    expect(plan.packets[0].text).toBe("SCAI=8;SCAL=1007;SCAH=8007;SCAO=LOW;");
    expect(plan.notes).toHaveLength(15);
  });
});

describe("advice", () => {
  test.each([
    [{ speaker: true }, dp5, "notes", "speaker (VOLU) is left out: the DP5 does not have it."],
    [{ gate: "off" }, px5, "notes", "gate (GATE) is left out: the PX5 does not have it."],
    [
      { presetTimeS: 5 },
      mca8000d,
      "warnings",
      "presetTimeS (PRET) is left out: the MCA8000D does not have it.",
    ],
    [
      { secondaryPileUpNs: 100 },
      dp5Of2012,
      "warnings",
      "secondaryPileUpNs (PURS) is left out: it needs firmware 6.10.01.",
    ],
    [
      { highVoltageV: -110 },
      DEVICES.dp5WithoutPc5,
      "warnings",
      "highVoltageV (HVSE) is left out: this DP5 has no PC5 supply board.",
    ],
  ])("%j is left out", (config, target, kind, message) => {
    expect(planConfig(config, target)).toMatchObject({ packets: [], [kind]: [{ message }] });
  });

  test.each([
    [{ reset: true, ...IN_FORCE, preampSupplyV: 5, coolerTemperatureK: 220 }, /reset turns off highVoltageV/],
    [{ presetCounts: 5, presetLowChannel: 100, presetHighChannel: 101 }, /Nothing will be counted/],
    [{ scas: [{ lowChannel: 200, highChannel: 100 }] }, /SCA 1 will count nothing/],
    [
      { spectrumSource: "rtdRejected", riseTimeDiscrimination: false },
      /needs riseTimeDiscrimination \(RTDE\) to be true/,
    ],
  ])("%j gets a warning", (config, pattern) => {
    expect(messages(planConfig(config, dp5).warnings)).toEqual([expect.stringMatching(pattern)]);
  });
});

test("planning changes neither of its inputs", () => {
  const config = { ...IN_FORCE, speaker: true, scas: [{ lowChannel: 1 }] };
  const current = { ...IN_FORCE, scas: [{ index: 1, lowChannel: 9 }] };
  const copies = structuredClone([config, current]);
  planConfig(config, dp5, { current });
  expect([config, current]).toEqual(copies);
});
