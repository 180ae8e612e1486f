import { DppError, invalidArgument } from "../errors";
import type { Codec } from "../layout/codec";
import { DETECTOR_MODELS, type Model } from "../models";
import { deviceId, statusModel } from "./identity";
import { type DetectorStatus, detectorStatus, STATUS_BYTES } from "./status";

/** Later firmware may add to a status. Some limit there must be, or noise would pass for a header. */
const MAX_STATUS_BYTES = 512;

/** The fields that mean the same on every pulse processor. */
const SHARED = [
  "serialNumber",
  "firmware",
  "fpga",
  "slowCount",
  "accumulationTimeS",
  "realTimeS",
  "boardTemperatureC",
  "mcaEnabled",
  "configured",
] as const;

/** What can be read from the status of a pulse processor whose model is not known. */
export type SharedStatus = Pick<DetectorStatus, (typeof SHARED)[number]> & { unknownDeviceId: number };

/** A pulse processor's status names no model that dppkit knows. Its code is `UNKNOWN_MODEL`. */
export class UnknownModelError extends DppError {
  override name = "UnknownModelError";
  readonly status: SharedStatus;

  constructor(status: SharedStatus) {
    const { unknownDeviceId, serialNumber = "none", firmware } = status;
    const message = `The device reports the model id ${unknownDeviceId}, which dppkit does not know (serial number ${serialNumber}, firmware ${firmware}). Look for a newer dppkit, or name the model to treat it as (treatAs, or --treat-as): ${DETECTOR_MODELS.join(", ")}.`;
    super("device", "UNKNOWN_MODEL", message);
    this.status = status;
  }
}

function read(data: Uint8Array, treatAs: Model | undefined): DetectorStatus {
  const unknownDeviceId = deviceId.read(data);
  if (unknownDeviceId < DETECTOR_MODELS.length) return detectorStatus.read(data);
  const model = DETECTOR_MODELS.find((known) => known === treatAs);
  const block = new Uint8Array(data);
  statusModel.write(block, model ?? "dp5");
  const status = { ...detectorStatus.read(block), unknownDeviceId };
  if (model) return status;
  const shared = SHARED.flatMap((name) => (status[name] === undefined ? [] : [[name, status[name]]]));
  throw new UnknownModelError({ unknownDeviceId, ...Object.fromEntries(shared) });
}

export function isStatusLength(length: number): boolean {
  return length >= STATUS_BYTES && length <= MAX_STATUS_BYTES;
}

/** A pulse processor's status, which may be longer than the guide's, or have a device id that is not in it. */
export const statusBlock: Codec<DetectorStatus> = {
  fits: isStatusLength,
  decode(data, treatAs) {
    const status = read(data, treatAs);
    if (data.length > STATUS_BYTES) status.extraBytes = data.length - STATUS_BYTES;
    return status;
  },
  encode(status) {
    const length = STATUS_BYTES + (status.extraBytes ?? 0);
    if (!isStatusLength(length)) throw invalidArgument(`a status cannot have ${length} bytes`);
    const data = new Uint8Array(length);
    detectorStatus.write(data, status);
    if (status.unknownDeviceId !== undefined) deviceId.write(data, status.unknownDeviceId);
    return data;
  },
};
