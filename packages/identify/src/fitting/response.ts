import { type Calibration, channelAt } from "@dppkit/spectrum";
import { type DetectorType, escapesOf } from "../detector";
import { gainAt, type Scene } from "../naming/scene";
import { bell, clamp, sumOf } from "../numbers";
import { type Bins, binOfChannel } from "./bins";
import type { Column } from "./equations";

/** What a fit refines of how the detector draws a line. */
export interface Shape {
  /** Changes of the calibration, in keV: at channel 0, and by gain and curvature at the last channel. */
  offset: number;
  gain: number;
  curve: number;
  /** A line's variance in keV² is `noise` + `fano` E + `spread` E². */
  noise: number;
  fano: number;
  spread: number;
  /** The share of a line that is in its exponential tail, and that tail's length in sigmas. */
  tail: number;
  tailSigmas: number;
  /** Escape peaks, over those of a thick detector. */
  escape: number;
}

/** What is known of a parameter before the fit. */
export interface Parameter {
  name: keyof Shape;
  start: number;
  /** At 0, the parameter is not fitted. */
  error: number;
  low?: number;
  high?: number;
}

/** A peak on the bins. `tail` is the share in a tail on its low side, of the length `tailBins`. */
export interface Profile {
  bin: number;
  sigma: number;
  area: number;
  tail: number;
  tailBins: number;
}

const TAILS: Record<DetectorType, [share: number, error: number, sigmas: number]> = {
  Si: [0.02, 0.04, 2],
  CdTe: [0.6, 0.3, 3],
  HPGe: [0.03, 0.08, 1.5],
  scintillator: [0, 0, 1],
};

export function parametersOf(scene: Scene): Parameter[] {
  const { detector, highKev, lowKev } = scene;
  const isScintillator = detector === "scintillator";
  const [nearKev, farKev] = [0.8 * lowKev + 0.2 * highKev, 0.3 * lowKev + 0.7 * highKev];
  const [near, far] = [scene.sigmaKev(nearKev) ** 2, scene.sigmaKev(farKev) ** 2];
  const fano = Math.max(0, far - near) / (farKev - nearKev);
  const [tail, tailError, tailSigmas] = TAILS[detector];
  return [
    { name: "offset", start: 0, error: 3 * scene.toleranceKev(lowKev) },
    { name: "gain", start: 0, error: 3 * scene.toleranceKev(highKev) },
    { name: "curve", start: 0, error: isScintillator ? 0.03 * highKev : 0 },
    { name: "noise", start: near - fano * nearKev, error: 0.4 * near },
    { name: "fano", start: fano, error: (0.4 * far) / farKev, low: 0 },
    { name: "spread", start: 0, error: detector === "Si" ? 0 : (0.3 * far) / farKev ** 2 },
    { name: "tail", start: tail, error: tailError, low: -0.1, high: 0.95 },
    {
      name: "tailSigmas",
      start: tailSigmas,
      error: tailError && tailSigmas / 3,
      low: 0.8,
      high: 3 * tailSigmas,
    },
    { name: "escape", start: 1, error: 0.5, low: -1, high: 4 },
  ];
}

export function calibrationWith({ calibration, survey }: Scene, { offset, gain, curve }: Shape): Calibration {
  const terms = [...calibration.coefficientsKev];
  for (const [power, change] of [offset, gain, curve].entries()) {
    if (change !== 0) terms[power] = (terms[power] ?? 0) + change / survey.histogram.last ** power;
  }
  return { coefficientsKev: terms };
}

export function sigmaKevWith(scene: Scene, { noise, fano, spread }: Shape, kev: number): number {
  const measured = scene.sigmaKev(kev);
  return clamp(
    Math.sqrt(Math.max(0, noise + fano * kev + spread * kev * kev)),
    0.4 * measured,
    2.5 * measured,
  );
}

/** Draws lines as this shape has them, each with its escape peaks unless `escapes` is false. */
export function profiler(
  scene: Scene,
  bins: Bins,
  shape: Shape,
): (kev: number, area: number, escapes?: boolean) => Profile[] {
  const calibration = calibrationWith(scene, shape);
  const profile = (kev: number, area: number, depthKev: number): Profile[] => {
    const channel = channelAt(calibration, kev);
    if (channel === undefined || kev <= 0) return [];
    const sigma = sigmaKevWith(scene, shape, kev) / gainAt(calibration, channel) / bins.width;
    // In CdTe, holes are trapped on their way from deep in the crystal, which only hard photons reach.
    const depth = scene.detector === "CdTe" ? 1 - bell(depthKev / 45) : 1;
    const tailBins = sigma * (1 + (shape.tailSigmas - 1) * depth);
    return [{ bin: binOfChannel(bins, channel), sigma, area, tail: shape.tail * depth, tailBins }];
  };
  return (kev, area, escapes = true) => [
    ...profile(kev, area, kev),
    ...(escapes ? escapesOf(scene.detector, kev) : []).flatMap((one) =>
      profile(one.kev, area * one.share * shape.escape, one.kev),
    ),
  ];
}

/** exp(z²) erfc(z) for z of 0 or more, by Abramowitz and Stegun's 7.1.26. */
function scaledErfc(z: number): number {
  const t = 1 / (1 + 0.3275911 * z);
  return t * (0.254829592 + t * (-0.284496736 + t * (1.421413741 + t * (-1.453152027 + t * 1.061405429))));
}

const lowEnd = ({ bin, sigma, tail, tailBins }: Profile): number =>
  Math.ceil(bin - Math.max(5 * sigma, tail === 0 ? 0 : 2 * sigma + 6 * tailBins));
const highEnd = ({ bin, sigma }: Profile): number => Math.floor(bin + 5 * sigma);

/** The sum of peaks: Gaussians, and exponential tails as those Gaussians blur them. */
export function draw(profiles: readonly Profile[], binCount: number): Column {
  const seen = profiles.filter((one) => highEnd(one) >= 0 && lowEnd(one) < binCount);
  if (sumOf(seen, ({ area }) => Math.abs(area)) === 0) return { start: 0, values: new Float64Array(0) };
  const start = Math.max(
    0,
    seen.reduce((least, one) => Math.min(least, lowEnd(one)), binCount),
  );
  const end = Math.min(
    binCount - 1,
    seen.reduce((most, one) => Math.max(most, highEnd(one)), 0),
  );
  const values = new Float64Array(Math.max(0, end - start + 1));
  for (const one of seen) {
    const { bin, sigma, area, tail, tailBins } = one;
    const [height, tailHeight] = [
      (area * (1 - tail)) / (sigma * Math.sqrt(2 * Math.PI)),
      (area * tail) / (2 * tailBins),
    ];
    const ratio = sigma / tailBins;
    for (let at = Math.max(start, lowEnd(one)), last = Math.min(end, highEnd(one)); at <= last; at++) {
      const z = (at - bin) / sigma;
      const gaussian = z > -6 ? bell(z) : 0;
      let value = height * gaussian;
      if (tail !== 0) {
        const edge = gaussian * scaledErfc(Math.abs(z + ratio) * Math.SQRT1_2);
        value += tailHeight * (z + ratio >= 0 ? edge : 2 * Math.exp(ratio * (z + ratio / 2)) - edge);
      }
      values[at - start] = (values[at - start] ?? 0) + value;
    }
  }
  return { start, values };
}
