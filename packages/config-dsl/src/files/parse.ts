import { ConfigError } from "../problems";
import { type ConfigFile, locate } from "../source";
import { allowUnknown, type UnknownPolicy } from "../unknown";
import { readAmptekText } from "./amptek-text";
import { decodeText } from "./decode";
import { readJson } from "./json";

/** Several times the largest .mca file, in UTF-16. */
const MAX_FILE_BYTES = 2 ** 21;
const MAX_CONFIG_LINES = 5000;

/** The file's content, or why there is no configuration in it. */
function read(input: Uint8Array | string): Omit<ConfigFile, "file"> | string {
  if (input.length > MAX_FILE_BYTES) return "The file is over 2 MiB, too large to be a configuration.";
  const text = decodeText(input);
  if (text.includes("\0")) return "The file is not text. Give a DPPMCA, .mca or JSON configuration.";

  const texts = text.split("\n");
  const marker = (pattern: RegExp): number => texts.findIndex((line) => pattern.test(line.trim()));
  const start = marker(/^#? ?<<DP5 CONFIGURATION>>/i);
  const end = marker(/^#? ?<<DP5 CONFIGURATION END>>/i);
  const isJson = text.trimStart().startsWith("{") || (start < 0 && /"format"\s*:\s*"dppkit-/.test(text));
  const isSpectrum = marker(/^#? ?<<(PMCA SPECTRUM|DATA)>>/i) >= 0;
  if (isSpectrum && start < 0) {
    return marker(/^#? ?<<DPP CONFIGURATION>>/i) < 0
      ? "This spectrum holds no configuration. Use one that was saved with the device's settings."
      : "This spectrum's configuration is a PX4's or DP4's, which later devices do not take. Use another file.";
  }
  if (isSpectrum && end < start)
    return "This spectrum ends within its configuration. Use a whole copy of it.";
  const format = start >= 0 && end > start ? "mca" : "dppmca";
  const section = format === "mca" ? texts.slice(start + 1, end) : texts;
  if (section.length > MAX_CONFIG_LINES) return `A configuration has at most ${MAX_CONFIG_LINES} lines.`;
  if (isJson) {
    const content = readJson(text);
    return typeof content === "string" ? content : { format: "json", ...content };
  }

  // Some programs put # before every line but the counts.
  const hashed = format === "mca" && texts[start]?.trim().startsWith("#");
  const { statementCount, ...content } = readAmptekText(
    hashed ? section.map((line) => line.replace("#", "")) : section,
    format === "mca" ? start + 2 : 1,
  );
  if (statementCount > 0) return { format, ...content };
  return format === "mca"
    ? "This spectrum's configuration is empty. Use one that was saved with the device's settings."
    : "The file holds no commands. A DPPMCA configuration has lines such as TPEA=4;";
}

/**
 * Reads a DPPMCA configuration, an .mca file's configuration or dppkit's JSON, told apart by content. Faults
 * in single settings are returned as `problems`. It throws `ConfigError` only when there is nothing to read.
 * A command or word that dppkit does not know is an error, unless `unknown` says what to do with it.
 */
export function parseConfig(
  input: Uint8Array | string,
  options: { file?: string; unknown?: UnknownPolicy } = {},
): ConfigFile {
  const name = options.file === undefined ? {} : { file: options.file };
  const content = read(input);
  if (typeof content === "string") throw new ConfigError([{ severity: "error", message: content, ...name }]);
  const file = { ...name, ...content };
  const located = { ...file, problems: locate(file.problems, file) };
  return options.unknown === undefined ? located : allowUnknown(located, options.unknown);
}
