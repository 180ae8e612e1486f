import { describe, expect, test } from "vitest";
import { DEVICES } from "../testing/devices";
import { ConfigInterpreter } from "./device";
import { checkConfig, coarseGain, describeCommands, parseReadback, planConfig, scopeTiming } from "./index";

// Every figure here is typed in from the guide, so that the planner and the interpreter cannot share a mistake.

/** What the planner predicts for some settings, and what the interpreter makes of the same as raw text. */
function bothSides(device, config, text) {
  const interpreter = new ConfigInterpreter(device);
  expect(interpreter.execute(text).ack).toEqual({ code: "ok" });
  return [planConfig(config, device).predicted, parseReadback(interpreter.readback(text).text).config];
}

function expectRefused(device, config, text) {
  expect(checkConfig(config, device).filter(({ severity }) => severity === "error")).toHaveLength(1);
  expect(new ConfigInterpreter(device).execute(text).ack.code).toBe("badParameter");
}

test("§5 has 75 commands", () => {
  const guide =
    `AINP AU34 AUO1 AUO2 BLRD BLRM BLRU BOOT CON1 CON2 CLCK CLKL CUSE CUSP DACF DACO FAOR GAIA GAIF GAIN GATE
    GPED GPGA GPIN GPMC GPME HVSE INOF INOG LIOR LMMO MCAC MCAE MCAS MCSL MCSH MCST PAPS PAPZ PDMD PRCL PRCH PREC PREL PRER
    PRET PURE PURS RESC RESL RTDD RTDE RTDS RTDT RTDW SCAH SCAI SCAL SCAO SCAW SCOE SCOG SCOT SCTC SOFF SYNC TECS TFLA THFA
    THSL TLLD TPEA TPFA TPMO VOLU`.split(/\s+/);
  expect(guide).toHaveLength(75);
  expect(new Set(describeCommands().map(({ mnemonic }) => mnemonic))).toEqual(new Set(guide));
});

describe.each([
  [
    "dp5RevC",
    "1.12 2.49 3.78 5.28 6.56 8.39 10.09 11.32 14.55 17.77 22.40 30.84 38.12 47.47 66.16 101.83",
    0.75,
    150,
  ],
  [
    "dp5",
    "1.00 1.25 1.56 1.95 2.43 3.04 3.80 4.75 5.98 7.47 9.34 11.67 14.61 18.25 22.82 28.52 35.53 44.39 55.52 69.37 87.27 109.04 136.36 170.38",
    0.75,
    250,
  ],
  [
    "px5",
    // The guide's seventh is 3.78, where real PX5s report 3.797.
    "1.00 1.25 1.56 1.95 2.43 3.04 3.80 4.75 5.96 7.47 9.34 11.66 14.57 18.18 22.72 28.37 35.46 44.64 55.83 69.79 87.10 108.62 135.84 169.80 211.99 264.99 330.70 413.38",
    0.75,
    500,
  ],
  ["dp5g", "1.57 2.56 4.09 6.77", 1, 10],
  ["tb5", "1.57 2.56 4.09 6.77", 1, 10],
  ["dp5x", "4.01 8.02 13.99 27.97 55.95 111.90", 2.67, 150],
])("§5.1.18, §5.1.20: the gains of %s", (name, list, least, most) => {
  const device = DEVICES[name];
  const gains = list.split(" ").map(Number);

  test("each index gives its gain, and a total near it picks that index", () => {
    for (const [position, gain] of gains.entries()) {
      const index = position + 1;
      expect(coarseGain({ coarseGainIndex: index }, device)).toBe(gain);
      const byIndex = { peakingTimeUs: 4, coarseGainIndex: index, fineGain: 1 };
      const interpreter = new ConfigInterpreter(device);
      interpreter.execute(`TPEA=4;GAIA=${index};GAIF=1;`);
      expect([planConfig(byIndex, device).predicted.gain, interpreter.totalGain]).toEqual([gain, gain]);
      interpreter.execute(`GAIA=1;GAIN=${(gain * 1.05).toFixed(3)};`);
      for (const side of [planConfig({ gain: gain * 1.05 }, device).predicted, interpreter.settings]) {
        expect(side).toMatchObject({ coarseGainIndex: index, fineGain: expect.closeTo(1.05, 2) });
      }
    }
  });

  test("the ends of the range are taken, and nothing past them", () => {
    for (const gain of [least, most]) {
      for (const side of bothSides(device, { gain }, `TPEA=4;GAIN=${gain};`))
        expect(side.gain / gain).toBeCloseTo(1, 2);
    }
    for (const gain of [least - 0.01, most + 0.01])
      expectRefused(device, { gain }, `TPEA=4;GAIN=${gain.toFixed(2)};`);
    expectRefused(device, { coarseGainIndex: gains.length + 1 }, `GAIA=${gains.length + 1};`);
  });
});

