import { type ConfigInput, type DetectorConfig, readbackRequests } from "@dppkit/config-dsl";
import type { DetectorStatus } from "@dppkit/protocol";

export type BiasSetting = DetectorConfig["highVoltageV"];

/** Nothing for a setting that is not known. It is never taken to be off. */
export function voltsOf(setting: BiasSetting): number | undefined {
  return setting === "off" ? 0 : typeof setting === "number" ? setting : undefined;
}

export function hasBiasSupply(device: DetectorStatus): boolean {
  return readbackRequests(device, ["highVoltageV"]).length > 0;
}

/** The settings of an input, unchecked: a caller in JavaScript can pass anything. */
export function settingsIn(input: ConfigInput): DetectorConfig {
  const config = typeof input === "object" && input !== null && "lines" in input ? input.config : input;
  return config ?? {};
}

/** The same configuration with another voltage. A file keeps its lines, for the messages. */
export function withVoltage(input: ConfigInput, highVoltageV: BiasSetting): ConfigInput {
  return "lines" in input
    ? { ...input, config: { ...input.config, highVoltageV } }
    : { ...input, highVoltageV };
}
