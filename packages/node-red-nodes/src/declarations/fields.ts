// The editor and the runtime both load this folder, so it imports nothing from Node or from the browser.

/** How the editor shows a field. `typed` is Node-RED's typed input, whose type is saved as `NAMEType`. */
export type Control =
  | { kind: "typed"; literal: "num" | "str"; unit?: string }
  | { kind: "choice"; options: readonly string[] }
  | { kind: "flag" }
  | { kind: "rows"; columns: Fields }
  | { kind: "commands" };

/** One setting of a node. Its form, its checks and its override by a message all follow from this. */
export interface Field<T = unknown> {
  readonly control: Control;
  /** What a new node holds, and what stands in when a flow leaves the setting out. */
  readonly initial: unknown;
  /** No message can override it, even by way of the context. */
  readonly fixed?: boolean;
  /** It applies only while another field has this value. */
  readonly onlyIf?: readonly [field: string, value: string];
  /** Throws a `RangeError` that completes a sentence about the field, such as `must be a number`. */
  parse(value: unknown): T;
}

export type Fields = Readonly<Record<string, Field>>;
export type Values<F extends Fields> = { [Name in keyof F]: ReturnType<F[Name]["parse"]> };

export function isBlank(value: unknown): boolean {
  return value === undefined || value === null || (typeof value === "string" && value.trim() === "");
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function refusal(wanted: string, value: unknown): RangeError {
  if (isBlank(value)) return new RangeError(`must be ${wanted}, but is empty`);
  const kind = Array.isArray(value) ? "a list" : typeof value === "object" ? "an object" : undefined;
  const given = typeof value === "string" ? JSON.stringify(value.slice(0, 40)) : (kind ?? String(value));
  return new RangeError(`must be ${wanted}, not ${given}`);
}

/** `Number` alone would also take `0x10`, `Infinity` and blanks. */
const DECIMAL = /^\s*[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?\s*$/i;

export function numberIn(value: unknown): number | undefined {
  const parsed = typeof value === "string" && DECIMAL.test(value) ? Number(value) : value;
  return typeof parsed === "number" && Number.isFinite(parsed) ? parsed : undefined;
}

interface NumberRule {
  initial?: number;
  unit?: string;
  whole?: boolean;
  min?: number;
  above?: number;
}

export function number({ initial, unit, whole, min, above }: NumberRule = {}): Field<number> {
  const bound = min !== undefined ? `, ${min} or more` : above !== undefined ? ` above ${above}` : "";
  return {
    control: { kind: "typed", literal: "num", unit },
    initial: String(initial ?? ""),
    parse(value) {
      const parsed = numberIn(value);
      const fits =
        parsed !== undefined &&
        (!whole || Number.isInteger(parsed)) &&
        (min === undefined || parsed >= min) &&
        (above === undefined || parsed > above);
      if (fits) return parsed;
      throw refusal(`a ${whole ? "whole " : ""}number${bound}`, value);
    },
  };
}

export function text(initial = ""): Field<string> {
  return {
    control: { kind: "typed", literal: "str" },
    initial,
    parse(value) {
      if (typeof value === "string" && !isBlank(value)) return value.trim();
      throw refusal("text", value);
    },
  };
}

/** The first option is the default. */
export function choice<const T extends string>(...options: T[]): Field<T> {
  return {
    control: { kind: "choice", options },
    initial: options[0],
    parse(value) {
      const chosen = options.find((option) => option === value);
      if (chosen !== undefined) return chosen;
      throw refusal(`one of ${options.join(", ")}`, value);
    },
  };
}

export function flag(): Field<boolean> {
  return {
    control: { kind: "flag" },
    initial: false,
    parse(value) {
      if (typeof value === "boolean") return value;
      throw refusal("true or false", value);
    },
  };
}

/** A list of objects. A column that a row leaves out takes its default. */
export function rows<F extends Fields>(columns: F): Field<Values<F>[]> {
  function parseRow(row: unknown, index: number): Values<F> {
    if (!isRecord(row)) throw refusal("a list of objects", row);
    const cells = Object.entries(columns).map(([name, column]) => {
      try {
        return [name, column.parse(row[name] ?? column.initial)];
      } catch (error) {
        throw new RangeError(`has a fault in row ${index + 1}: ${name} ${(error as Error).message}`);
      }
    });
    return Object.fromEntries(cells);
  }
  return {
    control: { kind: "rows", columns },
    initial: [],
    parse(value) {
      if (Array.isArray(value)) return value.map(parseRow);
      throw refusal("a list", value);
    },
  };
}

/** A detector's settings by name. The device's own checks judge the values. */
export function commands(): Field<Record<string, unknown>> {
  return {
    control: { kind: "commands" },
    initial: {},
    parse(value) {
      if (isRecord(value)) return value;
      throw refusal("an object of settings", value);
    },
  };
}

export function optional<T>(field: Field<T>): Field<T | undefined> {
  return { ...field, parse: (value) => (isBlank(value) ? undefined : field.parse(value)) };
}

export function fixed<T>(field: Field<T>): Field<T> {
  return { ...field, fixed: true };
}

export function onlyIf<T>(name: string, value: string, field: Field<T>): Field<T> {
  return { ...field, onlyIf: [name, value] };
}
