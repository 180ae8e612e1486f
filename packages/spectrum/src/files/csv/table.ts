import { SpectrumError } from "../../errors";
import type { Row } from "./cells";
import { namesColumn } from "./columns";
import { isNumeric } from "./decimals";
import { headingOf, isComment, isUnitRow, LONGEST_HEADING } from "./heading";

export interface Table {
  /** The rows above, among and below the counts. */
  around: Row[];
  heading: string[];
  body: Row[];
  /** The line at which the counts start, if no empty row stands among them. */
  firstLine: number;
}

/** Settings and lists of ROIs above the table can have this many rows that start with a number. */
const MOST_STRAY_ROWS = 32;

/** pandas numbers the columns that have no names, and leaves the cell above its index empty. */
const numbersColumns = ({ cells }: Row, next?: Row): boolean =>
  cells.length > 1 &&
  next?.cells[0] === "0" &&
  cells.every((cell, at) => cell === (at === 0 ? "" : String(at - 1)));

const startsWithNumber = ({ cells }: Row): boolean => isNumeric(cells.find(Boolean) ?? "");
const isRule = ({ text }: Row): boolean =>
  text.length <= LONGEST_HEADING && /^[\s#%]*[-=_*]{3}[-=_*\s,;|+]*$|^\s*(#+|```\w*)\s*$/.test(text);

/** The first row of numbers, or the first after a heading that has only a few of them above it. */
function findStart(rows: readonly Row[], separator: string | undefined): number {
  const numeric = rows.flatMap((row, index) => (startsWithNumber(row) ? [index] : []));
  const headed = numeric.slice(0, MOST_STRAY_ROWS + 1).findLast((index, above) => {
    const row = rows[index - 1];
    if (!row || startsWithNumber(row) || above * 2 >= numeric.length) return false;
    // Numbers of the table's own shape may be its first rows, with the heading repeated below them.
    const shape = rows[index]?.cells.length;
    const [last = -1, before = -2] = numeric.slice(0, above).reverse();
    if (last === index - 2 && before === last - 1 && rows[last]?.cells.length === shape) return false;
    return headingOf(row, rows.slice(index, index + 50), separator)?.some(namesColumn);
  });
  return headed ?? numeric[0] ?? rows.length;
}

/** Parts the rows into the table's heading, if it has one, its body, and the rest. */
export function findTable(all: readonly Row[], separator: string | undefined): Table {
  const rows = all.filter((row, at) => !isRule(row) && !(at === 0 && numbersColumns(row, all[1])));
  let start = findStart(rows, separator);
  const last = rows.findLastIndex(startsWithNumber);
  if (last < start) throw new SpectrumError("UNKNOWN_FORMAT", "The file has no rows of numbers.");
  // Under a single column a word may be a damaged count. Under several, a damaged row still starts with a number.
  const wide = (rows[last]?.cells.length ?? 0) > 1;
  const isFooter = (row: Row): boolean =>
    isComment(row) ||
    (wide && /^\p{L}{3}/u.test(row.cells[0] ?? "") && !/^(nan|inf)/i.test(row.cells[0] ?? "")) ||
    /^(total|sum)/i.test(row.cells[0] ?? "");
  const end = rows.findLastIndex((row) => !isFooter(row)) + 1;
  const sample = rows.slice(start, Math.min(end, start + 50)).filter((row) => !isComment(row));

  const names = (at: number): string[] | undefined => rows[at] && headingOf(rows[at], sample, separator);
  const above = rows[start - 1];
  const units = above && isUnitRow(above) && names(start - 2)?.some(namesColumn) ? above.cells : undefined;
  // A heading that names the columns holds even when a comment or a damaged row stands under it.
  let at = units
    ? start - 2
    : rows.slice(0, start).findLastIndex((_, index) => index >= start - 4 && names(index)?.some(namesColumn));
  if (at < 0 && names(start - 1)) at = start - 1;
  if (at >= 0 && !units) start = at + 1;
  const heading = (names(at) ?? []).map((name, column) => `${name} ${units?.[column] ?? ""}`.trim());

  const inside = rows.slice(start, end);
  const body = inside.filter((row) => !isComment(row));
  // An empty row may follow a title, but under a column's name it may be the first channel.
  const lineAbove = heading.some(namesColumn) ? all[all.indexOf(body[0] as Row) - 1]?.line : undefined;
  return {
    around: [...rows.slice(0, at < 0 ? start : at), ...inside.filter(isComment), ...rows.slice(end)],
    heading,
    body,
    firstLine: lineAbove === undefined ? (body[0]?.line ?? 1) : lineAbove + 1,
  };
}
