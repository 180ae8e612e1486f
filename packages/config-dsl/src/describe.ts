import type { Model } from "@dppkit/protocol";
import { SETTINGS, whyLacking } from "./commands/catalog";
import type { Command, Limits, SettingValue } from "./commands/declaration";
import { SCA_FIELDS } from "./commands/scas";
import { TUBE_COMMANDS } from "./commands/tube";
import { assertDetector, type ConfigTarget } from "./target";
import { describeAllowed, wordsOf } from "./values";

/** A command as plain data, for forms and documentation. */
export interface CommandDescription {
  name: string;
  /** Where the name belongs: in a `DetectorConfig`, in an entry of its `scas`, or in `TubeSettings`. */
  scope: "detector" | "sca" | "tube";
  mnemonic: string;
  summary: string;
  group: string;
  unit?: string;
  /** The single values that it takes, each with its spelling in Amptek's text. */
  values: { value: SettingValue; text: string }[];
  /** The numbers that it takes besides. */
  range?: { min: number; max: number; whole: boolean };
  /** `values` and `range` in words. */
  allowed: string;
  /** What a reset leaves, where that is the same on every device. */
  default?: SettingValue;
  models: Model[];
  /** The first firmware that has it. */
  since?: string;
  /** The settings that have to be sent before it. */
  after: string[];
  /** Limits and rounding by model, board, firmware and clock. */
  details?: string;
}

function describe(
  command: Command,
  scope: CommandDescription["scope"],
  limits: Limits = {},
): CommandDescription {
  const { name, mnemonic, summary, group, unit, since, details } = command;
  const numbers = limits.numbers ?? command.numbers ?? [];
  const words = wordsOf(command).filter(({ value }) => !limits.without?.includes(value));
  return {
    name,
    scope,
    mnemonic,
    summary,
    group,
    ...(unit && { unit }),
    values: [
      ...("min" in numbers ? [] : numbers.map((value) => ({ value, text: String(value) }))),
      ...words.map(({ value, full }) => ({ value, text: full })),
    ],
    ...("min" in numbers && { range: { ...numbers, whole: command.decimals === undefined } }),
    allowed: describeAllowed(command, limits),
    ...(command.default !== undefined &&
      typeof command.default !== "function" && { default: command.default }),
    models: [...command.models],
    ...(since && { since }),
    after: [...(command.after ?? [])],
    ...(details && { details }),
  };
}

/** Every command by topic or, given a target, those that it has, with the values that it takes. */
export function describeCommands(target?: ConfigTarget): CommandDescription[] {
  const tube = TUBE_COMMANDS.map((command) => describe(command, "tube"));
  const scopeOf = (command: Command): "sca" | "detector" =>
    SCA_FIELDS.includes(command) ? "sca" : "detector";
  const commands = [...SETTINGS, ...SCA_FIELDS];
  if (!target) return [...commands.map((command) => describe(command, scopeOf(command))), ...tube];
  if (target.model === "minix2") return tube;
  assertDetector(target);
  return commands
    .filter((command) => !whyLacking(command, target))
    .map((command) => describe(command, scopeOf(command), command.limits?.({ target, config: {} })));
}
