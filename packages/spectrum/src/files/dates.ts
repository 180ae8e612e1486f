// Dates as other programs and people write them.

import { quote } from "../errors";
import type { SpectrumWarning } from "../spectrum";
import { isStartTime } from "../start-time";

export const MONTHS = ["JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC"];

const LONGEST_DATE = 80;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+/i;
const AFTER_CLOCK = String.raw`(?:[.,](\d{1,9}))?(?:\s?([AP])\.?M\.?)?(?:\s?(Z|UTC|GMT)?([+-]\d\d:?\d\d)?)`;
const CLOCKS = [
  new RegExp(String.raw`(?:^|[\sT,_]+)(?:at )?(\d{1,2}):(\d\d)(?::(\d\d))?${AFTER_CLOCK}(?=$|[\s,])`, "i"),
  new RegExp(String.raw`[\sT,_]+(\d{1,2})[.-](\d\d)(?:[.-](\d\d))?${AFTER_CLOCK}$`, "i"),
];
const IN_DIGITS = /^(\d{1,4})([/.-])(\d{1,2})\2(\d{1,4})$/;
const DAY_THEN_NAME = /^(\d{1,2})(?:st|nd|rd|th)?[\s./-]*([a-z]{3,9})[\s.,/-]*(\d{4}|\d\d)$/i;
const NAME_THEN_DAY = /^([a-z]{3,9})[\s./-]*(\d{1,2})(?:st|nd|rd|th)?[\s,/-]+(\d{4}|\d\d)$/i;
const YEAR_THEN_NAME = /^(\d{4})[\s/-]([a-z]{3,9})[\s/-](\d{1,2})$/i;

type Day = [year: string, month: string, day: string];

const pad = (value: number | string): string => String(value).padStart(2, "0");
const monthNamed = (name: string): string => String(MONTHS.indexOf(name.slice(0, 3).toUpperCase()) + 1);

/** Slashes put the month first, as DPPMCA does in every country; dots put the day first. */
function splitDay(written: string): Day | undefined {
  const [, a = "", mark, b = "", c = ""] = IN_DIGITS.exec(written) ?? [];
  if (a.length === 4) return [a, b, c];
  // In 05-03-24 the year may stand at either end.
  if (mark === "-" && c.length < 4) return undefined;
  if (mark) return mark === "." || Number(a) > 12 ? [c, b, a] : [c, a, b];
  const [, day, name, year] = DAY_THEN_NAME.exec(written) ?? [];
  if (day && name && year) return [year, monthNamed(name), day];
  const [, first, second, third] = NAME_THEN_DAY.exec(written) ?? YEAR_THEN_NAME.exec(written) ?? [];
  if (!first || !second || !third) return undefined;
  return /\d/.test(first) ? [first, monthNamed(second), third] : [third, monthNamed(first), second];
}

function isoClock([, hours = "0", minutes = "00", seconds = "00", fraction = "", half, utc, offset]: (
  | string
  | undefined
)[]): string {
  const hour = half ? (Number(hours) % 12) + (half.toUpperCase() === "P" ? 12 : 0) : hours;
  const zone = offset?.replace(/(\d\d):?(\d\d)/, "$1:$2") ?? (utc ? "Z" : "");
  return `${pad(hour)}:${minutes}:${seconds}${`.${fraction}`.replace(/\.?0*$/, "")}${zone}`;
}

function parseDate(written: string): { startTime: string; hasClock: boolean } | undefined {
  if (written.length > LONGEST_DATE) return undefined;
  const text = written.replace(/\s+/g, " ").trim().replace(WEEKDAY, "");
  if (isStartTime(written)) return { startTime: written, hasClock: true };
  const clock = CLOCKS.map((form) => form.exec(text)).find(Boolean);
  const rest = clock ? text.replace(clock[0], " ") : text;
  const [year, month = "", day = ""] = splitDay(rest.replace(/^[\s,]+|[\s,]+$/g, "")) ?? [];
  if (!year) return undefined;
  const century = year.length === 2 ? (Number(year) < 70 ? "20" : "19") : "";
  const startTime = `${century}${year}-${pad(month)}-${pad(day)}T${isoClock(clock ?? [])}`;
  return isStartTime(startTime) ? { startTime, hasClock: Boolean(clock) } : undefined;
}

/** A file's start time. Whatever is written and not read, or is assumed, gets a warning. */
export function readStartTime(written: string, warnings: SpectrumWarning[]): string | undefined {
  if (written.trim() === "") return undefined;
  const date = parseDate(written);
  const start = `The start time ${quote(written.trim())}`;
  if (!date)
    warnings.push({ code: "CONTENT_NOT_READ", message: `${start} is in no form of date that dppkit reads.` });
  else if (!date.hasClock)
    warnings.push({
      code: "START_TIME_ASSUMED",
      message: `${start} has no time of day, and is read as midnight.`,
    });
  return date?.startTime;
}

const DAY_S = 86_400;
/** A spreadsheet's number for 1 January 1970. */
const EPOCH_DAY = 25_569;

/** As `readStartTime`, for a cell that a spreadsheet in any country may have rewritten. */
export function readSheetTime(written: string, warnings: SpectrumWarning[]): string | undefined {
  if (/^[3-6]\d{4}([.,]\d+)?$/.test(written)) {
    const seconds = Math.round((Number(written.replace(",", ".")) - EPOCH_DAY) * DAY_S);
    return readStartTime(
      new Date(seconds * 1000).toISOString().slice(0, /\D/.test(written) ? 19 : 10),
      warnings,
    );
  }
  const startTime = readStartTime(written, warnings);
  const [, a = 0, b = 0] = (/^(\d\d?)[/-](\d\d?)[/-]/.exec(written) ?? []).map(Number);
  if (startTime && a !== b && a <= 12 && b <= 12) {
    const message = `The start time ${quote(written)} is read with the month first. Write it year first to be sure.`;
    warnings.push({ code: "START_TIME_ASSUMED", message });
  }
  return startTime;
}
