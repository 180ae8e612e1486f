import { type DetectorStatus, MODEL_NAMES } from "@dppkit/protocol";
import type { DetectorWarning } from "./session";

/** Where a status departs from the guide. */
export function statusWarnings({ model, unknownDeviceId, extraBytes }: DetectorStatus): DetectorWarning[] {
  const warnings: DetectorWarning[] = [];
  if (unknownDeviceId !== undefined) {
    const message = `The device has the unknown model id ${unknownDeviceId}, and is treated as the ${MODEL_NAMES[model]}. Its limits and readings may differ from that model's.`;
    warnings.push({ code: "UNKNOWN_MODEL", message });
  }
  if (extraBytes !== undefined) {
    const message = `The device's status is ${extraBytes} ${extraBytes === 1 ? "byte" : "bytes"} longer than the guide's. What is extra is not read.`;
    warnings.push({ code: "LONG_STATUS", message });
  }
  return warnings;
}
