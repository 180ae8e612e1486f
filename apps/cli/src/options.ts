import { DppError } from "@dppkit/core";
import { type Command, InvalidArgumentError, Option } from "commander";

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const SECONDS_IN = { ms: 0.001, s: 1, min: 60, h: 3600 };

export function usageError(message: string, cause?: unknown): DppError {
  return new DppError("usage", "INVALID_ARGUMENT", message, { cause });
}

export function decimal(text: string): number {
  if (DECIMAL.test(text.trim()) && Number.isFinite(Number(text))) return Number(text);
  const comma = /\d,\d/.test(text) ? ", with a decimal point and no comma" : "";
  throw new InvalidArgumentError(`It must be a number${comma}.`);
}

export function positive(text: string): number {
  const value = decimal(text);
  if (value > 0) return value;
  throw new InvalidArgumentError("It must be above 0.");
}

export function wholeNumber(min: number, max = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const value = decimal(text);
    if (Number.isInteger(value) && value >= min && value <= max) return value;
    const range = max === Number.MAX_SAFE_INTEGER ? `of at least ${min}` : `from ${min} to ${max}`;
    throw new InvalidArgumentError(`It must be a whole number ${range}.`);
  };
}

/** Seconds, or a number with `ms`, `s`, `min` or `h`. */
export function seconds(text: string): number {
  const [, number = "", unit = "s"] = /^(.*?) ?(ms|s|min|h)?$/s.exec(text.trim()) ?? [];
  if (/^[\d.]+ ?[a-z]+$/i.test(number))
    throw new InvalidArgumentError("Give seconds, or add ms, s, min or h.");
  return Number((positive(number) * SECONDS_IN[unit as keyof typeof SECONDS_IN]).toPrecision(15));
}

export function deviceOption(): Option {
  return new Option(
    "-d, --device <address>",
    "such as usb:, udp://HOST, serial:PORT or sim:",
  ).makeOptionMandatory();
}

export function forceOption(): Option {
  return new Option("--force", "replace a file that exists");
}

/** Takes a model as it is printed too, such as `TB-5`. */
export function modelOption(models: readonly string[], flags = "--model <model>", lead = ""): Option {
  return new Option(flags, lead + models.join(", ")).argParser((text) => {
    const model = text.toLowerCase().replace(/[- ]/g, "");
    if (models.includes(model)) return model;
    throw new InvalidArgumentError(`Use one of ${models.join(", ")}.`);
  });
}

export function firmwareOption(): Option {
  return new Option("--firmware <version>", "such as 6.10.04").argParser((text) => {
    if (/^\d{1,2}\.\d\d(\.\d\d)?$/.test(text)) return text;
    throw new InvalidArgumentError("It must look like 6.10.04.");
  });
}

/**
 * Makes an address the default of every `--device` below a command, apart from a tube's: X-rays come only from a
 * device that the command line names.
 */
export function setDefaultDetector(command: Command, address: string): void {
  if (command.name() === "tube") return;
  const option = command.options.find(({ long }) => long === "--device");
  if (option) {
    // Commander replaces a list, rather than adding to it, only if that list is the default.
    option.default(option.variadic ? [address] : address, `${address}, from DPPKIT_DEVICE`);
    command.setOptionValueWithSource("device", option.defaultValue, "default");
  }
  for (const subcommand of command.commands) setDefaultDetector(subcommand, address);
}
