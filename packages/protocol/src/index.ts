export { DppError, type ErrorKind, isDppError } from "./errors";
export type { DetectorHardware } from "./hardware";
export {
  DETECTOR_MODELS,
  type DetectorModel,
  type DeviceIdentity,
  describeDevice,
  detectorsExcept,
  MODEL_NAMES,
  MODELS,
  type Model,
  versionAtLeast,
} from "./models";
