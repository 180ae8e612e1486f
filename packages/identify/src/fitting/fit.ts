import { correctedLiveTimeS, createSpectrum, energyKevAt, type Spectrum } from "@dppkit/spectrum";
import { IdentifyError } from "../errors";
import { isNuclide, type Kind, type Library, type LineFamily } from "../lines/family";
import { familiesNamed, withLines } from "../lines/lookup";
import { type Analysis, analyse, type IdentifyOptions } from "../naming/analyse";
import { ANNIHILATION } from "../naming/candidates";
import { realFindings } from "../naming/identify";
import { significanceOf } from "../naming/scene";
import { clamp, FWHM_SIGMAS, highest, sumOf } from "../numbers";
import type { Gaussian } from "../peaks/filter";
import { binsOf, channelOfBin } from "./bins";
import { dataOf, fitAfresh, fitLinear, type State } from "./linear";
import { modeller, upToLastLine } from "./model";
import { type Part, partsOf } from "./parts";
import { type Fit, largestKev, report } from "./report";
import { calibrationWith, sigmaKevWith } from "./response";
import { fitShape } from "./shaping";

/** What to fit. */
export interface FitOptions extends IdentifyOptions {
  /** Elements or nuclides, such as `Fe` or `Co-60`. The default is those that are identified. */
  names?: readonly string[];
}

/** A model whose calibration and peak shapes are settled. */
export interface PreparedFit {
  /** The full fit of the spectrum that it was prepared from. */
  reference: Fit;
  /** Fits areas and background alone, to a spectrum of the same detector, gain and channels. It needs no calibration. */
  fit(spectrum: Spectrum): Fit;
}

const MOST_NAMES = 40;
/** Under this energy, an element's L or M lines are lost in the window. */
const SOFTEST_OUTER_KEV = 1.3;

function kindOf(named: readonly LineFamily[]): Kind | undefined {
  if (named.length === 0) return undefined;
  return named.some(isNuclide) ? "gamma" : "xrf";
}

/** Whether enough of a family is in the fitted range for its counts to mean something. */
function isInRange({ family, lines }: LineFamily, [lowKev, highKev]: readonly [number, number]): boolean {
  const floorKev = family === "L" || family === "M" ? Math.max(lowKev, SOFTEST_OUTER_KEV) : lowKev;
  const telling = family === "gamma" ? lines : [highest(lines, (line) => line.intensity)];
  return telling.some((line) => line && line.energyKev > floorKev && line.energyKev < highKev);
}

/** The peaks that the model has no term for. Left out, they would pull the background and their neighbours. */
function straysOf({ scene, findings, artefacts }: Analysis, parts: readonly Part[]): Gaussian[] {
  return scene.peaks.flatMap((peak, index) => {
    const lines = findings
      .filter(({ family }) => parts.some((part) => part.family === family))
      .flatMap(({ claims }) => claims);
    const echoes = artefacts.filter(({ type, parents: [parent] }) =>
      type === "escape"
        ? (parent?.blend.kev ?? 0) - peak.kev < 100
        : ["sum", "tail", "compton-edge"].includes(type),
    );
    const modelled = sumOf([...lines, ...echoes], (one) => (one.peak === index ? one.area : 0));
    const isOnLine = parts.some(
      (part) =>
        Math.abs(part.kev - peak.kev) < (part.tie ? 1.2 : 1.6) * peak.sigmaKev && (!part.tie || modelled > 0),
    );
    const isStray = modelled < peak.area / 2 && !isOnLine && significanceOf(peak) > 4.5;
    if (!isStray || peak.shape === "threshold" || peak.shape === "edge") return [];
    return [
      {
        ...peak,
        sigma: Math.max(peak.sigma, scene.survey.widths(peak.channel) * clamp(peak.breadth, 1, 2.5)),
      },
    ];
  });
}

