import { checkChoice, checkNumber, invalidArgument } from "../check";
import { Distribution } from "./distribution";

/** A source together with the detector that sees it. */
interface Scene {
  /** Under a model's stored gain. */
  fullScaleKev: number;
  fwhmKev(energyKev: number, peakingTimeUs: number): number;
  lines: readonly (readonly [energyKev: number, weight: number])[];
  /** Weight for each keV. */
  continuum(energyKev: number): number;
}

const BINS = 8192;
const FWHM_IN_SIGMAS = 2.355;

const bell = (x: number, centre: number, sigma: number): number =>
  Math.exp(-(((x - centre) / sigma) ** 2) / 2);
const shelf = (x: number, edge: number, width: number): number => 1 / (1 + Math.exp((x - edge) / width));

/** Charge statistics, and electronic noise that a short peaking time lets through. */
const siliconDrift: Scene["fwhmKev"] = (energyKev, peakingTimeUs) =>
  Math.sqrt(0.0024 * energyKev + 0.0015 + 0.0016 / peakingTimeUs);
/** 7% at 662 keV. */
const sodiumIodide: Scene["fwhmKev"] = (energyKev) => 1.8 * Math.sqrt(energyKev);
const germanium: Scene["fwhmKev"] = (energyKev, peakingTimeUs) =>
  Math.sqrt(0.002 * energyKev + 0.4 + 1 / peakingTimeUs);

// biome-ignore format: a line of the table for each element
const SCENES = {
  steel: {
    fullScaleKev: 40,
    fwhmKev: siliconDrift,
    lines: [
      [2.293, 0.3], [17.44, 6], [19.61, 1.1], // Mo
      [5.412, 19], [5.947, 2.7], // Cr
      [5.895, 1.6], // Mn
      [6.4, 53], [7.058, 7.6], [4.66, 0.25], // Fe, and its escape peak
      [7.472, 5.4], [8.265, 0.8], // Ni
    ],
    continuum: (kev) => 0.05 * shelf(kev, 6.3, 0.1) + (0.04 + 0.2 * bell(kev, 21, 4)) * shelf(kev, 29, 0.4),
  },
  fe55: {
    fullScaleKev: 10,
    fwhmKev: siliconDrift,
    lines: [[5.895, 88], [6.49, 12], [4.155, 0.4]],
    continuum: (kev) => 0.05 * shelf(kev, 5.8, 0.05),
  },
  cs137: {
    fullScaleKev: 1024,
    fwhmKev: sodiumIodide,
    lines: [[661.7, 36], [32.1, 9]],
    continuum: (kev) => (0.09 + 0.03 * bell(kev, 460, 50)) * shelf(kev, 477, 16) + 0.06 * bell(kev, 195, 25),
  },
  co60: {
    fullScaleKev: 2048,
    fwhmKev: sodiumIodide,
    lines: [[1173.2, 11], [1332.5, 9]],
    continuum: (kev) => 0.04 * shelf(kev, 963, 25) + 0.03 * shelf(kev, 1118, 25) + 0.04 * bell(kev, 220, 30),
  },
  ba133: {
    fullScaleKev: 512,
    fwhmKev: germanium,
    lines: [[30.9, 20], [35, 5], [53.2, 1.5], [79.6, 2], [81, 25], [276.4, 2.6], [302.9, 6], [356, 18], [383.8, 2.4]],
    continuum: (kev) => 0.1 * shelf(kev, 207, 3) + 0.01 * shelf(kev, 356, 2),
  },
} as const satisfies Record<string, Scene>;

/** The name of a built-in source. */
export type SourceName = keyof typeof SCENES;

export const SOURCE_NAMES = Object.keys(SCENES) as SourceName[];

/**
 * What the detector sees: a built-in source, or the counts of a spectrum. The counts span the full scale at
 * `gain`, or without it at the gain that the model has stored.
 */
export type Source = SourceName | ArrayLike<number> | { counts: ArrayLike<number>; gain?: number };

/** A source that has been checked. */
export interface PulseHeights {
  /** The gain at which the distribution spans the full scale, if the source names one. */
  gain?: number;
  at(peakingTimeUs: number): Distribution;
}

function render({ fullScaleKev, fwhmKev, lines, continuum }: Scene, peakingTimeUs: number): Distribution {
  const kevAt = (bin: number): number => ((bin + 0.5) / BINS) * fullScaleKev;
  const weights = new Float64Array(BINS).map((_, bin) => continuum(kevAt(bin)));
  for (const [centre, weight] of lines) {
    const sigma = fwhmKev(centre, peakingTimeUs) / FWHM_IN_SIGMAS;
    const height = weight / (sigma * Math.sqrt(2 * Math.PI));
    const first = Math.max(0, Math.ceil(((centre - 6 * sigma) / fullScaleKev) * BINS - 0.5));
    for (let bin = first; bin < BINS && kevAt(bin) - centre < 6 * sigma; bin++)
      weights[bin] = (weights[bin] as number) + height * bell(kevAt(bin), centre, sigma);
  }
  return new Distribution(BINS, (bin) => weights[bin] as number);
}

/** The last rendering of each, which the devices of a large test share. */
const rendered = new Map<SourceName, { peakingTimeUs: number; heights: Distribution }>();

function builtIn(name: SourceName, peakingTimeUs: number): Distribution {
  const last = rendered.get(name);
  if (last?.peakingTimeUs === peakingTimeUs) return last.heights;
  const heights = render(SCENES[name], peakingTimeUs);
  rendered.set(name, { peakingTimeUs, heights });
  return heights;
}

export function pulseHeightsOf(source: Source): PulseHeights {
  if (typeof source === "string") {
    const name = checkChoice("source", source, SOURCE_NAMES);
    return { at: (peakingTimeUs) => builtIn(name, peakingTimeUs) };
  }
  const { counts, gain } = "counts" in source ? source : { counts: source, gain: undefined };
  if (gain !== undefined) checkNumber("The source's gain", gain, 0.1, 1000);
  const heights = new Distribution(counts.length, (channel) =>
    checkNumber(`Channel ${channel} of the source`, counts[channel] ?? Number.NaN, 0),
  );
  if (!(heights.total > 0)) {
    throw invalidArgument("The source has no counts. Choose another, or for silence set the rate to 0.");
  }
  return { gain, at: () => heights };
}
