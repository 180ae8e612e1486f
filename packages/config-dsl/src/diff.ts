import { ORDERED, valuesOf } from "./commands/catalog";
import type { Command, Context, SettingValue } from "./commands/declaration";
import { SCA_FIELDS, scaHasOutput, scaIndexes } from "./commands/scas";
import type { DetectorConfig } from "./config.generated";
import { resolve } from "./plan/resolve";
import { refusal, valueHeld, valueSent } from "./plan/step";
import { type ConfigInput, settingsOf } from "./source";
import { assertDetector, type ConfigTarget } from "./target";
import { clockOf } from "./timing";

/** A setting that does not read back as it was asked for. */
export interface ConfigDifference {
  /** Such as `gain` or `scas[0].lowChannel`, by position in the configuration asked for. */
  setting: string;
  mnemonic: string;
  unit?: string;
  wanted: SettingValue;
  /** Absent when the readback has no value for it. */
  actual?: SettingValue;
  /** `rounding` is what the device makes of the wanted value: sending it again would change nothing. */
  kind: "rounding" | "different";
}

function isRounding(command: Command, wanted: SettingValue, actual: SettingValue, context: Context): boolean {
  if (command.name === "clockMhz") {
    return wanted === "auto" && actual === clockOf({ ...context.config, clockMhz: wanted });
  }
  // An automatic offset, or a supply that is simply on, may read back as the number that it came to.
  if (wanted === "auto" || wanted === "on") return typeof actual === "number";
  if (refusal({ command, value: wanted }, context)) return false;
  const sent = valueSent({ command, value: wanted }, context);
  const held = valueHeld({ command, value: sent }, context) ?? sent;
  if (typeof held !== "number" || typeof actual !== "number") return held === actual;
  return Math.abs(held - actual) <= (command.tolerance?.(held) ?? 0) + 1e-9;
}

/**
 * How a readback differs from a configuration. It compares only what a plan would send, and leaves out
 * `reset` and `startAcquisition`, which are actions.
 */
export function diffConfig(
  input: ConfigInput,
  actual: DetectorConfig,
  target: ConfigTarget,
): ConfigDifference[] {
  assertDetector(target);
  const { wanted } = resolve(settingsOf(input), target, actual);
  const context = { target, config: actual };
  const differences: ConfigDifference[] = [];

  function compare(command: Command, path: string, asked?: SettingValue, found?: SettingValue): void {
    if (asked === undefined || asked === found) return;
    differences.push({
      setting: path + command.name,
      mnemonic: command.mnemonic,
      ...(command.unit && { unit: command.unit }),
      wanted: asked,
      ...(found !== undefined && { actual: found }),
      kind: found !== undefined && isRounding(command, asked, found, context) ? "rounding" : "different",
    });
  }

  for (const command of ORDERED) {
    if (command.group === "General") continue;
    compare(command, "", valuesOf(wanted)[command.name], valuesOf(actual)[command.name]);
  }
  for (const [position, sca] of (wanted.scas ?? []).entries()) {
    const { index = 0 } = sca;
    if (!scaIndexes(target).includes(index)) continue;
    const found = actual.scas?.find((other, at) => (other.index ?? at + 1) === index) ?? {};
    for (const field of SCA_FIELDS.slice(1)) {
      if (field.name === "output" && !scaHasOutput(index)) continue;
      compare(field, `scas[${position}].`, valuesOf(sca)[field.name], valuesOf(found)[field.name]);
    }
  }
  return differences;
}
