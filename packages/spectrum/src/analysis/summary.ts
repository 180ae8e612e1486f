import { energyKevAt } from "../calibration";
import { checkSpectrum } from "../check";
import { total } from "../counts";
import { correctedLiveTimeS, deadTimeFraction, trueRealTimeS } from "../dead-time";
import { present } from "../shape";
import type { Spectrum } from "../spectrum";

/** A spectrum's own facts, with its times as stated, and the figures that follow from them. */
export interface SpectrumSummary
  extends Omit<Spectrum, "counts" | "variances" | "configuration" | "unparsed"> {
  channelCount: number;
  totalCounts: number;
  /** The live time that rates use: the stated one, unless the status shows dead time that it leaves out. */
  correctedLiveTimeS?: number;
  /** The time by the clock, which the status has when `realTimeS` is the accumulation time. */
  trueRealTimeS?: number;
  /** From 0 to 1. It comes from the status or, if that has no counters, from the live and real time. */
  deadTimeFraction?: number;
  /** The total counts over the corrected live time. */
  countRateCps?: number;
  /** The fast count over the accumulation time. */
  inputRateCps?: number;
  /** The slow count over the accumulation time. */
  outputRateCps?: number;
  /** The energies of the first and last channel. */
  energyRangeKev?: [number, number];
}

function deadTimeOf({ status = {}, liveTimeS, realTimeS }: Spectrum): number | undefined {
  if ((status.fastCount ?? status.liveTimeS) !== undefined) return deadTimeFraction(status);
  // Programs write equal times, or a live time of 0, when they do not know.
  return liveTimeS && realTimeS && liveTimeS < realTimeS ? 1 - liveTimeS / realTimeS : undefined;
}

export const rateCps = (count?: number, timeS?: number): number | undefined =>
  count !== undefined && timeS ? count / timeS : undefined;

/** What a person asks of a spectrum first, as data that survives `JSON.stringify`. What is unknown is absent. */
export function summarize(unchecked: Spectrum): SpectrumSummary {
  const spectrum = checkSpectrum(unchecked);
  const { counts, variances, configuration, unparsed, ...facts } = spectrum;
  const { calibration, status = {} } = facts;
  const totalCounts = total(counts);
  const liveS = correctedLiveTimeS(spectrum);
  const countingS = status.accumulationTimeS ?? status.realTimeS;
  return present<SpectrumSummary>({
    channelCount: counts.length,
    totalCounts,
    ...facts,
    correctedLiveTimeS: liveS,
    trueRealTimeS: trueRealTimeS(spectrum),
    deadTimeFraction: deadTimeOf(spectrum),
    countRateCps: rateCps(totalCounts, liveS),
    inputRateCps: rateCps(status.fastCount, countingS),
    outputRateCps: rateCps(status.slowCount, countingS),
    energyRangeKev: calibration && [energyKevAt(calibration, 0), energyKevAt(calibration, counts.length - 1)],
  });
}
