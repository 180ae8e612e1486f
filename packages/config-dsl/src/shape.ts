import { BY_MNEMONIC, SETTINGS, type Values } from "./commands/catalog";
import { type Command, mayHaveUnknownWords, type SettingValue } from "./commands/declaration";
import { SCA_FIELDS } from "./commands/scas";
import { TUBE_COMMANDS } from "./commands/tube";
import type { DetectorConfig, ScaConfig } from "./config.generated";
import { type ConfigProblem, type Fault, quote } from "./problems";
import { suggestion } from "./suggest";
import { typeFault } from "./values";

export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === "[object Object]";
}

export function unknownName(name: string, commands: readonly Command[]): Fault {
  if (commands === SETTINGS && TUBE_COMMANDS.some((command) => command.name === name)) {
    return { message: `${name} belongs to the Mini-X2 X-ray tube, not to a detector.` };
  }
  const known = commands.map((command) => command.name);
  const meant = BY_MNEMONIC.get(name.toUpperCase())?.name ?? "";
  const hint = suggestion(known.includes(meant) ? meant : name, [...known, "scas"]);
  return { message: `There is no setting ${quote(name)}.${hint}`, unknown: {} };
}

function valueFault(command: Command, value: unknown): Fault | undefined {
  const message = typeFault(command, value);
  if (message === undefined) return undefined;
  const isWord = typeof value === "string" && /^[a-z]/i.test(value) && mayHaveUnknownWords(command);
  return isWord ? { message, unknown: {} } : { message };
}

/** The entries of an object that are values of these commands. The others become problems. */
export function typedValues(
  object: Record<string, unknown>,
  commands: readonly Command[],
  problems: ConfigProblem[],
  path = "",
): Values {
  const values: Values = {};
  for (const [name, value] of Object.entries(object)) {
    const command = commands.find((candidate) => candidate.name === name);
    if (value === undefined || (value === 0 && command?.zeroIsUnset)) continue;
    const fault = command ? valueFault(command, value) : unknownName(name, commands);
    if (fault) problems.push({ severity: "error", ...fault, setting: path + name });
    else values[name] = value as SettingValue;
  }
  // In one order, so that equal settings are written as equal files.
  return Object.fromEntries(commands.flatMap(({ name }) => (name in values ? [[name, values[name]]] : [])));
}

function typedScas(scas: unknown, problems: ConfigProblem[]): ScaConfig[] {
  if (!Array.isArray(scas) || scas.length > 16 || !Array.from(scas).every(isRecord)) {
    const message =
      "scas must be an array of up to 16 objects, such as { lowChannel: 100, highChannel: 200 }.";
    problems.push({ severity: "error", message, setting: "scas" });
    return [];
  }
  const seen = new Set<unknown>();
  return scas.map((entry, position) => {
    const path = `scas[${position}].`;
    const sca = { index: position + 1, ...typedValues(entry, SCA_FIELDS, problems, path) };
    if (seen.has(sca.index)) {
      const message = `SCA ${sca.index} is given twice. Keep one entry.`;
      problems.push({ severity: "error", message, setting: `${path}index` });
    }
    seen.add(sca.index);
    return sca;
  });
}

/** A copy of what is well typed in an untrusted configuration, each SCA with its index. */
export function typedConfig(input: unknown, problems: ConfigProblem[]): DetectorConfig {
  if (!isRecord(input)) {
    const message = `A configuration must be an object of settings, not ${quote(input)}. Read a file's content with parseConfig.`;
    problems.push({ severity: "error", message });
    return {};
  }
  const { scas, ...rest } = input;
  const config: DetectorConfig = typedValues(rest, SETTINGS, problems);
  if (scas !== undefined) config.scas = typedScas(scas, problems);
  return config;
}
