import { oneLine } from "../text";
import { namesColumn } from "./columns";

export interface Row {
  cells: string[];
  /** Its first line, as written. */
  text: string;
  line: number;
}

const SEPARATORS = ["\t", ";", "|", ",", " "];
const OWN_ROW = /^"?# channel_count"?([\t;|,])/;
const SAMPLE_LINES = 20;
const MOST_COLUMNS = 1024;

/** The separator that most of the last lines have, since the first ones may be a title. */
function findSeparator(lines: readonly string[]): string | undefined {
  const sample = lines
    .filter((line) => /\d/.test(line))
    .slice(-SAMPLE_LINES)
    .map((line) => line.replace(/"[^"]*"/g, "0").trim())
    .filter((line) => /^[^#a-z]/i.test(line) || (/\d$/.test(line) && !line.startsWith("#")));
  // Columns that are parted by spaces can have decimal commas.
  if (
    sample.length > 0 &&
    sample.every(
      (line) => /^[^\t;|]*$/.test(line) && /\d +[-\d]/.test(line) && !/, /.test(line) && !/,\S*,/.test(line),
    )
  ) {
    const widths = new Set(sample.map((line) => line.split(/ +/).length));
    if (widths.size === 1) return " ";
  }
  return SEPARATORS.find((mark) => sample.filter((line) => line.includes(mark)).length * 2 > sample.length);
}

/** RFC 4180, but a stray quote is text. A quoted cell may run over several lines. Empty rows are left out. */
export function splitRows(lines: readonly string[], separator: string): Row[] {
  const rows: Row[] = [];
  let row: Row = { cells: [], text: lines[0] ?? "", line: 1 };
  let cell = "";
  let quoted = false;
  const endCell = (): void => {
    if ((separator !== " " || cell !== "") && row.cells.length < MOST_COLUMNS) row.cells.push(cell.trim());
    cell = "";
  };
  for (const [index, line] of lines.entries()) {
    for (let at = 0; at < line.length; at++) {
      const character = line.charAt(at);
      if (character === '"' && quoted && line[at + 1] === '"') cell += line.charAt(at++);
      else if (character === '"' && (quoted || cell === "")) quoted = !quoted;
      else if (character === separator && !quoted) endCell();
      else if (character !== " " || cell !== "") cell += character;
    }
    // A comment ends with its line, whatever quotes it has.
    if (/^\s*#\s*[^\s,;]*\s/.test(row.text) && !/^# \w+[,;\t]/.test(row.text)) quoted = false;
    if (quoted && index < lines.length - 1) cell += "\n";
    else {
      endCell();
      while (row.cells.at(-1) === "") row.cells.pop();
      if (row.cells.length > 0) rows.push(row);
      row = { cells: [], text: lines[index + 1] ?? "", line: index + 2 };
    }
  }
  return rows;
}

/** A spreadsheet that expects semicolons puts each row in one cell, where `3,120` would pass for a fraction. */
function isTableInOneColumn(rows: readonly Row[]): boolean {
  if (rows.some(({ cells }) => cells.length > 1)) return false;
  const texts = rows.map(({ cells }) => cells[0] ?? "");
  const start = texts.findIndex((text) => /^[-\d]/.test(text));
  const names = texts[start - 1]?.split(",", MOST_COLUMNS) ?? [];
  return (
    names.length > 1 && names.some(namesColumn) && texts.slice(start).every((text) => text.includes(","))
  );
}

/** The rows, each without its trailing empty cells, and the separator if there are several columns. */
export function readRows(lines: readonly string[]): { rows: Row[]; separator?: string } {
  // Excel's own way to name the separator.
  const declared = /^"?sep=(.)"?$/i.exec(lines[0] ?? "")?.[1];
  // Our own files show it even when they are cut off before the table does.
  const shown = lines.find((line) => OWN_ROW.test(line))?.match(OWN_ROW)?.[1];
  const separator = declared ?? findSeparator(lines) ?? shown;
  const rows = splitRows(lines, separator ?? "\n").slice(declared ? 1 : 0);
  if (!isTableInOneColumn(rows)) return { rows, separator };
  const inner = lines.map(() => "");
  for (const { cells, line } of rows) inner[line - 1] = cells[0] ?? "";
  return { rows: splitRows(inner, ","), separator: "," };
}

/** A spreadsheet that works with semicolons leaves our `# key,value` rows in one cell. */
export function remarkCells(cells: string[]): string[] {
  const [only = ""] = cells;
  return cells.length === 1 && /^# \w+,/.test(only) ? (splitRows([only], ",")[0]?.cells ?? cells) : cells;
}

// A spreadsheet runs a cell that starts with = + - or @. One that is set to split at semicolons, or at
// commas, can start a cell inside ours, so those places get the apostrophe too.
const FORMULA = /(^|[;,])(?=[ "]*[=+@'-])/g;
const DEFUSED = /(^|[;,])'(?=[ "]*[=+@'-])/g;

export function textCell(text: string): string {
  const inert = oneLine(text).replace(FORMULA, "$1'");
  return /[",;]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export const cellText = (cell: string): string => cell.replace(DEFUSED, "$1");