export function prepareFitWith(builtIn: Library, unchecked: Spectrum, options: FitOptions = {}): PreparedFit {
  const library = withLines(builtIn, options.lines);
  const named = options.names ? familiesNamed(library, options.names) : [];
  if (new Set(named.map(({ name }) => name)).size > MOST_NAMES)
    throw new IdentifyError("INVALID_ARGUMENT", `A fit takes at most ${MOST_NAMES} names.`);
  const spectrum = createSpectrum(unchecked);
  const analysis = analyse(
    library,
    spectrum,
    { ...options, kind: options.kind ?? library.kind ?? kindOf(named) },
    named,
  );
  const { scene } = analysis;
  const bins = binsOf(scene);
  const edgeKev = (bin: number): number => energyKevAt(scene.calibration, channelOfBin(bins, bin));
  const [lowKev, highKev] = [edgeKev(0), edgeKev(bins.count - 1)];
  const range = [
    Math.max(scene.lowKev, lowKev + scene.sigmaKev(lowKev)),
    highKev - scene.sigmaKev(highKev),
  ] as const;

  const findings = realFindings(analysis);
  const wanted = options.names ? named : findings.map(({ family }) => family);
  const families = bins.count < 16 ? [] : wanted.filter((family) => isInRange(family, range));
  const outside = [...new Set(wanted.map(({ name }) => name))].filter((name) =>
    families.every((one) => one.name !== name),
  );
  const beyond = `${outside.join(", ")}: no line lies between ${range.map((kev) => kev.toPrecision(3)).join(" and ")} keV, which the spectrum covers.`;
  if (families.length === 0) {
    const nothing =
      "No line stands out of the background, so there is nothing to fit. Name what to look for, to get its detection limit.";
    throw new IdentifyError("NO_DATA", outside.length > 0 ? beyond : nothing);
  }
  // What is there without being asked for is fitted too, and not reported.
  const bystanders = analysis.findings.filter(
    (one) => one.family === ANNIHILATION || (findings.includes(one) && one.ownsMainLine && one.score > 0.5),
  );
  const parts = [...new Set([...families, ...bystanders.map(({ family }) => family)])].flatMap((family) =>
    partsOf(scene, family, range),
  );
  const data = dataOf(bins, spectrum);
  const { shape, state } = fitShape(
    scene,
    bins,
    modeller(scene, bins, parts, straysOf(analysis, parts)),
    data,
  );

  const channels = spectrum.counts.length;
  const energyKev = largestKev(state);
  const settled = {
    calibration: calibrationWith(scene, shape),
    resolution: { energyKev, fwhmKev: FWHM_SIGMAS * sigmaKevWith(scene, shape, energyKev) },
    detector: scene.detector,
  };
  const first = report(families, state, data, { channels, liveS: correctedLiveTimeS(spectrum) });
  const skipped = outside.length > 0 && options.names ? [{ code: "OUT_OF_RANGE", message: beyond }] : [];
  const model = upToLastLine(state.model);
  let start: State | undefined;
  return {
    reference: { ...first, ...settled, warnings: [...analysis.warnings, ...skipped, ...first.warnings] },
    fit(other) {
      // Checking every field of a spectrum takes a fifth as long as the fit, and whole counts need no check.
      const checked =
        other?.counts instanceof Uint32Array && !other.variances ? other : createSpectrum(other);
      const channelCount = checked.counts.length;
      if (channelCount !== channels) {
        const message = `The fit was prepared for ${channels} channels, and this spectrum has ${channelCount}.`;
        throw new IdentifyError("INVALID_ARGUMENT", message);
      }
      start ??= fitAfresh(model, { counts: data.counts.subarray(0, model.bins.count), added: data.added });
      const [own, liveS] = [dataOf(start.model.bins, checked), correctedLiveTimeS(checked)];
      return { ...report(families, fitLinear(start, own), own, { channels, liveS }), ...settled };
    },
  };
}
