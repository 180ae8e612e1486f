export { DppError, type ErrorKind, isDppError } from "./errors";
export { encodeFrame, type Frame, MAX_FRAME_BYTES, MAX_REQUEST_DATA_BYTES } from "./frame";
export { FrameDecoder, type FrameEvent } from "./frame-decoder";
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
export { BAUD_RATES, type OptionPaCalibration } from "./payloads/calibration";
export type { Diagnostics } from "./payloads/diagnostics";
export { DATA_PORT, type EthernetSettings, UDP_BINDING_MS, UDP_DATAGRAM_BYTES } from "./payloads/ethernet";
export { type I2cTransfer, RESERVED_I2C_ADDRESSES } from "./payloads/i2c";
export {
  decodeNetfinderIdentity,
  decodeNetfinderRequest,
  encodeNetfinderIdentity,
  encodeNetfinderRequest,
  NETFINDER_PORT,
  type NetfinderIdentity,
  type NetfinderRequest,
} from "./payloads/netfinder";
export { bufferSlots, CHANNEL_COUNTS, MAX_CHANNEL_COUNT, type SpectrumWithStatus } from "./payloads/spectrum";
export type { DetectorStatus } from "./payloads/status";
export { type SharedStatus, UnknownModelError } from "./payloads/status-block";
export type { StreamingTest } from "./payloads/streaming-test";
export type {
  FaultRecord,
  TimestampRecord,
  TubeTable,
  TubeTimestamp,
  WarmupTable,
} from "./payloads/tube-records";
export { TUBE_FAULTS, type TubeCondition, type TubeStatus } from "./payloads/tube-status";
export {
  decodeRequest,
  encodeRequest,
  type InvalidRequest,
  type ReplyData,
  type Request,
  type RequestData,
} from "./requests";
export {
  decodeResponse,
  encodeResponse,
  type Response,
  type ResponseData,
  responseTypeOf,
} from "./responses";
export { whyUnsupported } from "./support";
export { ACKS, type Ack, type AckCode } from "./table/acks";
export { REQUESTS, type RequestEntry, type RequestType } from "./table/requests";
export { MISC_DATA_BYTES, type ResponseType } from "./table/responses";
