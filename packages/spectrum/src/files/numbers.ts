import { isCount } from "../check";
import { MAX_CHANNELS } from "../counts";
import { malformed, quote, SpectrumError } from "../errors";
import type { Roi } from "../spectrum";
import type { Line } from "./text";

const NUMBER = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;

/** A decimal number, with a point or a comma. Unlike `Number`, it takes no blank, hex or infinity. */
export function parseNumber(written: string): number | undefined {
  const trimmed = written.trim();
  const value = NUMBER.test(trimmed) ? Number(trimmed.replace(",", ".")) : Number.NaN;
  return Number.isFinite(value) ? value : undefined;
}

/** The numbers of a line, parted by spaces, or undefined if it holds anything else. */
export function parseNumbers(written: string): number[] | undefined {
  const values = written.trim().split(/\s+/).map(parseNumber);
  return values.every((value) => value !== undefined) ? values : undefined;
}

/** A time in seconds, or undefined for a blank. */
export function parseSeconds(written: string, line: number): number | undefined {
  if (written === "") return undefined;
  const seconds = parseNumber(written);
  if (seconds !== undefined && seconds >= 0) return seconds;
  throw malformed(`${quote(written)} is not a time in seconds. Correct it, or leave it blank.`, line);
}

/** A plain number as a number, and anything else as text. Files say "none" with 0. */
export function parseSerialNumber(written: string): number | string | undefined {
  if (/^0*$/.test(written)) return undefined;
  return /^[1-9]\d{0,14}$/.test(written) ? Number(written) : written;
}

export const isPowerOfTwo = (value: number): boolean => Number.isInteger(Math.log2(value));

export function checkChannelCount(channelCount: number, line?: number): void {
  if (channelCount <= MAX_CHANNELS) return;
  throw new SpectrumError("FILE_TOO_LARGE", `A spectrum can have at most ${MAX_CHANNELS} channels.`, {
    line,
  });
}

/** Adds one channel. A comma is refused, since it may as well group thousands as start a fraction. */
export function pushCount(counts: number[], written: string, line: number): void {
  const count = written.includes(",") ? undefined : parseNumber(written);
  if (!isCount(count)) {
    throw malformed(`${quote(written)} is not a count. Correct that line, or save the file again.`, line);
  }
  checkChannelCount(counts.push(count), line);
}

/** Drops the noise that arithmetic leaves in a double's last digits. */
export function tidy(value: number): number {
  return Number(value.toPrecision(15));
}

/** Alone, spelt out, or joined to its quantity as in `EnergyMeV`. */
const ENERGY_UNIT = /(?<=^|[^a-z]|energy|energie|\be)(k|m|kilo|mega|)[ -]?(ev|electron[ -]?volts?)(?![a-z])/i;

export const namesEnergyUnit = (label: string): boolean => ENERGY_UNIT.test(label);

/** Converts energies in the unit that a label names. A label that names none is taken to mean keV. */
export function kevPerUnit(label: string): number {
  const prefix = ENERGY_UNIT.exec(label)?.[1]?.charAt(0).toLowerCase();
  return prefix === "" ? 1e-3 : prefix === "m" ? 1e3 : 1;
}

export function parseRoi({ text, number }: Line): Roi {
  const [, first, second] = /^(\d{1,9})\s+(\d{1,9})$/.exec(text) ?? [];
  if (!first)
    throw malformed(`${quote(text)} is not an ROI's two channels. Correct or delete that line.`, number);
  return { low: Math.min(Number(first), Number(second)), high: Math.max(Number(first), Number(second)) };
}
