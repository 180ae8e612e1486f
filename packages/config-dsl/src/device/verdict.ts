import type { Command, Context, SettingValue } from "../commands/declaration";
import { isAllowed } from "../values";

/** What the firmware does with a parameter. A refused one can still change the setting, to `value`. */
export interface Verdict {
  refused: boolean;
  value?: SettingValue;
}

/** The commands whose sections of §5 say that a bad parameter selects the default. */
const FALL_BACK_TO_DEFAULT = ["AUO1", "AUO2", "DACF", "GPIN", "LMMO", "MCAC", "MCAS", "RTDE", "SCAW"];

function nearestLimit(command: Command, value: number, context: Context): number | undefined {
  const numbers = command.limits?.(context).numbers ?? command.numbers ?? [];
  return "min" in numbers ? Math.min(Math.max(value, numbers.min), numbers.max) : undefined;
}

function leftByRefusal(
  command: Command,
  value: SettingValue | undefined,
  context: Context,
): SettingValue | undefined {
  const { mnemonic } = command;
  const { model, hardware } = context.target;
  if (FALL_BACK_TO_DEFAULT.includes(mnemonic)) return command.default as SettingValue;
  if (mnemonic === "RTDS") return 0;
  if (typeof value !== "number") return undefined;
  if (mnemonic === "PAPZ" && model === "px5" && !hardware?.hpgeOption) return "off";
  const clamps = mnemonic === "PAPZ" || mnemonic === "RTDT" || (mnemonic === "PURE" && value > 0);
  return clamps ? nearestLimit(command, value, context) : undefined;
}

/** The commands that never report a bad parameter (§5.1.14, §5.1.47, §5.1.55), and what they make of one. */
function takenInSilence(
  command: Command,
  value: SettingValue | undefined,
  context: Context,
): SettingValue | undefined {
  const number = typeof value === "number" ? value : undefined;
  if (command.mnemonic === "PREC") return number === undefined ? "off" : number >>> 0;
  if (command.mnemonic === "RESL") return nearestLimit(command, number ?? 0, context);
  return command.mnemonic === "CUSP" && number === undefined ? "off" : undefined;
}

function opposesSupply({ mnemonic }: Command, value: SettingValue, { target }: Context): boolean {
  const sign = { positive: 1, negative: -1, none: 0 }[target.hardware?.hvPolarity ?? "none"];
  return mnemonic === "HVSE" && typeof value === "number" && value * sign < 0;
}

/** Judges a parameter, `undefined` if it was unreadable, against what is in force at this moment. */
export function judge(command: Command, value: SettingValue | undefined, context: Context): Verdict {
  const fits = value !== undefined && isAllowed(command, value, command.limits?.(context));
  if (fits && !opposesSupply(command, value, context)) return { refused: false, value };
  const taken = takenInSilence(command, value, context);
  return { refused: taken === undefined, value: taken ?? leftByRefusal(command, value, context) };
}
