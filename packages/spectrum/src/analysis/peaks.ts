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

/** A peak, measured in an ROI that the search chose. One narrower than a channel, as from a pulser, has no FWHM. */
export interface Peak extends RoiMeasurement {
  centroidChannel: number;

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
const NARROWEST = 3;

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

/** Widens the filter while the peak stands out more and keeps clear of others. It ends near the peak's own width. */
function grow(filter: TopHat, start: Candidate, isClear: (candidate: Candidate) => boolean): Candidate {
  let best = start;
  for (;;) {
    const wider = strongestNear(filter, best.channel, nextWidth(best.width));
    if (wider.significance <= best.significance || !isClear(wider)) return best;
    best = wider;
  }
}

/** Narrow filters go first, so that a wide one cannot take two peaks for one. */
function findCandidates(spectrum: Spectrum, threshold: number): Candidate[] {
  const filter = topHat(spectrum, 0.75 * threshold);
  const { length } = spectrum.counts;
  const found: Candidate[] = [];
  const isNew = ({ channel, width }: Candidate): boolean =>
    found.every((one) => Math.abs(one.channel - channel) > Math.max(one.width / 2, width * 0.75));
  for (let width = NARROWEST; width <= length / 6; width = nextWidth(width)) {
    // A filter's response changes little over an eighth of its width.
    for (let channel = 0; channel < length; channel += Math.ceil(width / 8)) {
      if (filter(channel, width) < threshold) continue;
      const seed = strongestNear(filter, channel, width);
      if (!isNew(seed) || strongestNear(filter, seed.channel, width).channel !== seed.channel) continue;
      found.push(grow(filter, seed, isNew));
    }
  }
  return found.filter((one) => !isContinuum(one, found)).sort((a, b) => a.channel - b.channel);
}

/** A detector's resolution changes slowly, so a hump beside a far narrower line of like strength is no line. */
function isContinuum({ channel, width, significance }: Candidate, all: readonly Candidate[]): boolean {
  return all.some(
    (line) =>
      4 * line.width <= width &&
      Math.abs(line.channel - channel) < 1.5 * width &&
      3 * line.significance > significance,
  );
}

/**
 * The lowest place between two neighbours, where one's ROI must end and the other's start. It keeps out of
 * both, since a peak on a slope may itself be the lowest place.
 */
function valley({ counts }: Spectrum, left: Candidate, right: Candidate): number {
  const reach = Math.floor(Math.min(left.width, right.width) / 6);
  let lowest = { channel: left.channel, sum: Number.POSITIVE_INFINITY };
  const share = Math.min(0.6, (right.channel - left.channel - 1) / (left.width + right.width));
  const first = left.channel + Math.floor(share * left.width);
  for (let channel = first; channel < right.channel - Math.floor(share * right.width); channel++) {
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
    if (centroidChannel === undefined || (fwhmChannels === undefined && width > NARROWEST)) return [];
    return [{ ...best, centroidChannel, significance }];
  });
}
