import { BY_MNEMONIC, valuesOf } from "../commands/catalog";
import { mayHaveUnknownWords } from "../commands/declaration";
import { SCA_FIELDS, SCA_INDEX } from "../commands/scas";
import { TUBE_COMMANDS } from "../commands/tube";
import type { DetectorConfig, ScaConfig } from "../config.generated";
import { type ConfigProblem, type Fault, quote } from "../problems";
import type { ConfigFile } from "../source";
import { suggestion } from "../suggest";
import { unknownText } from "../unknown";
import { formatValue, parseValue } from "../values";

/** One `COMMAND=value` of Amptek's text. */
export interface Statement {
  command: string;
  value: string;
  line: number;
}

function unknownCommand(name: string, value: string): Fault {
  if (TUBE_COMMANDS.some(({ mnemonic }) => mnemonic === name)) {
    return {
      message: `${name} is a command of the Mini-X2 X-ray tube. A tube's settings cannot be sent to a detector.`,
    };
  }
  const message = `There is no command ${quote(name)}.${suggestion(name, [...BY_MNEMONIC.keys()])}`;
  return { message, unknown: unknownText(name, value) };
}

/** Turns statements into typed settings. SCAs come as `SCAI=2;SCAL=…` or as DPPMCA's `SCAL2=…`. */
export function collect(
  statements: readonly Statement[],
  place = (line?: number): string => `on line ${line}`,
): Pick<ConfigFile, "config" | "lines" | "problems"> {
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
  function take({ command: name, value: text, line }: Statement): Fault | undefined {
    const [, mnemonic = name, suffix] = /^(SCA[LHO])(\d+)$/.exec(name) ?? [];
    const command = BY_MNEMONIC.get(mnemonic);
    if (!command) return /^\s*\?+\s*$/.test(text) ? undefined : unknownCommand(name, text);
    const { value, fault, isWord } = parseValue(command, text);
    if (value === undefined) {
      if (command === SCA_INDEX) selected = undefined;
      if (fault === undefined) return undefined;
      if (!isWord || !mayHaveUnknownWords(command)) return { message: fault };
      if (!SCA_FIELDS.includes(command)) return { message: fault, unknown: unknownText(mnemonic, text) };
      const index = Number(suffix ?? selected);
      const unknown = index >= 1 && index <= 16 ? unknownText(mnemonic, text, `SCAI=${index};`) : {};
      return { message: fault, unknown };
    }

    let owner: DetectorConfig | ScaConfig = config;
    let setting = command.name;
    if (SCA_FIELDS.includes(command)) {
      if (command === SCA_INDEX) selected = Number(value);
      const index = suffix === undefined ? selected : Number(suffix);
      if (index === undefined)
        return { message: `${name} does not say which SCA. Put SCAI before it, or write ${name}1.` };
      if (index < 1 || index > 16) return { message: `There is no SCA ${index}. They run from 1 to 16.` };
      const position = scaPosition(index, line);
      owner = scas[position] ?? {};
      setting = `scas[${position}].${command.name}`;
    }
    const earlier = valuesOf(owner)[command.name];
    if (earlier !== undefined && earlier !== value) {
      return {
        message: `${name} is already ${formatValue(command, earlier)} ${place(lines[setting])}. Keep one of the two.`,
      };
    }
    valuesOf(owner)[command.name] = value;
    lines[setting] ??= line;
    return undefined;
  }

  for (const statement of statements) {
    const fault = take(statement);
    if (fault) problems.push({ severity: "error", ...fault, line: statement.line });
  }
  return { config: scas.length ? { ...config, scas } : config, lines, problems };
}
