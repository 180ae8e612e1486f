import { entryFor } from "./entry";
import { elementLines } from "./lines/elements";
import { NUCLIDE_ALIASES } from "./lines/nuclide-table";
import { nuclideLines } from "./lines/nuclides";

export * from "./public";
export { elementLines, nuclideLines };

const entry = entryFor(() => ({
  families: [...elementLines(), ...nuclideLines()],
  aliases: NUCLIDE_ALIASES,
}));

/** Names the elements or nuclides in a spectrum whose calibration is right to about 1%. */
export const identify = entry.identify;
/** Finds the calibration, from any gain, of a spectrum of these elements or nuclides. It refuses to guess. */
export const calibrateFromSource = entry.calibrateFromSource;
/** Fits a calibrated spectrum, and gives the net counts of its elements or nuclides. */
export const fitSpectrum = entry.fitSpectrum;
/** Fits a spectrum, and keeps its model for the quick fitting of others like it. */
export const prepareFit = entry.prepareFit;
