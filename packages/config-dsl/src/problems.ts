import { DppError } from "@dppkit/protocol";

/** One finding about a configuration. An error stops it from being sent. */
export interface ConfigProblem {
  severity: "error" | "warning" | "note";
  message: string;
  /** Such as `gain` or `scas[0].lowChannel`. */
  setting?: string;
  file?: string;
  line?: number;
  /** Present for a command or word that dppkit does not know, with the text that would send it, if any. */
  unknown?: { text?: string };
}

/** What is wrong, before it is known where. */
export type Fault = Pick<ConfigProblem, "message" | "unknown">;

/** A problem on one line, as compilers print them: `steel.txt:12: error: …`. */
export function formatProblem({ severity, message, file, line }: ConfigProblem): string {
  const place = line === undefined ? file : file === undefined ? `line ${line}` : `${file}:${line}`;
  return `${place === undefined ? "" : `${printable(place)}: `}${severity}: ${message}`;
}

export function isError({ severity }: ConfigProblem): boolean {
  return severity === "error";
}

const MOST_ERRORS_IN_MESSAGE = 100;

/** A configuration that cannot be used, with code `INVALID_CONFIG`. Its message lists the errors. */
export class ConfigError extends DppError {
  override name = "ConfigError";
  /** Every finding, warnings and notes included. */
  readonly problems: readonly ConfigProblem[];

  constructor(problems: readonly ConfigProblem[]) {
    const errors = problems.filter(isError);
    const lines = errors.slice(0, MOST_ERRORS_IN_MESSAGE).map(formatProblem);
    const heading = errors.length > 1 ? [`The configuration has ${errors.length} errors:`] : [];
    super("usage", "INVALID_CONFIG", [...heading, ...lines].join("\n  "));
    this.problems = problems;
  }
}

export function throwOnErrors(problems: readonly ConfigProblem[]): void {
  if (problems.some(isError)) throw new ConfigError(problems);
}

function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}]/gu, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`);
}

/** A user's value for a message: short, and with nothing that a terminal would act on. */
export function quote(value: unknown): string {
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "an array" : "an object";
  const text = String(value);
  const short = printable(text.length > 40 ? `${text.slice(0, 40)}…` : text);
  return typeof value === "string" ? `"${short}"` : short;
}
