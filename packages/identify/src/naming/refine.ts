import { type Calibration, energyKevAt } from "@dppkit/spectrum";

import { PHYSICS } from "../detector";
import { type Blend, blendLabel } from "../lines/blends";
import { bell, leastSquares, type Observation, sumOf } from "../numbers";
import { type Candidate, type Explanation, explain, type Finding } from "./explain";
import { type Scene, type ScenePeak, sceneOf, significanceOf } from "./scene";

/** A peak whose energy is known. */
export interface Landmark {
  channel: number;
  energyKev: number;
  errorKev: number;
  label: string;
  /** A line of the source, or what the detector makes of one. */
  cause: "gamma" | "x-ray" | "escape" | "sum";
  /** The element or nuclide that it comes from. */
  name: string;
}

/**
 * Where the search finds a blend. Its filter follows the top of a peak, so lines far out on one flank pull it less
 * than they pull the mean. That matters in a scintillator, whose blends are wide.
 */
function apparentKev({ detector, sigmaKev }: Scene, { kev, lines }: Blend): number {
  if (detector !== "scintillator") return kev;
  const reachKev = Math.SQRT2 * sigmaKev(kev);
  let top = kev;
  for (let round = 0; round < 5; round++) {
    const pull = ({ energyKev, intensity }: Blend["lines"][0]): number => {
      const away = (energyKev - top) / reachKev;
      return (
        intensity * PHYSICS[detector].efficiency(energyKev) * Math.max(0, 1 - away ** 2 / 3) * bell(away)
      );
    };
    const total = sumOf(lines, pull);
    if (total > 0) top = sumOf(lines, (line) => pull(line) * line.energyKev) / total;
  }
  return top;
}

/** The peaks that are mostly one blend of these findings, or one escape or sum peak of theirs. */
export function landmarksOf({ scene, artefacts }: Explanation, findings: readonly Finding[]): Landmark[] {
  const isScintillator = scene.detector === "scintillator";
  const landmark = (
    index: number,
    area: number,
    energyKev: number,
    doubtKev: number,
    what: Pick<Landmark, "label" | "cause" | "name">,
  ): Landmark[] => {
    const peak = scene.peaks[index] as ScenePeak;
    if (peak.shape !== "line" || area < 0.6 * peak.area || significanceOf(peak) < 4) return [];
    const counting = peak.sigmaKev * (1.3 / significanceOf(peak) + 0.02 + (1 - area / peak.area));
    const errorKev = Math.hypot(
      counting,
      doubtKev,
      isScintillator
        ? 0.006 * energyKev + Math.min(1, energyKev / 50)
        : (0.25 * scene.toleranceKev(energyKev)) / scene.looseness,
    );
    return [{ channel: peak.channel, energyKev, errorKev, ...what }];
  };
  const lines = findings
    .filter(({ ownsMainLine }) => ownsMainLine)
    .flatMap(({ family, claims }) =>
      claims.flatMap(({ peak, area, blend }) =>
        landmark(peak, area, apparentKev(scene, blend), 0.15 * blend.spreadKev, {
          label: `${family.name} ${blendLabel(blend)}`,
          cause: blend.lines[0]?.shell ? "x-ray" : "gamma",
          name: family.name,
        }),
      ),
    );
  const echoes = artefacts.flatMap(({ type, peak, area, kev, parents }) => {
    const isTheirs = parents.every((parent) => findings.some(({ family }) => family === parent.family));
    if (kev === undefined || !isTheirs || isScintillator) return [];
    const label = `${type} of ${parents.map(({ family, blend }) => `${family.name} ${blendLabel(blend)}`).join(" + ")}`;
    // Pulses that pile up rarely coincide, and so add up to a little less than their sum.
    return landmark(peak, area, kev, (type === "sum" ? 0.6 : 0.15) * scene.sigmaKev(kev), {
      label,
      cause: type === "sum" ? "sum" : "escape",
      name: parents[0]?.family.name ?? "",
    });
  });
  return [...lines, ...echoes].sort((a, b) => a.channel - b.channel);
}

/**
 * Moves a calibration onto landmarks. `doubtsKev` says how far it may be off: at channel 0, at the last channel by its
 * gain, and at the last channel by a curvature, if a third is given. A landmark that disagrees loses its weight.
 */
