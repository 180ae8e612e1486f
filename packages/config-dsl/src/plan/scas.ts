import { valuesOf } from "../commands/catalog";
import { SCA_FIELDS, scaHasOutput, scaIndexes } from "../commands/scas";
import type { DetectorConfig, ScaConfig } from "../config.generated";
import type { ConfigProblem } from "../problems";
import type { DetectorTarget } from "../target";
import { defaultHeld, refusal, type Step } from "./step";

export function defaultScas(target: DetectorTarget): ScaConfig[] {
  return scaIndexes(target).map((index) => {
    const sca: ScaConfig = { index };
    for (const field of SCA_FIELDS.slice(1))
      valuesOf(sca)[field.name] = defaultHeld(field, { target, config: {} });
    if (!scaHasOutput(index)) delete sca.output;
    return sca;
  });
}

/** The steps for each SCA, which must share a packet, and the SCAs as they will then read back. */
export function resolveScas(
  config: DetectorConfig,
  target: DetectorTarget,
  current: DetectorConfig,
  problems: ConfigProblem[],
): { groups: Step[][]; predicted: ScaConfig[] } {
  const before = config.reset ? defaultScas(target) : (current.scas ?? []);
  const held = new Map(before.map((sca, position) => [sca.index ?? position + 1, sca]));
  const groups: Step[][] = [];

  for (const [position, given] of (config.scas ?? []).entries()) {
    const { index = 0, output, ...window } = given;
    const path = `scas[${position}].`;
    if (index >= 1 && index <= 16 && !scaIndexes(target).includes(index)) {
      const message = `SCA ${index} is left out: a DP5-X has SCA 8 only.`;
      problems.push({ severity: "note", message, setting: `${path}index` });
      continue;
    }
    const sca: ScaConfig = { index, ...window };
    if (scaHasOutput(index)) {
      // §5.1.62: SCAI turns the output to high, so the level in force has to be sent again.
      sca.output = output ?? (config.reset ? undefined : held.get(index)?.output) ?? "high";
    } else if (output !== undefined && output !== "off") {
      const message = `The output of SCA ${index} is left out: only SCAs 1 to 8 have one.`;
      problems.push({ severity: "note", message, setting: `${path}output` });
    }
    const steps = SCA_FIELDS.flatMap((command) => {
      const value = valuesOf(sca)[command.name];
      return value === undefined ? [] : [{ command, value }];
    });
    for (const step of steps) {
      const message = refusal(step, { target, config: {} });
      if (message) problems.push({ severity: "error", message, setting: path + step.command.name });
    }
    const { lowChannel = 0, highChannel = 0 } = window;
    if (highChannel > 0 && highChannel <= lowChannel + 1) {
      const message = `SCA ${index} will count nothing: no channel lies between ${lowChannel} and ${highChannel}.`;
      problems.push({ severity: "warning", message, setting: `${path}highChannel` });
    }
    groups.push(steps);
    held.set(index, { ...held.get(index), ...sca });
  }
  return {
    groups,
    predicted: [...held].sort(([a], [b]) => a - b).map(([index, sca]) => ({ index, ...sca })),
  };
}
