import type { DetectorConfig } from "./config.generated";
import { stepDown } from "./rounding";

export type ClockMhz = 20 | 80;

/** A span of peaking times that share one decimated clock. */
interface Band {
  upToUs: number;
  /** The step of the flat top, the pile-up interval and the scope. The peaking time's is twice this. */
  tickUs: number;
  pileUpMaxUs: number;
}

function band(upToUs: number, tickUs: number, pileUpMaxUs: number): Band {
  return { upToUs, tickUs, pileUpMaxUs };
}

// §4.2.17, §5.1.51, §5.1.77
const SHARED_BANDS = [band(6.4, 0.05, 25.6), band(12.8, 0.1, 51.1), band(25.6, 0.2, 102.2)];
const BANDS: Record<ClockMhz, Band[]> = {
  20: [...SHARED_BANDS, band(51.2, 0.4, 204.4), band(102.4, 0.8, 408.8)],
  80: [band(1.6, 0.0125, 6.39), band(3.2, 0.025, 12.8), ...SHARED_BANDS],
};

/** The clock that these settings run at, if they tell. */
export function clockOf({ clockMhz, peakingTimeUs }: DetectorConfig): ClockMhz | undefined {
  if (clockMhz !== "auto") return clockMhz;
  if (peakingTimeUs === undefined) return undefined;
  return peakingTimeUs < 5 ? 80 : 20;
}

function bandHolding(clock: ClockMhz | undefined, peakingTimeUs: number | undefined): Band | undefined {
  if (peakingTimeUs === undefined) return undefined;
  // Above 3.2 µs both clocks have the same bands.
  if (clock === undefined && peakingTimeUs < 3.3) return undefined;
  return BANDS[clock ?? 20].find(({ upToUs }) => peakingTimeUs <= upToUs);
}

/** The peaking time that the device makes of the one in these settings, if they tell. */
export function heldPeakingTimeUs(config: DetectorConfig): number | undefined {
  const found = bandHolding(clockOf(config), config.peakingTimeUs);
  return found && stepDown(config.peakingTimeUs ?? 0, 2 * found.tickUs);
}

export function bandOf(config: DetectorConfig): Band | undefined {
  return bandHolding(clockOf(config), heldPeakingTimeUs(config));
}

/** Where a scope trace's samples lie in time. A field is absent when the settings do not tell it. */
export interface ScopeTiming {
  sampleIntervalNs?: number;
  /** The sample at which the trigger fell. Negative when it came before the trace. */
  triggerSample?: number;
}

// §5.1.68
const TRIGGER_SAMPLES = { 12: 246, 50: 1024, 87: 1782, [-25]: -512 };

/** The scope's time base (§4.2.17) and trigger position (§5.1.68) under a configuration as read back. */
export function scopeTiming(config: DetectorConfig): ScopeTiming {
  const tickUs = bandOf(config)?.tickUs;
  const position = config.scopeTriggerPercent;
  return {
    ...(tickUs !== undefined && { sampleIntervalNs: tickUs * 1000 }),
    ...(position !== undefined && { triggerSample: TRIGGER_SAMPLES[position] }),
  };
}
