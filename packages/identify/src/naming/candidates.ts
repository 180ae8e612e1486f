import type { DetectorType } from "../detector";
import { isNuclide, type Kind, type Library, type LineFamily, mainGammaKev } from "../lines/family";
import { ANNIHILATION_KEV } from "./artefacts";
import type { Candidate } from "./explain";

/** Any positron gives this line, so that it names no nuclide by itself. */
export const ANNIHILATION: LineFamily = {
  name: "annihilation",
  family: "gamma",
  lines: [{ energyKev: ANNIHILATION_KEV, intensity: 1 }],
};

/** The one source of fluorescence whose own lines are no element's. */
const EXCITING_SOURCE = "Am-241";
const COST_OF_RARITY = 1.1;

/** The families that can be in a spectrum of this kind. The `named` ones are known to be there. */
export function candidatesFor(
  library: Library,
  kind: Kind | undefined,
  detector: DetectorType,
  named: readonly LineFamily[] = [],
): Candidate[] {
  const costOf = (family: LineFamily): number | undefined => {
    if (named.includes(family)) return -1;
    const cost = COST_OF_RARITY * (family.rarity ?? 0);
    if (kind === "xrf" && isNuclide(family)) return family.name === EXCITING_SOURCE ? 2 : undefined;
    // Few put a source of hard gamma rays before silicon, which sees only its X-rays.
    if (!kind && isNuclide(family)) return cost + (detector === "Si" && mainGammaKev(family) > 200 ? 1 : 0.3);
    if (kind !== "gamma" || isNuclide(family)) return cost;
    // A source makes its holder and its shield fluoresce. A scintillator cannot tell one metal from the next.
    if (family.name === "Pb") return 0;
    return detector === "scintillator" ? undefined : cost + 2.5;
  };
  const candidates = library.families.flatMap((family) => {
    const cost = costOf(family);
    return cost === undefined ? [] : [{ family, cost }];
  });
  return kind === "xrf" ? candidates : [...candidates, { family: ANNIHILATION, cost: 0.3 }];
}
