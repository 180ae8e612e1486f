import { hasFrames, type ListModeFormat } from "../format";

/** The columns of an exported table. `segment` counts the gaps before an event, so that loss shows. */
export function columnsOf(format: ListModeFormat): ColumnName[] {
  return [
    "ticks",
    "time_s",
    "amplitude",
    "flags",
    "segment",
    ...(hasFrames(format) ? (["frame"] as const) : []),
  ];
}

export type ColumnName = "ticks" | "time_s" | "amplitude" | "flags" | "segment" | "frame";
