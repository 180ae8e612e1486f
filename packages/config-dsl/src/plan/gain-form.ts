import type { DetectorConfig } from "../config.generated";
import { coarseIndexFor, fineGainFor, frontEnds, knownFrontEnd } from "../gains";
import type { ConfigProblem } from "../problems";
import { rounded } from "../rounding";
import type { DetectorTarget } from "../target";

type Gains = Pick<DetectorConfig, "gain" | "coarseGainIndex" | "fineGain">;

/** Real coarse gains lie up to 0.5% from the guide's. */
const AGREEMENT = 0.01;

/**
 * Keeps one of the two ways to set the gain. GAIN wins, unless the other two agree with it and it could not
 * restore them: the device would pick another coarse gain, which moves the fast threshold, or refuse the total.
 */
export function oneGainForm(gains: Gains, target: DetectorTarget, problems: ConfigProblem[] = []): Gains {
  const { gain, coarseGainIndex, fineGain } = gains;
  if (gain === undefined) return { coarseGainIndex, fineGain };
  if (coarseGainIndex === undefined && fineGain === undefined) return { gain };

  const isMca = target.model === "mca8000d";
  const agreeing = frontEnds(target).find(({ coarse }) => {
    const total = (coarse[(coarseGainIndex ?? 0) - 1] ?? 0) * (isMca ? 1 : (fineGain ?? 0));
    return Math.abs(total - gain) <= AGREEMENT * gain;
  });
  if (!agreeing) {
    const message = isMca
      ? `gain (GAIN) ${gain} is left out: it disagrees with coarseGainIndex (GAIA) ${coarseGainIndex}, which is sent.`
      : `gain (GAIN) ${gain} is sent. The coarse and fine gain (GAIA, GAIF) do not match it here, and are left out.`;
    problems.push({ severity: isMca ? "warning" : "note", message, setting: "gain" });
  }
  if (isMca) return { coarseGainIndex };
  const restores =
    !agreeing ||
    (gain >= agreeing.min && gain <= agreeing.max && coarseIndexFor(agreeing, gain) === coarseGainIndex);
  return restores ? { gain } : { coarseGainIndex, fineGain };
}

/** All three gain settings as they read back once `sent` has run on top of `before`. */
export function heldGains(sent: Gains, before: Gains, target: DetectorTarget): Gains {
  const frontEnd = knownFrontEnd(target);
  const coarseGainIndex =
    sent.gain === undefined
      ? (sent.coarseGainIndex ?? before.coarseGainIndex)
      : frontEnd && coarseIndexFor(frontEnd, sent.gain);
  const coarse = frontEnd?.coarse[(coarseGainIndex ?? 0) - 1];
  if (target.model === "mca8000d") return { coarseGainIndex, gain: coarse };

  const fine =
    sent.gain === undefined ? (sent.fineGain ?? before.fineGain) : coarse && fineGainFor(sent.gain, coarse);
  return {
    coarseGainIndex,
    fineGain: fine && rounded(fine, 4),
    gain: coarse && fine ? rounded(coarse * fine, 3) : sent.gain,
  };
}
