import { entryFor } from "../entry";
import { type LineFamily, xRayFamilies } from "../lines/family";
import { NUCLIDE_ALIASES } from "../lines/nuclide-table";
import { nuclideLines } from "../lines/nuclides";
import { SHIELD_TABLE } from "../lines/shield-table";

export * from "../public";
export { nuclideLines };

let shields: LineFamily[] | undefined;

const entry = entryFor(() => {
  shields ??= xRayFamilies(SHIELD_TABLE);
  return { families: [...nuclideLines(), ...shields], aliases: NUCLIDE_ALIASES, kind: "gamma" };
});

/** Names the nuclides in a spectrum whose calibration is right to about 1%. */
export const identify = entry.identify;
/** Finds the calibration, from any gain, of a spectrum of these nuclides. It refuses to guess. */
export const calibrateFromSource = entry.calibrateFromSource;
/** Fits a calibrated spectrum, and gives the net counts of its nuclides. */
export const fitSpectrum = entry.fitSpectrum;
/** Fits a spectrum, and keeps its model for the quick fitting of others like it. */
export const prepareFit = entry.prepareFit;
