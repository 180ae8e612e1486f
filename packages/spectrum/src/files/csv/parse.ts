import { checkedFromFile, checkSpectrum, isCount } from "../../check";
import { total } from "../../counts";
import { ambiguous, cutOff, malformed, quote, SpectrumError } from "../../errors";
import type { Calibration, Spectrum, UnparsedSection } from "../../spectrum";
import { calibrationOfAxis } from "../axis";
import { checkChannelCount, kevPerUnit } from "../numbers";
import type { ReadOptions } from "../text";
import { cellText, type Row, readRows } from "./cells";
import { assignRoles, type Column, namesColumn } from "./columns";
import { cellNumber, findDecimalMark, isNumeric } from "./decimals";
import { parsePreamble } from "./preamble";

const MOST_CELLS = 2 ** 21;

const isBlank = ({ cells }: Row): boolean => cells.length === 0;
const startsWithNumber = ({ cells }: Row): boolean => isNumeric(cells.find(Boolean) ?? "");
const isWords = ({ cells }: Row): boolean => cells.length > 0 && !cells.some(isNumeric);

export function looksLikeCsv(lines: readonly string[]): boolean {
  const { rows } = readRows(lines.slice(0, 500));
  const numeric = rows.filter((row) => !row.cells[0]?.startsWith("#") && row.cells.some(isNumeric));
  return (
    numeric.length * 2 > rows.filter((row) => !isBlank(row) && !row.cells[0]?.startsWith("#")).length ||
    (numeric.length > 0 && rows.some((row) => isWords(row) && row.cells.some(namesColumn)))
  );
}

