// The row that names the columns. People write it with another separator than the table's, behind a `#`, or
// with spaces inside the names, and a comment in its place may well mention energy.

import { cellText, type Row, splitRows } from "./cells";
import { namesAxis, namesChannel, namesColumn, namesCounts } from "./columns";
import { cellNumber, isNumeric } from "./decimals";

/** Behind a comment's mark, SPEC puts an L. */
const COMMENT_MARK = /^(#+L\s|#+|%|\/\/)\s*/;
const UNIT = /^([([].*|.*[)\]]|\/.*|[km]?ev|in|#|no\.?|nr\.?|number|index|rate|per|s)$/i;

/** Enough to name every column. A longer row is not worth parting in every way. */
export const LONGEST_HEADING = 20_000;
const SHEET_ERROR = /^#(N\/A|NV|[A-Z/0]+[!?])$/;
const PLAIN_NAME = /^([a-z]|d[xy]|time|data|values?|.*(err|sigma|unc|std).*)$/i;

export const isComment = ({ cells: [first = ""] }: Row): boolean =>
  COMMENT_MARK.test(first) && !SHEET_ERROR.test(first);

/** Joins each unit to the name before it, until there are as many names as columns. */
function joinUnits(words: readonly string[], width: number): string[] {
  const names: string[] = [];
  let spare = words.length - width;
  for (const word of words) {
    const bracketed = /^[([]|^[^([]*[)\]]$/.test(word);
    // After a channel, keV is a column of its own.
    const isUnit = UNIT.test(word) && !(/ev$/i.test(word) && namesChannel(names.at(-1) ?? ""));
    if (names.length > 0 && (bracketed || (spare > 0 && isUnit))) {
      names.push(`${names.pop()} ${word}`);
      spare--;
    } else names.push(word);
  }
  return names;
}

/** The ways to part a row into names, the likeliest first. */
function readings(row: Row, separator: string | undefined, width: number): string[][] {
  const text = row.text.trim().replace(COMMENT_MARK, "");
  const at = (mark: string): string[] => splitRows([text], mark)[0]?.cells ?? [];
  const [first = "", ...others] = row.cells;
  const own = separator === " " ? [] : [[first.replace(COMMENT_MARK, ""), ...others], at(separator ?? "\n")];
  // A lone # may itself be the name of the channel column.
  const numbered = first === "#" ? [["channel", ...others]] : [];
  const spaced = [text.split(/\s{2,}|\t/), joinUnits(at(" "), width), at(" ")];
  return [...own, ...["\t", ";", ","].map(at), ...spaced, ...numbered].map((names) => names.map(cellText));
}

/** Whether the columns that the names call channels or energies do rise. */
function axesRise(names: readonly string[], body: readonly Row[]): boolean {
  const valueAt = (row: Row | undefined, column: number): number | undefined =>
    cellNumber(row?.cells[column] ?? "", ".") ?? cellNumber(row?.cells[column] ?? "", ",");
  const sample = body.slice(0, 50);
  return names.every(
    (name, column) =>
      !namesAxis(name) ||
      sample.every(
        (row, at) =>
          !((valueAt(row, column) ?? Number.NaN) < (valueAt(sample[at - 1], column) ?? Number.NaN)),
      ),
  );
}

/** The names that a row gives the columns of the body, if it is their heading. */
export function headingOf(
  row: Row,
  body: readonly Row[],
  separator: string | undefined,
): string[] | undefined {
  if (row.text.length > LONGEST_HEADING) return undefined;
  const width = body.slice(0, 20).reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const narrowest = body.slice(0, 20).reduce((least, { cells }) => Math.min(least, cells.length), width);
  const comment = isComment(row);
  if (/^#\s*(description|tag|model|warning|other)$/.test(row.cells[0] ?? "") && separator !== " ")
    return undefined;
  if (width === 1 && row.cells.length === 1) {
    const name = cellText(row.cells[0] ?? "").replace(COMMENT_MARK, "");
    // Over a lone column, a sentence or a row with a value is a title, whatever it mentions.
    const plain = !/[\d,;:=]/.test(name) && name.split(" ").length <= 3;
    return plain && (namesCounts(name) || (!comment && !name.includes(" "))) ? [name] : undefined;
  }
  const inWords = (names: readonly string[]): boolean => !names.some(isNumeric);
  const all = readings(row, separator, width).filter(inWords);
  const [cells = []] = readings(row, separator, width);
  // A spreadsheet that parts a file at spaces gives the comment's mark, and each unit, a cell of its own.
  const words = comment && cells[0] === "" && cells.length > width ? cells.slice(1) : cells;
  const own = words.length > width ? joinUnits(words, width) : words;
  // Parted as the table is, the row needs no more proof. The last columns may be empty.
  if (separator !== " " && own.length >= width && inWords(own)) {
    const named = own.some(comment ? namesCounts : namesColumn);
    if (own.length > width) return named ? own : undefined;
    if (named || !comment) return own;
  }
  const exact = [width, narrowest]
    .map((count) => all.find((names) => names.length === count && count > 1))
    .find(Boolean);
  if (!exact || (!comment && separator === " " && exact.length === row.cells.length)) return exact;
  const known = exact.filter((name) => namesColumn(name) || PLAIN_NAME.test(name));
  const plausible = namesAxis(exact[0] ?? "") || known.length * 2 > exact.length;
  return plausible && axesRise(exact, body) ? exact : undefined;
}

/** A second heading row, of units alone. */
export function isUnitRow({ cells }: Row): boolean {
  return (
    cells.length > 0 &&
    (cells.length > 1 || /ev/i.test(cells[0] ?? "")) &&
    cells.every((cell) => /^([([].*[)\]]|[km]?ev|-|#)?$/i.test(cell))
  );
}
