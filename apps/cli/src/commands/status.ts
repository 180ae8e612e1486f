import { type DetectorStatus, MODEL_NAMES, type SharedStatus, UnknownModelError } from "@dppkit/protocol";
import { deadTimeFraction } from "@dppkit/spectrum";
import type { Command } from "commander";
import type { Context } from "../context";
import { deviceOption } from "../options";
import { fields, percent, quantity } from "../terminal/text";

/** Of an unknown model, only some of a status can be read. */
type Shown = DetectorStatus | (SharedStatus & Partial<DetectorStatus>);

function modelOf({ model, unknownDeviceId }: Shown): string {
  const name = model && MODEL_NAMES[model];
  if (name && unknownDeviceId === undefined) return name;
  return `unknown (id ${unknownDeviceId})${name ? `, treated as ${name}` : ""}`;
}

function activity(status: Shown): string {
  if (status.presetCountsReached) return "stopped at its count preset";
  if (status.presetRealTimeReached) return "stopped at its real-time preset";
  if (status.presetLiveTimeReached) return "stopped at its live-time preset";
  if (status.mcsFinished) return "at the end of an MCS sweep";
  return status.mcaEnabled ? "counting" : "stopped";
}

function statusLines(status: Shown): string[] {
  return fields({
    Model: modelOf(status),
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
    .action(async ({ device }: { device: string }) => {
      // The status that identified the device is fresh, and it alone can hold the reboot flag.
      const status: Shown = await context
        .withDetector(device, async ({ identity }) => identity)
        .catch((error: unknown) => {
          if (!(error instanceof UnknownModelError)) throw error;
          context.warn(error.message);
          return error.status;
        });
      context.report(status, () => statusLines(status));
    });
}
