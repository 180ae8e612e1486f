import { DppError, type TubeStatus, type TubeTable } from "@dppkit/protocol";
import { invalidArgument } from "./errors";
import type { TubeSetting } from "./types";

/** The part of a tube's table that limits its settings. */
export type TubeLimits = Pick<
  TubeTable,
  "minVoltageKv" | "maxVoltageKv" | "minCurrentUa" | "maxCurrentUa" | "maxPowerW"
>;

/** §5.1.17: the tube's own tolerance. The floors allow for the monitors' offsets at low settings. */
const TOLERANCE = { share: 0.02, voltageKv: 0.2, currentUa: 0.5 };

/** Half a count: the guide rounds the scales of the status and of the table differently. */
const INTERLOCK_ROUNDING_MA = 0.006;

function outOfRange(message: string): DppError {
  return new DppError("usage", "OUT_OF_RANGE", message);
}

export function checkNumber(name: string, value: number): number {
  if (Number.isFinite(value) && value > 0) return value;
  throw invalidArgument(
    `${name} must be a number above 0, not ${typeof value === "string" ? `"${value}"` : value}.`,
  );
}

/** Gives the setting as the tube will get it, to three decimals, or refuses one that its table does not allow. */
export function checkSetting(name: string, limits: TubeLimits, setting: TubeSetting): TubeSetting {
  const within = (key: keyof TubeSetting, unit: string, min: number, max: number): number => {
    const value = checkNumber(key, setting?.[key]);
    const sent = Number(value.toFixed(3));
    if (value >= min && value <= max && sent > 0) return sent;
    throw outOfRange(`${name} takes ${min} to ${max} ${unit}, not ${value} ${unit}.`);
  };
  const voltageKv = within("voltageKv", "kV", limits.minVoltageKv, limits.maxVoltageKv);
  const currentUa = within("currentUa", "µA", limits.minCurrentUa, limits.maxCurrentUa);
  const powerW = Number(((voltageKv * currentUa) / 1000).toFixed(9));
  if (powerW <= limits.maxPowerW) return { voltageKv, currentUa };
  const mostUa = Math.floor((limits.maxPowerW * 10_000) / voltageKv) / 10;
  throw outOfRange(
    `${voltageKv} kV at ${currentUa} µA is ${powerW} W, and ${name} takes at most ${limits.maxPowerW} W. At this voltage, use ${mostUa} µA or less.`,
  );
}

const MONITORS = ["voltageKv", "currentUa"] as const;

function allowance(setting: TubeSetting, key: keyof TubeSetting): number {
  return Math.max(TOLERANCE.share * setting[key], TOLERANCE[key]);
}

export function monitorsAgree(monitors: TubeSetting, setting: TubeSetting): boolean {
  return MONITORS.every((key) => Math.abs(monitors[key] - setting[key]) <= allowance(setting, key));
}

/** Whether a monitor is above each of these settings, where no ramp between them passes. */
export function monitorsExceed(monitors: TubeSetting, ...settings: TubeSetting[]): boolean {
  return MONITORS.some((key) =>
    settings.every((setting) => monitors[key] > setting[key] + allowance(setting, key)),
  );
}

/** §4.1.49. Says how the interlock's current lies outside the table's limits, if it does. */
export function interlockProblem({ interlockCurrentMa }: TubeStatus, table: TubeTable): string | undefined {
  const { minInterlockCurrentMa: min, maxInterlockCurrentMa: max } = table;
  if (interlockCurrentMa >= min - INTERLOCK_ROUNDING_MA && interlockCurrentMa <= max + INTERLOCK_ROUNDING_MA)
    return undefined;
  return `its interlock carries ${interlockCurrentMa.toFixed(2)} mA, and its table allows ${min.toFixed(2)} to ${max.toFixed(2)} mA. Check the interlock's wiring and its load, such as a warning lamp.`;
}

/**
 * The settings to pass through. What falls goes first, and the monitors must show it before anything rises,
 * so the power is never more than at one of the two ends.
 */
export function stepsBetween(from: TubeSetting, to: TubeSetting): TubeSetting[] {
  const low = {
    voltageKv: Math.min(from.voltageKv, to.voltageKv),
    currentUa: Math.min(from.currentUa, to.currentUa),
  };
  const differs = (a: TubeSetting, b: TubeSetting): boolean =>
    a.voltageKv !== b.voltageKv || a.currentUa !== b.currentUa;
  return [...(differs(from, low) ? [low] : []), ...(differs(low, to) ? [to] : [])];
}
