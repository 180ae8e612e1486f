import { type Calibration, energyKevAt, type Spectrum } from "@dppkit/spectrum";
import { biasedDetector, type DetectorType, PHYSICS } from "../detector";
import { type Candidate, type Explanation, explain } from "../naming/explain";
import { type Landmark, landmarksOf, moveOnto } from "../naming/refine";
import { detectorFor, gainAt, type Scene, sceneOf, significanceOf } from "../naming/scene";
import { FWHM_SIGMAS, highest, sumOf } from "../numbers";
import type { Survey } from "../peaks/search";

/** How far a device's channel 0 usually is from no energy, as a share of the full scale. */
const usualOffset = (detector: DetectorType): number => (detector === "scintillator" ? 0.012 : 0.003);

/** The straight line, or the parabola, through landmarks. What they leave open is settled by the offset being near 0. */
export function through(
  landmarks: readonly Landmark[],
  { survey, detector }: Scene,
  isCurved: boolean,
): Calibration | undefined {
  const top = highest(landmarks, ({ channel }) => channel);
  if (!top) return undefined;
  const channels = survey.histogram.counts.length;
  const gain = top.energyKev / top.channel;
  const scaleKev = gain * channels;
  const within = (offsetKev: number): Calibration =>
    moveOnto({ coefficientsKev: [0, gain] }, landmarks, channels, [
      offsetKev,
      scaleKev,
      ...(isCurved ? [0.1 * scaleKev] : []),
    ]);
  // Lines that insist on a large offset get it.
  const usualKev = usualOffset(detector) * scaleKev;
  const calibration = within(Math.hypot(usualKev, energyKevAt(within(usualKev), 0)));
  return gainAt(calibration, 0) > 0 && gainAt(calibration, channels) > 0 ? calibration : undefined;
}

/** The logarithm of the odds against a device with this offset, and a detector with this resolution. */
export function strangeness(
  spectrum: Spectrum,
  { calibration, survey, detector, peaks, sigmaKev }: Scene,
): number {
  const scaleKev = energyKevAt(calibration, survey.histogram.counts.length);
  const offset = energyKevAt(calibration, 0) / scaleKev / usualOffset(detector);
  const kev =
    highest(
      peaks.filter(({ shape }) => shape === "line"),
      (peak) => significanceOf(peak) * peak.channel * (peak.mayBeNoise ? 0.1 : 1),
    )?.kev ?? 1;
  const fwhmKev = FWHM_SIGMAS * sigmaKev(kev);
  const leastKev = Math.sqrt(PHYSICS[detector].fanoKev * Math.abs(kev) + 0.03 ** 2);
  // Scintillators lie between LaBr3 and BGO, and see hard photons. The rest of their class are gas counters, for soft ones.
  const width = fwhmKev / Math.sqrt(Math.abs(kev));
  const unusual =
    (width < 0.6 ? 2 + (kev > 25 ? 4 : 0) : 0) +
    (scaleKev < 100 ? 2 : 0) +
    8 * Math.max(0, Math.log(width / 4.5));
  const biased = biasedDetector(spectrum);
  const isOutOfReach = (biased === "Si" && kev > 130) || (biased === "scintillator" && scaleKev < 100);
  const wide =
    (detector === "scintillator" ? unusual : 0) +
    (biased && biased !== detector ? 4 : 0) +
    (isOutOfReach ? 5 : 0);
  return (
    (detector === "scintillator" ? 1.5 : 2.2) * Math.log1p(offset ** 2 / 3) +
    40 * Math.max(0, Math.log((0.85 * leastKev) / fwhmKev)) +
    wide
  );
}

/** Whether three or more lines of a scintillator are clearly off the straight line. */
export function needsCurve(landmarks: readonly Landmark[], scene: Scene): boolean {
  if (scene.detector !== "scintillator" || landmarks.length < 3) return false;
  const [straight, curved] = [false, true].map((isCurved) => {
    const calibration = through(landmarks, scene, isCurved);
    if (!calibration) return Number.POSITIVE_INFINITY;
    return sumOf(
      landmarks,
      ({ channel, energyKev, errorKev }) => ((energyKev - energyKevAt(calibration, channel)) / errorKev) ** 2,
    );
  }) as [number, number];
  return straight - curved > 4;
}

/** Explains a survey by the source alone, and moves the guess onto the lines that it then finds. */
export function tryGuess(
  spectrum: Spectrum,
  survey: Survey,
  guess: Calibration,
  source: readonly Candidate[],
  stated?: DetectorType,
): Explanation | undefined {
  const detector = stated ?? detectorFor(spectrum, survey, guess);
  let trial = explain(sceneOf(survey, guess, detector, 2), source);
  for (const looseness of [1.4, 1]) {
    const landmarks = landmarksOf(trial, trial.findings);
    const moved = through(landmarks, trial.scene, needsCurve(landmarks, trial.scene));
    if (!moved) return undefined;
    trial = explain(sceneOf(survey, moved, detector, looseness), source, {
      expected: trial.findings.map(({ family }) => family),
    });
  }
  return trial;
}
