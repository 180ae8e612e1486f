import { expect, test } from "vitest";
import { resolveRange } from "./times";
import { zoneNamed } from "./zone";

const NOW = Date.parse("2026-07-10T12:00:00Z");
/** A night's frames: 20:00 to 08:00 in Berlin. */
const NIGHT = { firstMs: Date.parse("2026-03-01T19:00Z"), lastMs: Date.parse("2026-03-02T07:00Z") };

async function utc(from?: string, to?: string, zone = "Europe/Berlin"): Promise<string> {
  const { fromMs, toMs } = await resolveRange({ from, to }, zoneNamed(zone), async () => NIGHT, NOW);
  return [fromMs, toMs]
    .map((ms) => (Number.isFinite(ms) ? new Date(ms).toISOString().replace(/(:00)?\.000Z|Z/, "") : "open"))
    .join(" ");
}

test.each([
  ["2026-03-01 10:00", "2026-03-01T09:00"],
  [" 2026-3-1   10:00:30,5 ", "2026-03-01T09:00:30.500"],
  ["2026/03/01 10:00", "2026-03-01T09:00"],
  ["1.3.2026, 10:00", "2026-03-01T09:00"],
  ["2026-07-01T10:00", "2026-07-01T08:00"],
  ["2026-03-01T10:00:00.250-05:00", "2026-03-01T15:00:00.250"],
  ["2026-03-01T10:00+0530", "2026-03-01T04:30"],
  ["2026-03-01 10:00 UTC", "2026-03-01T10:00"],
  ["2026-03-01T10:00Z", "2026-03-01T10:00"],
  ["2026-03-01 12:30 AM", "2026-02-28T23:30"],
  ["2026-03-01 3pm", "2026-03-01T14:00"],
  ["2026-03-01 24:00", "2026-03-01T23:00"],
  ["2026-03-01", "2026-02-28T23:00"],
  ["Yesterday 22:00", "2026-07-09T20:00"],
  ["today", "2026-07-09T22:00"],
  ["90 minutes ago", "2026-07-10T10:30"],
  ["now", "2026-07-10T12:00"],
  ["22:00", "2026-03-01T21:00"],
  ["7:15", "2026-03-02T06:15"],
  ["22:00Z", "2026-03-01T22:00"],
])("from %s", async (typed, instant) => {
  expect(await utc(typed)).toBe(`${instant} open`);
});

test("a time of day takes its date from the other end, or from the frames", async () => {
  expect(await utc("22:00", "06:00")).toBe("2026-03-01T21:00 2026-03-02T05:00");
  expect(await utc("2026-01-05 10:00", "10:05")).toBe("2026-01-05T09:00 2026-01-05T09:05");
  expect(await utc("23:00", "2026-01-05 01:00")).toBe("2026-01-04T22:00 2026-01-05T00:00");
  expect(await utc(undefined, "23:00")).toBe("open 2026-03-01T22:00");
  expect(await utc(undefined, "09:00")).toBe("open 2026-03-02T08:00");
});

test("a date covers its whole day, however long that is", async () => {
  expect(await utc("2026-03-29", "2026-03-29")).toBe("2026-03-28T23:00 2026-03-29T22:00");
  expect(await utc("2026-09-06", "2026-09-06", "America/Santiago")).toBe("2026-09-06T04:00 2026-09-07T03:00");
});

test.each([
  ["2026-03-29 02:30", "The clocks skip"],
  ["2026-10-25 02:30", "Write 2026-10-25T02:30:00+02:00 or 2026-10-25T02:30:00+01:00."],
  ["03/01/2026", "either way round"],
  ...["", "10", "2026-02-30", "25:00", "10:60", "13:00 pm", "10:00+25", "soon"].map((typed) => [
    typed,
    "Cannot read the time",
  ]),
])("%j is refused", async (typed, why) => {
  await expect(utc(typed)).rejects.toThrow(why);
});

test("a range that runs backwards is refused, and so is a zone's abbreviation", async () => {
  await expect(utc("2026-03-02", "2026-03-01")).rejects.toThrow("no later than it begins");
  for (const zone of ["BST", "Mars/Base"]) expect(() => zoneNamed(zone)).toThrow("is not a time zone");
});
