import {
  type Calibration,
  createSpectrum,
  energyKevAt,
  type Spectrum,
  type SpectrumWarning,
} from "@dppkit/spectrum";
import type { DetectorType } from "../detector";
import { IdentifyError } from "../errors";
import { isNuclide, type Library, type LineFamily, mainGammaKev } from "../lines/family";
import { familiesNamed, withLines } from "../lines/lookup";
import { areaOf, checkOptions, type IdentifyOptions, unexplainedShare } from "../naming/analyse";
import { candidatesFor } from "../naming/candidates";
import { type Explanation, explain, type Finding, shareOfLines } from "../naming/explain";
import { lackedLine } from "../naming/judge";
import { explainAtAnyGain, type Landmark, landmarksOf } from "../naming/refine";
import { gainAt, type Scene, sceneOf } from "../naming/scene";
import { highest, sumOf } from "../numbers";
import { histogramOf } from "../peaks/histogram";
import { survey } from "../peaks/search";
import { guesses } from "./guesses";
import { needsCurve, strangeness, through, tryGuess } from "./trial";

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

/** One way to lay the source on the peaks, with whatever else is then seen. */
interface Match extends Explanation {
  own: Finding[];
  merit: number;
  strangeness: number;
}

const MOST_NAMES = 20;
/** Most shields and most rooms add these to a spectrum. */
const AMBIENT = ["Pb", "K-40"];
/** The best match must be this far ahead, as a logarithm of the odds, of any that gives other energies. */
const LEAST_LEAD = 2.5;

/** Whether two explanations give their peaks the same energies, to within what tells lines apart. */
function agree(a: Explanation, b: Explanation): boolean {
  return [...a.findings, ...b.findings].every(({ claims: [{ peak }] }) => {
    const [one, other] = [a.scene.peaks[peak], b.scene.peaks[peak]];
    return !one || !other || Math.abs(one.kev - other.kev) < Math.max(0.8 * one.sigmaKev, 0.004 * one.kev);
  });
}

/** The share of the lines' area that these findings have. */
function shareOf(scene: Scene, findings: readonly Finding[]): number {
  const claims = findings.flatMap((one) => one.claims);
  return shareOfLines(scene, (index) => sumOf(claims, ({ peak, area }) => (peak === index ? area : 0)));
}

/** A source that is a small part of its spectrum may have been laid on the weak lines of something else. */
const isMinor = ({ scene, own }: Match): boolean => shareOf(scene, own) < 1 / 3;

/** Whoever calibrates a gamma detector has a good part of the source's gamma rays in range. */
function missesGammas({ scene }: Explanation, named: readonly LineFamily[]): boolean {
  const isForGammas = scene.detector === "scintillator" || scene.detector === "HPGe";
  return named.every((family) => {
    const gammas = isNuclide(family) ? family.lines.filter(({ shell }) => !shell) : [];
    const within = gammas.filter(({ energyKev }) => energyKev < scene.highKev);
    // A source is put before silicon or CdTe for its X-rays and soft lines, and seldom if it has only hard ones.
    if (!isForGammas) return within.length === 0 && mainGammaKev(family) > 200;
    return sumOf(within, (line) => line.intensity) < sumOf(gammas, (line) => line.intensity) / 3;
  });
}

/** The everyday causes that account for the peaks better at another gain, if there are any. */
function betterSource(library: Library, match: Match): string[] | undefined {
  const { survey, calibration, detector } = match.scene;
  // A scintillator's few wide peaks fit something at almost any gain.
  if (detector === "scintillator") return undefined;
  const plain = sceneOf(survey, { coefficientsKev: [0, gainAt(calibration, 0)] }, detector);
  const other = explainAtAnyGain(plain, candidatesFor(library, library.kind, detector));

  const main = highest(other.findings, areaOf);
  if (
    !main ||
    other.score < match.score + (isMinor(match) ? -3 : 3) ||
    match.own.some(
      ({ family, claims }) => family === main.family && claims[0].peak === main.claims[0].peak,
    ) ||
    agree(match, other)
  )
    return undefined;
  const large = other.findings.filter((one) => areaOf(one) > areaOf(main) / 10);
  return [...new Set(large.map(({ family }) => family.name))];
}

