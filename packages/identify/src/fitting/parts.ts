import { PHYSICS } from "../detector";
import { type Blend, blendsOf } from "../lines/blends";
import { isNuclide, type LineFamily } from "../lines/family";
import type { Scene } from "../naming/scene";
import { highest, sumOf } from "../numbers";

/** A blend of a family's lines, with an area of its own in the fit. */
export interface Part extends Blend {
  family: LineFamily;
  /** Each line's energy, and its share of the area. */
  shares: { kev: number; share: number }[];
  /** The stronger part whose area this one's follows, and how far, as a share, it may stray from their ratio. */
  tie?: { to: Part; slack: number };
  /** Whether it is part of the net counts. */
  isCounted: boolean;
}

const LEAST_WEIGHT = 0.001;

function slackBetween(family: LineFamily, a: Blend, b: Blend): number {
  const apart = Math.abs(Math.log(a.kev / b.kev));
  const [shell, otherShell] = [a.lines[0]?.shell, b.lines[0]?.shell];
  if (shell !== otherShell) return 0.3 + 2 * apart;
  if (isNuclide(family)) return 0.06 + 1.5 * apart;
  return family.family === "K" ? 0.04 + 0.4 * apart : 0.1 + apart;
}

/** The parts of a family between two energies, the strongest first. */
export function partsOf(
  scene: Scene,
  family: LineFamily,
  [lowKev, highKev]: readonly [number, number],
): Part[] {
  const { efficiency } = PHYSICS[scene.detector];
  const seen = family.lines.filter(({ energyKev }) => energyKev > lowKev && energyKev < highKev);
  const blends = blendsOf(seen, (kev) => 1.6 * scene.sigmaKev(kev), efficiency);
  const parts: Part[] = [];
  const kept = blends.filter(({ weight }) => weight > LEAST_WEIGHT * (blends[0]?.weight ?? 0));
  // A gamma detector cannot tell a nuclide's X-rays from those of its shield, or from the noise at its threshold.
  const isGamma = ({ lines }: Blend): boolean => !lines[0]?.shell;
  const countsXRays = scene.detector === "Si" || scene.detector === "CdTe" || !kept.some(isGamma);
  for (const blend of kept) {
    const total = sumOf(blend.lines, (line) => line.intensity);
    const to = highest(parts, (other) => -slackBetween(family, blend, other));
    parts.push({
      ...blend,
      family,
      shares: blend.lines.map((line) => ({ kev: line.energyKev, share: line.intensity / total })),
      isCounted: countsXRays || isGamma(blend),
      tie: to && { to, slack: slackBetween(family, blend, to) },
    });
  }
  return parts;
}
