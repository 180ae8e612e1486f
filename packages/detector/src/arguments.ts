import { DppError } from "@dppkit/protocol";

export function invalidArgument(message: string): DppError {
  return new DppError("usage", "INVALID_ARGUMENT", message);
}

export function unsupported(message: string): DppError {
  return new DppError("usage", "UNSUPPORTED", message);
}

/** Refuses anything but a number above zero. An option that is left out passes. */
export function assertPositive(values: Record<string, number | undefined>): void {
  for (const [name, value] of Object.entries(values)) {
    if (value === undefined || (typeof value === "number" && value > 0)) continue;
    throw invalidArgument(
      `${name} must be a number above 0, not ${typeof value === "string" ? `"${value}"` : value}.`,
    );
  }
}

/** Refuses anything but a whole number from `min` to `max`. */
export function assertWhole(name: string, value: number, min: number, max = Number.POSITIVE_INFINITY): void {
  if (Number.isInteger(value) && value >= min && value <= max) return;
  const range = Number.isFinite(max) ? `from ${min} to ${max}` : `of at least ${min}`;
  throw invalidArgument(`${name} must be a whole number ${range}, not ${value}.`);
}