function bestMatches(
  library: Library,
  spectrum: Spectrum,
  named: readonly LineFamily[],
  detector?: DetectorType,
): Match[] {
  const histogram = histogramOf(spectrum);
  const seen = survey(histogram, (channel) =>
    Math.max(1, Math.sqrt(channel * histogram.counts.length) / 300),
  );
  const starts = guesses(seen, named);
  if (starts.length === 0)
    throw new IdentifyError("NO_DATA", "The spectrum has no clear peak to calibrate on. Measure for longer.");
  const source = named.map((family) => ({ family, cost: -1 }));
  const trials = starts
    .flatMap((guess) => tryGuess(spectrum, seen, guess, source, detector) ?? [])
    .map((trial) => ({
      trial,
      merit:
        trial.score -
        strangeness(spectrum, trial.scene) -
        (missesGammas(trial, named) ? 3 : 0) +
        3 * shareOf(trial.scene, trial.findings) -
        1.5,
    }))
    .sort((a, b) => b.merit - a.merit);
  const distinct: typeof trials = [];
  for (const one of trials)
    if (distinct.length < 5 && distinct.every(({ trial }) => !agree(trial, one.trial))) distinct.push(one);
  const kind = named.some(isNuclide) ? "gamma" : "xrf";
  return distinct
    .map(({ trial, merit }) => {
      const { calibration, detector: type } = trial.scene;
      const expected = trial.findings.map(({ family }) => family);
      const whole = explain(
        sceneOf(seen, calibration, type, 1.4),
        candidatesFor(library, kind, type, named),
        { expected },
      );
      const own = whole.findings.filter(({ family }) => named.includes(family));
      // Under the right calibration, the peaks that are not the source's have everyday causes too.
      const others = sumOf(whole.findings, (one) => (own.includes(one) ? 0 : Math.max(0, one.score)));
      return {
        ...whole,
        own,
        strangeness: strangeness(spectrum, whole.scene),
        merit: merit + 0.25 * others - 6 * unexplainedShare(whole),
      };
    })
    .sort((a, b) => b.merit - a.merit);
}

/** Why a match is not to be believed, if it is not. */
function faultOf(match: Match, named: readonly LineFamily[]): string | undefined {
  const names = [...new Set(named.map(({ name }) => name))];
  const { own, scene } = match;
  const absent = names.filter((name) => own.every(({ family }) => family.name !== name));
  if (absent.length > names.length / 4) return `no peak fits ${absent.join(" or ")}`;
  const lacking = own.find(
    (one) =>
      areaOf(one) > scene.largest / 10 &&
      own.every((other) => other.family.name !== one.family.name || areaOf(other) <= areaOf(one)) &&
      lackedLine(one),
  );
  if (lacking)
    return `${lacking.family.name} has a line at ${lackedLine(lacking)?.kev.toPrecision(4)} keV, where there would be no peak`;
  // Below 100 keV, a detector as coarse as a scintillator is a gas counter, for X-rays.
  if (scene.detector === "scintillator" && scene.highKev > 100 && missesGammas(match, named))
    return "its gamma rays would lie above the last channel";
  if (shareOf(scene, own) < 0.12) return "most of the counts would be in other peaks";
  if (unexplainedShare(match) > 0.12) return "large peaks would be left that match no known line";
  if (match.strangeness > (scene.detector === "scintillator" ? 7 : 9))
    return "it would take an offset or a resolution that no detector has";
  return match.merit < 2 ? "too few peaks fit" : undefined;
}

function cautions(
  landmarks: readonly Landmark[],
  used: readonly Landmark[],
  absent: readonly string[],
): SpectrumWarning[] {
  const warnings: SpectrumWarning[] = [];
  const [low, high] = [landmarks[0]?.energyKev ?? 0, landmarks.at(-1)?.energyKev ?? 0];
  if (landmarks.length === 1) {
    const helpers = used.map(({ label }) => label).filter((label) => label !== landmarks[0]?.label);
    const offset =
      helpers.length > 0
        ? `Its offset comes from peaks that were taken for ${helpers.join(", ")}`
        : "It takes channel 0 for 0 keV, and nothing checks it";
    const message = `The calibration rests on one line of the source, ${landmarks[0]?.label}. ${offset}. Add a source with a line at another energy.`;
    warnings.push({ code: "ONE_LINE", message });
  } else if (landmarks.length === 2 || high < 1.3 * low) {
    const message = `The calibration rests on ${landmarks.length} lines, from ${low.toPrecision(4)} to ${high.toPrecision(4)} keV. Another source could match them too, and energies far from them are less certain.`;
    warnings.push({ code: "FEW_LINES", message });
  }
  if (absent.length > 0)
    warnings.push({ code: "SOURCE_NOT_SEEN", message: `No peak of ${absent.join(" or ")} was found.` });
  return warnings;
}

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
  if (better) return refuse(`they fit ${better.join(", ")} better, at another gain`);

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
  if (!own.some(({ isLine }) => isLine)) return refuse("none of its lines stands clear of others");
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
  const absent = names.filter((name) => best.own.every(({ family }) => family.name !== name));
  const largest =
    highest(
      best.findings.filter((one) => !best.own.includes(one)),
      areaOf,
    )?.family.name ?? "artefacts";
  const minor = `Most of the counts are in peaks that were taken for ${largest}, and not for the source. If that is unlikely, so is the calibration.`;
  const points = lines.map(({ channel, energyKev }) => ({ channel, energyKev }));
  return {
    calibration: { ...fitted, points, channelCount: spectrum.counts.length },
    lines,
    detector: best.scene.detector,
    warnings: [
      ...cautions(own, landmarks, absent),
      ...(isMinor(best) ? [{ code: "SOURCE_MINOR", message: minor }] : []),
    ],
  };
}
