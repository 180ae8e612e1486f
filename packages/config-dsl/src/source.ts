import type { DetectorConfig } from "./config.generated";
import { type ConfigProblem, throwOnErrors } from "./problems";
import { isRecord, typedConfig } from "./shape";

/** A configuration as read from a file. Pass it on whole, so that no error is lost and each has its line. */
export interface ConfigFile {
  format: "dppmca" | "mca" | "json";
  file?: string;
  /** The settings that could be read. */
  config: DetectorConfig;
  /** The line of each setting, by names such as `gain` and `scas[0].lowChannel`. */
  lines: Record<string, number>;
  /** What reading found. Checking and planning report these together with their own. */
  problems: ConfigProblem[];
  /** Commands that go to the device as they stand, after the others, such as `ACKE=ON;`. See `allowUnknown`. */
  unchecked?: string[];
}

/** Typed settings, or a file from `parseConfig`. */
export type ConfigInput = DetectorConfig | ConfigFile;

function isFile(input: unknown): input is ConfigFile {
  return isRecord(input) && isRecord(input.lines) && Array.isArray(input.problems);
}

export function openInput(input: ConfigInput): { config: DetectorConfig; problems: ConfigProblem[] } {
  const problems = isFile(input) ? [...input.problems] : [];
  return { config: typedConfig(isFile(input) ? input.config : input, problems), problems };
}

export function uncheckedOf(input: ConfigInput): readonly string[] {
  return (isFile(input) && input.unchecked) || [];
}

/** Gives problems their file and line, and puts them in the file's order. */
export function locate(problems: ConfigProblem[], input: ConfigInput): ConfigProblem[] {
  if (!isFile(input)) return problems;
  const { file, lines } = input;
  return problems
    .map((problem) => {
      const { setting = "" } = problem;
      const line = problem.line ?? (Object.hasOwn(lines, setting) ? lines[setting] : undefined);
      return { ...problem, ...(file !== undefined && { file }), ...(line !== undefined && { line }) };
    })
    .sort((a, b) => (a.line ?? Number.MAX_SAFE_INTEGER) - (b.line ?? Number.MAX_SAFE_INTEGER));
}

/** The typed settings of an input. Throws `ConfigError` if any could not be read; no device is considered. */
export function settingsOf(input: ConfigInput): DetectorConfig {
  const { config, problems } = openInput(input);
  throwOnErrors(locate(problems, input));
  return config;
}
