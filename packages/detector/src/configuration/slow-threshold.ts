import { DppError } from "@dppkit/protocol";
import { acquire } from "../acquisition/acquire";
import { ifPossible } from "../recovery";
import type { Channel } from "../session";
import { change } from "./apply";
import { readBack } from "./readback";

const LISTEN_S = 2;
/** Noise may leave this rate above the threshold. */
const STRAY_CPS = 2;
const MARGIN = 1.1;
/** §5.1.75 */
const MOST_PERCENT = 24.9;

/** The device has no search for this one. So the noise is measured with no threshold, and the threshold put above it. */
export async function autosetSlowThreshold(channel: Channel): Promise<number> {
  const { slowThresholdPercent: before } = (await readBack(channel, ["slowThresholdPercent"])).config;
  await change(channel, { slowThresholdPercent: 0 });
  try {
    const { counts } = await acquire(channel, { realTimeS: LISTEN_S });
    let edge = counts.length;
    for (let above = 0; edge > 0; edge--) {
      above += counts[edge - 1] ?? 0;
      if (above > STRAY_CPS * LISTEN_S) break;
    }
    const slowThresholdPercent = Number(((100 * MARGIN * (edge + 1)) / counts.length).toFixed(3));
    if (slowThresholdPercent > MOST_PERCENT) {
      const message = `${channel.session.name} counts up to channel ${edge}, which is too high for noise. Take every source away, and check the gain.`;
      throw new DppError("device", "NOT_ONLY_NOISE", message);
    }
    await change(channel, { slowThresholdPercent });
    return slowThresholdPercent;
  } catch (error) {
    if (before !== undefined)
      await ifPossible(change(channel.unabortable(), { slowThresholdPercent: before }));
    throw error;
  }
}
