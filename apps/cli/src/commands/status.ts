import { type DetectorStatus, MODEL_NAMES } from "@dppkit/protocol";
import { deadTimeFraction } from "@dppkit/spectrum";
import type { Command } from "commander";
import type { Context } from "../context";
import { deviceOption } from "../options";
import { fields, percent, quantity } from "../terminal/text";

function activity(status: DetectorStatus): string {
  if (status.presetCountsReached) return "stopped at its count preset";
  if (status.presetRealTimeReached) return "stopped at its real-time preset";
  if (status.presetLiveTimeReached) return "stopped at its live-time preset";
  if (status.mcsFinished) return "at the end of an MCS sweep";
  return status.mcaEnabled ? "counting" : "stopped";
}

function statusLines(status: DetectorStatus): string[] {
  return fields({
    Model: MODEL_NAMES[status.model],
    "Serial number": String(status.serialNumber ?? "none"),
    Firmware: `${status.firmware}, FPGA ${status.fpga}`,
    State: `${activity(status)}${status.configured ? "" : ", not configured"}`,
    "High voltage": quantity(status.highVoltageV, "V", 1),
    Detector: quantity(status.detectorTemperatureK, "K", 1),
    Board: quantity(status.boardTemperatureC, "°C"),
    "Fast count": quantity(status.fastCount, ""),
    "Slow count": quantity(status.slowCount, ""),
    "Accumulation time": quantity(status.accumulationTimeS, "s", 3),
    "Live time": quantity(status.liveTimeS, "s", 3),
    "Real time": quantity(status.realTimeS, "s", 3),
    "Dead time": percent(deadTimeFraction(status)) ?? "unknown",
  });
}

export function statusCommand(program: Command, context: Context): void {
  program
    .command("status")
    .description("show a pulse processor's state, counters and supplies")
    .addOption(deviceOption())
    .action(({ device }: { device: string }) =>
      // The status that identified the device is fresh, and it alone can hold the reboot flag.
      context.withDetector(device, async ({ identity }) =>
        context.report(identity, () => statusLines(identity)),
      ),
    );
}
