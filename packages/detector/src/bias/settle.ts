import { type DetectorStatus, DppError } from "@dppkit/protocol";
import { assertPositive, unsupported } from "../arguments";
import { readBack, readbackWarnings } from "../configuration/readback";
import { pollUntil, type WaitOptions } from "../polling";
import type { Channel, DetectorWarning } from "../session";
import { inhibited, monitorToleranceV } from "./agreement";
import { voltsOf } from "./setting";
import { Readings } from "./steadiness";

export const SETTLED_WITHIN_K = 2;
/** A reading that is away from its setting may only be creeping toward it, and so is watched for longer. */
const HOLD_AWAY_S = 20;
/** A detector this warm, and this far above its setting, is not being cooled. Real ones stop up to 27 K short. */
const UNCOOLED = { fromK: 280, byK: 10 };

/** What counts as settled. The time-out is 300 s unless given. */
export interface SettleOptions extends WaitOptions {
  /** How far the temperature may wander, and lie from its setting without a warning. The default is 2 K. */
  toleranceK?: number;
  /** The same for the bias. The default is 2% of the setting, and at least 3 V. */
  toleranceV?: number;
  /** How long the readings must have been still. The default is 2 s. Away from a setting, it is at least 20 s. */
  holdS?: number;
  onProgress?(status: DetectorStatus): void;
}

interface Supply {
  name: string;
  unit: string;
  /** Absent if it does not read back. */
  setting: number | undefined;
  tolerance: number;
  read(status: DetectorStatus): number;
  /** Why a steady reading away from the setting means that the supply does not work, if it does. */
  failure(reading: number, setting: number): { code: string; advice: string } | undefined;
  /** For a steady reading away from the setting that is no failure. */
  offset: DetectorWarning;
}

function isNear({ setting, tolerance }: Supply, reading: number): boolean {
  return setting !== undefined && Math.abs(reading - setting) <= tolerance;
}

function stateOf({ name, unit, setting }: Supply, reading: number): string {
  const wanted = setting === undefined || setting === reading ? "" : `, not ${setting} ${unit}`;
  return `the ${name} is at ${reading} ${unit}${wanted}`;
}

function biasSupply(device: DetectorStatus, setting: number | undefined, tolerance?: number): Supply {
  return {
    name: "bias",
    unit: "V",
    setting,
    tolerance: tolerance ?? Math.max(3, Math.abs(setting ?? device.highVoltageV ?? 0) * 0.02),
    read: ({ highVoltageV = 0 }) => highVoltageV,
    failure: (reading, volts) =>
      Math.abs(reading - volts) > Math.max(monitorToleranceV(device, volts), Math.abs(volts) / 4)
        ? { code: "BIAS_NOT_FOLLOWING", advice: "Check the supply, its cable and any inhibit." }
        : undefined,
    offset: { code: "BIAS_OFFSET", message: "Either the monitor or the supply is out by that much." },
  };
}

function cooler(setting: number | undefined, tolerance: number): Supply {
  return {
    name: "detector",
    unit: "K",
    setting,
    tolerance,
    read: ({ detectorTemperatureK = 0 }) => detectorTemperatureK,
    failure: (reading, kelvin) =>
      reading >= UNCOOLED.fromK && reading - kelvin > UNCOOLED.byK
        ? { code: "NOT_COOLING", advice: "Check the detector's cable and its heat sink." }
        : undefined,
    // §5.1.72
    offset: {
      code: "COOLER_OFFSET",
      message:
        "A cooler that cannot reach its setting follows the room's temperature, and the gain drifts with it.",
    },
  };
}

/** Waits until the cooler and the bias have stopped moving. A cooler that is off is not waited for. */
export async function settle(channel: Channel, options: SettleOptions): Promise<DetectorStatus> {
  const { timeoutS = 300, toleranceK = SETTLED_WITHIN_K, toleranceV, holdS = 2, onProgress } = options;
  assertPositive({ toleranceK, toleranceV, holdS });
  const { identity, name, warn } = channel.session;
  if (identity.highVoltageV === undefined) {
    throw unsupported(
      `${name} reports no bias voltage. Settling needs a DP5 with a PC5, a PX5, a DP5-X or a TB-5.`,
    );
  }
  const { config, oddities } = await readBack(channel, ["highVoltageV", "coolerTemperatureK"]);
  for (const warning of readbackWarnings(oddities)) warn(warning);
  const wantedV = voltsOf(config.highVoltageV);
  const wantedK = config.coolerTemperatureK;
  const awayMs = Math.max(holdS, HOLD_AWAY_S) * 1000;
  const supplies = [
    biasSupply(identity, wantedV, toleranceV),
    ...(wantedK === "off" || identity.model === "tb5" ? [] : [cooler(wantedK, toleranceK)]),
  ].map((supply) => ({ ...supply, readings: new Readings(awayMs) }));

  let unsettled: string[] = [];
  const complaint = (): string =>
    `${name} has not settled: ${unsettled.join("; ")}. Allow more time, or a wider tolerance.`;
  const settled = await pollUntil(channel, { intervalMs: 250, timeoutS, complaint }, async () => {
    const status = await channel.status();
    onProgress?.(status);
    if (status.hvInhibit?.inhibited && wantedV !== 0) throw inhibited(name, "It cannot settle until then.");
    unsettled = supplies.flatMap((supply) => {
      const { readings, setting, tolerance } = supply;
      const reading = supply.read(status);
      const near = isNear(supply, reading);
      readings.add(channel.now(), reading);
      if (!readings.isSteady(near ? holdS * 1000 : awayMs, tolerance))
        return `${stateOf(supply, reading)}, and has not been still for ${near ? holdS : awayMs / 1000} s`;
      const failure = near || setting === undefined ? undefined : supply.failure(reading, setting);
      if (!failure) return [];
      const message = `On ${name}, ${stateOf(supply, reading)}, and it is not moving. ${failure.advice}`;
      throw new DppError("device", failure.code, message);
    });
    return unsettled.length === 0 ? status : undefined;
  });

  for (const supply of supplies) {
    const reading = supply.read(settled);
    if (supply.setting === undefined || isNear(supply, reading)) continue;
    const { code, message } = supply.offset;
    warn({ code, message: `${name} has settled, but ${stateOf(supply, reading)}. ${message}` });
  }
  if (wantedV === 0) warn({ code: "BIAS_OFF", message: `The bias of ${name} is set to off.` });
  return settled;
}
