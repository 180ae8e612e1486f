import type { DetectorConfig } from "./config.generated";
import { nearestIndex, nearestStep } from "./rounding";
import { type ConfigTarget, firmwareBefore } from "./target";

/** A front end's analog gains, by index from 1 (§5.1.18), and the total gains that it takes (§5.1.20). */
export interface FrontEnd {
  coarse: readonly number[];
  min: number;
  max: number;
}

const DP5_REV_C: FrontEnd = {
  coarse: [
    1.12, 2.49, 3.78, 5.28, 6.56, 8.39, 10.09, 11.32, 14.55, 17.77, 22.4, 30.84, 38.12, 47.47, 66.16, 101.83,
  ],
  min: 0.75,
  max: 150,
};
const DP5_REV_D: FrontEnd = {
  coarse: [
    1, 1.25, 1.56, 1.95, 2.43, 3.04, 3.8, 4.75, 5.98, 7.47, 9.34, 11.67, 14.61, 18.25, 22.82, 28.52, 35.53,
    44.39, 55.52, 69.37, 87.27, 109.04, 136.36, 170.38,
  ],
  min: 0.75,
  max: 250,
};
/** The guide gives the seventh gain as 3.78. Real PX5s report 3.797. */
const PX5: FrontEnd = {
  coarse: [
    1, 1.25, 1.56, 1.95, 2.43, 3.04, 3.8, 4.75, 5.96, 7.47, 9.34, 11.66, 14.57, 18.18, 22.72, 28.37, 35.46,
    44.64, 55.83, 69.79, 87.1, 108.62, 135.84, 169.8, 211.99, 264.99, 330.7, 413.38,
  ],
  min: 0.75,
  max: 500,
};
const DP5G: FrontEnd = { coarse: [1.57, 2.56, 4.09, 6.77], min: 1, max: 10 };
const DP5X: FrontEnd = { coarse: [4.01, 8.02, 13.99, 27.97, 55.95, 111.9], min: 2.67, max: 150 };
/** Its two settings are full scales, in volts. */
const MCA8000D: FrontEnd = { coarse: [1, 10], min: 1, max: 10 };

/** Every front end that the target may have: two for a DP5 of unknown revision, otherwise one. */
export function frontEnds(target: ConfigTarget): FrontEnd[] {
  if (target.model !== "dp5") {
    return { px5: [PX5], dp5g: [DP5G], tb5: [DP5G], dp5x: [DP5X], mca8000d: [MCA8000D], minix2: [] }[
      target.model
    ];
  }
  const revision = target.hardware?.boardRevision;
  // §1.24: revision D does not run on older firmware.
  if (revision === "C" || firmwareBefore(target, "6.09.00")) return [DP5_REV_C];
  return revision === undefined ? [DP5_REV_C, DP5_REV_D] : [DP5_REV_D];
}

export function knownFrontEnd(target: ConfigTarget): FrontEnd | undefined {
  const [first, second] = frontEnds(target);
  return second ? undefined : first;
}

/**
 * The fine gain that the firmware works out for a total gain. Its step is 1/8192 or finer (§5.1.19). A fine gain that
 * is sent as such is not stepped, since real devices report values that lie between those steps.
 */
export function fineGainFor(gain: number, coarse: number): number {
  return nearestStep(gain / coarse, 1 / 8192);
}

/** The index that the firmware picks for a total gain. */
export function coarseIndexFor(frontEnd: FrontEnd, gain: number): number {
  return nearestIndex(frontEnd.coarse, gain) + 1;
}

/**
 * The analog gain under a configuration; on an MCA8000D, the full scale in volts. It is `undefined` when the
 * configuration and the target together do not tell.
 */
export function coarseGain(config: DetectorConfig, target: ConfigTarget): number | undefined {
  const { gain, fineGain, coarseGainIndex } = config;
  const frontEnd = knownFrontEnd(target);
  if (!frontEnd) return gain && fineGain ? gain / fineGain : undefined;
  const index = coarseGainIndex ?? (gain && coarseIndexFor(frontEnd, gain));
  return index ? frontEnd.coarse[index - 1] : undefined;
}
