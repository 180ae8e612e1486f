import type { DetectorStatus } from "@dppkit/protocol";
import type { Spectrum } from "@dppkit/spectrum";
import type { Presets } from "./presets";
import type { RunOptions } from "./run";
import type { RunCheckpoint, RunState } from "./run-state";
import type { SeriesPosition } from "./series-position";

/** A measurement as it stands. */
export interface AcquireProgress {
  /** Everything counted so far. It is yours to keep. */
  spectrum: Spectrum;
  /** From 0 to 1. Absent when the run has no preset. */
  fraction?: number;
  status: DetectorStatus;
}

/** How to follow a measurement. */
export interface ProgressOptions extends RunOptions {
  /** Called during the run, and once more with the result. */
  onProgress?(progress: AcquireProgress): void;
  /** The default is 0.25 s. Each read pauses the counting for up to 6 ms (§3.4). */
  progressIntervalS?: number;
  /**
   * Gets what to store, so that the run can outlive the program: at its start, after 1 s, and then every 30 s.
   * It gives `false` if it could not store that. The run goes on, but the next will not overlap it.
   */
  onCheckpoint?(checkpoint: RunCheckpoint): unknown;
  /** Ends the call at once, as an abort does, but sends the device nothing: it counts on, to be joined later. */
  leave?: AbortSignal;
}

/** One measurement. With no preset it runs until its signal aborts. */
export interface AcquireOptions extends Presets, ProgressOptions {
  /**
   * Carries on with this run, which must have the same presets. If the device holds it, this is `join`. If not,
   * the device is cleared and counts what is left, and the sum has a `RESTARTED` warning.
   */
  resume?: RunState;
}

/** Which run to join, and how to follow it. */
export interface JoinOptions extends ProgressOptions {
  /** Without it, whatever run the device holds, to the presets that are in force. */
  state?: RunState;
}

/** Several measurements, one after another. `resume` is for the first. */
export interface RepeatOptions extends AcquireOptions {
  /** Without it, the runs go on until the loop is left. */
  runs?: number;
  /**
   * Starts each run as soon as the last has ended, and reads that one from a buffer slot meanwhile. The loop's
   * body then runs while the device counts. On a device without buffers it has no effect.
   */
  overlap?: boolean;
  /** Called before a run if the device has restarted since the last, to configure it again. */
  onRestart?(): void | Promise<void>;
}

/** A series of frames. */
export interface SeriesOptions extends RunOptions {
  /**
   * The length of a frame. The host picks the instants, and each frame states the device's own times. A function
   * is asked each second, so that the length can change without a gap.
   */
  timeS: number | (() => number);
  /** Rejects at once, with no last frame, and sends the device nothing: it counts on, to be resumed later. */
  leave?: AbortSignal;
  /**
   * The number of frames, with those before `resume`. Without it, the series runs until the loop is left or
   * the signal aborts.
   */
  count?: number;
  /**
   * Makes the series one that can be resumed. Each frame then has a `position`, to be stored in one step with
   * it, and this gets those between frames. The series waits for it, so nothing is cleared that is not stored.
   * A failure then gives its counts as a last frame, and none in the error.
   */
  onPosition?(position: SeriesPosition): void | Promise<void>;
  /**
   * Carries on from the latest stored position, with one long frame of all that the device has counted since.
   * If the device no longer holds that run, it is left as it is, and the series rejects with `RUN_LOST`.
   */
  resume?: SeriesPosition;
}
