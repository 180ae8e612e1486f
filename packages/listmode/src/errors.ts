import { DppError } from "@dppkit/protocol";

export function invalidArgument(message: string): DppError {
  return new DppError("usage", "INVALID_ARGUMENT", message);
}

/** Refuses any of the named values that is given and is not a finite number above zero. */
export function assertPositive(values: Record<string, number | undefined>): void {
  for (const [name, value] of Object.entries(values)) {
    if (value !== undefined && !(Number.isFinite(value) && value > 0))
      throw invalidArgument(`${name} must be a number above 0, not ${value}.`);
  }
}
