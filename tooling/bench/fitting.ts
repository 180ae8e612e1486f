import assert from "node:assert";
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import {
  elementLines,
  fitSpectrum,
  identify,
  type LineFamily,
  nuclideLines,
  prepareFit,
} from "@dppkit/identify";
import { createSpectrum, readMca, type Spectrum } from "@dppkit/spectrum";
import { readSample, samplePath } from "../testing/samples";
import { compare, median, race } from "./measure";

const STEEL = "known/steel-316.mca";
const ELEMENTS = ["Cr", "Mn", "Fe", "Ni", "Cu", "Mo"];
const TURNS = 5;

/** PyMca's median time for a full fit, and its net counts. Starting Python and configuring the fit are not timed. */
function pymca(): { timeMs: number; netCounts: Record<string, number> } {
  const program = fileURLToPath(new URL("./pymca-fit.py", import.meta.url));
  const env = { ...process.env, OPENBLAS_NUM_THREADS: "1" };
  return JSON.parse(
    execFileSync("/usr/bin/python3", [program, samplePath(STEEL), ...ELEMENTS], { encoding: "utf8", env }),
  );
}

/** 8192 channels with these families' lines, a million counts to a family, on a falling background. */
function wideSpectrum(families: readonly LineFamily[], fullScaleKev: number, noiseKev: number): Spectrum {
  const gain = fullScaleKev / 8192;
  const lines = families.flatMap(({ lines }) => {
    const total = lines.reduce((sum, line) => sum + line.intensity, 0);
    return lines.map(({ energyKev, intensity }) => ({ energyKev, area: (1e6 * intensity) / total }));
  });
  const counts = Array.from({ length: 8192 }, (_, channel) =>
    lines.reduce(
      (sum, { energyKev, area }) => {
        const sigma = Math.sqrt(noiseKev ** 2 + 0.0024 * energyKev) / 2.355 / gain;
        return sum + (area / 2.507 / sigma) * Math.exp(-(((channel - energyKev / gain) / sigma) ** 2) / 2);
      },
      200 * Math.exp(-channel / 3000),
    ),
  );
  // The calibration is a little off, as in use.
  return createSpectrum({
    counts: counts.map(Math.round),
    calibration: { coefficientsKev: [0, 1.005 * gain] },
  });
}

async function identifying(): Promise<void> {
  const cases = [
    [
      "six elements in silicon",
      elementLines().filter((one) => ELEMENTS.includes(one.name) && one.family === "K"),
      40,
      0.07,
    ],
    [
      "Eu-152 and Co-60 in HPGe",
      nuclideLines().filter((one) => ["Eu-152", "Co-60"].includes(one.name)),
      2800,
      0.9,
    ],
  ] as const;
  for (const [name, families, fullScaleKev, noiseKev] of cases) {
    const spectrum = wideSpectrum(families, fullScaleKev, noiseKev);
    const found = identify(spectrum).found.map((one) => one.name);
    assert(
      families.every((one) => found.includes(one.name)),
      found.join(),
    );
    const { timeUs } = await race({ rounds: 41 }, { timeUs: () => identify(spectrum) });
    compare(`identifying ${name} twice, against a second`, [timeUs / 500, 1000], "ms", 0.1);
  }
}

export async function fitting(): Promise<void> {
  await identifying();
  if (!process.env.DPPKIT_SAMPLES) return console.log("  The fits need the real steel, in DPPKIT_SAMPLES.");
  const steel = readMca(readSample(STEEL));
  const prepared = prepareFit(steel, { names: ELEMENTS });
  const turns = [];
  for (let turn = 0; turn < TURNS; turn++) {
    const theirs = pymca();
    const { full } = await race({ rounds: 15 }, { full: () => fitSpectrum(steel, { names: ELEMENTS }) });
    const { linear } = await race({ repeats: 20 }, { linear: () => prepared.fit(steel) });
    turns.push({ theirs, full, linear });
  }
  const theirMs = median(turns.map(({ theirs }) => theirs.timeMs));
  compare(
    "a full fit of steel, against PyMca's",
    [median(turns.map(({ full }) => full)) / 1000, theirMs],
    "ms",
    0.5,
  );
  compare("a prepared fit", [median(turns.map(({ linear }) => linear)) / 1000, theirMs], "ms", 0.01);
  for (const { name, netCounts } of prepared.reference.groups.filter(({ family }) => family === "K"))
    compare(`${name} K, net`, [netCounts, turns[0]?.theirs.netCounts[name] ?? 0], "counts");
}
