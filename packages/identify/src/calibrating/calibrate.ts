import {
  type Calibration,
  createSpectrum,
  energyKevAt,
  type Spectrum,
  type SpectrumWarning,
} from "@dppkit/spectrum";
import type { DetectorType } from "../detector";
import { IdentifyError } from "../errors";
import type { Library } from "../lines/family";
import { familiesNamed, withLines } from "../lines/lookup";
import { checkOptions, type IdentifyOptions } from "../naming/analyse";
import { landmarksOf } from "../naming/refine";
import { gainAt } from "../naming/scene";
import { cautions, isLine } from "./cautions";
import { bestMatches, betterSource, faultOf } from "./matches";
import { needsCurve, through } from "./trial";

/** What is known of the spectrum, and the curve that is wanted. */
export interface SourceCalibrationOptions extends Omit<IdentifyOptions, "kind"> {
  /** 1 for a line and 2 for a parabola. The default is a line, unless a scintillator's peaks need the parabola. */
  degree?: 1 | 2;
}

/** A calibration, and what it rests on. */
export interface SourceCalibration {
  /** It has `channelCount` and `points`, ready for `writeCalibration`. */
  calibration: Calibration;
  /** Each peak that was used. A blend's energy is the mean of its lines. The residual is that less the fitted energy. */
  lines: { label: string; channel: number; energyKev: number; residualKev: number }[];
  detector: DetectorType;
  warnings: SpectrumWarning[];
}

const MOST_NAMES = 20;
/** Most shields and most rooms add these to a spectrum. */
const AMBIENT = ["Pb", "K-40"];
/** The best match must be this far ahead, as a logarithm of the odds, of any that gives other energies. */
const LEAST_LEAD = 2.5;

export function calibrateWith(
  builtIn: Library,
  unchecked: Spectrum,
  source: readonly string[],
  options: SourceCalibrationOptions = {},
): SourceCalibration {
  const library = withLines(builtIn, options.lines);
  checkOptions({ detector: options.detector }, library);
  const { degree } = options;
  if (degree !== undefined && degree !== 1 && degree !== 2)
    throw new IdentifyError("INVALID_ARGUMENT", "The degree must be 1 or 2.");
  const named = familiesNamed(library, source);
  const names = [...new Set(named.map(({ name }) => name))];
  if (names.length > MOST_NAMES)
    throw new IdentifyError(
      "INVALID_ARGUMENT",
      `Name at most ${MOST_NAMES} parts of the source: the strongest.`,
    );
  const spectrum = createSpectrum(unchecked);
  const advice =
    "Check the source's name, name all its strong parts, or give the peaks' channels and energies.";
  const refuse = (reason: string): never => {
    throw new IdentifyError("NO_MATCH", `The peaks do not match ${names.join(", ")}: ${reason}. ${advice}`);
  };
  const [best, ...rest] = bestMatches(library, spectrum, named, options.detector);

  if (!best) return refuse("no gain puts its lines on them");
  const fault = faultOf(best, named);
  if (fault) return refuse(fault);
  const second = rest.find((other) => other.merit > best.merit - LEAST_LEAD && !faultOf(other, named));
  if (second) {
    const gains = [best, second].map(({ scene }) => gainAt(scene.calibration, 0).toPrecision(4));
    throw new IdentifyError(
      "AMBIGUOUS_MATCH",
      `The peaks match ${names.join(", ")} in two ways, at ${gains.join(" and at ")} keV a channel. ${advice}`,
    );
  }

  const better = betterSource(library, best);
  if (better) return refuse(better);

  // Other clear and everyday lines lengthen the lever.
  const helpers = best.findings.filter(
    (one) =>
      !best.own.includes(one) &&
      !one.family.rarity &&
      one.score > (AMBIENT.includes(one.family.name) ? 1 : 3) &&
      !best.scene.peaks[one.claims[0].peak]?.mayBeNoise &&
      one.ownsMainLine &&
      (one.rivals.length === 0 || AMBIENT.includes(one.family.name)),
  );
  const own = landmarksOf(best, best.own);
  if (!own.some(isLine)) return refuse("none of its lines stands clear of others");
  const landmarks = landmarksOf(best, [...best.own, ...helpers]);
  if (degree === 2 && landmarks.length < 3)
    throw new IdentifyError(
      "NO_MATCH",
      `A parabola needs three peaks, and ${names.join(", ")} shows ${landmarks.length}.`,
    );
  const fitted = through(landmarks, best.scene, degree ? degree === 2 : needsCurve(landmarks, best.scene));
  if (!fitted) return refuse("energy would not rise with the channel");
  const lines = landmarks.map(({ label, channel, energyKev }) => {
    const point = { channel: Number(channel.toFixed(3)), energyKev: Number(energyKev.toFixed(4)) };
    return { label, ...point, residualKev: point.energyKev - energyKevAt(fitted, point.channel) };
  });
  const points = lines.map(({ channel, energyKev }) => ({ channel, energyKev }));
  return {
    calibration: { ...fitted, points, channelCount: spectrum.counts.length },
    lines,
    detector: best.scene.detector,
    warnings: cautions(best, names, { own, used: landmarks }),
  };
}
