import type { DetectorConfig } from "@dppkit/config-dsl";
import type { FoundRun, Presets, ScopeTrace } from "@dppkit/detector";
import type { Fit, Identification } from "@dppkit/identify";
import type { DetectorStatus } from "@dppkit/protocol";
import type { Calibration, CalibrationPoint, ConfigurationEntry, Roi, Spectrum } from "@dppkit/spectrum";
import type { Marker } from "@dppkit/view";

/** A calibration, with the settings at which it was made. */
export interface KeptCalibration {
  calibration: Calibration;
  configuration?: ConfigurationEntry[];
}

/** The way to a device. */
export type Route =
  | { kind: "served" | "simulator" }
  | { kind: "usb"; serialNumber?: number }
  | { kind: "serial"; baudRate: number; adapter?: { usbVendorId?: number; usbProductId?: number } };

export interface Reading {
  status: DetectorStatus;
  /** By `performance.now()`. */
  at: number;
  /** The counters' growth over about the last second. */
  recent?: Pick<DetectorStatus, "fastCount" | "slowCount" | "accumulationTimeS" | "liveTimeS" | "realTimeS">;
}

export interface Run {
  /** It is `unknown` until the device has told. */
  phase: FoundRun["phase"] | "unknown";
  spectrum?: Spectrum;
  presets: Presets;
  fraction?: number;
  isSaved?: boolean;
}

export interface OpenFile {
  id: number;
  name: string;
  spectrum: Spectrum;
  role: "shown" | "overlay" | "background" | "hidden";
}

export interface Notice {
  level: "error" | "warning" | "info";
  text: string;
}

export interface Question {
  title: string;
  lines: string[];
  yes: string;
  answer(isYes: boolean): void;
}

/** What has been worked out from the spectrum on show. */
export interface Analysis {
  identification?: Identification;
  fit?: Fit;
  problem?: string;
}

export interface State {
  link: "none" | "connecting" | "connected" | "reconnecting";
  route?: Route;
  device?: DetectorStatus;
  isSimulated?: boolean;
  /** While the link is lost: what stands in its way. */
  obstacle?: string;
  reading?: Reading;
  config?: DetectorConfig;
  /** What the device is doing apart from a run, in words. */
  busy?: string;
  run: Run;
  trace?: ScopeTrace;
  calibration?: KeptCalibration;
  /** The peaks clicked so far, while the user calibrates by hand. */
  points?: (Omit<CalibrationPoint, "energyKev"> & { energy: string })[];
  files: OpenFile[];
  /** The device's. A file's are in its spectrum. */
  rois: Roi[];
  markers: Marker[];
  showsFit: boolean;
  analysis: Analysis;
  notices: Notice[];
  question?: Question;
}

export let state: State = {
  link: "none",
  run: { phase: "empty", presets: {} },
  files: [],
  rois: [],
  markers: [],
  showsFit: false,
  analysis: {},
  notices: [],
};

const listeners = new Set<() => void>();

export function update(changes: Partial<State>): void {
  state = { ...state, ...changes };
  for (const listener of listeners) listener();
}

export function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}
