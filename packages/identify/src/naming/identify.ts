import { type Calibration, energyKevAt, type Spectrum, type SpectrumWarning } from "@dppkit/spectrum";
import type { DetectorType } from "../detector";
import { blendLabel } from "../lines/blends";
import { isNuclide, type Kind, type Library } from "../lines/family";
import { withLines } from "../lines/lookup";
import { FWHM_SIGMAS, highest, sumOf } from "../numbers";
import { type Analysis, analyse, areaOf, type IdentifyOptions } from "./analyse";
import type { ArtefactType, Parent } from "./artefacts";
import { ANNIHILATION } from "./candidates";
import { isSure, type Origin, originOf, scatteredFrom } from "./confidence";
import type { Finding } from "./explain";
import { type ScenePeak, significanceOf } from "./scene";

/** An element or a nuclide that the spectrum shows. */
export interface Found {
  /** Such as `Fe` or `Cs-137`. */
  name: string;
  confidence: "sure" | "possible";
  /** Others that would account for the same peaks about as well. */
  rivals: string[];
  /** Set when the lines are probably not the sample's or the source's own. */
  origin?: Origin;
  /** The energies of the peaks that it accounts for, the largest first. */
  peaksKev: number[];
}

/** A peak, and its cause. */
export interface NamedPeak {
  channel: number;
  /** By the corrected calibration. */
  energyKev: number;
  fwhmKev: number;
  /** A rough area. A fit gives better. */
  netCounts: number;
  /** The area in standard deviations, with an allowance for the continuum and the neighbours. */
  significance: number;
  /** Such as `Fe Kα`, `Cr Kβ + Mn Kα` or `escape of Fe Kα`. An unexplained peak has none. */
  label?: string;
  /** The element or nuclide that gives most of it, unless it is an artefact. */
  name?: string;
  artefact?: ArtefactType;
}

/** What a spectrum shows, as data that survives `JSON.stringify`. */
export interface Identification {
  /** The sure ones come first, and then the larger. */
  found: Found[];
  /** The clear peaks that nothing accounts for. */
  unexplained: NamedPeak[];
  /** Every peak that has a cause or is clear, by energy. */
  peaks: NamedPeak[];
  /** Absent when an element and a nuclide fit alike, or nothing is found. */
  kind?: Kind;
  detector: DetectorType;
  /** The spectrum's calibration, corrected by the lines that were found. */
  calibration: Calibration;
  warnings: SpectrumWarning[];
}

/** Of a thousand places in a spectrum, noise lifts none this far. */
const CLEAR = 5;
const SHAPES = { threshold: "threshold", spike: "spike", hump: "continuum", edge: "continuum" } as const;
const WORDS: Partial<Record<ArtefactType, string>> = { "compton-edge": "Compton edge" };

const lineLabel = ({ family, blend }: Pick<Parent, "family" | "blend">): string =>
  `${family.name} ${blendLabel(blend).replace(/^(\w+ .*)$/, "($1)")}`;

/** Everything that has a part in a peak, the largest part first. */
function causesOf(
  analysis: Analysis,
  index: number,
): (Pick<NamedPeak, "name" | "artefact"> & { label: string; area: number; isAnchor?: boolean })[] {
  const lines = analysis.findings.flatMap((finding) =>
    finding.claims
      .filter(({ peak }) => peak === index)
      .map(({ area, blend }) => {
        const { family } = finding;
        const anode = scatteredFrom(analysis, finding);
        if (anode) return { area, label: `scatter of ${anode.family.name}`, artefact: "scatter" as const };
        if (family === ANNIHILATION) return { area, label: family.name, artefact: "annihilation" as const };
        return {
          area,
          label: lineLabel({ family, blend }),
          name: family.name,
          isAnchor: finding.claims[0].peak === index,
        };
      }),
  );
  const artefacts = analysis.artefacts
    .filter(({ peak }) => peak === index)
    .map(({ type, area, parents }) => ({
      area,
      artefact: type,
      label: `${WORDS[type] ?? type} of ${parents.map(lineLabel).join(" and ")}`,
    }));
  return [...lines, ...artefacts].sort((a, b) => b.area - a.area);
}

