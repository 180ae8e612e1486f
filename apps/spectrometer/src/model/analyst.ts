// The worker that names and fits peaks, so that the page stays quick. The line tables are only in here.
import { calibrateFromSource, elementLines, fitSpectrum, identify, nuclideLines } from "@dppkit/identify";
import type { Spectrum } from "@dppkit/spectrum";

const JOBS = {
  identify: (spectrum: Spectrum) => identify(spectrum),
  fit: (spectrum: Spectrum) => fitSpectrum(spectrum),
  calibrate: (spectrum: Spectrum, source: string[]) => calibrateFromSource(spectrum, source),
  lines(name: string) {
    const plain = (text: string): string => text.toLowerCase().replace(/\W/g, "");
    return [...elementLines(), ...nuclideLines()].filter((family) => plain(family.name) === plain(name));
  },
};

export type Jobs = typeof JOBS;

addEventListener("message", ({ data: { id, job, args } }) => {
  try {
    postMessage({ id, result: (JOBS[job as keyof Jobs] as (...args: unknown[]) => unknown)(...args) });
  } catch (error) {
    postMessage({ id, problem: (error as Error).message });
  }
});
