import { PHYSICS } from "../detector";
import { type Blend, blendsOf, joined } from "../lines/blends";
import { isNuclide, type LineFamily, mainGammaKev } from "../lines/family";
import { bell, clamp } from "../numbers";
import { isPlain, peakAt, type Scene, type ScenePeak, significanceOf } from "./scene";

/** A blend of a family, and the index of the peak that it falls in, or −1. */
export interface Placed {
  blend: Blend;
  peak: number;
}

/** What a family takes of a peak. */
export interface Claim extends Placed {
  area: number;
  /** The standard deviations by which the peak is off the line. */
  offset: number;
}

/** How well a family accounts for one peak, given all its other lines. */
export interface Verdict {
  family: LineFamily;
  /** About the logarithm of the odds. */
  score: number;
  /** The first is on the peak in question. */
  claims: [Claim, ...Claim[]];
  /** Lines that had to be seen, and are not. */
  missing: Blend[];
  /** Whether the family's strongest line is one of those that it alone accounts for. */
  ownsMainLine: boolean;
}

/** Any family must earn this much, since some line is near any energy. */
const ENTRY_COST = 2;
/** A shield that let less through above this energy would hide the source. */
const HEAVIEST_SHIELD_KEV = 160;

/** A family's blends within the scene's range, strongest first, one to a peak. */
export function place(scene: Scene, { lines }: LineFamily): Placed[] {
  const seen = lines.filter(({ energyKev }) => energyKev > scene.lowKev && energyKev < scene.highKev);
  const placed: Placed[] = [];
  for (const blend of blendsOf(
    seen,
    (kev) => 1.4 * scene.sigmaKev(kev),
    PHYSICS[scene.detector].efficiency,
  )) {
    const peak = peakAt(scene, blend.kev, scene.toleranceKev(blend.kev));
    const sharing = peak < 0 ? undefined : placed.find((one) => one.peak === peak);
    if (sharing) sharing.blend = joined(sharing.blend, blend);
    else placed.push({ blend, peak });
  }
  return placed;
}

/**
 * Gives the factors by which a line may be weaker or stronger than the table makes it beside the `known` one. Neither
 * the absorbers, nor the detector's size, nor how the shells were excited is known.
 */
function ratioLimits(scene: Scene, known: Blend): (blend: Blend) => [low: number, high: number] {
  const { efficiency } = PHYSICS[scene.detector];
  const cutKev = Math.min(1.05 * known.kev, HEAVIEST_SHIELD_KEV);
  const [knownDepth, knownEfficiency] = [(cutKev / known.kev) ** 2.7, efficiency(known.kev)];
  return ({ kev, lines }) => {
    const apart = Math.log(kev / known.kev);
    const absorption = Math.exp(knownDepth * (1 - Math.exp(-2.7 * apart)));
    const shell = lines[0]?.shell;
    const slack = Math.exp(
      (shell === known.lines[0]?.shell ? 0.15 : 0.7) +
        0.3 * Math.abs(apart) +
        0.35 * Math.abs(Math.log(efficiency(kev) / knownEfficiency)),
    );
    // An absorption edge between two lines takes more of the upper one.
    return [
      ((apart > 0 && shell ? 0.4 : 0.6) * Math.min(1, absorption)) / slack,
      Math.max(1, absorption) * slack,
    ];
  };
}

/** What it is worth to account for a peak: more for a clear one, and for a large one. */
export function worthOf(scene: Scene, peak: ScenePeak, area: number): number {
  const clear = Math.min(4, (area / peak.error) ** 2 / 8);
  return (
    (clear + Math.log1p(20 * Math.min(1, area / scene.largest)) * (clear / 4)) * (isPlain(peak) ? 1 : 0.5)
  );
}

/** How far a peak is from a blend that makes up `share` of it, in standard deviations. */
function offsetOf(scene: Scene, peak: ScenePeak, blend: Blend, share: number): number {
  const counting = (1.3 * peak.sigmaKev) / significanceOf(peak);
  const pull = 0.8 * peak.sigmaKev * (1 - clamp(share, 0, 1));
  return (
    (peak.kev - blend.kev) / Math.hypot(scene.toleranceKev(blend.kev), counting, pull, 0.4 * blend.spreadKev)
  );
}

