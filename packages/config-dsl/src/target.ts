import {
  DETECTOR_MODELS,
  type DetectorHardware,
  type DetectorModel,
  DppError,
  type Model,
  versionAtLeast,
} from "@dppkit/protocol";

/** The device that a configuration is for. A status can be passed as it is. What is absent allows for any. */
export interface ConfigTarget {
  model: Model;
  firmware?: string;
  fpga?: string;
  hardware?: DetectorHardware;
  /** Whether CLCK is on auto now, which a fresh status tells and a readback does not. */
  clockAutomatic?: boolean;
}

export type DetectorTarget = ConfigTarget & { model: DetectorModel };

export function assertDetector(target: ConfigTarget): asserts target is DetectorTarget {
  if (DETECTOR_MODELS.some((model) => model === target.model)) return;
  const message =
    target.model === "minix2"
      ? "This is a Mini-X2 X-ray tube, which would take a detector's volts as kilovolts. Choose a pulse processor."
      : `There is no model ${JSON.stringify(target.model)}. Use one of ${DETECTOR_MODELS.join(", ")}.`;
  throw new DppError("usage", "WRONG_DEVICE", message);
}

/** Whether the firmware is known to be older than this version. */
export function firmwareBefore(target: ConfigTarget, version: string): boolean {
  return target.firmware !== undefined && !versionAtLeast(target.firmware, version);
}

/** Whether the firmware is known to be this version or later. */
export function firmwareFrom(target: ConfigTarget, version: string): boolean {
  return target.firmware !== undefined && versionAtLeast(target.firmware, version);
}

/** §1.41 */
export function numbersChannelsFromOne(target: ConfigTarget): boolean {
  return firmwareBefore(target, "6.06.00");
}

export function isScintillatorModel({ model }: ConfigTarget): boolean {
  return model === "dp5g" || model === "tb5";
}
