import {
  type Calibration,
  createSpectrum,
  energyKevAt,
  type Spectrum,
  type SpectrumWarning,
} from "@dppkit/spectrum";
import { DETECTOR_TYPES, type DetectorType, statedKind, statesScintillator } from "../detector";
import { IdentifyError } from "../errors";
import { isNuclide, type Kind, type Library, type LineFamily } from "../lines/family";
import { FWHM_SIGMAS, highest, sumOf } from "../numbers";
import { histogramOf, meanOf } from "../peaks/histogram";
import { survey } from "../peaks/search";
import { LEAST_SIGMA, type Widths } from "../peaks/widths";
import { candidatesFor } from "./candidates";
import { type Explanation, type Finding, shareOfLines } from "./explain";
import { lackedLine } from "./judge";
import { betterAsNeighbour } from "./neighbours";
import { explainAtAnyGain, explainDrifted } from "./refine";
import {
  detectorFor,
  gainAt,
  type Scene,
  type ScenePeak,
  SOFTEST_KEV,
  sceneOf,
  significanceOf,
  withPossibleWidths,
} from "./scene";

/** What is known of a spectrum beforehand. */
export interface IdentifyOptions {
  /** The default is what the spectrum says, and otherwise what its lines show. */
  kind?: Kind;
  /** The default is what the spectrum says, and otherwise what its resolution shows. */
  detector?: DetectorType;
  /** Families to add to the built-in ones. One with a built-in name and family replaces that. */
  lines?: readonly LineFamily[];
}

/** A calibrated spectrum, explained. */
export interface Analysis extends Explanation {
  kind: Kind | undefined;
  /** False when the lines do not bear the calibration out. */
  isTrusted: boolean;
  warnings: SpectrumWarning[];
}

export function checkOptions({ kind, detector }: IdentifyOptions, library: Library): void {
  const kinds = library.kind ? [library.kind] : ["xrf", "gamma"];
  if (kind !== undefined && !kinds.includes(kind))
    throw new IdentifyError("INVALID_ARGUMENT", `The kind must be ${kinds.join(" or ")}.`);
  if (detector !== undefined && !DETECTOR_TYPES.includes(detector))
    throw new IdentifyError("INVALID_ARGUMENT", `The detector must be one of ${DETECTOR_TYPES.join(", ")}.`);
}

function calibrationOf({ calibration, counts }: Spectrum): Calibration {
  const advice =
    "Measure something known, and calibrate from that: dppkit calibrate --from FILE --source Fe,Cr,Ni -o FILE.json, or calibrateFromSource, or the calibrate node in Node-RED.";
  if (!calibration)
    throw new IdentifyError("NO_CALIBRATION", `The spectrum has no energy calibration. ${advice}`);
  if ([0, counts.length - 1].some((channel) => !(gainAt(calibration, channel) > 0)))
    throw new IdentifyError(
      "NO_CALIBRATION",
      `The calibration's energy does not rise with the channel. ${advice}`,
    );
  const topKev = energyKevAt(calibration, counts.length);
  if (topKev < SOFTEST_KEV)
    throw new IdentifyError(
      "NO_CALIBRATION",
      `The calibration ends at ${topKev.toPrecision(3)} keV, below every known line. Its unit may be wrong. ${advice}`,
    );
  return calibration;
}

/** The resolution of a usual detector, for a spectrum that does not show its own. */
function usualWidths(spectrum: Spectrum, calibration: Calibration, detector?: DetectorType): Widths {
  const isWide = detector ? detector === "scintillator" : statesScintillator(spectrum);
  return (channel) => {
    const kev = Math.max(1, energyKevAt(calibration, channel));
    const topKev = energyKevAt(calibration, spectrum.counts.length);
    const noiseKev = Math.min(1.2, Math.max(0.09, topKev / 500));
    const fwhmKev =
      isWide || (!detector && topKev > 400 && spectrum.counts.length <= 2048)
        ? 1.8 * Math.sqrt(kev)
        : Math.sqrt(noiseKev ** 2 + 0.0025 * kev);
    return Math.max(LEAST_SIGMA, fwhmKev / FWHM_SIGMAS / gainAt(calibration, channel));
  };
}

export const areaOf = ({ claims }: Finding): number => sumOf(claims, ({ area }) => area);

/** The kind that the largest finding shows, unless an element and a nuclide fit it alike. */
function kindShown({ scene, findings }: Explanation): Kind | undefined {
  const largest = highest(findings, areaOf);
  if (!largest) return undefined;
  if (largest.rivals.every(({ family }) => isNuclide(family) === isNuclide(largest.family)))
    return isNuclide(largest.family) ? "gamma" : "xrf";
  // Silicon hardly sees a source's hard lines, so a continuum far above the X-rays is a tube's.
  const { counts, last } = scene.survey.histogram;
  const from = 1.35 * (scene.peaks[largest.claims[0].peak]?.channel ?? 0);
  const lines = sumOf(scene.peaks, ({ channel, shape, area }) =>
    channel > from && shape === "line" ? area : 0,
  );
  const above = meanOf(counts, from, last) * (last - from) - 1.15 * lines;
  return scene.detector === "Si" && above > 0.05 * areaOf(largest) ? "xrf" : undefined;
}