/** Parts the rows into those above the table, its heading if it has one, and its body. */
function findTable(all: readonly Row[]): { above: Row[]; heading: string[]; body: Row[]; firstLine: number } {
  const rows = all.filter((row) => !isBlank(row));
  const firstNumber = rows.findIndex(startsWithNumber);
  const width = rows.at(-1)?.cells.length ?? 0;
  const before = firstNumber < 0 ? rows : rows.slice(0, firstNumber);
  const fits = (row: Row): boolean => isWords(row) && row.cells.length >= width;
  const isRemark = ({ cells }: Row): boolean => /^#\s*(description|warning|other)$/.test(cells[0] ?? "");
  let at = before.findLastIndex((row) => fits(row) && !isRemark(row) && row.cells.some(namesColumn));
  const last = before.at(-1);
  if (at < 0 && last && fits(last) && !last.cells[0]?.startsWith("#")) at = before.length - 1;
  const body = rows.slice(at < 0 ? before.length : at + 1);
  if (body.length === 0) throw new SpectrumError("UNKNOWN_FORMAT", "The file has no rows of numbers.");
  const heading = (rows[at]?.cells ?? []).map((cell) => cellText(cell).replace(/^#\s*/, ""));
  // An empty row may follow a title, but under a column's name it may be the first channel.
  const firstLine = heading.some(namesColumn) ? (rows[at]?.line ?? 0) + 1 : (body[0]?.line ?? 1);
  return { above: at < 0 ? before : rows.slice(0, at), heading, body, firstLine };
}

function numbersOf(column: Column, body: readonly Row[], what: string): number[] {
  return column.values.map((value, index) => {
    if (isCount(value)) return value;
    const cell = column.cells[index] ?? "";
    const fault = cell === "" ? `Column ${column.number} lacks ${what}` : `${quote(cell)} is not ${what}`;
    throw malformed(`${fault}. Correct or delete that row.`, body[index]?.line);
  });
}

/** The channel of the first row. Numbering from 1 is a way of counting; a later start leaves channels out. */
function firstChannel(column: Column | undefined, body: readonly Row[]): number {
  const channels = column ? numbersOf(column, body, "a channel") : [];
  const [first = 0] = channels;
  const stray = channels.findIndex((channel, index) => channel !== Math.max(0, Math.round(first)) + index);
  if (stray >= 0) {
    throw malformed(
      `Channel ${channels[stray]} is out of sequence. Each channel needs one row, in order.`,
      body[stray]?.line,
    );
  }
  checkChannelCount(first + body.length, body[0]?.line ?? 1);
  return first === 1 ? 0 : first;
}

function parseAxis(column: Column, body: readonly Row[], first: number): Calibration {
  const scale = kevPerUnit(column.name);
  const calibration = calibrationOfAxis(
    numbersOf(column, body, "an energy").map((value) => value * scale),
    first,
  );
  if (calibration) return calibration;
  const advice = "If no row is missing, save the energies with more digits or delete their column.";
  throw ambiguous(`The energies in column ${column.number} follow no line or parabola. ${advice}`);
}

function checkRows(body: readonly Row[], firstLine: number, width: number, hasAxis: boolean): void {
  for (const [index, { cells, line }] of body.entries()) {
    if (cells.length > width) {
      throw ambiguous(
        `This row has ${cells.length} cells and the table has ${width}. Is a number split at a comma?`,
        line,
      );
    }
    if (!hasAxis && line !== firstLine + index) {
      throw ambiguous("This empty row may be a channel. Fill it in or delete it.", line - 1);
    }
  }
}

export function parseCsv(lines: readonly string[], options: ReadOptions): Spectrum {
  const { rows, separator } = readRows(lines);
  const { above, heading, body, firstLine } = findTable(rows);
  const width = heading.length || (body[0]?.cells.length ?? 0);
  checkChannelCount(body.length, body.at(-1)?.line ?? 1);
  if (width * body.length > MOST_CELLS)
    throw new SpectrumError("FILE_TOO_LARGE", `A table can have at most ${MOST_CELLS} cells.`);
  const mark = options.decimalMark ?? findDecimalMark(body, separator);
  const columns = Array.from({ length: width }, (_, index): Column => {
    const cells = body.map((row) => row.cells[index] ?? "");
    return {
      number: index + 1,
      name: heading[index] ?? "",
      cells,
      values: cells.map((cell) => cellNumber(cell, mark)),
    };
  }).filter(({ name, cells }) => name || cells.some(Boolean));
  const roles = assignRoles(columns, options.spectrumNumber);
  checkRows(body, firstLine, width, Boolean(roles.channel ?? roles.energy));

  const first = firstChannel(roles.channel, body);
  const padded = (column: Column, what: string): number[] => [
    ...new Array<number>(first).fill(0),
    ...numbersOf(column, body, what),
  ];
  const counts = padded(roles.counts, "a count");
  const { fields, channelCount = 0, totalCounts, rest } = parsePreamble(above);
  if (counts.length < channelCount) {
    throw cutOff(
      `There are ${counts.length} channels, and the channel_count row says ${channelCount}`,
      lines.length,
    );
  }
  // Only a warning, since the counts may have been edited on purpose. A spreadsheet rounds fractions.
  if (
    totalCounts !== undefined &&
    counts.every(Number.isInteger) &&
    Math.abs(total(counts) - totalCounts) >= 1
  ) {
    const message = `The counts add up to ${total(counts)}, not the stated ${totalCounts}. They were edited, or the last row is cut off.`;
    fields.warnings?.push({ code: "TOTAL_DIFFERS", message });
  }
  const energy = body.length > 1 ? roles.energy : undefined;
  if (energy && !/ev(?![a-z])/i.test(energy.name)) {
    const message = `Column ${energy.number} names no unit, and is read as keV. Head it "eV" or "keV" to be sure.`;
    fields.warnings?.push({ code: "ENERGY_UNIT_ASSUMED", message });
  }
  const unparsed: UnparsedSection[] = columns
    .filter((column) => !Object.values(roles).includes(column))
    .map(({ name, cells, values }) => {
      const kept = cells.map((cell, index) => String(values[index] ?? cellText(cell)));
      return {
        format: "csv",
        section: "column",
        lines: [name, ...new Array<string>(first).fill(""), ...kept],
      };
    });
  if (rest.length > 0) unparsed.unshift({ format: "csv", section: "preamble", lines: rest });
  const calibration = energy && parseAxis(energy, body, first);
  const variances = roles.variance && padded(roles.variance, "a variance");
  return checkedFromFile(() => checkSpectrum({ ...fields, counts, variances, calibration, unparsed }));
}
