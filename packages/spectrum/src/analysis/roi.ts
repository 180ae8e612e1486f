import { energyKevAt } from "../calibration";
import { roiShape } from "../check";
import { dot, total, variancesOf } from "../counts";
import { correctedLiveTimeS } from "../dead-time";
import { invalidArgument } from "../errors";
import { present } from "../shape";
import type { Roi, Spectrum } from "../spectrum";
import { type NetRegion, subtractBaseline } from "./baseline";
import { fitWidth } from "./gaussian";
import { rateCps } from "./summary";

/** A net area under this many standard deviations has no position or width worth stating. */
const LEAST_SIGNIFICANCE = 3;

/** How to measure an ROI. */
export interface RoiOptions {
  /** The channels on each side that set the background. The default is an eighth of the ROI, and at least 3. */
  backgroundChannels?: number;
}

/**
 * What an ROI holds. Each uncertainty is one standard deviation, from counting alone. Rates need a live
 * time, energies a calibration, and the centroid and width a net area of three standard deviations.
 */
export interface RoiMeasurement extends Roi {
  lowKev?: number;
  highKev?: number;
  grossCounts: number;
  grossUncertainty: number;
  netCounts: number;
  netUncertainty: number;
  grossRateCps?: number;
  netRateCps?: number;
  netRateUncertaintyCps?: number;
  centroidChannel?: number;
  centroidUncertaintyChannels?: number;
  centroidKev?: number;
  centroidUncertaintyKev?: number;
  fwhmChannels?: number;
  fwhmUncertaintyChannels?: number;
  fwhmKev?: number;
  fwhmUncertaintyKev?: number;
}

function peakShape(
  { calibration }: Spectrum,
  low: number,
  { net, uncertainty }: NetRegion,
): Partial<RoiMeasurement> {
  const area = total(net);
  const offsets = net.map((_, index) => index);
  const mean = dot(net, offsets) / area;
  if (mean < 0 || mean > net.length - 1) return {};
  const centroid = low + mean;
  const centroidUncertainty = uncertainty(offsets.map((offset) => (offset - mean) / area));
  const width = fitWidth(net);
  const widthUncertainty = width && uncertainty(width.sensitivity);
  const kevPerChannel =
    calibration &&
    Math.abs(energyKevAt(calibration, centroid + 0.5) - energyKevAt(calibration, centroid - 0.5));
  const kev = (channels?: number): number | undefined =>
    kevPerChannel && channels !== undefined ? channels * kevPerChannel : undefined;
  return {
    centroidChannel: centroid,
    centroidUncertaintyChannels: centroidUncertainty,
    centroidKev: calibration && energyKevAt(calibration, centroid),
    centroidUncertaintyKev: kev(centroidUncertainty),
    fwhmChannels: width?.fwhm,
    fwhmUncertaintyChannels: widthUncertainty,
    fwhmKev: kev(width?.fwhm),
    fwhmUncertaintyKev: kev(widthUncertainty),
  };
}

/** Measures the counts in an ROI, above a straight background drawn from the channels on each side of it. */
export function measureRoi(spectrum: Spectrum, roi: Roi, options: RoiOptions = {}): RoiMeasurement {
  const { counts, calibration } = spectrum;
  const { low, high } = roiShape(roi, "roi");
  if (high >= counts.length)
    throw invalidArgument(`The ROI ${low}–${high} ends past the last channel, ${counts.length - 1}.`);
  const { backgroundChannels = Math.max(3, Math.round((high - low + 1) / 8)) } = options;
  if (!Number.isInteger(backgroundChannels) || backgroundChannels < 1) {
    throw invalidArgument("backgroundChannels must be a whole number, 1 or more.");
  }
  const region = subtractBaseline(spectrum, { low, high }, backgroundChannels);
  const grossCounts = total(counts.subarray(low, high + 1));
  const netCounts = total(region.net);
  const netUncertainty = region.uncertainty(region.net.map(() => 1));
  const liveS = correctedLiveTimeS(spectrum);
  return present({
    low,
    high,
    lowKev: calibration && energyKevAt(calibration, low),
    highKev: calibration && energyKevAt(calibration, high),
    grossCounts,
    grossUncertainty: Math.sqrt(total(variancesOf(spectrum).subarray(low, high + 1))),
    netCounts,
    netUncertainty,
    grossRateCps: rateCps(grossCounts, liveS),
    netRateCps: rateCps(netCounts, liveS),
    netRateUncertaintyCps: rateCps(netUncertainty, liveS),
    ...(netCounts > LEAST_SIGNIFICANCE * netUncertainty ? peakShape(spectrum, low, region) : {}),
  });
}
