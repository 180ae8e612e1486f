import { nearestStep, rounded, stepDown, truncated } from "../rounding";
import { type DetectorTarget, firmwareBefore, firmwareFrom, isScintillatorModel } from "../target";
import { bandOf, clockOf, heldPeakingTimeUs } from "../timing";
import {
  type Context,
  group,
  isNumber,
  LEVELS,
  type Limits,
  OFF,
  ON_OFF,
  range,
  SHAPERS,
} from "./declaration";

function atClock({ config }: Context): string | undefined {
  const clock = clockOf(config);
  return clock && `with the ${clock} MHz clock`;
}

function atPeakingTime({ config }: Context): string | undefined {
  return bandOf(config) && `with a peaking time of ${config.peakingTimeUs} µs`;
}

/**
 * A flat top of 12.5 ns reads back as 0.012, which the firmware would round down to none. §5.1.73 promises three
 * decimals only, so it is sent as 0.013, unless that would pass the limit.
 */
function flatTopStep(value: number, { config }: Context): number {
  const band = bandOf(config);
  return band ? Math.min(rounded(stepDown(value + 0.0005, band.tickUs), 3), 63 * band.tickUs) : value;
}

/** §5.1.55: before 6.07.04 the lockout is the next of eight powers of two, in clock cycles. */
function heldLockoutUs(value: number, { target, config }: Context): number | undefined {
  if (!firmwareBefore(target, "6.07.04")) return truncated(value, 0);
  const clock = clockOf(config);
  if (!clock) return undefined;
  const doublings = Math.max(0, Math.ceil(Math.log2((value * clock) / 2048)));
  return truncated((2048 * 2 ** doublings) / clock, 0);
}

/** §5.1.55 gives 3226 µs from 6.07.04, but devices report 3276, which is what 16 bits hold at 20 MHz. */
function lockoutLimits(context: Context): Limits {
  const numbers = range(1, 3276.8);
  if (firmwareFrom(context.target, "6.07.04")) return { numbers, when: "from firmware 6.07.04" };
  return clockOf(context.config) === 80 ? { numbers, when: atClock(context) } : {};
}

/** §5.1.11. Only the status of firmware 6.08.04 and later can say that a board has more. */
function has20MhzOnly(target: DetectorTarget): boolean {
  if (target.hardware?.scintillatorBuild === "20MHz") return true;
  return isScintillatorModel(target) && firmwareBefore(target, "6.08.04");
}

/** §1.31, §1.45, §5.1.78 */
function fastPeakingTimes(target: DetectorTarget): Record<20 | 80, number[]> {
  if (firmwareBefore(target, "6.01")) return { 20: [400, 1600], 80: [100, 400] };
  if (firmwareBefore(target, "6.02")) return { 20: [200, 400, 1600], 80: [100, 400] };
  if (firmwareBefore(target, "6.07.05")) return { 20: [200, 400, 1600], 80: [50, 100, 400] };
  return { 20: [200, 400, 800, 1600, 3200], 80: [50, 100, 200, 400, 800] };
}

