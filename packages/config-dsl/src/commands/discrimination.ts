import { versionAtLeast } from "@dppkit/protocol";
import { nearestStep, rounded, truncated } from "../rounding";
import { type DetectorTarget, firmwareBefore } from "../target";
import { CHANNEL, type Context, group, OFF, ON_OFF, range, SHAPERS } from "./declaration";

export const THRESHOLDS = group("Thresholds", {
  slowThresholdPercent: {
    mnemonic: "THSL",
    summary: "Noise threshold of the shaped channel, of full scale",
    unit: "%",
    // §5.1.75 stops at 24.9, but devices report 24.987, which is 2047 steps.
    numbers: range(0, 24.988),
    decimals: 3,
    default: 0,
    holds: (value, { target }) => {
      const steps = firmwareBefore(target, "6.06") ? 1024 : 8192;
      const least = firmwareBefore(target, "6.08.06") ? 0 : 100 / steps;
      return truncated(Math.max(least, nearestStep(value, 100 / steps, steps / 4 - 1)), 3);
    },
    tolerance: () => 0.013,
    details: "Steps of 1/8192 of full scale. From firmware 6.08.06, 0 becomes one step.",
  },
  fastThreshold: {
    mnemonic: "THFA",
    summary: "Threshold of the fast channel; 512 is full scale",
    numbers: range(0, 511.9375),
    decimals: 2,
    default: 0,
    models: SHAPERS,
    limits: ({ target }) =>
      firmwareBefore(target, "6.07.05")
        ? { numbers: range(0, 255.9375), when: "before firmware 6.07.05" }
        : {},
    sends: (value) => truncated(value, 2),
    holds: (value) => truncated(nearestStep(value, 1 / 16), 2),
    tolerance: () => 0.07,
    details: "Steps of 1/16. Up to 255.9375 before firmware 6.07.05.",
  },
  lowLevelChannel: {
    mnemonic: "TLLD",
    summary: "Only events above this channel are recorded",
    ...CHANNEL,
    words: OFF,
    default: "off",
    since: "6.01",
  },
  peakDetection: {
    mnemonic: "PDMD",
    summary: "What counts as a peak",
    words: {
      normal: "NO{RM}",
      minAndMax: "MI{N}",
      absolute: "AB{S}",
      externalClock: "CL{K}",
      internalClock: "IN{T}",
    },
    default: "normal",
    limits: ({ target }) =>
      target.model === "mca8000d" ? {} : { without: ["absolute", "externalClock", "internalClock"] },
    details: "Only an MCA8000D has the last three.",
  },
});

function hasSymmetricRestorer(target: DetectorTarget): boolean {
  if (target.model === "dp5x") return !firmwareBefore(target, "6.09.08");
  return target.model === "dp5" && !firmwareBefore(target, "6.09.09");
}

function hasSixDownSteps(target: DetectorTarget): boolean {
  // The DP5-X numbers its FPGA versions apart (§1.3).
  const oldFpga = target.model !== "dp5x" && target.fpga && !versionAtLeast(target.fpga, "6.14");
  return !oldFpga && !firmwareBefore(target, "6.09.02");
}

export const BASELINE = group("Baseline restorer", {
  baselineMode: {
    mnemonic: "BLRM",
    summary: "Mode of the baseline restorer",
    words: { ...OFF, asymmetric: "1", symmetric: "3" },
    default: "off",
    models: SHAPERS,
    limits: ({ target }) => (hasSymmetricRestorer(target) ? {} : { without: ["symmetric"] }),
    details: "Symmetric needs a DP5 with firmware 6.09.09 or a DP5-X with 6.09.08.",
  },
  baselineDown: {
    mnemonic: "BLRD",
    summary: "Speed of the downward correction",
    numbers: range(0, 5),
    default: 0,
    models: SHAPERS,
    limits: ({ target }) =>
      hasSixDownSteps(target) ? {} : { numbers: range(0, 3), when: "before firmware 6.09.02 and FPGA 6.14" },
    details: "Up to 3 before firmware 6.09.02 and FPGA 6.14.",
  },
  baselineUp: {
    mnemonic: "BLRU",
    summary: "Speed of the upward correction",
    numbers: range(0, 3),
    default: 0,
    models: SHAPERS,
  },
});

/** §5.1.58: 255 fine steps, then 255 coarse ones. */
function heldSensitivity(value: number, { target }: Context): number {
  const finer = !firmwareBefore(target, "6.09.02");
  const fine = finer ? 0.78125 : 1.5625;
  const coarse = firmwareBefore(target, "6.08.06") ? 6.25 : 12.5;
  const held = nearestStep(value, value < 256 * fine ? fine : coarse, 255);
  return finer ? truncated(held, 1) : held < 400 ? rounded(held, 0) : truncated(held, 0);
}

const ONESHOT = {
  unit: "decimated clocks",
  numbers: range(1, 127),
  zeroIsUnset: true,
  order: 6,
  after: ["riseTimeDiscrimination"],
  models: SHAPERS,
} as const;

export const RISE_TIME = group("Rise-time discrimination", {
  riseTimeDiscrimination: {
    mnemonic: "RTDE",
    summary: "Reject events that rise slowly",
    words: ON_OFF,
    default: false,
    order: 5,
    after: ["peakingTimeUs", "flatTopUs"],
    dependsWhen: (value) => value === true,
    models: SHAPERS,
  },
  rtdSensitivityPercent: {
    mnemonic: "RTDS",
    summary: "Ratio of shaped to fast amplitude above which an event is rejected",
    unit: "%",
    numbers: range(1.5, 3187.5),
    decimals: 1,
    zeroIsUnset: true,
    models: SHAPERS,
    limits: ({ target }) =>
      firmwareBefore(target, "6.08.06") ? { numbers: range(1.5, 1593), when: "before firmware 6.08.06" } : {},
    // Before 6.09.02 it takes whole numbers only, from 2 (Table 4).
    sends: (value, { target }) =>
      firmwareBefore(target, "6.09.02") ? Math.max(2, truncated(value, 0)) : value,
    holds: heldSensitivity,
    tolerance: (value) => (value < 200 ? 2 : 13),
    details: "Up to 1593 before firmware 6.08.06. Steps of 0.8 to 12.5. 0 means not set.",
  },
  rtdThresholdPercent: {
    mnemonic: "RTDT",
    summary: "Events below this share of full scale are always accepted",
    unit: "%",
    numbers: range(0, 49.9),
    decimals: 3,
    default: 0,
    models: SHAPERS,
    holds: (value) => truncated(nearestStep(value, 100 / 512), 2),
    tolerance: () => 0.2,
    details: "Steps of about 0.2.",
  },
  rtdDelayClocks: {
    mnemonic: "RTDD",
    summary: "Delay of the RTD window, in place of the standard",
    ...ONESHOT,
  },
  rtdWidthClocks: {
    mnemonic: "RTDW",
    summary: "Width of the RTD window, in place of the standard",
    ...ONESHOT,
  },
});
