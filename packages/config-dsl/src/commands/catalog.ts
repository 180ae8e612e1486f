import { MODEL_NAMES } from "@dppkit/protocol";
import type { DetectorConfig, ScaConfig } from "../config.generated";
import { type DetectorTarget, firmwareBefore } from "../target";
import { GENERAL, LIST_MODE, PRESETS, SPECTRUM } from "./acquisition";
import type { Command, SettingValue } from "./declaration";
import { BASELINE, RISE_TIME, THRESHOLDS } from "./discrimination";
import { INPUT } from "./input";
import { SCA_COMMON, SCA_FIELDS } from "./scas";
import { SHAPING } from "./shaping";
import { COUNTER, OUTPUTS, SCOPE } from "./signals";
import { SUPPLIES } from "./supplies";

/** A pulse processor's commands by topic, apart from those within `scas`. */
export const SETTINGS: readonly Command[] = [
  GENERAL,
  SUPPLIES,
  SHAPING,
  INPUT,
  THRESHOLDS,
  BASELINE,
  RISE_TIME,
  SPECTRUM,
  PRESETS,
  LIST_MODE,
  OUTPUTS,
  SCOPE,
  COUNTER,
  SCA_COMMON,
].flat();

/** The same in an order that is safe to send. Those without an order keep their place by topic. */
export const ORDERED: readonly Command[] = SETTINGS.toSorted((a, b) => (a.order ?? 9) - (b.order ?? 9));

export const BY_MNEMONIC: ReadonlyMap<string, Command> = new Map(
  [...SETTINGS, ...SCA_FIELDS].map((command) => [command.mnemonic, command]),
);

/** Settings seen by name, for code that walks the catalog. */
export type Values = Record<string, SettingValue | undefined>;

export function valuesOf(settings: DetectorConfig | ScaConfig): Values {
  return settings as Values;
}

/** Why the target does not have a command, if it is known not to. */
export function whyLacking(command: Command, target: DetectorTarget): string | undefined {
  const model = MODEL_NAMES[target.model];
  if (!command.models.includes(target.model)) return `the ${model} does not have it`;
  if (command.since && firmwareBefore(target, command.since)) return `it needs firmware ${command.since}`;
  const reason = command.lacks?.(target);
  return reason && `this ${model} ${reason}`;
}
