import type { Spectrum, UnparsedSection } from "../../spectrum";
import { oneLine, splitAt, windowsLines } from "../text";
import { keptLines, keptSections } from "../unparsed";
import { calibrationLines } from "./calibration";
import { measurementRows, noteLines, titleRows } from "./header";
import {
  CALIBRATION,
  CONFIGURATION,
  DATA,
  HEADER,
  KNOWN_SECTIONS,
  NOTE_MARKS,
  ROI,
  STATUS,
} from "./sections";
import { type Row, statusRows } from "./status";

/** PyMca finds a section's marker anywhere in a line, so no text may hold `<<`. */
const inert = (line: string): string => line.replace(/[\p{Cc}\u2028\u2029]+/gu, " ").replace(/<(?=<)/g, "< ");

function section(name: string, lines: readonly string[], { closed = false } = {}): string[] {
  if (lines.length === 0) return [];
  const safeName = oneLine(name).replace(/[<>]/g, "");
  return [`<<${safeName}>>`, ...lines.map(inert), ...(closed ? [`<<${safeName} END>>`] : [])];
}

/** A kept line takes the place of a row that has no value. Those with other keys come last. */
function rowLines(rows: readonly Row[], kept: readonly string[], separator: string): string[] {
  const keyOf = (line: string): string => splitAt(line, separator.trim())[0];
  const own = rows.flatMap(([key, value, fallback]) => {
    const stated = kept.filter((line) => keyOf(line) === key);
    if (value === undefined && stated.length > 0) return stated;
    const shown = value ?? fallback;
    return shown === undefined ? [] : [`${key}${separator}${shown}`];
  });
  return [...own, ...kept.filter((line) => !rows.some(([key]) => key === keyOf(line)))];
}

/** PyMca takes any lone number after the data for one more channel, so such a section must come before. */
const holdsNumbers = ({ lines }: UnparsedSection): boolean =>
  lines.some((line) => /^[\d\s.,;"e+-]+$/i.test(line));

export function printMca(spectrum: Spectrum, annotations: readonly string[]): Uint8Array {
  const { counts, calibration, rois = [], configuration = [] } = spectrum;
  const kept = (name: string): string[] => keptLines(spectrum, "mca", name);
  const foreign = keptSections(spectrum, "mca").filter((one) => !KNOWN_SECTIONS.includes(one.section));
  const printKept = (one: UnparsedSection): string[] => section(one.section, one.lines, { closed: true });
  const commands = configuration.map(
    ({ command, value, comment }) => `${command}=${value};${comment ? `    ${comment}` : ""}`,
  );
  return windowsLines([
    ...section(HEADER, [
      ...rowLines(titleRows(spectrum), [], " - "),
      ...noteLines(spectrum),
      ...annotations.map((line) => NOTE_MARKS.other + line),
      ...rowLines(measurementRows(spectrum), kept(HEADER), " - "),
    ]),
    ...section(CALIBRATION, calibration ? calibrationLines(calibration, counts.length) : kept(CALIBRATION)),
    ...section(
      ROI,
      rois.map(({ low, high }) => `${low} ${high}`),
    ),
    ...foreign.filter(holdsNumbers).flatMap(printKept),
    `<<${DATA}>>`,
    counts.join("\r\n"),
    "<<END>>",
    ...section(CONFIGURATION, [...commands, ...kept(CONFIGURATION)], { closed: true }),
    ...foreign.filter((one) => !holdsNumbers(one)).flatMap(printKept),
    ...section(STATUS, rowLines(statusRows(spectrum), kept(STATUS), ": "), { closed: true }),
  ]);
}