function namedPeaks(analysis: Analysis): NamedPeak[] {
  const { scene, left } = analysis;
  const peaks = scene.peaks.flatMap((peak, index): NamedPeak[] => {
    const measured = {
      channel: peak.channel,
      energyKev: peak.kev,
      fwhmKev: FWHM_SIGMAS * peak.sigmaKev,
      netCounts: Math.round(peak.area),
      significance: significanceOf(peak),
    };
    const [main, ...minor] = causesOf(analysis, index);
    const open = left[index] ?? 0;
    if (main && (open < peak.area / 2 || open < 3 * peak.error)) {
      const { area, isAnchor, ...cause } = main;
      const shared = minor.filter((one) => one.name && (one.isAnchor || one.area > peak.area / 8));
      return [{ ...measured, ...cause, label: [main, ...shared].map(({ label }) => label).join(" + ") }];
    }
    if (measured.significance < CLEAR) return [];
    const shape = peak.kev < scene.lowKev ? "threshold" : peak.shape;
    return [shape === "line" ? measured : { ...measured, label: SHAPES[shape], artefact: SHAPES[shape] }];
  });
  const overflows = scene.survey.histogram.overflows.toReversed().map(
    ({ channel, counts }): NamedPeak => ({
      channel,
      energyKev: energyKevAt(scene.calibration, channel),
      fwhmKev: 0,
      netCounts: counts,
      significance: Math.sqrt(counts),
      label: "overflow",
      artefact: "overflow",
    }),
  );
  return [...peaks, ...overflows];
}

/** The findings that stand for an element or a nuclide. */
export const realFindings = (analysis: Analysis): Finding[] =>
  analysis.findings.filter((one) => one.family !== ANNIHILATION && !scatteredFrom(analysis, one));

function foundIn(analysis: Analysis): Found[] {
  const findings = realFindings(analysis);
  const peakOf = ({ peak }: { peak: number }): ScenePeak => analysis.scene.peaks[peak] as ScenePeak;
  const names = [...new Set(findings.map(({ family }) => family.name))];
  const entries = names.flatMap((name) => {
    const own = findings.filter(({ family }) => family.name === name);
    const sure = own.find((one) => isSure(analysis, one));
    const main = sure ?? (highest(own, areaOf) as Finding);
    const claims = own.flatMap((one) =>
      one.claims.filter((claim, at) => at === 0 || claim.area > peakOf(claim).area / 8),
    );
    const peaksKev = claims.sort((a, b) => b.area - a.area).map((claim) => peakOf(claim).kev);
    const rivals = [
      ...new Set(
        main.rivals.filter(({ family }) => family !== ANNIHILATION).map(({ family }) => family.name),
      ),
    ];
    const origin = originOf(analysis, main);
    const found: Found = {
      name,
      confidence: sure ? "sure" : "possible",
      rivals,
      ...(origin && { origin }),
      peaksKev,
    };
    // Where a clear peak has two everyday causes, neither has the better right to be listed.
    const equals = sure || significanceOf(peakOf(main.claims[0])) < 8 ? [] : main.rivals;
    // A small peak of X-rays is no reason to list a nuclide, and neither is a shield's.
    const isMajor = !origin && areaOf(main) > analysis.scene.largest / 10;
    const others = equals
      .filter(({ family }) => isMajor || isNuclide(family) === isNuclide(main.family))
      .filter(
        ({ family }) =>
          (family.rarity ?? 0) < 2 && rivals.includes(family.name) && !names.includes(family.name),
      )
      .map(({ family }): Found => ({ name: family.name, confidence: "possible", rivals: [name], peaksKev }));
    return [found, ...others].map((one) => ({ one, area: sumOf(own, areaOf) }));
  });
  return entries
    .sort((a, b) => b.one.confidence.localeCompare(a.one.confidence) || b.area - a.area)
    .map(({ one }) => one)
    .filter(({ name }, at, all) => all.findIndex((other) => other.name === name) === at);
}

export function identificationOf(analysis: Analysis): Identification {
  const { kind, scene } = analysis;
  const [peaks, found] = [namedPeaks(analysis), foundIn(analysis)];
  const warnings = [...analysis.warnings];
  if (found.length === 0 && peaks.every(({ artefact }) => artefact)) {
    warnings.push({
      code: "NO_PEAKS",
      message: "No line stands out of the background. Measure for longer, or check the source.",
    });
  }
  return {
    found,
    unexplained: peaks.filter(({ label }) => label === undefined),
    peaks,
    ...(kind && { kind }),
    detector: scene.detector,
    calibration: scene.calibration,
    warnings,
  };
}

export function identifyWith(
  library: Library,
  spectrum: Spectrum,
  options: IdentifyOptions = {},
): Identification {
  return identificationOf(analyse(withLines(library, options.lines), spectrum, options));
}