test("§5.1.20: an MCA8000D has 1 V and 10 V", () => {
  expect(planConfig({ coarseGainIndex: 2 }, DEVICES.mca8000d).predicted.gain).toBe(10);
  expect(bothSides(DEVICES.mca8000d, { gain: 10 }, "GAIN=10;GAIA=2;")).toEqual(
    Array(2).fill({ gain: 10, coarseGainIndex: 2 }),
  );
  expectRefused(DEVICES.mca8000d, { gain: 5 }, "GAIN=5;");
});

describe("§5.1.40 to §5.1.42: pole-zero", () => {
  const K = [
    [34.5, 34.59],
    [42.7, 42.73],
    [50, 49.99],
    [64.1, 64],
    [77.2, 77.02],
    [99.9, 99.6],
    [101, 101.1],
    [103.5, 103.5],
  ];
  const rows = {
    px5: [
      [34.5, 34.5],
      [50, 49.8],
      [100, 99.7],
      [140, 141.5],
      [300, 292.4],
      [1000, 1096.7],
      [3000, 2193.4],
      [4387, 4386.7],
    ],
    px5Hpge: K,
    dp5K: K,
    dp5L: [
      [91.6, 91.57],
      [100, 99.89],
      [150, 150.4],
      [250, 250.2],
      [500, 495.5],
      [710, 702],
      [950, 936],
      [990, 972],
    ],
  };

  test.each(Object.entries(rows))("%s rounds to the table", (name, pairs) => {
    for (const [asked, listed] of pairs) {
      for (const side of bothSides(DEVICES[name], { poleZeroUs: asked }, `PAPZ=${asked};`)) {
        // The tables round to one or two decimals, and a readback is cut off after one.
        const shortfall = listed - side.poleZeroUs;
        expect(Math.abs(shortfall - 0.05), `${asked} gave ${side.poleZeroUs}`).toBeLessThan(0.051);
      }
    }
  });

  test.each([
    ["px5", 34.4, "PAPZ=OFF;"],
    ["px5Hpge", 103.6, "PAPZ=103.5;"],
    ["dp5K", 20, "PAPZ=34.5;"],
    ["dp5L", 91.4, "PAPZ=91.5;"],
    ["dp5L", 1204, "PAPZ=1203.4;"],
  ])("%s refuses %d and is left with %s", (name, poleZeroUs, left) => {
    expectRefused(DEVICES[name], { poleZeroUs }, `PAPZ=${poleZeroUs};`);
    const interpreter = new ConfigInterpreter(DEVICES[name]);
    interpreter.execute(`PAPZ=100;PAPZ=${poleZeroUs};`);
    expect(interpreter.readback("PAPZ;").text).toBe(left);
  });

  test("a K board cannot turn it off, and the plan says so", () => {
    const plan = planConfig({ poleZeroUs: "off" }, DEVICES.dp5K, { current: { poleZeroUs: 50 } });
    expect(plan).toMatchObject({ packets: [], predicted: { poleZeroUs: 50 } });
    expect(plan.warnings[0].message).toBe("poleZeroUs (PAPZ) is left out: this DP5 cannot turn it off.");
  });
});

