import { cutOff, malformed, SpectrumError } from "../../errors";
import type { Line } from "../text";

export const HEADER = "PMCA SPECTRUM";
export const CALIBRATION = "CALIBRATION";
export const ROI = "ROI";
export const DATA = "DATA";
export const CONFIGURATION = "DP5 CONFIGURATION";
export const STATUS = "DPP STATUS";
export const KNOWN_SECTIONS = [HEADER, CALIBRATION, ROI, DATA, CONFIGURATION, STATUS];
/** Our name for lines that stand outside every section. */
const OUTSIDE = "OTHER";

export const NOTE_MARKS = { general: "<gen>", system: "<sys>", other: "<not>" } as const;

export interface Section {
  name: string;
  lines: Line[];
  /** The line of the marker that closes it, where there is one. */
  endLine?: number;
}

/** A spreadsheet that saves the file pads a marker with separators, and may quote it. */
const MARKER = /^#?\s*"?<<([^<>]{1,80})>>"?[\s,;]*$/;

export function looksLikeMca(lines: readonly string[]): boolean {
  return lines.some(
    (line) =>
      line.includes("<<") && [HEADER, DATA].includes(MARKER.exec(line.trim())?.[1]?.toUpperCase() ?? ""),
  );
}

/** The file's sections, without blank lines. The data section is there once, and whole. */
export function splitSections(lines: readonly string[]): Section[] {
  if (!looksLikeMca(lines)) {
    throw new SpectrumError("UNKNOWN_FORMAT", "This is not an .mca file: it has no <<DATA>> section.");
  }
  const sections: Section[] = [];
  let open: Section | undefined;
  let hasData = false;
  for (const [index, raw] of lines.entries()) {
    const number = index + 1;
    const line = raw.trim();
    const name = MARKER.exec(line)?.[1]?.toUpperCase();
    if (name === undefined) {
      // People put # before every line but the counts, so that numpy and gnuplot can load the file.
      const text = line.startsWith("#") && open?.name !== DATA ? line.slice(1).trim() : line;
      if (text === "") continue;
      open ??= { name: OUTSIDE, lines: [] };
      if (sections.at(-1) !== open) sections.push(open);
      // A word processor makes a dash of the hyphen in `LABEL - eV`.
      open.lines.push({ text: text.replace(/^([A-Z_]+\s)[–—]/, "$1-"), number });
    } else if (name === "END" || name.endsWith(" END")) {
      if (open && (open.name !== DATA || name === "END")) open.endLine = number;
      else if (open) throw cutOff("The counts have no <<END>>", number);
      open = undefined;
    } else {
      if (open?.name === DATA) throw cutOff("The counts have no <<END>>", number);
      if (name === DATA && hasData)
        throw malformed("A second spectrum starts. Give each its own file.", number);
      hasData ||= name === DATA;
      open = { name, lines: [] };
      sections.push(open);
    }
  }
  if (!hasData) throw cutOff("There is no <<DATA>> section", lines.length);
  if (open?.name === DATA) throw cutOff("The counts have no <<END>>", lines.length);
  return sections;
}
