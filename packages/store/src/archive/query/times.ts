import { DAY_MS, type Extent } from "../layout";
import { fixedZone, invalid, isoAt, MINUTE_MS, offsetIn, type Zone } from "./zone";

const DATE = String.raw`(?<day>today|yesterday|\d{4}([-/.])\d\d?\2\d\d?|\d\d?\.\d\d?\.\d{4})`;
const CLOCK = String.raw`(?<hour>\d\d?)(?::(?<minute>\d\d)(?::(?<second>\d\d(?:[.,]\d{1,9})?))?|(?= ?[ap]m))(?: ?(?<half>[ap])m)?`;
const TYPED = new RegExp(
  String.raw`^(?:${DATE}(?:(?:t|,? )(?=\d)|$))?(?:${CLOCK} ?(?<offset>z|utc\S*|gmt\S*|[+-]\S+)?)?$`,
);
const AGO = /^(\d+(?:\.\d+)?) ?(s|seconds?|min|minutes?|h|hours?|d|days?) ago$/;
const UNIT_MS = { s: 1000, m: MINUTE_MS, h: 60 * MINUTE_MS, d: DAY_MS };
const FORMS =
  "Write it as 10:00, 2026-03-01, 2026-03-01 10:00, 2026-03-01T10:00+01:00, yesterday 22:00 or 2h ago.";

/** Instants in milliseconds: from the first, and up to but without the second. */
export interface TimeRange {
  fromMs: number;
  toMs: number;
}

/** A time of day that was given without its date. */
interface Clock {
  text: string;
  ms: number;
  zone: Zone;
}

const wallAt = (zone: Zone, ms: number): number => ms + zone.offsetAt(ms) * MINUTE_MS;
const dayAt = (zone: Zone, ms: number): number => Math.floor(wallAt(zone, ms) / DAY_MS) * DAY_MS;

/** When the zone's clocks show this: twice as they go back, and never as they go forward. */
function instantsOf(zone: Zone, wallMs: number): number[] {
  const offsets = new Set([zone.offsetAt(wallMs - DAY_MS), zone.offsetAt(wallMs + DAY_MS)]);
  return [...offsets].map((east) => wallMs - east * MINUTE_MS).filter((ms) => wallAt(zone, ms) === wallMs);
}

/** In some zones, the clocks change at midnight. */
function dayStart(zone: Zone, dayMs: number): number {
  return instantsOf(zone, dayMs)[0] ?? dayMs - zone.offsetAt(dayMs - DAY_MS) * MINUTE_MS;
}

function onDay({ text, ms, zone }: Clock, dayMs: number): number {
  if (ms % DAY_MS === 0) return dayStart(zone, dayMs + ms);
  const [first, second] = instantsOf(zone, dayMs + ms);
  const where = `on ${isoAt(dayMs, 0).slice(0, 10)} in ${zone.name}`;
  if (first === undefined)
    throw invalid(`The clocks skip "${text}" ${where}. Give a time before or after it.`);
  if (second === undefined) return first;
  const [early, late] = [first, second].map((instant) =>
    isoAt(instant, zone.offsetAt(instant)).replace(".000", ""),
  );
  throw invalid(`The clocks show "${text}" twice ${where}. Write ${early} or ${late}.`);
}

/** The last time that the clock showed this at or before the instant, or the first after it. */
function nearest(clock: Clock, ms: number, side: "before" | "after"): number {
  const day = dayAt(clock.zone, ms);
  const hasPassed = day + clock.ms <= wallAt(clock.zone, ms);
  return onDay(clock, day + DAY_MS * (Number(hasPassed) - Number(side === "before")));
}

function dayIn(day: string, zone: Zone, nowMs: number): number {
  if (/^[a-z]/.test(day)) return dayAt(zone, nowMs) - (day === "today" ? 0 : DAY_MS);
  const parts = day.split(/\D/).map((part) => part.padStart(2, "0"));
  const date = (parts[0]?.length === 4 ? parts : parts.reverse()).join("-");
  const ms = Date.parse(date);
  return Number.isFinite(ms) && isoAt(ms, 0).startsWith(date) ? ms : Number.NaN;
}

function read(given: string | Date, end: "from" | "to", usual: Zone, nowMs: number): number | Clock {
  if (given instanceof Date && !Number.isNaN(given.getTime())) return given.getTime();
  const text = String(given).trim();
  const typed = text.toLowerCase().replace(/\s+/g, " ");
  if (typed === "now") return nowMs;
  const [, amount, unit] = AGO.exec(typed) ?? [];
  const agoMs = unit && nowMs - Number(amount) * UNIT_MS[unit[0] as keyof typeof UNIT_MS];
  if (agoMs !== undefined && agoMs !== "") return Math.max(0, Math.round(agoMs));
  const { day, hour, minute = "0", second = "0", half, offset } = TYPED.exec(typed)?.groups ?? {};
  const east = offset === undefined ? undefined : offsetIn(offset);
  const zone = east === undefined ? usual : fixedZone(east);
  const hours = half ? (Number(hour) % 12) + (half === "p" ? 12 : 0) : Number(hour ?? 0);
  const seconds = Number(second.replace(",", "."));
  const clock = { text, zone, ms: Math.round(((hours * 60 + Number(minute)) * 60 + seconds) * 1000) };
  const dayMs = day === undefined ? undefined : dayIn(day, zone, nowMs);
  const isWrong = Number(minute) > 59 || seconds >= 60 || clock.ms > DAY_MS || (half && Number(hour) > 12);
  if (!(day ?? hour) || isWrong || Number.isNaN(dayMs) || (offset && east === undefined)) {
    const order = /^\d\d?[/-]\d\d?[/-]\d/.test(typed) ? ": its day and month could be either way round" : "";
    throw invalid(`Cannot read the time "${text}"${order}. ${FORMS}`);
  }
  if (dayMs === undefined) return { ...clock, ms: clock.ms % DAY_MS };
  return hour === undefined ? dayStart(zone, dayMs + (end === "to" ? DAY_MS : 0)) : onDay(clock, dayMs);
}

/**
 * Settles a range as people type it. A date alone covers its whole day. A time of day alone takes its date from
 * the other end, or else is its last occurrence among the frames, whose extent is asked for only then.
 */
export async function resolveRange(
  given: { from?: string | Date; to?: string | Date },
  zone: Zone,
  extent: () => Promise<Extent>,
  nowMs = Date.now(),
): Promise<TimeRange> {
  const from = given.from === undefined ? -Infinity : read(given.from, "from", zone, nowMs);
  const to = given.to === undefined ? Infinity : read(given.to, "to", zone, nowMs);
  const toIsKnown = typeof to === "number" && Number.isFinite(to);
  const fromMs =
    typeof from === "number" ? from : nearest(from, toIsKnown ? to - 1 : (await extent()).lastMs, "before");
  let toMs = typeof to === "number" ? to : Number.NaN;
  if (typeof to !== "number" && Number.isFinite(fromMs)) toMs = nearest(to, fromMs, "after");
  else if (typeof to !== "number") {
    const { firstMs, lastMs } = await extent();
    toMs = nearest(to, lastMs, "before");
    if (toMs <= firstMs) toMs = nearest(to, lastMs, "after");
  }
  if (fromMs >= toMs) throw invalid(`The range ends (${given.to}) no later than it begins (${given.from}).`);
  return { fromMs, toMs };
}
