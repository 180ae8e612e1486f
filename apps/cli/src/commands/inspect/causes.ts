import { isDppError } from "@dppkit/core";
import type { Identification } from "@dppkit/identify";
import type { Peak, Spectrum } from "@dppkit/spectrum";
import { loadIdentify } from "../identify/options";

/** Nothing for a spectrum that cannot be identified, which can be inspected all the same. */
export async function identified(spectrum: Spectrum): Promise<Identification | undefined> {
  if (!spectrum.calibration) return undefined;
  const { identify } = await loadIdentify();
  try {
    return identify(spectrum);
  } catch (error) {
    if (isDppError(error)) return undefined;
    throw error;
  }
}

/** The cause of the largest named peak within this one's half height. */
export function labelOf(
  { centroidChannel, fwhmChannels = 2 }: Peak,
  { peaks }: Identification,
): string | undefined {
  return peaks
    .filter(({ channel }) => Math.abs(channel - centroidChannel) < 0.6 * fwhmChannels)
    .sort((a, b) => b.netCounts - a.netCounts)[0]?.label;
}
