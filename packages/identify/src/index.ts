import { entryFor } from "./entry";
import { elementLines } from "./lines/elements";
import { NUCLIDE_ALIASES } from "./lines/nuclide-table";
import { nuclideLines } from "./lines/nuclides";

export * from "./public";
export { elementLines, nuclideLines };

export const { identify, calibrateFromSource, fitSpectrum, prepareFit } = entryFor(() => ({
  families: [...elementLines(), ...nuclideLines()],
  aliases: NUCLIDE_ALIASES,
}));