const leadingPeak = ({ peaks }: Scene): ScenePeak | undefined =>
  highest(
    peaks.filter(({ shape }) => shape === "line"),
    (one) => significanceOf(one) * one.kev * (one.mayBeNoise ? 0.1 : 1),
  );

/** By how much, as a share, the corrected calibration differs from the stated one at the largest peaks. */
function drift({ scene }: Explanation, stated: Calibration): number {
  const peak = leadingPeak(scene);
  return peak ? energyKevAt(stated, peak.channel) / peak.kev - 1 : 0;
}

export const unexplainedShare = ({ scene, left }: Explanation): number =>
  shareOfLines(scene, (index) =>
    significanceOf(scene.peaks[index] as Scene["peaks"][0]) > 6 ? (left[index] ?? 0) : 0,
  );

/** Finds and explains the peaks of a calibrated spectrum. The `named` families are known to be present. */
export function analyse(
  library: Library,
  unchecked: Spectrum,
  options: IdentifyOptions,
  named: readonly LineFamily[] = [],
): Analysis {
  checkOptions(options, library);
  const spectrum = createSpectrum(unchecked);
  const histogram = histogramOf(spectrum);
  const calibration = calibrationOf(spectrum);
  const seen = survey(histogram, usualWidths(spectrum, calibration, options.detector));
  const detector = options.detector ?? detectorFor(spectrum, seen, calibration);
  const scene = sceneOf(withPossibleWidths(seen, calibration, detector), calibration, detector);
  const doubt = detector === "scintillator" ? 0.015 : 0.007;
  const statedAs = options.kind ?? library.kind ?? statedKind(spectrum, detector, scene.highKev);
  let kind = statedAs;
  let best = explainDrifted(scene, candidatesFor(library, kind, detector, named), doubt);
  if (!kind) {
    kind = kindShown(best);
    if (kind) best = explainDrifted(best.scene, candidatesFor(library, kind, detector, named), doubt / 20);
  }

  const warnings: SpectrumWarning[] = [];
  const wrong = (evidence: string): void => {
    const message = `The calibration looks wrong: ${evidence}. Calibrate again from a known sample or source.`;
    warnings.push({ code: "CALIBRATION_SUSPECT", message });
  };
  const strain = sumOf(best.findings, (one) =>
    lackedLine(one) || (one.family.rarity ?? 0) >= 2 || !one.ownsMainLine ? areaOf(one) : 0,
  );
  const [unexplained, off] = [unexplainedShare(best), drift(best, calibration)];
  // No straight calibration of a scintillator is right to a few keV at its low end.
  const slack = detector === "scintillator" ? 3 / (leadingPeak(scene)?.kev ?? 1) : 0;
  let isTrusted = unexplained < 0.3;
  let better: Explanation | undefined;
  // Rare or incomplete families are what a wrong gain makes of common ones.
  if (unexplained > 0.08 || strain > 0.2 * scene.largest) {
    const candidates = candidatesFor(library, statedAs, detector, named);
    const isBetter = (other: Explanation, lead: number): Explanation | undefined =>
      other.score > best.score + lead && Math.abs(drift(other, calibration) - off) > doubt
        ? other
        : undefined;
    better =
      isBetter(explainDrifted(scene, candidates, 0.04), 3) ??
      (detector === "scintillator"
        ? undefined
        : isBetter(explainAtAnyGain(scene, candidates), 6 + best.score / 4));
  }
  const main = highest(best.findings, areaOf);
  better ??=
    main && betterAsNeighbour(best, main, calibration, candidatesFor(library, kind, detector, named));
  if (better) {
    isTrusted = false;
    wrong(`the peaks match known lines better if its energies are ${percent(drift(better, calibration))}`);
  }
  if (warnings.length === 0 && !isTrusted)
    wrong(`${Math.round(100 * unexplained)}% of the peaks' counts match no known line`);
  else if (warnings.length === 0 && Math.abs(off) > 2 * doubt + slack) {
    // One family this far off its lines may as well be the next element's.
    const isConfirmed = best.findings.filter(({ score }) => score > 3).length > 1;
    isTrusted = isConfirmed && Math.abs(off) < 2.5 * doubt + slack;
    wrong(`the lines show that its energies are ${percent(off)}`);
  }
  return { ...best, kind, isTrusted, warnings };
}

const percent = (share: number): string =>
  `${Math.abs(100 * share).toFixed(1)}% too ${share > 0 ? "high" : "low"}`;
