import { DppError } from "@dppkit/core";

/** A time zone. */
export interface Zone {
  name: string;
  /** Minutes east of UTC at an instant. */
  offsetAt(ms: number): number;
}

export const MINUTE_MS = 60_000;
const OFFSET = /^(?:Z|UTC|GMT|(?:UTC|GMT)?([+-])(0?\d|1[0-4])(?::?([0-5]\d))?)$/i;

export function invalid(message: string): DppError {
  return new DppError("usage", "INVALID_ARGUMENT", message);
}

/** The minutes east of UTC that `Z`, `UTC`, `+01:00` or `-0530` stands for. */
export function offsetIn(text: string): number | undefined {
  const [whole, sign, hours = 0, minutes = 0] = OFFSET.exec(text) ?? [];
  const east = 60 * Number(hours) + Number(minutes);
  return whole === undefined ? undefined : sign === "-" ? 0 - east : east;
}

function offsetText(east: number): string {
  const pad = (value: number): string => String(Math.floor(value)).padStart(2, "0");
  return `${east < 0 ? "-" : "+"}${pad(Math.abs(east) / 60)}:${pad(Math.abs(east) % 60)}`;
}

/** An instant in ISO 8601, as a clock that far east of UTC shows it. */
export function isoAt(ms: number, east: number): string {
  return `${new Date(ms + east * MINUTE_MS).toISOString().slice(0, -1)}${offsetText(east)}`;
}

export const isoIn = (zone: Zone, ms: number): string => isoAt(ms, zone.offsetAt(ms));

/** `2026-03-01 10:00:00`, from a time in ISO 8601. */
export const clockText = (iso: string): string => iso.slice(0, 19).replace("T", " ");

export function fixedZone(east: number): Zone {
  return { name: east === 0 ? "UTC" : `UTC${offsetText(east)}`, offsetAt: () => east };
}

/** A zone by its name or its offset. The default is this computer's. */
export function zoneNamed(name?: string): Zone {
  const east = name === undefined ? undefined : offsetIn(name.trim());
  if (east !== undefined) return fixedZone(east);
  let format: Intl.DateTimeFormat;
  try {
    // "BST" and "IST" are taken, but as Dhaka and Kolkata, wherever their user lives.
    if (name !== undefined && !name.includes("/")) throw new RangeError();
    format = new Intl.DateTimeFormat("en-US", { timeZone: name?.trim(), timeZoneName: "longOffset" });
  } catch {
    throw invalid(
      `"${name}" is not a time zone. Give a name such as Europe/Berlin, UTC, or an offset such as +01:00.`,
    );
  }
  return {
    name: format.resolvedOptions().timeZone ?? "UTC",
    offsetAt: (ms) => offsetIn(/GMT(?:[+-]\d\d:\d\d)?/.exec(format.format(ms))?.[0] ?? "") ?? 0,
  };
}
