import type { Spectrum } from "@dppkit/spectrum";
import type { DetectorType } from "../detector";
import { IdentifyError } from "../errors";
import { isNuclide, type Library, type LineFamily, mainGammaKev } from "../lines/family";
import { areaOf, unexplainedShare } from "../naming/analyse";
import { candidatesFor } from "../naming/candidates";
import { type Explanation, explain, type Finding, shareOfLines } from "../naming/explain";
import { lackedLine } from "../naming/judge";
import { explainAtAnyGain } from "../naming/refine";
import { gainAt, type Scene, sceneOf } from "../naming/scene";
import { highest, sumOf } from "../numbers";
import { histogramOf } from "../peaks/histogram";
import { survey } from "../peaks/search";
import { guesses } from "./guesses";
import { strangeness, tryGuess } from "./trial";

/** One way to lay the source on the peaks, with whatever else is then seen. */
export interface Match extends Explanation {
  own: Finding[];
  merit: number;
  strangeness: number;
}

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
export const isMinor = ({ scene, own }: Match): boolean => shareOf(scene, own) < 1 / 3;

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

/** Says so if everyday lines account for the peaks better at another gain. */
export function betterSource(library: Library, match: Match): string | undefined {
  const { survey, calibration, detector } = match.scene;
  // A scintillator's few wide peaks fit something at almost any gain.
  if (detector === "scintillator") return undefined;
  const plain = sceneOf(survey, { coefficientsKev: [0, gainAt(calibration, 0)] }, detector);
  const candidates = candidatesFor(library, library.kind, detector);
  const other = explainAtAnyGain(plain, candidates);
  const main = highest(other.findings, areaOf);
  // An element scores for its K and its L lines, and a nuclide for only one series of its daughter's.
  const twice = sumOf(other.findings, (one) =>
    one !== main && one.family.name === main?.family.name ? Math.max(0, one.score) : 0,
  );
  const lead = other.score - match.score - (match.own.some(({ family }) => isNuclide(family)) ? twice : 0);
  if (
    !main ||
    lead < (isMinor(match) ? -3 : 3) ||
    match.own.some(
      ({ family, claims }) => family === main.family && claims[0].peak === main.claims[0].peak,
    ) ||
    agree(match, other)
  )
    return undefined;
  const large = other.findings.filter((one) => areaOf(one) > areaOf(main) / 10);
  if (lead < 8) return "other lines fit them as well, at another gain";
  return `they fit ${[...new Set(large.map(({ family }) => family.name))].join(", ")} better, at another gain`;
}

export function bestMatches(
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
export function faultOf(match: Match, named: readonly LineFamily[]): string | undefined {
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
