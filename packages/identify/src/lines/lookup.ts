import { IdentifyError } from "../errors";
import { isNuclide, type Library, type LineFamily } from "./family";

const isPositive = (value: unknown): boolean => Number.isFinite(value) && Number(value) > 0;

function checkFamily(own: LineFamily, index: number): LineFamily {
  const refuse = (needs: string): never => {
    throw new IdentifyError("INVALID_ARGUMENT", `Added family ${index + 1} needs ${needs}.`);
  };
  if (typeof own?.name !== "string" || !own.name.trim()) refuse("a name");
  if (!["K", "L", "M", "gamma"].includes(own.family)) refuse('a family of "K", "L", "M" or "gamma"');
  if (!Array.isArray(own.lines) || own.lines.length === 0 || own.lines.length > 500) refuse("1 to 500 lines");
  if (!own.lines.every((line) => isPositive(line?.energyKev) && isPositive(line.intensity)))
    refuse("an energyKev and an intensity above 0 in each line");
  if (own.rarity !== undefined && !(own.rarity >= 0 && own.rarity <= 3)) refuse("a rarity from 0 to 3");
  return own;
}

/** The library with a user's families, each of which replaces a built-in one of its name and family. */
export function withLines(library: Library, added: readonly LineFamily[] = []): Library {
  if (!Array.isArray(added) || added.length > 500)
    throw new IdentifyError("INVALID_ARGUMENT", "The added lines must be a list of at most 500 families.");
  const own = added.map(checkFamily);
  const kept = library.families.filter(
    ({ name, family }) => !own.some((one) => one.name === name && one.family === family),
  );
  return { ...library, families: [...kept, ...own] };
}

/** `Cs-137`, `cs137` and `137Cs` have one key. */
function keyOf(name: string): string {
  const plain = name.toLowerCase().replace(/[\s_-]/g, "");
  return plain.replace(/^(\d+)([a-z]{1,2})$/, "$2$1").replace(/^(\d+m)([a-z]{2})$/, "$2$1");
}

function unknownName({ families, kind }: Library, name: string): IdentifyError {
  const symbol = /^[a-z]*/.exec(keyOf(name))?.[0];
  const isotopes = families.filter(
    (one) => isNuclide(one) && one.name.toLowerCase().startsWith(`${symbol}-`),
  );
  const known = [
    kind !== "gamma" && "an element's symbol from Na to U, such as Fe",
    kind !== "xrf" && `a nuclide such as ${isotopes.map((one) => one.name).join(" or ") || "Cs-137"}`,
  ];
  const advice = `Name ${known.filter(Boolean).join(", or ")}, or add its lines.`;
  return new IdentifyError("UNKNOWN_NAME", `No lines are known for "${name.slice(0, 40)}". ${advice}`);
}

/** Every family of each name, in the order of the names. */
export function familiesNamed(library: Library, names: readonly string[]): LineFamily[] {
  if (!Array.isArray(names) || names.length === 0 || names.some((name) => typeof name !== "string"))
    throw new IdentifyError("INVALID_ARGUMENT", 'Give a list of names, such as ["Fe", "Cr"] or ["Cs-137"].');
  const keys = library.families.map(({ name }) => keyOf(name));
  const called = (name: string): LineFamily[] => {
    const key = keyOf(name);
    return library.families.filter((_, at) => keys[at] === key);
  };
  const found = names.flatMap((name) => {
    const alias = Object.entries(library.aliases ?? {}).find(([other]) => keyOf(other) === keyOf(name));
    const own = called(name);
    if (own.length > 0) return own;
    if (alias) return called(alias[1]);
    throw unknownName(library, name);
  });
  return [...new Set(found)];
}
