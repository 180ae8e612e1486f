import { type Calibration, channelAt, energyKevAt, type Spectrum } from "@dppkit/spectrum";
import { type DetectorType, detectorOf, PHYSICS } from "../detector";
import { FWHM_SIGMAS, highest } from "../numbers";
import { type FoundPeak, type Survey, surveyWith } from "../peaks/search";

/** A peak on the energy axis. */
export interface ScenePeak extends FoundPeak {
  kev: number;
  sigmaKev: number;
}

/** A survey, as one calibration sees it. */
export interface Scene {
  survey: Survey;
  calibration: Calibration;
  detector: DetectorType;
  /** In the order of the survey's. */
  peaks: ScenePeak[];
  /** Between these a line would be seen. */
  lowKev: number;
  highKev: number;
  /** The area of the largest peak. */
  largest: number;
  /** The factor by which the tolerance is widened, for a calibration that is still rough. */
  looseness: number;
  sigmaKev(kev: number): number;
  hiddenArea(kev: number): number;
  /** One standard deviation of where a line is found, apart from counting. */
  toleranceKev(kev: number): number;
}

/** Softer lines are lost in the window and the noise. */
export const SOFTEST_KEV = 0.95;

/** The calibration's slope, in keV a channel. */
export function gainAt({ coefficientsKev }: Calibration, channel: number): number {
  let slope = 0;
  for (let power = coefficientsKev.length - 1; power > 0; power--)
    slope = slope * channel + power * (coefficientsKev[power] ?? 0);
  return slope;
}

/** A peak that is surely a line of something. */
export const isPlain = ({ shape, mayBeNoise }: FoundPeak): boolean => shape === "line" && !mayBeNoise;

export const significanceOf = ({ area, error }: FoundPeak): number => area / error;

/** The detector that would give this survey under this calibration. */
export function detectorFor(
  spectrum: Spectrum,
  { peaks, widths, histogram }: Survey,
  calibration: Calibration,
): DetectorType {
  const lines = peaks.filter(
    ({ shape, channel }) => shape === "line" && energyKevAt(calibration, channel) > SOFTEST_KEV,
  );
  const channel = highest(
    lines,
    (peak) => significanceOf(peak) * peak.channel * (peak.mayBeNoise ? 0.1 : 1),
  )?.channel;
  const line =
    channel === undefined
      ? undefined
      : {
          kev: energyKevAt(calibration, channel),
          fwhmKev: FWHM_SIGMAS * widths(channel) * gainAt(calibration, channel),
        };
  return detectorOf(spectrum, energyKevAt(calibration, histogram.counts.length - 1), line);
}

/**
 * A line's width grows with its energy at least as counting statistics demand. Weak peaks measure that badly, and a
 * survey that has it grow less splits the harder lines in two. Such a survey is made again.
 */
export function withPossibleWidths(seen: Survey, calibration: Calibration, detector: DetectorType): Survey {
  const lines = seen.peaks.filter(isPlain);
  const clearest = highest(lines, significanceOf)?.channel;
  if (clearest === undefined || detector === "scintillator") return seen;
  const growth = PHYSICS[detector].fanoKev / FWHM_SIGMAS ** 2 / gainAt(calibration, clearest);
  const known = seen.widths(clearest) ** 2;
  const least = (channel: number): number =>
    channel > clearest ? Math.sqrt(known + growth * (channel - clearest)) : 0;
  if (lines.every(({ channel }) => least(channel) < 1.15 * seen.widths(channel))) return seen;
  return surveyWith(seen.histogram, (channel) => Math.max(least(channel), seen.widths(channel)));
}

export function sceneOf(
  survey: Survey,
  calibration: Calibration,
  detector: DetectorType,
  looseness = 1,
): Scene {
  const { histogram, widths } = survey;
  const channelOf = (kev: number): number => channelAt(calibration, kev) ?? histogram.last;
  const sigmaKev = (kev: number): number => {
    const channel = Math.max(0, channelOf(kev));
    return widths(channel) * gainAt(calibration, channel);
  };
  const highKev = energyKevAt(calibration, histogram.last - 1.5 * widths(histogram.last));
  const [share, mostKev] = PHYSICS[detector].nonlinearity;
  const fixedKev = Math.min(mostKev, highKev / 100);
  // A scene is made for each of hundreds of gains, and objects that are spread are slow to make and to read.
  const peaks = survey.peaks.map(
    (peak): ScenePeak => ({
      channel: peak.channel,
      sigma: peak.sigma,
      area: peak.area,
      error: peak.error,
      significance: peak.significance,
      breadth: peak.breadth,
      shape: peak.shape,
      mayBeNoise: peak.mayBeNoise,
      kev: energyKevAt(calibration, peak.channel),
      sigmaKev: peak.sigma * gainAt(calibration, peak.channel),
    }),
  );
  return {
    survey,
    calibration,
    detector,
    peaks,
    lowKev: Math.max(SOFTEST_KEV, energyKevAt(calibration, histogram.first + 2.2 * widths(histogram.first))),
    highKev,
    largest: Math.max(1, ...peaks.filter(isPlain).map(({ area }) => area)),
    looseness,
    sigmaKev,
    hiddenArea: (kev) => survey.hiddenArea(channelOf(kev)),
    toleranceKev: (kev) => looseness * Math.hypot(0.12 * sigmaKev(kev), share * kev, fixedKev),
  };
}

/** The index of the peak that a line at this energy would be part of, or −1. */
export function peakAt({ peaks }: Scene, kev: number, toleranceKev: number): number {
  let [found, least] = [-1, 1];
  for (let index = 0; index < peaks.length; index++) {
    const peak = peaks[index] as ScenePeak;
    const distance = Math.abs(peak.kev - kev) / (1.1 * peak.sigmaKev + 1.5 * toleranceKev);
    if (distance < least && peak.shape !== "threshold") [found, least] = [index, distance];
  }
  return found;
}
