// The rows above the table, such as `# live_time_s,58.29`.

import { total } from "../../counts";
import type { Roi, Spectrum } from "../../spectrum";
import { parseStartTime, unreadStartTime } from "../../start-time";
import { parseNumber, parseRoi, parseSeconds, parseSerialNumber } from "../numbers";
import { keptLines } from "../unparsed";
import { cellText, type Row, remarkCells, textCell } from "./cells";

export interface Preamble {
  fields: Partial<Spectrum>;
  channelCount?: number;
  totalCounts?: number;
  rest: string[];
}

export function parsePreamble(rows: readonly Row[]): Preamble {
  const preamble: Preamble = { fields: {}, rest: [] };
  const { fields } = preamble;
  const device: Spectrum["device"] = {};
  const warnings: Spectrum["warnings"] = [];
  const rois: Roi[] = [];
  for (const { cells, line } of rows) {
    const [first = "", value = "", second = ""] = remarkCells(cells).map(cellText);
    const key = first.replace(/^#\s*/, "").toLowerCase();
    const [number, secondNumber] = [value, second].map(parseNumber);
    // A spreadsheet may have made a day number or words of it. The row is kept, like any that is unknown.
    if (key === "start_time" && value && !parseStartTime(value)) warnings.push(unreadStartTime(value));
    if (key === "description" || key === "tag") fields[key] = value;
    else if (key === "roi" && secondNumber !== undefined)
      rois.push(parseRoi({ text: `${value} ${second}`, number: line }));
    else if (key === "start_time" && parseStartTime(value)) fields.startTime = parseStartTime(value);
    else if (key === "live_time_s") fields.liveTimeS = parseSeconds(value, line);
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
    else preamble.rest.push(cells.join(" ").trim());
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
