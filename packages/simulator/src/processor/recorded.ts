import type { DetectorHardware, DetectorModel } from "@dppkit/protocol";
import { Detector } from "./detector";
import { MODEL_DEFAULTS } from "./models";
import { Recording } from "./recording";
import type { DetectorSimulationOptions, SimulatedDetector } from "./types";

/** A monitor this near zero, under a setting that is not, is that of a supply which is held off. */
const HELD_OFF_V = 50;

/**
 * A pulse processor like the one in a report of `dppkit diagnostics`, or in any trace: its identity, its settings, its
 * supplies' readings, and each odd readback and refusal. Unlike a replay, it takes any request. The options outrank
 * the recording, and `treatAs` says what to make of an unknown device id.
 */
export function simulateRecorded(
  trace: string | Uint8Array,
  { treatAs = "dp5", ...options }: DetectorSimulationOptions & { treatAs?: DetectorModel } = {},
): SimulatedDetector {
  const recording = new Recording(trace, treatAs);
  const { status } = recording;
  const { model, firmware, fpga, serialNumber, configured } = status;
  const parts = Object.entries(status.hardware).filter(([part]) => part in MODEL_DEFAULTS[model].hardware);
  const hardware: DetectorHardware = Object.fromEntries(parts);
  const alike = { model, firmware, fpga, serialNumber, configured, hardware, ...options };

  const ideal = new Detector({ ...alike, quirks: {} }, recording).truth.status;
  const { highVoltageV = 0, detectorTemperatureK = 0, hvInhibit } = status;
  const idealV = ideal.highVoltageV ?? 0;
  const inhibited =
    hvInhibit?.inhibited || (Math.abs(highVoltageV) < HELD_OFF_V && Math.abs(idealV) >= 2 * HELD_OFF_V);
  const within = (limit: number, value: number): number => Math.max(-limit, Math.min(limit, value));
  const quirks = {
    longStatus: status.extraBytes,
    deviceId: status.unknownDeviceId,
    inhibited,
    monitorOffsetV: within(1000, highVoltageV - (inhibited ? 0 : idealV)),
    coolerOffsetK: within(100, detectorTemperatureK - (ideal.detectorTemperatureK ?? 0)),
  };
  const asked = options.quirks ?? {};
  return new Detector({ ...alike, quirks: asked === "random" ? asked : { ...quirks, ...asked } }, recording);
}
