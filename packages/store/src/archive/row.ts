import type { Spectrum, SpectrumStatus } from "@dppkit/spectrum";
import { checkHeader, type Frame, malformed, seriesStartMs } from "./frame";
import { isoAt } from "./query/zone";

/**
 * A frame's columns besides `counts`, and `?` where one may be null. `json` is text that holds JSON. The journal
 * goes by this order, so a new column needs a new version of the format.
 */
export const COLUMNS = {
  series: "text",
  frame_index: "int64",
  start_time: "time",
  utc_offset_minutes: "int32?",
  live_time_s: "double?",
  real_time_s: "double?",
  accumulation_time_s: "double?",
  elapsed_time_s: "double?",
  device_live_time_s: "double?",
  fast_count: "int64?",
  slow_count: "int64?",
  general_purpose_count: "int64?",
  high_voltage_v: "double?",
  detector_temperature_k: "double?",
  board_temperature_c: "double?",
  channel_count: "int32",
  total_counts: "int64",
  gateway: "text",
  cause: "text",
  previous_series: "text?",
  previous_frame_count: "int64?",
  warnings: "json?",
  device: "json?",
  configuration: "json?",
  calibration: "json?",
  other: "json?",
} as const;

export type Column = keyof typeof COLUMNS;
export const COLUMN_NAMES = Object.keys(COLUMNS) as Column[];

type ValueOf<Type> =
  | (Type extends `${"text" | "json"}${string}` ? string : number)
  | (Type extends `${string}?` ? undefined : never);

/** `start_time` is in milliseconds since 1970. */
export type Fields = { -readonly [Name in Column]: ValueOf<(typeof COLUMNS)[Name]> };

/** A frame as the archive holds it. Its JSON stays text until it is needed, which is what makes a sum quick. */
export interface Row extends Fields {
  counts: Uint32Array;
}

export const STATUS_COLUMNS = {
  fastCount: "fast_count",
  slowCount: "slow_count",
  generalPurposeCount: "general_purpose_count",
  accumulationTimeS: "accumulation_time_s",
  realTimeS: "elapsed_time_s",
  liveTimeS: "device_live_time_s",
  highVoltageV: "high_voltage_v",
  detectorTemperatureK: "detector_temperature_k",
  boardTemperatureC: "board_temperature_c",
} as const satisfies Record<keyof SpectrumStatus, Column>;
const STATUS = Object.entries(STATUS_COLUMNS) as [
  keyof SpectrumStatus,
  (typeof STATUS_COLUMNS)[keyof SpectrumStatus],
][];

const json = (value: unknown): string | undefined => JSON.stringify(value);
export const parsed = <T>(text: string | undefined): T | undefined => (text ? JSON.parse(text) : undefined);

/** A time with no offset is filed as UTC, and a frame with no time under the start of its series. */
function timeOf(series: string, startTime?: string): { ms: number; offsetMinutes?: number } {
  if (startTime === undefined) return { ms: seriesStartMs(series) };
  const [zone, sign, hours = 0, minutes = 0] = /Z$|([+-])(\d\d):(\d\d)$/.exec(startTime) ?? [];
  const ms = Date.parse(zone ? startTime : `${startTime}Z`);
  if (!/^\d{4}-/.test(new Date(ms).toISOString())) throw malformed("Its year is outside 0000 to 9999.");
  const east = 60 * Number(hours) + Number(minutes);
  return zone ? { ms, offsetMinutes: sign === "-" ? -east || 0 : east } : { ms };
}

/** The spectrum must be in its checked form. */
export function toRow({ header: unchecked, spectrum }: Frame): Row {
  const header = checkHeader(unchecked);
  const { counts, startTime, liveTimeS, realTimeS, status = {}, variances, ...texts } = spectrum;
  const { warnings, device, configuration, calibration, ...rest } = texts;
  if (!(counts instanceof Uint32Array))
    throw malformed("An archive holds whole counts from 0 to 4294967295, and this frame has others.");
  const { ms, offsetMinutes } = timeOf(header.series, startTime);
  const isUsual = offsetMinutes !== undefined && isoAt(ms, offsetMinutes) === startTime;
  const other = json({
    ...rest,
    startTime: isUsual ? undefined : startTime,
    variances: variances && [...variances],
  });
  let total = 0;
  for (let channel = 0; channel < counts.length; channel++) total += counts[channel] as number;
  const row = {
    series: header.series,
    frame_index: header.index,
    start_time: ms,
    utc_offset_minutes: offsetMinutes,
    live_time_s: liveTimeS,
    real_time_s: realTimeS,
    channel_count: counts.length,
    total_counts: total,
    gateway: header.gateway,
    cause: header.cause,
    previous_series: header.previous?.series,
    previous_frame_count: header.previous?.frameCount,
    warnings: json(warnings),
    device: json(device),
    configuration: json(configuration),
    calibration: json(calibration),
    other: other === "{}" ? undefined : other,
    counts,
  } as Row;
  for (const [field, column] of STATUS) row[column] = status[field];
  return row;
}

export function statusOf(row: Fields): SpectrumStatus {
  const status: SpectrumStatus = {};
  for (const [field, column] of STATUS) if (row[column] !== undefined) status[field] = row[column];
  return status;
}

/** When the frame ended, by its own real time. */
export function endMs(row: Fields): number {
  return row.start_time + Math.round(1000 * (row.elapsed_time_s ?? row.real_time_s ?? 0));
}

export function toFrame(detector: number, row: Row): Frame {
  const { series, gateway, cause, previous_series, utc_offset_minutes: offset } = row;
  const previous = previous_series && { series: previous_series, frameCount: row.previous_frame_count };
  const { variances, ...other } = parsed<{ variances?: number[] }>(row.other) ?? {};
  const status = statusOf(row);
  const fields = {
    startTime: offset === undefined ? undefined : isoAt(row.start_time, offset),
    liveTimeS: row.live_time_s,
    realTimeS: row.real_time_s,
    status: Object.keys(status).length > 0 ? status : undefined,
    warnings: parsed(row.warnings),
    device: parsed(row.device),
    configuration: parsed(row.configuration),
    calibration: parsed(row.calibration),
    ...other,
    variances: variances && Float64Array.from(variances),
  };
  const known = Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
  return {
    header: checkHeader({ version: 1, detector, gateway, series, index: row.frame_index, cause, previous }),
    // A copy, so that one frame that is kept does not keep its whole row group.
    spectrum: { ...known, counts: row.counts.slice() } satisfies Spectrum,
  };
}

/** By time, and in the order of their series where times are equal. */
export function byTime(a: Fields, b: Fields): number {
  if (a.start_time !== b.start_time) return a.start_time - b.start_time;
  return a.series === b.series ? a.frame_index - b.frame_index : a.series < b.series ? -1 : 1;
}
