/** The pulse processors, in the order of their device ids (§4.2.2, byte 39). */
export const DETECTOR_MODELS = ["dp5", "px5", "dp5g", "mca8000d", "tb5", "dp5x"] as const;

/** Every model: the pulse processors and the X-ray tube. */
export const MODELS = [...DETECTOR_MODELS, "minix2"] as const;

/** A pulse processor, by the name used in addresses and on the command line. */
export type DetectorModel = (typeof DETECTOR_MODELS)[number];

/** A pulse processor or the X-ray tube. */
export type Model = (typeof MODELS)[number];

/** Each model's name as Amptek prints it. */
export const MODEL_NAMES: Readonly<Record<Model, string>> = {
  dp5: "DP5",
  px5: "PX5",
  dp5g: "DP5G",
  mca8000d: "MCA8000D",
  tb5: "TB-5",
  dp5x: "DP5-X",
  minix2: "Mini-X2",
};

/** The pulse processors other than these. */
export function detectorsExcept(...models: DetectorModel[]): DetectorModel[] {
  return DETECTOR_MODELS.filter((model) => !models.includes(model));
}

/** What a status reply says a device is. */
export interface DeviceIdentity {
  model: Model;
  /** Present when the device's id is of no known model, so that `model` is only what it is treated as. */
  unknownDeviceId?: number;
  /** Absent when none is programmed. */
  serialNumber?: number;
  /** Major, minor and build, such as `6.10.04`. */
  firmware: string;
  /** Major and minor, such as `7.07`. The tube has no FPGA. */
  fpga?: string;
}

/** Whether a dotted firmware or FPGA version is the given one or later. A missing part counts as zero. */
export function versionAtLeast(version: string, minimum: string): boolean {
  const parts = version.split(".").map(Number);
  for (const [index, wanted] of minimum.split(".").map(Number).entries()) {
    const part = parts[index] ?? 0;
    if (part !== wanted) return part > wanted;
  }
  return true;
}

/** A device in a few words, such as `DP5 35908`. */
export function describeDevice({
  model,
  serialNumber,
  unknownDeviceId,
}: Pick<DeviceIdentity, "model" | "serialNumber" | "unknownDeviceId">): string {
  const name = unknownDeviceId === undefined ? MODEL_NAMES[model] : "Unknown model";
  return serialNumber === undefined ? name : `${name} ${serialNumber}`;
}