/** Supposes that a family made what is `left` of the `anchor` peak, and looks for its other lines. */
export function judge(
  scene: Scene,
  family: LineFamily,
  placed: readonly Placed[],
  anchor: Placed,
  left: readonly number[],
): Verdict {
  const peak = scene.peaks[anchor.peak] as ScenePeak;
  const open = left[anchor.peak] ?? 0;
  const limitsOf = ratioLimits(scene, anchor.blend);
  const others = placed
    .filter((one) => one !== anchor)
    .map((one) => {
      const ratio = one.blend.weight / anchor.blend.weight;
      const [low, high] = limitsOf(one.blend);
      const own = scene.peaks[one.peak];
      // A hump or an edge is wider than the filter, which measures only a part of it.
      const room = own
        ? own.area * (own.shape === "line" ? 1 : 2) + 2 * own.error
        : scene.hiddenArea(one.blend.kev);
      return { blend: one.blend, peak: one.peak, own, ratio, low, high, room };
    });
  // A strong line limits how much of the peak can be this family's. A weak one only counts against it.
  const area = Math.min(
    open,
    ...others.filter(({ ratio }) => ratio > 0.5).map(({ room, ratio, low }) => room / (ratio * low)),
  );
  const offset = offsetOf(scene, peak, anchor.blend, area / peak.area);
  const claims: Verdict["claims"] = [{ blend: anchor.blend, peak: anchor.peak, area, offset }];
  const missing: Blend[] = [];
  const fit = bell(offset / 2);
  let score = worthOf(scene, peak, open) * (area / open) * fit - ENTRY_COST - offset ** 2 / 6;
  let absorber = 0;
  // A source's capsule may stop its X-rays, so any of its strong gamma rays will do.
  const gamma = isNuclide(family) ? placed.find(({ blend }) => !blend.lines[0]?.shell) : undefined;
  const isMainGamma = ({ lines, weight }: Blend): boolean =>
    gamma !== undefined &&
    !lines[0]?.shell &&
    weight > 0.5 * gamma.blend.weight &&
    weight > (placed[0]?.blend.weight ?? 0) / 10;
  let ownsMainLine = anchor.blend.weight > 0.6 * (placed[0]?.blend.weight ?? 0) || isMainGamma(anchor.blend);
  for (const { blend, peak: index, own, ratio, low, high, room } of others) {
    const expected = area * ratio;
    if (expected * low > room) {
      missing.push(blend);
      score -= Math.min(3.5, 1 + 2 * Math.log((expected * low) / room)) * Math.min(1, 10 * ratio);
    } else if (expected > room) {
      // An absorber could have hidden it, but the case is the weaker for needing one.
      absorber = Math.max(absorber, Math.min(ratio > 1 ? 2.5 : 0.7, 0.6 * Math.log(expected / room)));
    }
    if (!own) continue;
    const most = (area + peak.error) * ratio * high;
    const away = offsetOf(scene, own, blend, most / own.area);
    if (Math.abs(away) > 3.5) continue;
    const taken = Math.min(left[index] ?? 0, most);
    claims.push({ blend, peak: index, area: taken, offset: away });
    if (taken <= 0) continue;
    const agreement =
      Math.min(1, (most + own.error) / (left[index] ?? 1)) * Math.min(1, 0.5 + taken / expected);
    // The daughter's other series would come from the element itself too, and so says nothing for the nuclide.
    const [series, anchorSeries] = [blend, anchor.blend].map(({ lines }) => lines[0]?.shell?.[0]);
    const telling = series && anchorSeries && series !== anchorSeries ? 0 : 1;
    score += telling * worthOf(scene, own, taken) * agreement * bell(away / 1.8) * Math.sqrt(area / open);
    if ((blend === placed[0]?.blend || isMainGamma(blend)) && taken > (gamma ? 0.1 : 0.3) * expected)
      ownsMainLine = true;
  }
  // X-rays alone are an element's, when the nuclide's gamma ray is in range and is not seen.
  const showsGamma = claims.some((claim) => claim.area > 0 && !claim.blend.lines[0]?.shell);
  if (gamma && !showsGamma && scene.detector !== "Si" && gamma.blend.weight > anchor.blend.weight / 2)
    score -= 1.5;
  // A small peak of X-rays is more likely fluorescence than a source whose hard gamma rays nothing has seen.
  if (!showsGamma && area < scene.largest / 10 && mainGammaKev(family) > 200) score -= 2.5;
  return { family, score: score - absorber - (ownsMainLine ? 0 : 2), claims, missing, ownsMainLine };
}

/** The first line that is missing and is no minor one. */
export const lackedLine = ({ missing, claims }: Verdict): Blend | undefined =>
  missing.find(({ weight }) => weight > claims[0].blend.weight / 12);
