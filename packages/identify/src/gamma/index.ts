import { entryFor } from "../entry";
import { type LineFamily, xRayFamilies } from "../lines/family";
import { NUCLIDE_ALIASES } from "../lines/nuclide-table";
import { nuclideLines } from "../lines/nuclides";
import { SHIELD_TABLE } from "../lines/shield-table";

export * from "../public";
export { nuclideLines };

let shields: LineFamily[] | undefined;

export const { identify, calibrateFromSource, fitSpectrum, prepareFit } = entryFor(() => {
  shields ??= xRayFamilies(SHIELD_TABLE);
  return { families: [...nuclideLines(), ...shields], aliases: NUCLIDE_ALIASES, kind: "gamma" };
});
