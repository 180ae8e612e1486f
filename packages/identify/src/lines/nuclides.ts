import { DAUGHTER_TABLE } from "./daughter-table";
import { type Line, type LineFamily, xRayFamilies } from "./family";
import { NUCLIDE_TABLE } from "./nuclide-table";

function readNuclides(): LineFamily[] {
  const daughters = new Map(xRayFamilies(DAUGHTER_TABLE).map((one) => [`${one.name}-${one.family}`, one]));
  const linesOf = (cell: string): Line[] => {
    const [what = "", percent] = cell.split(":");
    const daughter = daughters.get(what);
    if (!daughter) return [{ energyKev: Number(what), intensity: Number(percent) }];
    return daughter.lines.map((line) => ({
      ...line,
      intensity: line.intensity * Number(percent),
      label: `${daughter.name} ${line.label}`,
    }));
  };
  return NUCLIDE_TABLE.trim()
    .split(/\n(?! )/)
    .map((row) => {
      const [name = "", rarity, ...cells] = row.split(/\s+/);
      const lines = cells.flatMap(linesOf).sort((a, b) => a.energyKev - b.energyKev);
      return { name, family: "gamma", rarity: Number(rarity), lines };
    });
}

let families: LineFamily[] | undefined;

/** The gamma and X-ray lines of nuclides and natural chains, with intensities in photons per 100 decays. */
export function nuclideLines(): readonly LineFamily[] {
  families ??= readNuclides();
  return families;
}
