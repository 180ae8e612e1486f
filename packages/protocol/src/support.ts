import { type DeviceIdentity, MODEL_NAMES, versionAtLeast } from "./models";
import { REQUESTS, type RequestType } from "./table/requests";

/** Says what a request needs that this device lacks, or nothing if the device has the request. */
export function whyUnsupported(
  type: RequestType,
  { model, firmware }: Pick<DeviceIdentity, "model" | "firmware">,
): string | undefined {
  const { models, since, removedIn } = REQUESTS[type];
  const name = MODEL_NAMES[model];
  if (models.length === 0) return `No known firmware has ${type}.`;
  if (!models.includes(model)) {
    return `The ${name} does not have ${type}. It needs one of: ${models.map((other) => MODEL_NAMES[other]).join(", ")}.`;
  }
  if (model === "minix2") return undefined;
  if (since && !versionAtLeast(firmware, since)) {
    return `${type} needs firmware ${since} or later, and this ${name} has ${firmware}.`;
  }
  if (removedIn && versionAtLeast(firmware, removedIn)) {
    return `${type} needs firmware older than ${removedIn}, which dropped it, and this ${name} has ${firmware}.`;
  }
  return undefined;
}
