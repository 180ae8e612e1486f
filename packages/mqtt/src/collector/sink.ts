import type { DppError } from "@dppkit/core";
import type { FleetFrame } from "../messages/frame";
import type { FrameGap } from "./gaps";
import type { SeriesName } from "./layout";

/** `conflict`: another frame has this name already, and stays. */
export type Stored = "stored" | "duplicate" | "conflict";

/** Frames that may be missing. Without `first`, it reaches back to the last frame stored before `floor`. */
export interface Doubt {
  first?: number;
  floor: number;
  last: number;
}

/** Where a collector puts its frames. */
export interface Sink {
  /** How many messages the broker may send ahead, and so how many are flushed at once. */
  readonly window: number;
  /** Resolves if it can store no more. */
  readonly lost?: Promise<DppError>;
  /** Resolves once the frame would survive a power cut. */
  put(frame: FleetFrame, payload: Buffer): Promise<Stored>;
  gaps(name: SeriesName, doubt: Doubt): Promise<FrameGap[]>;
  close?(): Promise<void>;
}
