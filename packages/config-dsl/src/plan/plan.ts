import type { DetectorConfig } from "../config.generated";
import { type ConfigProblem, isError, throwOnErrors } from "../problems";
import { type ConfigInput, locate, openInput, uncheckedOf } from "../source";
import { assertDetector, type ConfigTarget } from "../target";
import { advise } from "./advice";
import { type ConfigPacket, planPackets } from "./packets";
import { resolve } from "./resolve";

/** What a plan depends on, besides the configuration and its target. */
export interface PlanOptions {
  /**
   * The settings in force, as read back. With them a partial change is checked against what it depends on,
   * and whatever depends on it is sent again.
   */
  current?: DetectorConfig;
  /** Store the result in flash, for the next power-up. */
  save?: boolean;
}

/** How to bring a configuration into force. */
export interface ConfigPlan {
  packets: ConfigPacket[];
  /** Every setting whose readback afterwards is known, with the device's rounding. */
  predicted: DetectorConfig;
  warnings: ConfigProblem[];
  notes: ConfigProblem[];
}

function work(
  input: ConfigInput,
  target: ConfigTarget,
  { current = {}, save = false }: PlanOptions,
): Pick<ConfigPlan, "packets" | "predicted"> & { problems: ConfigProblem[] } {
  assertDetector(target);
  const { config, problems } = openInput(input);
  const resolution = resolve(config, target, current);
  problems.push(...resolution.problems);
  // Advice on a configuration with holes in it would only mislead.
  const sound = !problems.some(isError);
  if (sound) problems.push(...advise(resolution, target, current));
  const packets = sound
    ? planPackets({ ...resolution, unchecked: uncheckedOf(input) }, target, current, save, problems)
    : [];
  return { packets, predicted: resolution.predicted, problems: locate(problems, input) };
}

/** Every error, warning and note about a configuration for a pulse processor, in the order of its file. */
export function checkConfig(
  input: ConfigInput,
  target: ConfigTarget,
  options: PlanOptions = {},
): ConfigProblem[] {
  return work(input, target, options).problems;
}

/** The packets for a configuration. Throws `ConfigError`, with every problem, if the device would refuse any. */
export function planConfig(input: ConfigInput, target: ConfigTarget, options: PlanOptions = {}): ConfigPlan {
  const { problems, ...plan } = work(input, target, options);
  throwOnErrors(problems);
  return {
    ...plan,
    warnings: problems.filter(({ severity }) => severity === "warning"),
    notes: problems.filter(({ severity }) => severity === "note"),
  };
}
