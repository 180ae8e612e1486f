import type { Command, Limits, Numbers, SettingValue } from "./commands/declaration";
import { quote } from "./problems";
import { rounded } from "./rounding";
import { suggestion } from "./suggest";

/** §4.1.22 */
export const MAX_VALUE_LENGTH = 10;

export interface Word {
  value: string | boolean;
  /** Amptek's spelling, whole and at its shortest. */
  full: string;
  short: string;
}

export function wordsOf(command: Command): Word[] {
  return Object.entries(command.words ?? {}).map(([key, spelling]) => ({
    value: key === "true" || key === "false" ? key === "true" : key,
    full: spelling.replace(/[{}]/g, ""),
    short: spelling.replace(/\{.*/, ""),
  }));
}

/** A setting under both of its names: `peakingTimeUs (TPEA)`. */
export function label({ name, mnemonic }: Command): string {
  return `${name} (${mnemonic})`;
}

export function withUnit(command: Command, value: SettingValue): string {
  return typeof value === "number" && command.unit ? `${value} ${command.unit}` : quote(value);
}

export function alternatives(choices: readonly string[]): string {
  return choices.length < 2 ? choices.join("") : `${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}`;
}

/** What a command takes, spelt as typed values or as in Amptek's text. */
export function describeAllowed(command: Command, limits: Limits = {}, asText = false): string {
  const numbers = limits.numbers ?? command.numbers ?? [];
  const spans = "min" in numbers ? [`${numbers.min} to ${numbers.max}`] : numbers.map(String);
  if (command.unit && spans.length) spans.push(`${spans.pop()} ${command.unit}`);
  const words = wordsOf(command).filter(({ value }) => !limits.without?.includes(value));
  return alternatives([...spans, ...words.map(({ value, full }) => (asText ? full : quote(value)))]);
}

function within(numbers: Numbers, value: number): boolean {
  return "min" in numbers ? value >= numbers.min && value <= numbers.max : numbers.includes(value);
}

export function isAllowed(command: Command, value: SettingValue, limits: Limits = {}): boolean {
  if (typeof value === "number") return within(limits.numbers ?? command.numbers ?? [], value);
  return !limits.without?.includes(value);
}

/** Why something is not a value of this command's type, whatever its size and whatever the device. */
export function typeFault(command: Command, value: unknown): string | undefined {
  if (typeof value === "number" && Number.isFinite(value) && command.numbers) {
    if (command.decimals !== undefined || Number.isInteger(value)) return undefined;
    return `${label(command)} must be a whole number, not ${value}.`;
  }
  const words = wordsOf(command).map((word) => word.value);
  if (words.some((word) => word === value)) return undefined;
  const hint =
    typeof value === "string"
      ? suggestion(value, words.map(String)) || (/^-?[\d.]+$/.test(value) ? " Leave out the quotes." : "")
      : "";
  return `${label(command)} cannot be ${quote(value)}. It takes ${describeAllowed(command)}.${hint}`;
}

/** A number as it is sent: with the command's decimals, or as many as fit. */
export function numberSent(command: Command, value: number): number {
  const room = MAX_VALUE_LENGTH - 1 - String(Math.trunc(value)).length;
  return rounded(value, Math.max(0, Math.min(command.decimals ?? 0, room)));
}

export function formatValue(command: Command, value: SettingValue, form: "full" | "short" = "full"): string {
  return wordsOf(command).find((word) => word.value === value)?.[form] ?? String(value);
}

const NUMBER = /^([+-]?(?:\d+[.,]?\d*|[.,]\d+)(?:E[+-]?\d+)?)\s*([A-Z%]*)$/;
const GROUPED_DIGITS = /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?(?!\d)/;

function plain(text: string): string {
  return text.trim().replace(/[µμ]/g, "u").replace(/[−–]/g, "-").toUpperCase();
}

function unitFits(command: Command, unit: string): boolean {
  if (unit === "" || unit === plain(command.unit ?? "")) return true;
  return command.unit === "channels" || command.name === "channels" ? "CHANNELS".startsWith(unit) : false;
}

/** POSITIVE is POS written out, but "OFF 200" is no single value. */
function extendsWord(text: string, word: string): boolean {
  return text.startsWith(word) && /^[A-Z]*$/.test(text.slice(word.length));
}

/**
 * Reads a value in Amptek's text. No value and no fault means "not set". `isWord` marks a fault that may be a
 * choice of newer firmware, rather than a mistyped number.
 */
export function parseValue(
  command: Command,
  written: string,
): { value?: SettingValue; fault?: string; isWord?: boolean } {
  const text = plain(written).replace(/^"(.*)"$/, "$1");
  if (/^\?*$/.test(text)) return {};
  const words = wordsOf(command);
  const word = words.find(
    ({ full, short }) =>
      text.startsWith(short) && (full.startsWith(text) || (full !== short && extendsWord(text, full))),
  );
  if (word) return { value: word.value };

  const subject = `${command.mnemonic} cannot be ${quote(written.trim())}`;
  if (GROUPED_DIGITS.test(text)) {
    return {
      fault: `${subject}: that may be a decimal comma or a thousands separator. Write a decimal point, or no comma.`,
    };
  }
  const [, digits, unit = ""] = NUMBER.exec(text) ?? [];
  const number = Number(digits?.replace(",", ".")) + 0;
  const indexed = unit === "" ? command.indexed?.[number - 1] : undefined;
  if (indexed) return { value: indexed };
  if (!Number.isFinite(number) || !command.numbers) {
    const hint = suggestion(
      text,
      words.map(({ full }) => full),
    );
    const isWord = (command.numbers ? /^[+-]?[A-Z]\w*$/ : /^[+-]?\w+$/).test(text);
    return { fault: `${subject}. It takes ${describeAllowed(command, {}, true)}.${hint}`, isWord };
  }
  if (!unitFits(command, unit)) {
    const advice = command.unit ? `Give it in ${command.unit}.` : "Give a plain number.";
    return { fault: `${subject}: the device would ignore the unit. ${advice}` };
  }
  if (number === 0 && command.zeroIsUnset) return {};
  // §5.1.39: 8 is short for 8.5.
  const value = command.mnemonic === "PAPS" && number === 8 ? 8.5 : number;
  const fault = typeFault(command, value);
  return fault ? { fault } : { value };
}
