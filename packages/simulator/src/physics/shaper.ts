import { type DetectorConfig, scopeTiming } from "@dppkit/config-dsl";

/** What a configuration makes of the pulses. Heights are shares of full scale, before the offset. */
export interface Shaper {
  channels: number;
  /** What the source's heights are multiplied by. */
  magnification: number;
  offset: number;
  slowThreshold: number;
  fastThreshold: number;
  /** Noise that crosses the fast threshold. */
  fastNoiseCps: number;
  /** An event is lost when another comes this soon before it, or this soon after it. */
  clearBeforeMs: number;
  clearAfterMs: number;
  rejectsPileUp: boolean;
  fastResolvingMs: number;
  /** The share of events that rise-time discrimination rejects. */
  slowRiseShare: number;
  /** The chance that an event resets the preamplifier, and the pause that follows. */
  resetChance: number;
  lockoutMs: number;
  records: NonNullable<DetectorConfig["spectrumSource"]>;
}

/** §5.1.74 */
const FAST_FULL_SCALE = 512;
/** With it, an X-123's real 2.85% of dead time at 3,227 cps and 4 µs comes out within a tenth. */
const PILE_UP_MARGIN = 1.05;
/** An MCA8000D shapes nothing, and is busy for this long. */
const CONVERSION_US = 2;
const EVENTS_PER_RESET = 500;
const SLOW_RISE_SHARE = 0.05;
const NOISE_CROSSINGS_CPS = 100_000;

/** The fast channel's noise, in the units of its threshold. */
export function fastNoiseSigma(coarseGain: number): number {
  return 0.04 * coarseGain;
}

function pileUpIntervalUs(settings: DetectorConfig): number {
  const { peakingTimeUs, flatTopUs = 0, pileUpRejection } = settings;
  if (peakingTimeUs === undefined) return CONVERSION_US;
  // §5.1.51: at most 511 decimated clocks, which are the scope's too.
  if (pileUpRejection === "max") return 0.511 * (scopeTiming(settings).sampleIntervalNs ?? 0);
  return typeof pileUpRejection === "number" ? pileUpRejection : PILE_UP_MARGIN * (peakingTimeUs + flatTopUs);
}

export function shaperOf(
  settings: DetectorConfig,
  front: { magnification: number; coarseGain?: number; resetPreamp: boolean },
): Shaper {
  const { channels = 1024, spectrumOffsetChannels, resetLockoutUs, fastThreshold = 0 } = settings;
  const rejectsPileUp = settings.peakingTimeUs !== undefined && settings.pileUpRejection !== false;
  const intervalMs = pileUpIntervalUs(settings) / 1000;
  const detectsResets = front.resetPreamp && typeof resetLockoutUs === "number";
  const sigmas = front.coarseGain ? fastThreshold / fastNoiseSigma(front.coarseGain) : Infinity;
  return {
    channels,
    magnification: front.magnification,
    offset: typeof spectrumOffsetChannels === "number" ? spectrumOffsetChannels / channels : 0,
    slowThreshold: (settings.slowThresholdPercent ?? 0) / 100,
    // The fast channel has no fine gain.
    fastThreshold: (fastThreshold / FAST_FULL_SCALE) * (settings.fineGain ?? 1),
    fastNoiseCps: NOISE_CROSSINGS_CPS * Math.exp(-(sigmas ** 2) / 2),
    clearBeforeMs: intervalMs,
    clearAfterMs: rejectsPileUp ? intervalMs : 0,
    rejectsPileUp,
    fastResolvingMs: (settings.fastPeakingTimeNs ?? 0) / 1e6,
    slowRiseShare: settings.riseTimeDiscrimination ? SLOW_RISE_SHARE : 0,
    resetChance: detectsResets ? 1 / EVENTS_PER_RESET : 0,
    lockoutMs: detectsResets ? resetLockoutUs / 1000 : 0,
    records: settings.spectrumSource ?? "normal",
  };
}