export function moveOnto(
  start: Calibration,
  landmarks: readonly Landmark[],
  channels: number,
  doubtsKev: readonly number[],
): Calibration {
  const priors = doubtsKev.map((error, at) => ({
    terms: doubtsKev.map((_, other) => Number(other === at)),
    value: 0,
    error,
  }));
  let moved = start;
  for (let round = 0; round < 4; round++) {
    const observations = landmarks.map(({ channel, energyKev, errorKev }): Observation => {
      const miss = round === 0 ? 0 : (energyKev - energyKevAt(moved, channel)) / 2;
      const terms = doubtsKev.map((_, power) => (channel / channels) ** power);
      return { terms, value: energyKev - energyKevAt(start, channel), error: Math.hypot(errorKev, miss) };
    });
    const shifts = leastSquares([...priors, ...observations]);
    const length = Math.max(shifts.length, start.coefficientsKev.length);
    moved = {
      coefficientsKev: Array.from(
        { length },
        (_, power) => (start.coefficientsKev[power] ?? 0) + (shifts[power] ?? 0) / channels ** power,
      ),
    };
  }
  return moved;
}

/** The likeliest gains, as factors, that put one of the largest peaks on a strong line. */
function gainsToTry(scene: Scene, candidates: readonly Candidate[], doubt: number): number[] {
  const largest = scene.peaks
    .filter(({ shape, kev }) => shape === "line" && kev > scene.lowKev)
    .sort((a, b) => significanceOf(b) * b.kev - significanceOf(a) * a.kev)
    .slice(0, 3);
  const strong = candidates.flatMap(({ family: { family, lines }, cost }) => {
    const most = Math.max(...lines.map((line) => line.intensity));
    return lines
      .filter((line) => line.intensity > (line.label ? 0.3 : 0.15) * most)
      .map((line) => ({
        kev: line.energyKev,
        cost: cost + (family === "M" ? 2 : 0) + (line.label ? 3 : 1) * Math.log(most / line.intensity),
      }));
  });
  const ranked = largest
    .flatMap(({ kev }, rank) =>
      strong
        .filter((line) => line.cost < 5 && Math.abs(Math.log(line.kev / kev)) < 3 * doubt)
        .map((line) => ({
          gain: line.kev / kev,
          step: (1.2 * scene.toleranceKev(kev)) / kev,
          cost: line.cost + rank / 2 + costOfGain(line.kev / kev, doubt),
        })),
    )
    .sort((a, b) => a.cost - b.cost);
  const most = Math.min(100, Math.max(16, 1200 * doubt));
  const gains = [1];
  for (const { gain, step } of ranked) {
    if (gains.length < most && gains.every((other) => Math.abs(other / gain - 1) > step)) gains.push(gain);
  }
  return gains;
}

const costOfGain = (gain: number, doubt: number): number => (Math.log(gain) / doubt) ** 2 / 2;

/** Explains a scene whose gain may be off by the share `doubt`, and corrects its calibration on the way. */
export function explainDrifted(scene: Scene, candidates: readonly Candidate[], doubt: number): Explanation {
  const { survey, detector, calibration, highKev } = scene;
  const ranked = (gains: readonly number[], mostAnchors: number, among = candidates) =>
    gains
      .map((gain) => {
        const scaled = { coefficientsKev: calibration.coefficientsKev.map((term) => term * gain) };
        const trial = explain(sceneOf(survey, scaled, detector, 1.7), among, { mostAnchors });
        return { gain, trial, score: trial.score - costOfGain(gain, doubt) };
      })
      .sort((a, b) => b.score - a.score);
  const likelier = candidates.filter(({ cost }) => cost < 4);
  // The two largest peaks weed out most gains, at a third of the work.
  const likely = ranked(gainsToTry(scene, candidates, doubt), 2, likelier).slice(0, doubt > 0.02 ? 12 : 4);
  const lead = likely[0]?.score ?? 0;
  const close = likely.filter(({ score }) => doubt > 0.02 || score > lead - 6);
  const trials = ranked([...new Set([1, ...close.map(({ gain }) => gain)])], 6);
  let best = trials[0]?.trial as Explanation;
  for (const looseness of [1.4, 1]) {
    const { scene: now, findings } = best;
    const landmarks = landmarksOf(
      best,
      findings.filter(({ score }) => score > 2),
    );
    const doubts = [
      2 * now.toleranceKev(now.lowKev),
      Math.min(doubt, 0.04) * highKev,
      ...(detector === "scintillator" || detector === "HPGe" ? [now.toleranceKev(highKev)] : []),
    ];
    const moved = moveOnto(now.calibration, landmarks, survey.histogram.last, doubts);
    const expected = findings.filter(({ score }) => score > 1).map(({ family }) => family);
    best = explain(sceneOf(survey, moved, detector, looseness), candidates, { expected });
  }
  return best;
}

/** The best explanation at any gain at all. */
export const explainAtAnyGain = (scene: Scene, candidates: readonly Candidate[]): Explanation =>
  explainDrifted(scene, candidates, 3);
