import { type Frame, type FrameHeader, readFrame } from "@dppkit/store/archive";

export {
  detectorNamed,
  encodeFrame,
  type FrameHeader,
  isSeriesId,
  MAX_FRAME_BYTES,
  newSeriesId,
  readFrame,
  type SeriesEnd,
} from "@dppkit/store/archive";

/** What a frame's message holds, and so what a collector's file holds. */
export type FleetFrame = Frame;

/** Why a gateway's series began. A reader must accept words that are not listed here. */
export type SeriesCause =
  "new-spool" | "gateway-stopped" | "gateway-killed" | "counts-lost" | "device-failed" | "reconfigured";

/** Whether counts may have been lost in the break that has this cause. */
export function followsLoss(cause: string): boolean {
  return ["gateway-killed", "counts-lost", "device-failed"].includes(cause);
}

export const isWhole = (value: unknown): value is number => Number.isSafeInteger(value) && Number(value) >= 0;

/** The header of a stored frame, or nothing if the file is damaged. */
export function headerIfSound(payload: Uint8Array): FrameHeader | undefined {
  try {
    return readFrame(payload).header;
  } catch {
    return undefined;
  }
}
