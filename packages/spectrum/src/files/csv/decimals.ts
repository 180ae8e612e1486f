import { ambiguous, quote } from "../../errors";
import { parseNumber } from "../numbers";
import type { Row } from "./cells";

type Mark = "." | ",";

/** `1,234` and `1.234` are a thousand and more in one country, and little over one in another. */
const EITHER = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = {
  ".": /^[+-]?[1-9]\d{0,2}([,'’\s]\d{3}){1,5}(\.\d*)?$/,
  ",": /^[+-]?[1-9]\d{0,2}([.'’\s]\d{3}){1,5}(,\d*)?$/,
};

export function cellNumber(cell: string, mark: Mark): number | undefined {
  const grouping = mark === "." ? "," : ".";
  if (GROUPED[mark].test(cell)) return parseNumber(cell.replaceAll(grouping, "").replace(/['’\s]/g, ""));
  return cell.includes(grouping) ? undefined : parseNumber(cell);
}

export const isNumeric = (cell: string): boolean =>
  (cellNumber(cell, ".") ?? cellNumber(cell, ",")) !== undefined;

/** The decimal mark that the table's own numbers show. */
export function findDecimalMark(rows: readonly Row[], separator: string | undefined): Mark {
  let doubt: { cell: string; line: number } | undefined;
  for (const { cells, line } of rows) {
    for (const cell of cells.filter((one) => /[.,]/.test(one))) {
      const [point, comma] = [cellNumber(cell, "."), cellNumber(cell, ",")];
      if (EITHER.test(cell)) doubt ??= { cell, line };
      else if (point !== comma) return point === undefined ? "," : ".";
    }
  }
  if (!doubt || separator === ",") return ".";
  const advice = "Save the numbers without thousands separators, or name the decimal mark.";
  throw ambiguous(`${quote(doubt.cell)} may be thousands or a fraction. ${advice}`, doubt.line);
}
