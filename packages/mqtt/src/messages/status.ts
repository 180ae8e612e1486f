import type { SpectrumWarning } from "@dppkit/spectrum";

/** What a detector's latest frame says. What the model does not measure is absent. */
export interface Readings {
  /** When the frame began. */
  startTime?: string;
  countRateCps?: number;
  deadTimeFraction?: number;
  highVoltageV?: number;
  detectorTemperatureK?: number;
  boardTemperatureC?: number;
  warnings?: SpectrumWarning[];
}

/** The retained message about one detector. */
export interface DetectorStatusMessage {
  format: "dppkit-detector-status";
  version: 1;
  detector: number;
  gateway: string;
  /** `online` holds only while the gateway's own status is online and has this `startedAt`. */
  gatewayStartedAt: string;
  time: string;
  online: boolean;
  problem?: string;
  address: string;
  /** Absent, like `latest`, until the first frame. */
  model?: string;
  series?: string;
  /** The frames of this series so far. */
  frameCount: number;
  spooledFrames: number;
  /** Since the spool was made. */
  lostFrames: number;
  latest?: Readings;
}

/** One of the addresses that a gateway was given. */
export interface DeviceState {
  address: string;
  /** Absent until the device has answered. */
  detector?: number;
  online: boolean;
  problem?: string;
}

/** The retained message about one gateway. Its last will has no `time`, `spool` or `devices`. */
export interface GatewayStatusMessage {
  format: "dppkit-gateway-status";
  version: 1;
  gateway: string;
  startedAt: string;
  online: boolean;
  /** Why it is not online. */
  reason?: "stopped" | "connection-lost";
  time?: string;
  spool?: { frames: number; bytes: number; limitBytes: number; lostFrames: number };
  devices?: DeviceState[];
}
