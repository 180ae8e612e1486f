// The rows above the table, such as `# live_time_s,58.29`.

import { total } from "../../counts";
import type { Roi, Spectrum } from "../../spectrum";
import { readSheetTime } from "../dates";
import { parseNumber, parseRoi, parseSeconds, parseSerialNumber } from "../numbers";
import { keptLines } from "../unparsed";
import { cellText, type Row, remarkCells, textCell } from "./cells";

export interface Preamble {
  fields: Partial<Spectrum>;
  channelCount?: number;
  totalCounts?: number;
  rest: string[];
  /** The rows that are not dppkit's own, without a comment's mark and with a tab between their cells. */
  foreign: string[];
}

/** No setting takes more, and the patterns that look for one stay quick. */
const LONGEST_SETTING = 300;

/** A row around the table need not have the table's separator. */
function settingText({ cells, text }: Row, separator: string | undefined): string {
  const unsplit = cells.length === 1 || separator === " " || (separator === "," && /^[^,"]*[;\t]/.test(text));
  const whole = (cells.length === 1 ? (cells[0] ?? "") : text).slice(0, LONGEST_SETTING);
  // A comma between digits may be a decimal mark.
  const parts = unsplit ? whole.split(/[;\t]|(?<!\d),|,(?!\d)/) : cells;
  const joined = parts
    .map((part) => part.replaceAll('"', "").trim())
    .filter(Boolean)
    .join("\t");
  return joined.slice(0, LONGEST_SETTING).replace(/^(#+|%|\/\/)\s*/, "");
}

/** A row of names over a row of values, as a row for each pair. */
function transposed(names: Row, values: Row | undefined): string[] {
  const paired = names.cells.length > 1 && names.cells.length === values?.cells.length;
  if (!paired || /\d/.test(names.cells.join("")) || !values.cells.every((cell) => /^[\d.-]/.test(cell)))
    return [];
  return names.cells.map((name, at) => `${name}\t${values.cells[at]}`.slice(0, LONGEST_SETTING));
}

export function parsePreamble(rows: readonly Row[], separator: string | undefined): Preamble {
  const preamble: Preamble = { fields: {}, rest: [], foreign: [] };
  const { fields } = preamble;
  const device: Spectrum["device"] = {};
  const warnings: Spectrum["warnings"] = [];
  const rois: Roi[] = [];
  for (const [index, row] of rows.entries()) {
    const { cells, line } = row;
    const [first = "", value = "", second = ""] = remarkCells(cells).map(cellText);
    const key = first.replace(/^#\s*/, "").toLowerCase();
    const [number, secondNumber] = [value, second].map(parseNumber);
    if (key === "description" || key === "tag") fields[key] = value;
    else if (key === "roi" && secondNumber !== undefined)
      rois.push(parseRoi({ text: `${value} ${second}`, number: line }));
    else if (key === "start_time") {
      // A date in words has commas, at which a careless program splits it.
      fields.startTime = readSheetTime(remarkCells(cells).slice(1).join(" "), warnings);
      if (!fields.startTime) preamble.rest.push(cells.join(" ").trim());
    } else if (key === "live_time_s") fields.liveTimeS = parseSeconds(value, line);
    else if (key === "real_time_s") fields.realTimeS = parseSeconds(value, line);
    else if (key === "channel_time_s") fields.channelTimeS = parseSeconds(value, line);
    else if (key === "model" || key === "firmware" || key === "fpga") device[key] = value;
    else if (key === "serial_number") device.serialNumber = parseSerialNumber(value);
    else if (key === "tube_kv_ua" && number !== undefined && secondNumber !== undefined) {
      fields.tube = { voltageKv: number, currentUa: secondNumber };
    } else if (key === "warning") warnings.push({ code: value, message: second });
    else if (key === "channel_count" && number !== undefined) preamble.channelCount = number;
    else if (key === "total_counts" && number !== undefined) preamble.totalCounts = number;
    else if (key === "other") preamble.rest.push(value);
    else {
      preamble.rest.push(cells.join(" ").trim());
      preamble.foreign.push(settingText(row, separator), ...transposed(row, rows[index + 1]));
    }
  }
  return { ...preamble, fields: { ...fields, device, rois, warnings } };
}

export function preambleLines(spectrum: Spectrum): string[] {
  const { device = {}, tube, rois = [], warnings = [] } = spectrum;
  const rows: [key: string, ...values: (string | number | undefined)[]][] = [
    ["description", spectrum.description],
    ["tag", spectrum.tag],
    ["start_time", spectrum.startTime],
    ["live_time_s", spectrum.liveTimeS],
    ["real_time_s", spectrum.realTimeS],
    ["channel_time_s", spectrum.channelTimeS],
    ["model", device.model],
    ["serial_number", device.serialNumber],
    ["firmware", device.firmware],
    ["fpga", device.fpga],
    ["tube_kv_ua", tube?.voltageKv, tube?.currentUa],
    ...rois.map(({ low, high }): [string, number, number] => ["roi", low, high]),
    ...warnings.map(({ code, message }): [string, string, string] => ["warning", code, message]),
    ...keptLines(spectrum, "csv", "preamble").map((text): [string, string] => ["other", text]),
    ["channel_count", spectrum.counts.length],
    ["total_counts", total(spectrum.counts)],
  ];
  return rows
    .filter(([, value]) => value !== undefined)
    .map(([key, ...values]) =>
      [`# ${key}`, ...values.map((v) => (typeof v === "string" ? textCell(v) : v))].join(","),
    );
}
