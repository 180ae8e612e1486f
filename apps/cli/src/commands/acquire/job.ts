import type { Detector, Presets, RunState } from "@dppkit/detector";
import type { Spectrum, SpectrumWarning } from "@dppkit/spectrum";
import type { Checkpoints } from "@dppkit/store";
import type { Context } from "../../context";
import type { Output } from "../../files/output";
import type { UnknownFlag } from "../config/unknown";
import type { FileOptions } from "./file-options";
import type { SettleFlags } from "./settle";
import type { TubeOptions } from "./with-tube";

export interface AcquireOptions extends FileOptions, SettleFlags, TubeOptions, UnknownFlag {
  device: string;
  config?: string;
  ramp?: number;
  time?: number;
  realTime?: number;
  liveTime?: number;
  counts?: number;
  mcs?: number;
  repeat?: number;
  resume?: boolean;
  offlineTimeout?: number;
}

/** What is kept of a run. */
export interface Kept {
  run: RunState;
  /** What its file gets besides its counts. */
  extras: Partial<Spectrum>;
}

/** What the runs of one command share. */
export interface Job {
  context: Context;
  detector: Detector;
  options: AcquireOptions;
  /** One for each run, whether or not it has been made. */
  outputs: Output[];
  extras: Partial<Spectrum>;
  checkpoints: Checkpoints<Kept>;
  /** Applies `--config` and waits for `--settle`, if they are given. */
  setUp(): Promise<void>;
}

/** What is left to do. */
export interface Plan {
  outputs: Output[];
  /** The first of them carries on with this run. */
  resume?: Resumed;
}

export interface Resumed {
  state: RunState;
  /** The device has it, so it must not be configured. */
  isHeld: boolean;
  /** It has reached its preset, and only needs saving. */
  isFinished: boolean;
  /** The file with its first part, which the whole replaces. */
  savedAs?: string;
  /** What its file must say. */
  warnings: SpectrumWarning[];
}

export function presetsOf({ time, realTime, liveTime, counts }: AcquireOptions): Presets {
  return { timeS: time, realTimeS: realTime, liveTimeS: liveTime, counts };
}

/** Notes for the next record that the job has come past this file. */
export function noteMade({ checkpoints, outputs }: Job, output: Output): void {
  const { made: before = 0, replaces = false } = checkpoints.progress ?? { made: outputs.length };
  const made = Math.max(before, outputs.indexOf(output) + 1);
  checkpoints.progress = made < outputs.length ? { made, replaces } : undefined;
}

/** A spectrum with what the command line adds to it. */
export function withExtras(spectrum: Spectrum, extras: Partial<Spectrum>): Spectrum {
  const warnings = [...(spectrum.warnings ?? []), ...(extras.warnings ?? [])];
  return { ...spectrum, ...extras, ...(warnings.length > 0 && { warnings }) };
}
