import { invalidArgument, quote } from "./errors";
import type { SpectrumWarning } from "./spectrum";

const ISO = /^(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d)(\.\d{1,9})?(Z|[+-](0\d|1[0-4]):[0-5]\d)?$/;
const WRITTEN =
  /^(\d{1,4})([/.-])(\d{1,2})\2(\d{1,4})[ T,]{1,3}(\d{1,2})[:.](\d\d)(?:[:.](\d\d))?(?:\s?([AP])M)?$/i;

const pad = (value: number | string): string => String(value).padStart(2, "0");

export function isStartTime(value: unknown): value is string {
  const clock = typeof value === "string" ? ISO.exec(value)?.[1] : undefined;
  if (!clock) return false;
  const date = new Date(`${clock}Z`);
  return !Number.isNaN(date.getTime()) && date.toISOString().startsWith(clock);
}

/** An instant as this computer's clock shows it, with the offset that makes it an instant again. */
export function startTimeAt(instant: Date): string {
  if (Number.isNaN(instant.getTime())) throw invalidArgument("The start time is not a valid date.");
  const east = -Math.round(instant.getTimezoneOffset());
  const clock = new Date(instant.getTime() + east * 60_000).toISOString().slice(0, -1);
  return `${clock}${east < 0 ? "-" : "+"}${pad(Math.floor(Math.abs(east) / 60))}:${pad(Math.abs(east) % 60)}`;
}

/** Reads a file's date. Slashes put the month first, as DPPMCA does in every country; dots put the day first. */
export function parseStartTime(written: string): string | undefined {
  if (isStartTime(written)) return written;
  const [, a = "", mark, b = "", c = "", hours, minutes, seconds = "00", half] = WRITTEN.exec(written) ?? [];
  if (!mark) return undefined;
  const dayFirst = mark === "." || Number(a) > 12;
  const [year, month, day] = a.length === 4 ? [a, b, c] : dayFirst ? [c, b, a] : [c, a, b];
  const hour = half ? (Number(hours) % 12) + (half.toUpperCase() === "P" ? 12 : 0) : Number(hours);
  const time = `${year}-${pad(month)}-${pad(day)}T${pad(hour)}:${minutes}:${seconds}`;
  return isStartTime(time) ? time : undefined;
}

export function unreadStartTime(written: string): SpectrumWarning {
  return {
    code: "CONTENT_NOT_READ",
    message: `The start time ${quote(written)} is in no form of date that dppkit reads.`,
  };
}

/** The form of .mca and .Spe files: `04/19/2016 09:24:11`. */
export function monthFirst(startTime: string): string {
  return `${startTime.slice(5, 7)}/${startTime.slice(8, 10)}/${startTime.slice(0, 4)} ${startTime.slice(11, 19)}`;
}
