import { DETECTOR_MODELS, detectorsExcept, type Model } from "@dppkit/protocol";
import type { DetectorConfig } from "../config.generated";
import { type DetectorTarget, numbersChannelsFromOne } from "../target";

/** The value of one setting. */
export type SettingValue = string | number | boolean;

export type Numbers = { min: number; max: number } | readonly number[];

/** A target, and the settings known to be in force at the moment that a command runs. */
export interface Context {
  target: DetectorTarget;
  config: DetectorConfig;
}

/** How a context narrows what a command takes. */
export interface Limits {
  numbers?: Numbers;
  without?: readonly SettingValue[];
  /** Numbers that a device reads back and would refuse. `sends` turns each into one that it takes. */
  reported?: readonly number[];
  /** What narrows it, to follow the allowed values in a message: "at 80 MHz". */
  when?: string;
}

export interface Declaration {
  mnemonic: string;
  summary: string;
  unit?: string;
  /**
   * Typed word to the guide's spelling, whose optional tail stands in braces. The keys `true` and `false`
   * stand for booleans.
   */
  words?: Readonly<Record<string, string>>;
  /** The words that a text may give by position, from 1. */
  indexed?: readonly string[];
  /** The widest that any device takes. */
  numbers?: Numbers;
  /** The decimals that are sent. Without it a number must be whole. */
  decimals?: number;
  /** Devices report 0 for "not set", though they refuse it as a value. */
  zeroIsUnset?: true;
  /** What a reset leaves. */
  default?: SettingValue | ((context: Context) => SettingValue | undefined);
  /** Table 4's order. Commands without one come after those with one. */
  order?: number;
  /** The settings that the firmware reads as it runs this command, and whose change leaves it stale. */
  after?: readonly string[];
  /** Which values are subject to `after`; by default, all. */
  dependsWhen?: (value: SettingValue) => boolean;
  /** By default, every pulse processor. */
  models?: readonly Model[];
  /** The first firmware that has it. */
  since?: string;
  /** Why a device of a listed model lacks it all the same, to follow "this DP5". */
  lacks?: (target: DetectorTarget) => string | undefined;
  /** Why a device that has it can do nothing with this value, to follow "this DP5". */
  ignores?: (value: SettingValue, target: DetectorTarget) => string | undefined;
  limits?: (context: Context) => Limits;
  /** The number to send, where the one asked for would be misread. */
  sends?: (value: number, context: Context) => number;
  /** What the device reads back after taking a number; `undefined` when the context does not tell. */
  holds?: (value: number, context: Context) => SettingValue | undefined;
  /** The same for a word. */
  holdsWord?: (word: string | boolean, context: Context) => SettingValue | undefined;
  /** How far a real readback may lie from `holds`, where the guide gives the step only roughly. */
  tolerance?: (value: number) => number;
  /** `limits`, `lacks` and `holds` in words, for the reference page and for forms. */
  details?: string;
}

export interface Command extends Declaration {
  name: string;
  group: string;
  models: readonly Model[];
}

/** Declares a group of commands, keyed by their typed names. */
export function group(title: string, declarations: Record<string, Declaration>): Command[] {
  return Object.entries(declarations).map(([name, declaration]) => ({
    name,
    group: title,
    models: DETECTOR_MODELS,
    ...declaration,
  }));
}

/** The settings from which the firmware works out this value of a command. */
export function dependenciesOf(command: Command, value: SettingValue): readonly string[] {
  return command.dependsWhen?.(value) === false ? [] : (command.after ?? []);
}

export function range(min: number, max: number): Numbers {
  return { min, max };
}

export function isNumber(value: unknown): value is number {
  return typeof value === "number";
}

/** The models that shape pulses themselves. */
export const SHAPERS = detectorsExcept("mca8000d");
export const ON_OFF = { true: "ON", false: "OF{F}" };
export const OFF = { off: "OF{F}" };
export const LEVELS = { ...OFF, high: "HI{GH}", low: "LO{W}" };
export const EDGES = { rising: "RI{SING}", falling: "FA{LLING}" };
/** A channel number. The firmware does not hold it to the number of channels in use. */
export const CHANNEL = {
  unit: "channels",
  numbers: range(0, 8191),
  limits: ({ target }: Context): Limits =>
    numbersChannelsFromOne(target) ? { numbers: range(0, 8192) } : {},
};

/** A supply, a reset and the choice of an SCA are never guessed at, and never passed over. */
export function mayHaveUnknownWords({ group, mnemonic }: Command): boolean {
  return group !== "Supplies" && !["RESC", "SCAI", "SCAL", "SCAH"].includes(mnemonic);
}
