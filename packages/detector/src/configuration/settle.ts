import type { DetectorStatus } from "@dppkit/protocol";
import { assertPositive, unsupported } from "../arguments";
import { pollUntil, type WaitOptions } from "../polling";
import type { Channel } from "../session";
import { readBack } from "./readback";

/** How close counts as settled. The time-out is 300 s unless given. */
export interface SettleOptions extends WaitOptions {
  /** The default is 2 K. */
  toleranceK?: number;
  /** The default is 2% of the setting, and at least 3 V: the monitor is that far out on real devices. */
  toleranceV?: number;
  /** How long both must stay within tolerance. The default is 2 s. */
  holdS?: number;
  onProgress?(status: DetectorStatus): void;
}

/** Waits until the cooler and the bias are at their settings. A cooler that is off is not waited for. */
export async function settle(channel: Channel, options: SettleOptions): Promise<DetectorStatus> {
  const { timeoutS = 300, toleranceK = 2, holdS = 2, onProgress } = options;
  assertPositive({ toleranceK, toleranceV: options.toleranceV, holdS });
  const { identity, name } = channel.session;
  if (identity.highVoltageV === undefined) {
    throw unsupported(
      `${name} reports no bias voltage. Settling needs a DP5 with a PC5, a PX5, a DP5-X or a TB-5.`,
    );
  }
  const { config } = await readBack(channel, ["highVoltageV", "coolerTemperatureK"]);
  const wantedV = typeof config.highVoltageV === "number" ? config.highVoltageV : 0;
  const wantedK = config.coolerTemperatureK;
  const { toleranceV = Math.max(3, Math.abs(wantedV) * 0.02) } = options;

  let faults: string[] = [];
  let steadySince: number | undefined;
  const complaint = (): string =>
    `${name} has not settled: ${faults.join("; ") || "it has only just come within tolerance"}.`;
  return pollUntil(channel, { intervalMs: 250, timeoutS, complaint }, async () => {
    const status = await channel.status();
    onProgress?.(status);
    const { highVoltageV = 0, detectorTemperatureK = 0 } = status;
    faults = [];
    if (Math.abs(highVoltageV - wantedV) > toleranceV) {
      faults.push(
        `the bias is ${highVoltageV} V, not ${wantedV} V (check the detector's cable, and any HV inhibit)`,
      );
    }
    if (typeof wantedK === "number" && Math.abs(detectorTemperatureK - wantedK) > toleranceK) {
      faults.push(
        `the detector is at ${detectorTemperatureK} K, not ${wantedK} K (check the heat sink, or choose a warmer setting)`,
      );
    }
    steadySince = faults.length > 0 ? undefined : (steadySince ?? channel.now());
    return steadySince !== undefined && channel.now() - steadySince >= holdS * 1000 ? status : undefined;
  });
}
