import { DppError } from "@dppkit/protocol";

export function invalidArgument(message: string): DppError {
  return new DppError("usage", "INVALID_ARGUMENT", message);
}

/** Gives the value back, or refuses one that is not a finite number within the limits. */
export function checkNumber(name: string, value: number, min: number, max = Number.MAX_VALUE): number {
  if (typeof value === "number" && value >= min && value <= max) return value;
  const range = max === Number.MAX_VALUE ? `of ${min} or more` : `from ${min} to ${max}`;
  throw invalidArgument(`${name} must be a number ${range}, not ${value}.`);
}

export function checkInteger(name: string, value: number, min: number, max: number): number {
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  throw invalidArgument(`${name} must be a whole number from ${min} to ${max}, not ${value}.`);
}

export function checkChoice<const T>(name: string, value: unknown, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T;
  throw invalidArgument(`${name} must be one of ${choices.join(", ")}, not "${value}".`);
}
