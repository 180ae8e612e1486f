import { DppError } from "@dppkit/core";

const NAME = /^[A-Za-z0-9][\w.-]{0,63}$/;

export function isName(value: unknown): value is string {
  return typeof value === "string" && NAME.test(value);
}

/** Refuses a name that could not be one level of a topic, or a file's name. */
export function assertName(what: string, name: string): void {
  if (isName(name)) return;
  const rule = "up to 64 letters, digits, dots, dashes and underscores, with a letter or digit first";
  throw new DppError("usage", "INVALID_ARGUMENT", `The ${what} "${name}" will not do. Use ${rule}.`);
}

/** The topics under one prefix. `+` in place of a detector or a name gives the filter for all of them. */
export interface Topics {
  frame(detector: number | "+"): string;
  detectorStatus(detector: number): string;
  gatewayStatus(name: string): string;
  collectorSession(name: string): string;
}

export function topicsUnder(prefix = "dppkit"): Topics {
  for (const level of prefix.split("/")) assertName("topic level", level);
  return {
    frame: (detector) => `${prefix}/v1/detectors/${detector}/frame`,
    detectorStatus: (detector) => `${prefix}/v1/detectors/${detector}/status`,
    gatewayStatus: (name) => `${prefix}/v1/gateways/${name}/status`,
    collectorSession: (name) => `${prefix}/v1/collectors/${name}/session`,
  };
}
