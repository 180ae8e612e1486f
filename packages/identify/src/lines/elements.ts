import { ELEMENT_TABLE } from "./element-table";
import { type LineFamily, xRayFamilies } from "./family";

/** By how often each is met in alloys, minerals, pigments and instruments. The rest have a rarity of 3. */
const BY_RARITY = [
  "Al Si S Cl Ar K Ca Ti Cr Mn Fe Ni Cu Zn Sr Zr Mo Ag Sn Ba Au Pb",
  "Mg P V Co Ga Ge As Se Br Rb Y Nb Rh Pd Cd In Sb I W Pt Hg Bi",
  "Na Sc Te Cs La Ce Nd Sm Gd Tb Dy Er Yb Hf Ta Tl Th U",
];
/** These have no stable isotope, and no sample holds enough of them to fluoresce. */
const FLEETING = "Tc Pm Po At Rn Fr Ra Ac Pa".split(" ");

function rarityOf(name: string): number {
  const rank = BY_RARITY.findIndex((names) => names.split(" ").includes(name));
  if (rank >= 0) return rank;
  return FLEETING.includes(name) ? 6 : 3;
}

let families: LineFamily[] | undefined;

/** The K, L and M families of the elements from Na to U, where their strongest line is above 0.9 keV. */
export function elementLines(): readonly LineFamily[] {
  families ??= xRayFamilies(ELEMENT_TABLE).map((family) => ({ ...family, rarity: rarityOf(family.name) }));
  return families;
}
