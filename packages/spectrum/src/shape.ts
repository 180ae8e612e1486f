import { invalidArgument } from "./errors";

/** Checks a value from outside and returns a clean copy. `path` names the value in the error. */
export type Shape<T> = (value: unknown, path: string) => T;

export function rule<T>(expected: string, holds: (value: unknown) => boolean): Shape<T> {
  return (value, path) => {
    if (!holds(value)) throw invalidArgument(`${path} must be ${expected}.`);
    return value as T;
  };
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export const text = rule<string>("text", (value) => typeof value === "string");
export const finite = rule<number>("a finite number", Number.isFinite);
export const nonNegative = rule<number>(
  "a number, 0 or more",
  (value) => Number.isFinite(value) && Number(value) >= 0,
);
export const positive = rule<number>(
  "a number above 0",
  (value) => Number.isFinite(value) && Number(value) > 0,
);
export const whole = rule<number>(
  "a whole number, 0 or more",
  (value) => Number.isSafeInteger(value) && Number(value) >= 0,
);

/** Null, and empty text, lists and objects, all mean absent, so that a spectrum has one form. */
export function optional<T>(shape: Shape<T>): Shape<T | undefined> {
  return (value, path) => {
    if (value === undefined || value === null || value === "") return undefined;
    const checked = shape(value, path);
    if (ArrayBuffer.isView(checked) || typeof checked !== "object") return checked;
    return Object.keys(checked ?? {}).length > 0 ? checked : undefined;
  };
}

export function list<T>(item: Shape<T>, fewest = 0, most = Number.POSITIVE_INFINITY): Shape<T[]> {
  return (value, path) => {
    const items =
      Array.isArray(value) || ArrayBuffer.isView(value) ? (value as ArrayLike<unknown>) : undefined;
    if (!items) throw invalidArgument(`${path} must be a list.`);
    if (!(items.length >= fewest && items.length <= most)) {
      throw invalidArgument(`${path} must have ${fewest} to ${most} values, not ${items.length}.`);
    }
    const checked: T[] = [];
    for (let index = 0; index < items.length; index++) checked.push(item(items[index], `${path}[${index}]`));
    return checked;
  };
}

/** The copy has its fields in the order given here, and no others. */
export function record<T>(fields: { [K in keyof Required<T>]: Shape<T[K]> }): Shape<T> {
  const shapes: [string, Shape<unknown>][] = Object.entries(fields);
  return (value, path) => {
    if (!isRecord(value)) throw invalidArgument(`${path} must be an object.`);
    const copy: Record<string, unknown> = {};
    for (const [key, shape] of shapes) {
      const checked = shape(value[key], `${path}.${key}`);
      if (checked !== undefined) copy[key] = checked;
    }
    return copy as T;
  };
}

/** The object without its undefined fields. */
export function present<T extends object>(value: T): T {
  return Object.fromEntries(Object.entries(value).filter(([, field]) => field !== undefined)) as T;
}
