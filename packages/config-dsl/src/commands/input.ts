import { type FrontEnd, frontEnds } from "../gains";
import { nearestIndex, rounded } from "../rounding";
import type { DetectorTarget } from "../target";
import { group, LEVELS, OFF, range, SHAPERS } from "./declaration";

/** A pole-zero network, whose time constants are `productUs / n` for each n from `first` to `last`. */
interface PoleZero {
  productUs: number;
  first: number;
  last: number;
  min: number;
  max: number;
}

// §5.1.40 to §5.1.42
const STANDARD: PoleZero = { productUs: 4386.7, first: 1, last: 127, min: 34.5, max: 4387 };
const HPGE_OR_K: PoleZero = { productUs: 13248, first: 128, last: 383, min: 34.5, max: 103.5 };
const BOARD_L: PoleZero = { productUs: 25273, first: 21, last: 276, min: 91.6, max: 1203.5 };

/** Every network that the target may have. */
function poleZeros({ model, hardware = {} }: DetectorTarget): PoleZero[] {
  const { hpgeOption, boardRevision, boardConfiguration } = hardware;
  if (model === "px5") {
    return hpgeOption === undefined ? [STANDARD, HPGE_OR_K] : [hpgeOption ? HPGE_OR_K : STANDARD];
  }
  if (boardRevision === "C") return [];
  if (boardConfiguration === undefined) return [HPGE_OR_K, BOARD_L];
  return { K: [HPGE_OR_K], L: [BOARD_L] }[boardConfiguration] ?? [];
}

function span(choices: readonly (PoleZero | FrontEnd)[]): ReturnType<typeof range> {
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
  poleZeroUs: {
    mnemonic: "PAPZ",
    summary: "Time constant of the preamplifier, to be cancelled",
    unit: "µs",
    words: OFF,
    numbers: range(34.5, 4387),
    decimals: 1,
    default: "off",
    models: ["dp5", "px5"],
    since: "6.05",
    lacks: (target) => (poleZeros(target).length ? undefined : "is not a K or L board"),
    ignores: (value, { model, hardware }) =>
      value === "off" && model === "dp5" && hardware?.boardConfiguration ? "cannot turn it off" : undefined,
    limits: ({ target }) => ({ numbers: span(poleZeros(target)) }),
    holds: (value, { target }) => {
      const [network, another] = poleZeros(target);
      if (!network || another) return undefined;
      const { productUs, first, last } = network;
      const constants = Array.from({ length: last - first + 1 }, (_, n) => productUs / (first + n));
      return rounded(constants[nearestIndex(constants, value)] ?? value, 1);
    },
    // A K or L board cannot turn it off.
    holdsWord: (word, { target }) => (target.model === "px5" ? word : undefined),
    tolerance: () => 0.11,
    details:
      "PX5: 34.5 to 4387. HPGe PX5 and DP5 board K: 34.5 to 103.5. DP5 board L: 91.6 to 1203.5. Other DP5s lack it, and K and L cannot turn it off. Rounds to the nearest step.",
  },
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
