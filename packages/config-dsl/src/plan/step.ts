import { MODEL_NAMES } from "@dppkit/protocol";
import type { Command, Context, SettingValue } from "../commands/declaration";
import { describeAllowed, isAllowed, label, numberSent, withUnit } from "../values";

/** A command with the value to send. */
export interface Step {
  command: Command;
  value: SettingValue;
}

/** Why the device would refuse a value here. A carried value is one in force that must be sent again. */
export function refusal({ command, value }: Step, context: Context, carried = false): string | undefined {
  const limits = command.limits?.(context) ?? {};
  const shown = withUnit(command, value);
  if (!isAllowed(command, value, limits) && !limits.reported?.some((number) => number === value)) {
    const where = [MODEL_NAMES[context.target.model], limits.when].filter(Boolean).join(" ");
    const allowed = describeAllowed(command, limits);
    return carried
      ? `${label(command)} is now ${shown}, which does not suit this change. Set it too: the ${where} takes ${allowed}.`
      : `${label(command)} cannot be ${shown}. The ${where} takes ${allowed}.`;
  }
  // A preset that rounds to zero would be off, and the run would never end.
  if (command.group === "Presets" && typeof value === "number" && value > 0 && !numberSent(command, value)) {
    return `${label(command)} cannot be ${shown}. The least is ${withUnit(command, 1 / 10 ** (command.decimals ?? 0))}.`;
  }
  return undefined;
}

export function valueSent({ command, value }: Step, context: Context): SettingValue {
  return typeof value === "number" ? numberSent(command, command.sends?.(value, context) ?? value) : value;
}

/** What the device reads back after a step, if the context tells. */
export function valueHeld({ command, value }: Step, context: Context): SettingValue | undefined {
  if (typeof value === "number") return command.holds ? command.holds(value, context) : value;
  return command.holdsWord ? command.holdsWord(value, context) : value;
}

export function defaultHeld(command: Command, context: Context): SettingValue | undefined {
  const value = typeof command.default === "function" ? command.default(context) : command.default;
  return value === undefined ? undefined : valueHeld({ command, value }, context);
}
