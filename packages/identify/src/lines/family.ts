import { highest } from "../numbers";

/** One X-ray or gamma line. */
export interface Line {
  energyKev: number;
  /** Relative to the other lines of its family. */
  intensity: number;
  /** Such as `Kα1`. A gamma line has none. */
  label?: string;
  /** The shell that an X-ray comes from, such as `L3`. Lines of one shell keep their ratios best. */
  shell?: string;
}

/** Lines that appear together: an element's K, L or M lines, or all that a nuclide emits. */
export interface LineFamily {
  /** Such as `Fe` or `Cs-137`. */
  name: string;
  family: "K" | "L" | "M" | "gamma";
  lines: readonly Line[];
  /** From 0, the default, for what is met every day, to 3. Of two that fit alike, the commoner is named. */
  rarity?: number;
}

/** X-ray fluorescence of a sample, or the radiation of nuclides. */
export type Kind = "xrf" | "gamma";

/** The families that an entry of the package knows, and other names for them. */
export interface Library {
  families: readonly LineFamily[];
  aliases?: Readonly<Record<string, string>>;
  /** Set where the library serves one kind alone. */
  kind?: Kind;
}

export const isNuclide = ({ family }: LineFamily): boolean => family === "gamma";

/** The energy of a nuclide's strongest gamma ray, or 0 if its X-rays are ten times as strong. */
export function mainGammaKev(family: LineFamily): number {
  if (!isNuclide(family)) return 0;
  const line = highest(family.lines, ({ shell, intensity }) => (shell ? intensity / 10 : intensity));
  return line && !line.shell ? line.energyKev : 0;
}

const GREEK: Record<string, string> = { a: "α", b: "β", g: "γ", n: "η" };

/** Reads a table that tooling/line-data generated. */
export function xRayFamilies(table: string): LineFamily[] {
  return table
    .trim()
    .split("\n")
    .map((row) => {
      const [name = "", family = "", ...cells] = row.split(" ");
      const lines = cells.map((cell): Line => {
        const [line = "", subshell, kev, share] = cell.split(":");
        const label = family + line.replace(/^./, (letter) => GREEK[letter] ?? letter);
        return { energyKev: Number(kev), intensity: Number(share), label, shell: family + subshell };
      });
      return { name, family: family as LineFamily["family"], lines };
    });
}
