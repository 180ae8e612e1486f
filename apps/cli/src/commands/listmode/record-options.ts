import type { UnknownFlag } from "../config/unknown";

/** The device's own words for its SYNC setting, and the configuration's. */
export const SYNCS = { int: "internal", ext: "external", frame: "frame", notimetag: "noTimeTag" } as const;

export interface RecordOptions extends UnknownFlag {
  device: string;
  output: string;
  time: number;
  config?: string;
  ramp?: number;
  sync?: keyof typeof SYNCS;
  clock?: "100" | "1000";
  deadTime?: boolean;
  force?: boolean;
}
