import { invalidArgument } from "./errors";

const ISO = /^(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d)(\.\d{1,9})?(Z|[+-](0\d|1[0-4]):[0-5]\d)?$/;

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

/** The form of .mca and .Spe files: `04/19/2016 09:24:11`. */
export function monthFirst(startTime: string): string {
  return `${startTime.slice(5, 7)}/${startTime.slice(8, 10)}/${startTime.slice(0, 4)} ${startTime.slice(11, 19)}`;
}
