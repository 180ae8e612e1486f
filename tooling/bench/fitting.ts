import assert from "node:assert";
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { elementLines, fitSpectrum, identify, type LineFamily, nuclideLines } from "@dppkit/identify";
import { createSpectrum, readMca, type Spectrum } from "@dppkit/spectrum";
import { readSample, samplePath } from "../testing/samples";
import { compare, median } from "./measure";

const STEEL = "known/steel-316.mca";
const ELEMENTS = ["Cr", "Mn", "Fe", "Ni", "Cu", "Mo"];
const TURNS = 3;

const TIMER = `import { readFileSync } from "node:fs";
import { fitSpectrum, identify, prepareFit } from "@dppkit/identify";
import { createSpectrum } from "@dppkit/spectrum";
const { work, fields, names, rounds } = JSON.parse(readFileSync(0, "utf8"));
const spectrum = createSpectrum(fields);
const prepared = work === "prepared" && prepareFit(spectrum, { names });
const run = { identify: () => identify(spectrum), full: () => fitSpectrum(spectrum, { names }), prepared: () => prepared.fit(spectrum) }[work];
const timesMs = Array.from({ length: 2 * rounds }, () => {
  const startMs = performance.now();
  run();
  return performance.now() - startMs;
});
console.log(JSON.stringify(timesMs.slice(rounds)));`;

/** The median time once warm. It is taken in plain Node, since tsx names every closure, which adds half to it. */
function timeMs(work: "identify" | "full" | "prepared", spectrum: Spectrum, rounds: number): number {
  const input = JSON.stringify({
    work,
    fields: { ...spectrum, counts: [...spectrum.counts] },
    names: ELEMENTS,
    rounds,
  });
  const cwd = fileURLToPath(new URL(".", import.meta.url));
  return median(
    JSON.parse(
      execFileSync(process.execPath, ["--input-type=module", "-e", TIMER], { input, cwd, encoding: "utf8" }),
    ),
  );
}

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

function identifying(): void {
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
    compare(
      `identifying ${name} twice, against a second`,
      [2 * timeMs("identify", spectrum, 21), 1000],
      "ms",
      0.1,
    );
  }
}

export function fitting(): void {
  identifying();
  if (!process.env.DPPKIT_SAMPLES) {
    console.log("  The fits need the real steel, in DPPKIT_SAMPLES.");
    return;
  }
  const steel = readMca(readSample(STEEL));
  const turns = Array.from({ length: TURNS }, () => ({
    theirs: pymca(),
    full: timeMs("full", steel, 21),
    prepared: timeMs("prepared", steel, 301),
  }));
  const theirMs = median(turns.map(({ theirs }) => theirs.timeMs));
  compare(
    "a full fit of steel, against PyMca's",
    [median(turns.map(({ full }) => full)), theirMs],
    "ms",
    0.5,
  );
  compare("100 prepared fits", [100 * median(turns.map(({ prepared }) => prepared)), theirMs], "ms", 1);
  for (const { name, family, netCounts } of fitSpectrum(steel, { names: ELEMENTS }).groups) {
    if (family === "K")
      compare(`${name} K, net`, [netCounts, turns[0]?.theirs.netCounts[name] ?? 0], "counts");
  }
}
