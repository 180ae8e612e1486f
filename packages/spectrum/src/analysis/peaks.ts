import { total } from "../counts";
import { positive } from "../shape";
import type { Spectrum } from "../spectrum";
import { measureRoi, type RoiMeasurement } from "./roi";
import { type TopHat, topHat } from "./top-hat";

/** How to search for peaks. */
export interface PeakSearchOptions {
  /** How many standard deviations a peak must stand above its surroundings. The default is 5. */
  minSignificance?: number;
}

/** A peak, measured in an ROI that the search chose. */
export interface Peak extends RoiMeasurement {
  centroidChannel: number;
  fwhmChannels: number;
  /** Its height above its surroundings, in standard deviations. */
  significance: number;
}

interface Candidate {
  channel: number;
  width: number;
  significance: number;
}

/** An ROI of 1.5 FWHM on each side holds 99.96% of a Gaussian. */
const ROI_FWHMS = 1.5;

const nextWidth = (width: number): number => width + 2 * Math.ceil(width / 8);

function strongestNear(filter: TopHat, channel: number, width: number): Candidate {
  let best = { channel, width, significance: 0 };
  const reach = Math.ceil(width / 4);
  for (let at = channel - reach; at <= channel + reach; at++) {
    const significance = filter(at, width);
    if (significance > best.significance) best = { channel: at, width, significance };
  }
  return best;
}

/** Widens the filter for as long as the peak stands out more. It ends near the peak's own width. */
function grow(filter: TopHat, start: Candidate): Candidate {
  let best = start;
  for (;;) {
    const wider = strongestNear(filter, best.channel, nextWidth(best.width));
    if (wider.significance <= best.significance) return best;
    best = wider;
  }
}

/** Narrow filters go first, so that a wide one cannot take two peaks for one. */
function findCandidates(spectrum: Spectrum, threshold: number): Candidate[] {
  const filter = topHat(spectrum);
  const { length } = spectrum.counts;
  const found: Candidate[] = [];
  const isNew = ({ channel, width }: Candidate): boolean =>
    found.every((one) => Math.abs(one.channel - channel) > Math.max(one.width / 2, width * 0.75));
  for (let width = 3; width <= length / 6; width = nextWidth(width)) {
    for (let channel = 0; channel < length; channel++) {
      if (filter(channel, width) < threshold) continue;
      const seed = strongestNear(filter, channel, width);
      if (seed.channel !== channel || !isNew(seed)) continue;
      const grown = grow(filter, seed);
      if (isNew(grown)) found.push(grown);
    }
  }
  return found.sort((a, b) => a.channel - b.channel);
}

/** The lowest place between two neighbours, where one's ROI must end and the other's start. */
function valley({ counts }: Spectrum, left: Candidate, right: Candidate): number {
  const reach = Math.floor(Math.min(left.width, right.width) / 6);
  let lowest = { channel: left.channel, sum: Number.POSITIVE_INFINITY };
  for (let channel = left.channel; channel < right.channel; channel++) {
    const sum = total(counts.subarray(channel - reach, channel + reach + 1));
    if (sum < lowest.sum) lowest = { channel, sum };
  }
  return lowest.channel;
}

/** Finds the peaks, of whatever width, in the order of their channels. */
export function findPeaks(spectrum: Spectrum, { minSignificance = 5 }: PeakSearchOptions = {}): Peak[] {
  const candidates = findCandidates(spectrum, positive(minSignificance, "minSignificance"));
  return candidates.flatMap((candidate, index) => {
    const { channel, width, significance } = candidate;
    const [before, after] = [candidates[index - 1], candidates[index + 1]];
    const floor = before ? valley(spectrum, before, candidate) + 1 : 0;
    const ceiling = after ? valley(spectrum, candidate, after) : spectrum.counts.length - 1;
    const measure = (reach: number): RoiMeasurement => {
      const low = Math.max(floor, Math.floor(channel - reach));
      const high = Math.min(ceiling, Math.ceil(channel + reach));
      // Beyond a valley the counts rise again, so the background must come from close by.
      const crowded = low === floor || high === ceiling;
      return measureRoi(spectrum, { low, high }, crowded ? { backgroundChannels: Math.ceil(width / 8) } : {});
    };
    const rough = measure(width);
    const refined = measure(ROI_FWHMS * (rough.fwhmChannels ?? width));
    const best = refined.fwhmChannels === undefined ? rough : refined;
    const { centroidChannel, fwhmChannels } = best;
    if (centroidChannel === undefined || fwhmChannels === undefined) return [];
    return [{ ...best, centroidChannel, fwhmChannels, significance }];
  });
}
