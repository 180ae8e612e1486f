import type { Spectrum, SpectrumStatus } from "./spectrum";

/**
 * The fraction of the time, from 0 to 1, in which events were lost: 1 − slow/fast, or what an MCA8000D's
 * own live time implies. It is unknown, not zero, when the fast count is not above the slow count, which
 * is what a fast threshold set too high gives.
 */
export function deadTimeFraction(status: SpectrumStatus): number | undefined {
  const { fastCount, slowCount, liveTimeS } = status;
  if (liveTimeS !== undefined) {
    const elapsedS = status.accumulationTimeS ?? status.realTimeS;
    return elapsedS && liveTimeS <= elapsedS ? 1 - liveTimeS / elapsedS : undefined;
  }
  if (fastCount === undefined || slowCount === undefined || fastCount <= slowCount) return undefined;
  return 1 - slowCount / fastCount;
}

/**
 * The live time, to a microsecond: an MCA8000D's own, or else the accumulation time less the dead time.
 * Where the dead time is unknown it is the accumulation time, as in DPPMCA.
 */
export function liveTimeS(status: SpectrumStatus & { accumulationTimeS: number }): number;
export function liveTimeS(status: SpectrumStatus): number | undefined;
export function liveTimeS(status: SpectrumStatus): number | undefined {
  if (status.liveTimeS !== undefined) return status.liveTimeS;
  if (status.accumulationTimeS === undefined) return undefined;
  return Number((status.accumulationTimeS * (1 - (deadTimeFraction(status) ?? 0))).toFixed(6));
}

/**
 * The live time to divide by: the stated one, unless the status shows dead time that it leaves out, as it
 * does in some programs' files. Undefined when there is none above zero.
 */
export function correctedLiveTimeS({ liveTimeS: stated, status = {} }: Spectrum): number | undefined {
  const derived = liveTimeS(status);
  const uncorrected = stated !== undefined && Math.abs(stated - (status.accumulationTimeS ?? 0)) < 0.001;
  return (uncorrected ? derived : stated) || derived || undefined;
}

/** The time by the clock, where the stated real time may be the shorter accumulation time. */
export function trueRealTimeS({ realTimeS: stated, status = {} }: Spectrum): number | undefined {
  // A status that is rounded to seconds, or older than the counts, is no better than the stated time.
  const measured = status.realTimeS;
  if (stated === undefined || measured === undefined) return stated ?? measured;
  const rounded =
    Number.isInteger(measured) && Math.round(stated) === measured && stated !== status.accumulationTimeS;
  return rounded ? stated : Math.max(stated, measured);
}
