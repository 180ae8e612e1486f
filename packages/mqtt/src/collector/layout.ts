import { join } from "node:path";
import { namesIn } from "@dppkit/store";

const PER_FOLDER = 1000;

/** A series of one detector. Both parts have been checked: one is a number, the other digits in a fixed form. */
export interface SeriesName {
  detector: number;
  series: string;
}

const digits = (value: number, width: number): string => String(Math.floor(value)).padStart(width, "0");

export function seriesFolder(root: string, { detector, series }: SeriesName): string {
  return join(root, String(detector), series);
}

/** By millions and thousands, so that no folder gets more than a thousand frames. */
export function framePath(root: string, name: SeriesName, index: number): string {
  const [millions, thousands] = [index / PER_FOLDER ** 2, (index / PER_FOLDER) % PER_FOLDER];
  return join(
    seriesFolder(root, name),
    digits(millions, 3),
    digits(thousands, 3),
    `${digits(index, 9)}.json`,
  );
}

/** The numbers among the names in a folder, in any of the roots. Other files are not the collector's. */
async function numbersIn(folders: readonly string[], form: RegExp, down: boolean): Promise<number[]> {
  const names = (await Promise.all(folders.map(namesIn))).flat().filter((name) => form.test(name));
  const numbers = [...new Set(names.map((name) => Number.parseInt(name, 10)))];
  return numbers.sort((a, b) => (down ? b - a : a - b));
}

/** The frames of a series that are in any of the roots, from `first` to `last`. It lists only folders in that range. */
export async function* storedIndexes(
  roots: readonly string[],
  name: SeriesName,
  { first = 0, last = Number.POSITIVE_INFINITY, down = false } = {},
): AsyncGenerator<number, void> {
  const overlaps = (from: number, length: number): boolean => from <= last && from + length > first;
  const tops = roots.map((root) => seriesFolder(root, name));
  for (const millions of await numbersIn(tops, /^\d{3,7}$/, down)) {
    if (!overlaps(millions * PER_FOLDER ** 2, PER_FOLDER ** 2)) continue;
    const middles = tops.map((top) => join(top, digits(millions, 3)));
    for (const thousands of await numbersIn(middles, /^\d{3}$/, down)) {
      const from = (millions * PER_FOLDER + thousands) * PER_FOLDER;
      if (!overlaps(from, PER_FOLDER)) continue;
      const leaves = middles.map((middle) => join(middle, digits(thousands, 3)));
      for (const index of await numbersIn(leaves, /^\d{9,13}\.json$/, down))
        if (overlaps(index, 1) && index >= from && index < from + PER_FOLDER) yield index;
    }
  }
}
