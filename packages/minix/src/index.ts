export type {
  FaultRecord,
  TimestampRecord,
  TubeCondition,
  TubeStatus,
  TubeTable,
  WarmupTable,
} from "@dppkit/protocol";
export { describeCondition } from "./conditions";
export { type Counter, type CountingPlan, maxTimeFor } from "./counting";
export { TubeError } from "./errors";
export type { ExposeOptions, Exposure, ExposureWork } from "./exposure";
export type { WarmupKind } from "./last-use";
export type { Acquirer, MeasureOptions } from "./measure";
export { openTube } from "./open";
export type { Tube } from "./tube";
export type { CallOptions, TubeOptions, TubeSetting, TubeState, TubeWarning } from "./types";
export type { WarmupOptions, WarmupProgress } from "./warmup";
