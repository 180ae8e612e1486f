export { AcquisitionError } from "./acquisition/errors";
export type { FoundRun, ReadRunOptions } from "./acquisition/find-run";
export type { McsOptions } from "./acquisition/mcs";
export type {
  AcquireOptions,
  AcquireProgress,
  JoinOptions,
  ProgressOptions,
  RepeatOptions,
  SeriesOptions,
} from "./acquisition/options";
export type { Presets } from "./acquisition/presets";
export type { RunOptions } from "./acquisition/run";
export type { RunCheckpoint, RunState } from "./acquisition/run-state";
export type { SeriesFrame } from "./acquisition/series";
export type { SeriesPosition } from "./acquisition/series-position";
export type { ReadSpectrumOptions } from "./acquisition/snapshot";
export type { ConfigureOptions } from "./bias/configure";
export type { SettleOptions } from "./bias/settle";
export { ConfigRefusedError, type ConfigureResult } from "./configuration/apply";
export type { Detector, DetectorOptions } from "./detector";
export type { BufferCaptureOptions, Buffers } from "./modes/buffers";
export type { I2cOptions } from "./modes/i2c";
export type { EthernetChanges, Network } from "./modes/network";
export type { ReadScasOptions, ScaCounts } from "./modes/scas";
export type { ScopeTrace } from "./modes/scope";
export { openDetector } from "./open";
export type { WaitOptions } from "./polling";
export type { Finding } from "./report/findings";
export { type DeviceReport, examineDevice, type ReportOptions } from "./report/report";
export type { CallOptions, DetectorWarning } from "./session";
