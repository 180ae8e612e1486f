import type { Spectrum } from "@dppkit/spectrum";
import type { Kind } from "./lines/family";

/** What the detector is made of. `CdTe` includes CZT, and `scintillator` any detector of such low resolution. */
export type DetectorType = "Si" | "CdTe" | "HPGe" | "scintillator";

export const DETECTOR_TYPES: readonly DetectorType[] = ["Si", "CdTe", "HPGe", "scintillator"];

/** An X-ray of the detector's own material, which may leave it. */
interface Escape {
  kev: number;
  edgeKev: number;
  /** How many are emitted for each absorbed photon. */
  emitted: number;
  /** Its attenuation over that of a photon just above the edge. */
  reabsorbed: number;
}

interface Physics {
  escapes: readonly Escape[];
  /** The full-energy efficiency of a usual detector, to a common factor. */
  efficiency(kev: number): number;
  /** The least FWHM that counting statistics allow is the root of this times the energy. */
  fanoKev: number;
  /** How far a line may lie from a straight calibration: a share of its energy, and a fixed part. */
  nonlinearity: readonly [share: number, kev: number];
  /** The largest share of a peak that its low side may show as a shoulder. */
  shoulder: number;
}

const absorbed = (depth: number): number => -Math.expm1(-depth);

export const PHYSICS: Record<DetectorType, Physics> = {
  Si: {
    escapes: [{ kev: 1.74, edgeKev: 1.839, emitted: 0.048, reabsorbed: 0.11 }],
    // Half a millimetre.
    efficiency: (kev) => absorbed(3.9 * (10 / kev) ** 2.9),
    fanoKev: 0.0023,
    nonlinearity: [0.0007, 0.008],
    shoulder: 0.012,
  },
  CdTe: {
    escapes: [
      { kev: 23.11, edgeKev: 26.71, emitted: 0.45, reabsorbed: 0.25 },
      { kev: 26.1, edgeKev: 26.71, emitted: 0.09, reabsorbed: 0.18 },
      { kev: 27.38, edgeKev: 31.81, emitted: 0.35, reabsorbed: 0.76 },
      { kev: 31.0, edgeKev: 31.81, emitted: 0.08, reabsorbed: 0.55 },
    ],
    // One millimetre.
    efficiency: (kev) => absorbed(3.7 * (60 / kev) ** 2.6),
    fanoKev: 0.0023,
    nonlinearity: [0.0015, 0.04],
    shoulder: 0.3,
  },
  HPGe: {
    escapes: [
      { kev: 9.876, edgeKev: 11.1, emitted: 0.41, reabsorbed: 0.19 },
      { kev: 10.98, edgeKev: 11.1, emitted: 0.06, reabsorbed: 0.14 },
    ],
    efficiency: (kev) => (1 + (kev / 150) ** 3) ** -0.3,
    fanoKev: 0.0012,
    nonlinearity: [0.0004, 0.15],
    shoulder: 0.04,
  },
  scintillator: {
    escapes: [{ kev: 28.5, edgeKev: 33.17, emitted: 0.6, reabsorbed: 0.25 }],
    efficiency: (kev) => (1 + (kev / 220) ** 3) ** -0.42,
    fanoKev: 0.1,
    nonlinearity: [0.012, 5],
    shoulder: 0.2,
  },
};

/** The escape peaks of a line, each with its area over the line's, for light that enters square to the detector. */
export function escapesOf(detector: DetectorType, kev: number): { kev: number; share: number }[] {
  return PHYSICS[detector].escapes
    .filter(({ edgeKev }) => kev > edgeKev)
    .map((one) => {
      const ratio = one.reabsorbed * (kev / one.edgeKev) ** 2.7;
      // CdTe is thin, and what goes deep into it is near its back and its sides.
      const faces = detector === "CdTe" ? 1 + Math.min(3, (kev / 85) ** 2) : 1;
      const lost = 0.5 * faces * one.emitted * (1 - ratio * Math.log1p(1 / ratio));
      return { kev: kev - one.kev, share: lost / (1 - lost) };
    });
}

const ELECTRON_KEV = 510.999;

/** The energy of a photon that has scattered through this angle. */
export const scatteredKev = (kev: number, degrees: number): number =>
  kev / (1 + (kev / ELECTRON_KEV) * (1 - Math.cos((degrees * Math.PI) / 180)));

const wordsOf = ({ description, tag, notes = {} }: Spectrum): string =>
  [description, tag, ...Object.values(notes)].join(" ");

/** The detector that a file's device and bias imply. */
export function biasedDetector(spectrum: Spectrum): DetectorType | undefined {
  if (statesScintillator(spectrum)) return "scintillator";
  const { highVoltageV: volts = 0, detectorTemperatureK: kelvin = 0 } = spectrum.status ?? {};
  if (Math.abs(volts) >= 60 && Math.abs(volts) <= 260 && (kelvin === 0 || kelvin > 180)) return "Si";
  if (volts >= 300 && volts <= 1500 && kelvin > 180 && kelvin < 280) return "CdTe";
  return undefined;
}

function namedDetector(spectrum: Spectrum): DetectorType | undefined {
  const words = wordsOf(spectrum);
  if (/\b(HPGe|germanium detector)\b/i.test(words)) return "HPGe";
  if (/\b(SDD|Si-?PIN)\b/i.test(words)) return "Si";
  return /\b(CdTe|CZT)\b/i.test(words) ? "CdTe" : undefined;
}

/** A TB-5 and a DP5G are made for a photomultiplier. */
export const statesScintillator = ({ device }: Spectrum): boolean =>
  /^(TB-?5|DP5G)$/i.test(device?.model ?? "");

/** Tells the detector from the width of a line and the top of the energy range, and then from what the file says. */
export function detectorOf(
  spectrum: Spectrum,
  topKev: number,
  line?: { kev: number; fwhmKev: number },
): DetectorType {
  const biased = biasedDetector(spectrum);
  const isWide = line && line.fwhmKev > 0.3 * Math.sqrt(line.kev) + 0.25;
  // Silicon at a short peaking time is as wide as a gas counter, but sees no hard gamma rays.
  if (isWide && !(biased === "Si" && topKev < 150)) return "scintillator";
  const stated = biased === "scintillator" && line ? undefined : (biased ?? namedDetector(spectrum));
  if (stated) return stated;
  if (!line) return topKev > 400 ? "scintillator" : "Si";
  const noiseKev = Math.sqrt(Math.max(0, line.fwhmKev ** 2 - 0.004 * line.kev));
  if (topKev > 400) return noiseKev > 3 ? "CdTe" : "HPGe";
  if (line.kev > 100 && noiseKev < 0.1) return "HPGe";
  return noiseKev < 0.3 && topKev < 150 ? "Si" : "CdTe";
}

/** The kind of spectrum, where the file tells of a tube or the detector leaves no doubt. */
export function statedKind(spectrum: Spectrum, detector: DetectorType, topKev: number): Kind | undefined {
  if (spectrum.tube) return "xrf";
  if ((detector === "scintillator" || detector === "HPGe") && topKev > 200) return "gamma";
  return /\bXRF\b|\bMini-?X|\d\s?kV\b.*\d\s?[uµ]A\b/is.test(wordsOf(spectrum)) ? "xrf" : undefined;
}
