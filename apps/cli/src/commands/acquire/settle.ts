import type { Detector } from "@dppkit/detector";
import { Option } from "commander";
import type { Context } from "../../context";
import { positive, seconds } from "../../options";
import { quantity } from "../../terminal/text";

export interface SettleFlags {
  settle?: boolean;
  settleKelvin?: number;
  settleVolts?: number;
  settleTimeout?: number;
}

export function settleOptions(): Option[] {
  const limits = [
    new Option("--settle-kelvin <kelvin>", "the cooler's tolerance (default: 2)").argParser(positive),
    new Option("--settle-volts <volts>", "the high voltage's tolerance (default: 2%, at least 3)").argParser(
      positive,
    ),
    new Option("--settle-timeout <seconds>", "how long to wait for that (default: 300)").argParser(seconds),
  ];
  return [
    new Option("--settle", "first wait until the cooler and the high voltage have stopped moving"),
    ...limits.map((option) => option.implies({ settle: true })),
  ];
}

export async function waitToSettle(context: Context, detector: Detector, flags: SettleFlags): Promise<void> {
  await detector.settle({
    toleranceK: flags.settleKelvin,
    toleranceV: flags.settleVolts,
    timeoutS: flags.settleTimeout,
    signal: context.signal,
    onProgress({ highVoltageV, detectorTemperatureK }) {
      const readings = [quantity(highVoltageV, "V"), quantity(detectorTemperatureK, "K", 1)];
      context.live.show(`Settling: ${readings.filter(Boolean).join(", ")}`);
    },
  });
}
