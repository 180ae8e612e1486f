import { type FrontEnd, frontEnds } from "../gains";
import { group, LEVELS, range, SHAPERS } from "./declaration";
import { POLE_ZERO } from "./pole-zero";

function span(choices: readonly FrontEnd[]): ReturnType<typeof range> {
  return range(Math.min(...choices.map(({ min }) => min)), Math.max(...choices.map(({ max }) => max)));
}

export const INPUT = group("Input and gain", {
  inputPolarity: {
    mnemonic: "AINP",
    summary: "Direction of the steps at the input",
    words: { positive: "PO{S}", negative: "NE{G}" },
    default: "negative",
    models: SHAPERS,
  },
  inputOffsetGain: {
    mnemonic: "INOG",
    summary: "Reach of the input offset",
    words: { low: LEVELS.low, high: LEVELS.high },
    default: "low",
    models: ["px5"],
    since: "6.06",
  },
  inputOffsetMv: {
    mnemonic: "INOF",
    summary: "Offset that brings the signal into the ADC's range",
    unit: "mV",
    words: { default: "DE{F}", auto: "AU{TO}" },
    numbers: range(-2047, 2047),
    decimals: 0,
    default: "default",
    after: ["inputPolarity", "inputOffsetGain"],
    dependsWhen: (value) => value !== "auto",
    models: ["dp5", "px5", "dp5x"],
    limits: ({ target, config }) => {
      if (target.model === "dp5x") return { numbers: range(0, 2047) };
      return config.inputOffsetGain === "high"
        ? { without: ["default"], when: "while inputOffsetGain is high" }
        : {};
    },
    tolerance: () => 1,
    details: "Not negative on a DP5-X. Not default while the offset gain is high.",
  },
  poleZeroUs: POLE_ZERO,
  gain: {
    mnemonic: "GAIN",
    summary: "Total gain, from which the device picks a coarse and a fine gain",
    numbers: range(0.75, 500),
    decimals: 3,
    order: 4,
    after: ["peakingTimeUs"],
    limits: ({ target }) => ({ numbers: target.model === "mca8000d" ? [1, 10] : span(frontEnds(target)) }),
    tolerance: (value) => 0.002 + value / 2000,
    details:
      "DP5: 0.75 to 150, or to 250 from revision D. PX5: 0.75 to 500. DP5G, TB-5: 1 to 10. DP5-X: 2.67 to 150. MCA8000D: 1 or 10, the full scale in volts.",
  },
  coarseGainIndex: {
    mnemonic: "GAIA",
    summary: "Position in the model's list of analog gains",
    numbers: range(1, 28),
    order: 4,
    limits: ({ target }) => ({
      numbers: range(1, Math.max(...frontEnds(target).map(({ coarse }) => coarse.length))),
    }),
    details:
      "DP5: up to 16, or 24 from revision D. PX5: 28. DP5G, TB-5: 4. DP5-X: 6. MCA8000D: 1 for 1 V, 2 for 10 V.",
  },
  fineGain: {
    mnemonic: "GAIF",
    summary: "Digital gain, which multiplies the coarse gain",
    numbers: range(0.5, 1.9999),
    decimals: 4,
    order: 4,
    after: ["peakingTimeUs"],
    models: SHAPERS,
    tolerance: () => 0.0005,
  },
});
