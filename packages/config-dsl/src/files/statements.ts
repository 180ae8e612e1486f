import { BY_MNEMONIC, valuesOf } from "../commands/catalog";
import { SCA_FIELDS, SCA_INDEX } from "../commands/scas";
import { TUBE_COMMANDS } from "../commands/tube";
import type { DetectorConfig, ScaConfig } from "../config.generated";
import { type ConfigProblem, quote } from "../problems";
import type { ConfigFile } from "../source";
import { suggestion } from "../suggest";
import { formatValue, parseValue } from "../values";

/** One `COMMAND=value` of Amptek's text. */
export interface Statement {
  command: string;
  value: string;
  line: number;
}

function unknownCommand(name: string): string {
  if (TUBE_COMMANDS.some(({ mnemonic }) => mnemonic === name)) {
    return `${name} is a command of the Mini-X2 X-ray tube. A tube's settings cannot be sent to a detector.`;
  }
  return `There is no command ${quote(name)}.${suggestion(name, [...BY_MNEMONIC.keys()])}`;
}

/** Turns statements into typed settings. SCAs come as `SCAI=2;SCAL=…` or as DPPMCA's `SCAL2=…`. */
export function collect(statements: readonly Statement[]): Pick<ConfigFile, "config" | "lines" | "problems"> {
  const config: DetectorConfig = {};
  const scas: ScaConfig[] = [];
  const lines: Record<string, number> = {};
  const problems: ConfigProblem[] = [];
  let selected: number | undefined;

  function scaPosition(index: number, line: number): number {
    const found = scas.findIndex((sca) => sca.index === index);
    if (found >= 0) return found;
    lines[`scas[${scas.length}].index`] = line;
    return scas.push({ index }) - 1;
  }

  /** Records a statement, or says what is wrong with it. */
  function take({ command: name, value: text, line }: Statement): string | undefined {
    const [, mnemonic = name, suffix] = /^(SCA[LHO])(\d+)$/.exec(name) ?? [];
    const command = BY_MNEMONIC.get(mnemonic);
    if (!command) return /^\s*\?+\s*$/.test(text) ? undefined : unknownCommand(name);
    const { value, fault } = parseValue(command, text);
    if (value === undefined) {
      if (command === SCA_INDEX) selected = undefined;
      return fault;
    }

    let owner: DetectorConfig | ScaConfig = config;
    let setting = command.name;
    if (SCA_FIELDS.includes(command)) {
      if (command === SCA_INDEX) selected = Number(value);
      const index = suffix === undefined ? selected : Number(suffix);
      if (index === undefined)
        return `${name} does not say which SCA. Put SCAI before it, or write ${name}1.`;
      if (index < 1 || index > 16) return `There is no SCA ${index}. They run from 1 to 16.`;
      const position = scaPosition(index, line);
      owner = scas[position] ?? {};
      setting = `scas[${position}].${command.name}`;
    }
    const earlier = valuesOf(owner)[command.name];
    if (earlier !== undefined && earlier !== value) {
      return `${name} is already ${formatValue(command, earlier)} on line ${lines[setting]}. Keep one of the two.`;
    }
    valuesOf(owner)[command.name] = value;
    lines[setting] ??= line;
    return undefined;
  }

  for (const statement of statements) {
    const message = take(statement);
    if (message) problems.push({ severity: "error", message, line: statement.line });
  }
  return { config: scas.length ? { ...config, scas } : config, lines, problems };
}
