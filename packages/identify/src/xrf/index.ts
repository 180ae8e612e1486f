import { entryFor } from "../entry";
import { elementLines } from "../lines/elements";

export * from "../public";
export { elementLines };

const entry = entryFor(() => ({
  families: elementLines(),
  kind: "xrf",
}));

/** Names the elements in a spectrum whose calibration is right to about 1%. */
export const identify = entry.identify;
/** Finds the calibration, from any gain, of a spectrum of these elements. It refuses to guess. */
export const calibrateFromSource = entry.calibrateFromSource;
/** Fits a calibrated spectrum, and gives the net counts of its elements. */
export const fitSpectrum = entry.fitSpectrum;
/** Fits a spectrum, and keeps its model for the quick fitting of others like it. */
export const prepareFit = entry.prepareFit;
