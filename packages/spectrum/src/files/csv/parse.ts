import { substituted } from "../../calibration";
import { isCount } from "../../check";
import { MAX_CHANNELS, toCounts, total } from "../../counts";
import { ambiguous, cutOff, malformed, quote, SpectrumError } from "../../errors";
import type { Calibration, Spectrum, SpectrumWarning, UnparsedSection } from "../../spectrum";
import { unusedCalibration } from "../axis";
import { checkChannelCount, tidy } from "../numbers";
import type { ReadOptions } from "../text";
import { cellText, type Row, readRows } from "./cells";
import { assignRoles, type Column, namesColumn, namesRate } from "./columns";
import { cellNumber, findDecimalMark, isNumeric } from "./decimals";
import { calibrationOfColumn } from "./energies";
import { parsePreamble } from "./preamble";
import { statedCalibration } from "./stated-calibration";
import { statedTimes } from "./stated-times";
import { findTable, type Table } from "./table";

const MOST_CELLS = 2 ** 21;
const MOST_OTHER_ROWS = 4096;

const isWords = ({ cells }: Row): boolean => cells.length > 0 && !cells.some(isNumeric);

export function looksLikeCsv(lines: readonly string[]): boolean {
  const { rows } = readRows(lines.slice(0, 500));
  const numeric = rows.filter((row) => !row.cells[0]?.startsWith("#") && row.cells.some(isNumeric));
  return (
    numeric.length * 2 > rows.filter((row) => !row.cells[0]?.startsWith("#")).length ||
    (numeric.length > 0 && rows.some((row) => isWords(row) && row.cells.some(namesColumn)))
  );
}

/** Refuses a long table before its rows are split, which is what takes the time and the memory. */
function checkLength(lines: readonly string[]): void {
  let filled = 0;
  for (const [index, line] of lines.entries()) {
    if (/[^\s,;|"]/.test(line) && ++filled > MAX_CHANNELS + MOST_OTHER_ROWS)
      checkChannelCount(filled, index + 1);
  }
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

function checkRows({ body, around, firstLine }: Table, width: number, hasAxis: boolean): void {
  const comments = new Set(around.map(({ line }) => line));
  let expected = firstLine;
  for (const { cells, line } of body) {
    if (cells.length > width) {
      throw ambiguous(
        `This row has ${cells.length} cells and the table has ${width}. Is a number split at a comma?`,
        line,
      );
    }
    while (comments.has(expected)) expected++;
    if (!hasAxis && line !== expected++) {
      throw ambiguous("This empty row may be a channel. Fill it in or delete it.", line - 1);
    }
  }
}

/** A lone column that starts as a .tka file does: two like numbers, and then the empty channels under the threshold. */
function startsWithTimes([live = 0, real = 0, ...counts]: readonly number[]): boolean {
  return (
    counts.length > 8 && live >= 10 && live <= real && live * 2 >= real && counts[0] === 0 && counts[1] === 0
  );
}

/** A file's equation is in its own channel numbers, and its channel 1 may have become our channel 0. */
function forOwnNumbers(calibration: Calibration | undefined, channel?: Column): Calibration | undefined {
  if (!calibration || channel?.values[0] !== 1) return calibration;
  return { coefficientsKev: substituted(calibration.coefficientsKev, 1, 1).map(tidy) };
}

export function parseCsv(lines: readonly string[], options: ReadOptions): Spectrum {
  checkLength(lines);
  const { rows, separator } = readRows(lines);
  const table = findTable(rows, separator);
  const { heading, body } = table;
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
  checkRows(table, width, Boolean(roles.channel ?? roles.energy?.cells[0]));

  const first = firstChannel(roles.channel, body);
  const padded = (column: Column, what: string): number[] => [
    ...new Array<number>(first).fill(0),
    ...numbersOf(column, body, what),
  ];
  const counts = padded(roles.counts, "a count");
  const { fields, channelCount = 0, totalCounts, rest, foreign } = parsePreamble(table.around, separator);
  const warnings: SpectrumWarning[] = [];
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
    warnings.push({ code: "TOTAL_DIFFERS", message });
  }
  if (width === 1 && rows.length === body.length && startsWithTimes(counts)) {
    const message = "If the first two numbers are the live and real time, end the file's name in .tka.";
    warnings.push({ code: "TIMES_MAY_BE_COUNTS", message });
  }
  if (namesRate(roles.counts.name)) {
    const message = `The column ${quote(roles.counts.name)} is read as counts, though its name is a rate's. Totals, rates and uncertainties will be wrong.`;
    warnings.push({ code: "RATES_READ_AS_COUNTS", message });
  }
  const axis = { first, numbered: roles.channel !== undefined };
  const calibration = roles.energy && calibrationOfColumn(roles.energy, axis, warnings);
  // Energies that gave no calibration are kept like any other column.
  const used = [roles.counts, roles.channel, roles.variance];
  if (calibration || body.length < 2 || !roles.energy?.values.some(Boolean)) used.push(roles.energy);
  const unparsed: UnparsedSection[] = columns
    .filter((column) => !used.includes(column))
    .map(({ name, cells, values }) => {
      const kept = cells.map((cell, index) => String(values[index] ?? cellText(cell)));
      return {
        format: "csv",
        section: "column",
        lines: [name, ...new Array<string>(first).fill(""), ...kept],
      };
    });
  if (rest.length > 0) unparsed.unshift({ format: "csv", section: "preamble", lines: rest });
  const variances = roles.variance && padded(roles.variance, "a variance");
  const stated = {
    ...statedTimes(foreign, warnings),
    calibration: calibration ?? forOwnNumbers(statedCalibration(foreign, warnings), roles.channel),
  };
  if (roles.unknownAxis && !stated.calibration)
    warnings.push(unusedCalibration(`may be column ${roles.unknownAxis.number}, which is not headed "keV"`));
  // A file that dppkit wrote may bring the very warning that reading it gives again.
  const brought = fields.warnings ?? [];
  const fresh = warnings.filter(({ message }) => !brought.some((one) => one.message === message));
  return {
    ...stated,
    ...fields,
    counts: toCounts(counts),
    variances: variances && Float64Array.from(variances),
    unparsed,
    warnings: [...brought, ...fresh],
  };
}
