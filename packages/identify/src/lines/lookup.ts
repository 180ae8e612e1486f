import { IdentifyError } from "../errors";
import { isNuclide, type Library, type LineFamily } from "./family";

const isPositive = (value: unknown): boolean => Number.isFinite(value) && Number(value) > 0;
const isOptionalText = (value: unknown): boolean => value === undefined || typeof value === "string";

function checkFamily(own: LineFamily, index: number): LineFamily {
  const refuse = (needs: string): never => {
    throw new IdentifyError("INVALID_ARGUMENT", `Added family ${index + 1} needs ${needs}.`);
  };
  if (typeof own?.name !== "string" || !own.name.trim()) refuse("a name");
  if (!["K", "L", "M", "gamma"].includes(own.family)) refuse('a family of "K", "L", "M" or "gamma"');
  if (!Array.isArray(own.lines) || own.lines.length === 0 || own.lines.length > 500) refuse("1 to 500 lines");
  if (!own.lines.every((line) => isPositive(line?.energyKev) && isPositive(line.intensity)))
    refuse("an energyKev and an intensity above 0 in each line");
  if (!own.lines.every(({ label, shell }) => [label, shell].every(isOptionalText)))
    refuse("text in each label and shell that it gives");
  const { rarity = 0 } = own;
  if (typeof rarity !== "number" || !(rarity >= 0 && rarity <= 3)) refuse("a rarity from 0 to 3");
  return own;
}

/** The library with a user's families, each of which replaces a built-in one of its name and family. */
export function withLines(library: Library, added: readonly LineFamily[] = []): Library {
  if (!Array.isArray(added) || added.length > 500)
    throw new IdentifyError("INVALID_ARGUMENT", "The added lines must be a list of at most 500 families.");
  if (added.length === 0) return library;
  // Names are looked up in any spelling, so `fe` is iron, and is reported as `Fe`.
  const spellings = new Map(library.families.map(({ name }) => [keyOf(name), name]));
  const own: LineFamily[] = [];
  const isAdded = ({ name, family }: LineFamily): boolean =>
    own.some((one) => one.name === name && one.family === family);
  for (const given of added.map(checkFamily)) {
    const family = { ...given, name: spellings.get(keyOf(given.name)) ?? given.name };
    if (isAdded(family)) {
      const message = `Added family ${own.length + 1} has the name and family of an earlier one. Put their lines together.`;
      throw new IdentifyError("INVALID_ARGUMENT", message);
    }
    spellings.set(keyOf(family.name), family.name);
    own.push(family);
  }
  const kept = library.families.filter((family) => !isAdded(family));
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
