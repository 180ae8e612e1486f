export { type Frame, type FrameHeader, readFrame } from "./messages/frame";
export type { DetectorStatusMessage, GatewayStatusMessage } from "./messages/status";