describe.each([
  // Clock, first and last peaking time, their step, the longest flat top, its step, the longest PUR interval.
  [20, 0.8, 6.4, 0.1, 3.15, 0.05, 25.6],
  [20, 6.6, 12.8, 0.2, 6.3, 0.1, 51.1],
  [20, 13.2, 25.6, 0.4, 12.6, 0.2, 102.2],
  [20, 26.4, 51.2, 0.8, 25.2, 0.4, 204.4],
  [20, 52.8, 102.4, 1.6, 50.4, 0.8, 408.8],
  [80, 0.05, 1.6, 0.025, 0.7875, 0.0125, 6.39],
  [80, 1.65, 3.2, 0.05, 1.575, 0.025, 12.8],
  [80, 3.3, 6.4, 0.1, 3.15, 0.05, 25.6],
  [80, 6.6, 12.8, 0.2, 6.3, 0.1, 51.1],
  [80, 13.2, 25.6, 0.4, 12.6, 0.2, 102.2],
])(
  "§5.1.77, §5.1.51: at %d MHz from %d µs",
  (clockMhz, first, last, step, longestTop, topStep, longestInterval) => {
    const near = (value) => Number(value.toFixed(4));
    const forms = (peakingTimeUs, flatTopUs, pileUpRejection = 0) => [
      {
        clockMhz,
        peakingTimeUs: near(peakingTimeUs),
        flatTopUs: near(flatTopUs),
        pileUpRejection: near(pileUpRejection),
      },
      `CLCK=${clockMhz};TPEA=${near(peakingTimeUs)};TFLA=${near(flatTopUs)};PURE=${near(pileUpRejection)};`,
    ];

    test("the peaking time and flat top round down", () => {
      for (const [asked, held] of [
        [
          [first, 2 * topStep],
          [first, 2 * topStep],
        ],
        [
          [first + 0.9 * step, 2.9 * topStep],
          [first, 2 * topStep],
        ],
        [
          [first + 1.1 * step, 0.9 * topStep],
          [first + step, 0],
        ],
        [
          [last, longestTop, longestInterval],
          [last, Math.floor(longestTop * 1000 + 0.01) / 1000],
        ],
      ]) {
        for (const side of bothSides(DEVICES.dp5, ...forms(...asked))) {
          expect(side).toMatchObject({ peakingTimeUs: near(held[0]), flatTopUs: near(held[1]) });
        }
      }
    });

    test("a longer flat top or interval is refused", () => {
      expectRefused(DEVICES.dp5, ...forms(last, longestTop + topStep));
      expectRefused(DEVICES.dp5, ...forms(first, 0, longestInterval + 0.1));
    });

    test("the scope samples at the flat top's step", () => {
      expect(scopeTiming({ clockMhz, peakingTimeUs: first }).sampleIntervalNs).toBeCloseTo(topStep * 1000, 6);
    });
  },
);

describe("§5.1.77", () => {
  test.each([
    [20, 0.79],
    [20, 102.5],
    [80, 0.049],
    [80, 25.7],
  ])("at %d MHz, %d µs is refused", (clockMhz, peakingTimeUs) => {
    expectRefused(DEVICES.dp5, { clockMhz, peakingTimeUs }, `CLCK=${clockMhz};TPEA=${peakingTimeUs};`);
  });

  test.each([
    [0.05, 80, 0.05],
    [1.649, 80, 1.6],
    [4.99, 80, 4.9],
    [5, 20, 5],
    [6.59, 20, 6.4],
    [52.7, 20, 51.2],
  ])("on auto, %d µs gives %d MHz and %d µs", (asked, clockMhz, peakingTimeUs) => {
    const sides = bothSides(
      DEVICES.dp5,
      { clockMhz: "auto", peakingTimeUs: asked },
      `CLCK=AUTO;TPEA=${asked};`,
    );
    expect(sides).toEqual(Array(2).fill({ clockMhz, peakingTimeUs }));
  });
});

test.each([
  [256, 255.992],
  [512, 511.984],
  [1024, 1023.969],
  [2048, 2047.937],
  [4096, 4095.875],
  [8192, 8191.75],
])("§5.1.70: %d channels can shift by %d", (channels, most) => {
  for (const side of bothSides(
    DEVICES.dp5,
    { channels, spectrumOffsetChannels: most },
    `MCAC=${channels};SOFF=${most};`,
  )) {
    expect(side.spectrumOffsetChannels).toBeCloseTo(most, 2);
  }
  const over = Number((most + 0.001).toFixed(3));
  expectRefused(DEVICES.dp5, { channels, spectrumOffsetChannels: over }, `MCAC=${channels};SOFF=${over};`);
});

test("§5.1.55: a lockout of 1000 µs is 1638.4 µs on old firmware", () => {
  const config = { clockMhz: 80, peakingTimeUs: 4, resetLockoutUs: 1000 };
  const held = (device) =>
    bothSides(device, config, "CLCK=80;TPEA=4;RESL=1000;").map((side) => side.resetLockoutUs);
  expect([held(DEVICES.dp5Of2012), held(DEVICES.dp5)]).toEqual([
    [1638, 1638],
    [1000, 1000],
  ]);
});

test("§5.1.68: the trigger's place in a trace", () => {
  const samples = [12, 50, 87, -25].map(
    (scopeTriggerPercent) => scopeTiming({ scopeTriggerPercent }).triggerSample,
  );
  expect(samples).toEqual([246, 1024, 1782, -512]);
});