export const SHAPING = group("Shaping", {
  clockMhz: {
    mnemonic: "CLCK",
    summary: "FPGA clock",
    unit: "MHz",
    words: { auto: "AU{TO}" },
    numbers: [20, 80],
    default: ({ target }) => (isScintillatorModel(target) ? 20 : "auto"),
    order: 2,
    models: SHAPERS,
    limits: ({ target }) =>
      has20MhzOnly(target)
        ? { numbers: [20], without: ["auto"], when: "on a board built for 20 MHz only" }
        : {},
    details:
      "Auto picks 80 MHz for peaking times below 5 µs. A DP5G or TB-5 defaults to 20 MHz, the others to auto; some of their boards, and all before firmware 6.08.04, have 20 MHz only.",
  },
  peakingTimeUs: {
    mnemonic: "TPEA",
    summary: "Peaking time of the shaped channel",
    unit: "µs",
    numbers: range(0.05, 102.4),
    decimals: 3,
    order: 3,
    after: ["clockMhz"],
    models: SHAPERS,
    limits: ({ target, config }) => {
      const clockMhz = has20MhzOnly(target) ? 20 : config.clockMhz;
      return {
        numbers: range(
          clockMhz === 20 ? 0.8 : firmwareBefore(target, "6.02") ? 0.2 : 0.05,
          clockMhz === 80 ? 25.6 : 102.4,
        ),
        when: isNumber(clockMhz) ? `with the ${clockMhz} MHz clock (see clockMhz)` : undefined,
      };
    },
    holds: (peakingTimeUs, { config }) => heldPeakingTimeUs({ ...config, peakingTimeUs }),
    details: "0.8 to 102.4 at 20 MHz; 0.05 to 25.6 at 80 MHz. Rounds down, in steps of 25 ns to 1.6 µs.",
  },
  flatTopUs: {
    mnemonic: "TFLA",
    summary: "Width of the shaped pulse's flat top",
    unit: "µs",
    numbers: range(0, 50.4),
    decimals: 4,
    default: 0,
    order: 4,
    after: ["peakingTimeUs"],
    models: SHAPERS,
    limits: (context) => ({
      numbers: range(0, rounded(63 * (bandOf(context.config)?.tickUs ?? 0.8), 4)),
      when: atPeakingTime(context),
    }),
    sends: flatTopStep,
    holds: (value, { config }) => {
      const band = bandOf(config);
      return value && band && truncated(stepDown(value, band.tickUs), 3);
    },
    details: "Rounds down to at most 63 steps, each half of the peaking time's step.",
  },
  fastPeakingTimeNs: {
    mnemonic: "TPFA",
    summary: "Peaking time of the fast channel",
    unit: "ns",
    numbers: [50, 100, 200, 400, 800, 1600, 3200],
    default: ({ config }) => config.peakingTimeUs && { 20: 400, 80: 100 }[clockOf(config) ?? 20],
    order: 4,
    after: ["peakingTimeUs"],
    models: SHAPERS,
    limits: (context) => {
      const clock = clockOf(context.config);
      return clock ? { numbers: fastPeakingTimes(context.target)[clock], when: atClock(context) } : {};
    },
    details:
      "50 to 800 at 80 MHz (default 100); 200 to 3200 at 20 MHz (default 400). The third and fifth of each need firmware 6.07.05.",
  },
  cuspPercent: {
    mnemonic: "CUSP",
    summary: "Departure from a trapezoid: positive is a cusp, negative is nearer a Gaussian",
    unit: "%",
    words: OFF,
    numbers: range(-99, 99),
    decimals: 0,
    default: 0,
    models: SHAPERS,
    // §1.11 has it back in 6.10.03, and §5.1.14 in 6.10.04. Most files hold it, and a refusal would fail them.
    lacks: (target) =>
      firmwareFrom(target, "6.10.01") && firmwareBefore(target, "6.10.04")
        ? "lacks it in firmware 6.10.01 to 6.10.03"
        : undefined,
    holds: (value) => truncated(nearestStep(value, 3.125, 31), 0),
    holdsWord: () => 0,
    tolerance: () => 4,
    details: "Steps of about 3.1. Missing from firmware 6.10.01 to 6.10.03.",
  },
  scintillatorDecayNs: {
    mnemonic: "SCTC",
    summary: "Decay time of the scintillator, to be cancelled",
    unit: "ns",
    words: OFF,
    numbers: range(0, 1599),
    decimals: 0,
    default: "off",
    order: 4,
    after: ["peakingTimeUs"],
    dependsWhen: isNumber,
    models: ["dp5g", "tb5"],
    since: "6.08.01",
    holds: (value, { config }) => {
      const clock = clockOf(config);
      return clock && rounded(nearestStep(value, 125 / clock, 12.8 * clock - 1), 0);
    },
    tolerance: () => 7,
    details: "Steps of 6.25 at 20 MHz and 1.56 at 80 MHz.",
  },
  resetLockoutUs: {
    mnemonic: "RESL",
    summary: "Pause after each reset of the preamplifier",
    unit: "µs",
    words: OFF,
    numbers: range(1, 13107.2),
    decimals: 0,
    default: "off",
    order: 4,
    after: ["peakingTimeUs"],
    dependsWhen: isNumber,
    models: SHAPERS,
    limits: lockoutLimits,
    // Rounding 204.8 up would select the next power of two.
    sends: (value) => truncated(value, 0),
    holds: heldLockoutUs,
    details:
      "Up to 3276.8. Before firmware 6.07.04 it rounds up to one of eight values, which reach 13107.2 at 20 MHz.",
  },
  pileUpRejection: {
    mnemonic: "PURE",
    summary: "Pile-up rejection; a number fixes its interval",
    unit: "µs",
    words: { ...ON_OFF, max: "MA{X}", high: LEVELS.high, low: LEVELS.low },
    numbers: range(0, 408.8),
    decimals: 3,
    default: false,
    order: 4,
    after: ["peakingTimeUs"],
    dependsWhen: isNumber,
    limits: (context) =>
      context.target.model === "mca8000d"
        ? { numbers: [], without: [true, "max"] }
        : {
            numbers: range(0, bandOf(context.config)?.pileUpMaxUs ?? 408.8),
            without: ["high", "low"],
            when: atPeakingTime(context),
          },
    holds: (value, { config }) => {
      const band = bandOf(config);
      return band && truncated(nearestStep(value, band.tickUs, 511), 3);
    },
    tolerance: (value) => 0.0125 + value / 100,
    details:
      "An MCA8000D takes only false, high and low: the level of GATE2 that accepts events. The longest interval is 511 of the flat top's steps.",
  },
  secondaryPileUpNs: {
    mnemonic: "PURS",
    summary: "Longest rise time that secondary pile-up rejection accepts",
    unit: "ns",
    words: OFF,
    numbers: range(0, 1574),
    decimals: 0,
    default: 0,
    after: ["clockMhz"],
    dependsWhen: (value) => isNumber(value) && value > 0,
    models: ["dp5", "dp5x"],
    since: "6.10.01",
    limits: (context) =>
      clockOf(context.config) === 80 ? { numbers: range(0, 393), when: atClock(context) } : {},
    holds: (value, { config }) => {
      const clock = clockOf(config);
      return value && clock && truncated(nearestStep(value, 1000 / clock, 31), 0);
    },
    holdsWord: () => 0,
    tolerance: () => 1,
    details: "Up to 393 at 80 MHz. Rounds to a clock cycle. Off reads back as 0.",
  },
});
