import type { Command, Context, SettingValue } from "../commands/declaration";
import { truncated } from "../rounding";
import { firmwareBefore } from "../target";
import { MAX_VALUE_LENGTH, wordsOf } from "../values";

/** One command of a packet, as the firmware cuts it out. */
export interface Entry {
  /** With its semicolon: what an error ACK echoes. */
  echo: string;
  mnemonic: string;
  /** What stands between `=` and `;`. Absent when either is missing, or it breaks the rules of §4.1.22. */
  parameter?: string;
}

const WELL_FORMED = new RegExp(`^.{4}=([A-Z0-9.+%-]{1,${MAX_VALUE_LENGTH}});$`);

export function entriesOf(text: string): Entry[] {
  return (text.match(/[^;]*;|[^;]+/g) ?? []).map((echo) => ({
    echo,
    mnemonic: echo.slice(0, 4),
    parameter: WELL_FORMED.exec(echo)?.[1],
  }));
}

/** What the firmware makes of a parameter, before it looks at limits. Any unit is ignored, even a wrong one. */
export function readParameter(command: Command, text: string, { target }: Context): SettingValue | undefined {
  const word = wordsOf(command).find(({ full, short }) =>
    full === short ? text === full : text.startsWith(short),
  );
  if (word) return word.value;
  const digits = /^([+-]?(?:\d+\.?\d*|\.\d+))[A-Z%]*$/.exec(text)?.[1];
  if (digits === undefined) return undefined;
  const number = Number(digits) + 0;
  // §5.1.3, §5.1.4
  const takesIndex = !command.mnemonic.startsWith("AUO") || firmwareBefore(target, "6.08.02");
  const indexed = takesIndex ? command.indexed?.[number - 1] : undefined;
  if (indexed) return indexed;
  if (command.mnemonic === "PAPS" && number === 8) return 8.5;
  if (command.decimals === undefined) return Number.isInteger(number) ? number : undefined;
  return truncated(number, command.decimals);
}

/** The decimals in real devices' readbacks, where they are not those that are sent. */
function decimalsShown(command: Command, { target }: Context): number {
  const shown: Record<string, number> = {
    TFLA: 3,
    RTDT: 2,
    RTDS: firmwareBefore(target, "6.09.02") ? 0 : 1,
  };
  return shown[command.mnemonic] ?? command.decimals ?? 0;
}

/** A value as a device reads it back. */
export function showValue(command: Command, value: SettingValue | undefined, context: Context): string {
  if (value === undefined) return command.mnemonic === "RTDS" ? showValue(command, 0, context) : "???";
  const word = wordsOf(command).find((candidate) => candidate.value === value);
  if (word) return value === "rising" || value === "falling" ? word.short : word.full;
  if (Array.isArray(command.numbers)) return String(value);
  return Number(value).toFixed(decimalsShown(command, context)).slice(0, MAX_VALUE_LENGTH);
}
