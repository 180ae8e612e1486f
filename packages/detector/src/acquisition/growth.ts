import { type DetectorStatus, MAX_CHANNEL_COUNT, type SpectrumWithStatus } from "@dppkit/protocol";

/** Real files show a channel sum one above the slow count, so the two are not latched at quite one instant. */
export const SLACK = 16;

/** The counters that a clear sets to zero: their units, and the number of those at which they wrap. */
const COUNTERS = {
  fastCount: { perUnit: 1, wrapsAt: 2 ** 32 },
  slowCount: { perUnit: 1, wrapsAt: 2 ** 32 },
  generalPurposeCount: { perUnit: 1, wrapsAt: 2 ** 32 },
  accumulationTimeS: { perUnit: 1000, wrapsAt: 100 * 2 ** 24 },
  realTimeS: { perUnit: 1000, wrapsAt: 2 ** 32 },
  liveTimeS: { perUnit: 1000, wrapsAt: 2 ** 32 },
} as const;

export type CounterName = keyof typeof COUNTERS;
export const COUNTER_NAMES = Object.keys(COUNTERS) as CounterName[];

/** How much a counter has grown, allowing for one wrap. */
export function counterGrowth(name: CounterName, before: DetectorStatus, after: DetectorStatus): number {
  const { perUnit, wrapsAt } = COUNTERS[name];
  const change = Math.round(((after[name] ?? 0) - (before[name] ?? 0)) * perUnit);
  return (change < 0 ? change + wrapsAt : change) / perUnit;
}

/** Whether the real time went back, which is a clear or a restart. It takes 49 days to wrap. */
export function wentBack(before: DetectorStatus, after: DetectorStatus): boolean {
  return counterGrowth("realTimeS", before, after) * 1000 > COUNTERS.realTimeS.wrapsAt / 2;
}

/** How one read of the spectrum relates to an earlier one. */
export interface Growth {
  /** The later read can have grown out of the earlier one. */
  possible: boolean;
  /** A channel fell, by just what passing 24 bits would explain. */
  wrapped: boolean;
  /** The channels grew by more than the slow count did, which §4.2.2 rules out. */
  excessive: boolean;
  /** What all channels together grew by. */
  gained: number;
  /** Slow counts that no channel gained. */
  missing: number;
}

/** In blocks whose sums stay small integers. */
function sumOf(counts: Uint32Array): number {
  let sum = 0;
  for (let start = 0; start < counts.length; start += 64) {
    let block = 0;
    for (let at = start, end = Math.min(start + 64, counts.length); at < end; at++)
      block = (block + (counts[at] as number)) | 0;
    sum += block;
  }
  return sum;
}

function changeOf(before: Uint32Array, after: Uint32Array): { gained: number; fell: boolean } {
  let [gained, signs] = [0, 0];
  for (let channel = 0; channel < after.length; channel++) {
    const change = (after[channel] as number) - (before[channel] ?? 0);
    signs |= change;
    gained += change & MAX_CHANNEL_COUNT;
  }
  return { gained, fell: signs < 0 };
}

/** `before` is left out for an empty spectrum. */
export function growthOf(before: SpectrumWithStatus | undefined, after: SpectrumWithStatus): Growth {
  const { counts } = after;
  const { gained, fell } = before ? changeOf(before.counts, counts) : { gained: sumOf(counts), fell: false };
  const missing =
    (before ? counterGrowth("slowCount", before.status, after.status) : after.status.slowCount) - gained;
  const excessive = missing < -SLACK;
  const comparable =
    !before || (before.counts.length === counts.length && !wentBack(before.status, after.status));
  const possible = comparable && !(fell && excessive);
  return { possible, wrapped: fell && !excessive, excessive, gained, missing };
}

/** Whether every channel, the slow count and the real time are at least what they were. */
export function nothingFell(before: SpectrumWithStatus, after: SpectrumWithStatus): boolean {
  return (
    before.counts.length === after.counts.length &&
    before.status.slowCount <= after.status.slowCount &&
    before.status.realTimeS <= after.status.realTimeS &&
    before.counts.every((count, channel) => count <= (after.counts[channel] ?? 0))
  );
}
