import { isDppError } from "@dppkit/core";
import { type Calibration, createSpectrum, type Spectrum } from "@dppkit/spectrum";
import { checkHeader, encodeFrame, type Frame, newSeriesId, readFrame } from "../frame";
import type { ArchiveWarning } from "../journal/seal";
import type { ArchiveWriter } from "../writer";
import { type Bookmark, Bookmarks } from "./bookmark";

/** What a recorder needs of a `Detector`. */
export interface SeriesDevice<Position> {
  series(options: {
    timeS: number;
    count?: number;
    resume?: Position;
    onPosition(position: Position): Promise<void>;
    offlineTimeoutS?: number;
    signal?: AbortSignal;
  }): AsyncIterable<Spectrum & { index: number; position?: Position }>;
}

/** What to record. */
export interface RecordOptions {
  /** The number to file the frames under, which is usually the serial number. */
  detector: number;
  /** Stands where a gateway's name would. */
  name: string;
  /** The length of a frame. */
  timeS: number;
  /** The frames to record in this call. Without it, the recording runs until the signal aborts. */
  count?: number;
  calibration?: Calibration;
  /** Runs before each new series, as after a power cut, and never before one is resumed. The place to configure. */
  prepare?(): Promise<void>;
  /** Ends an interrupted series with what the device has counted since, and begins a new one. */
  startAfresh?: boolean;
  /** Stops the device, and stores what it has counted as a last frame. */
  signal?: AbortSignal;
  /** Sees each frame once it would survive a power cut. */
  onFrame?(frame: Frame): void;
  onWarning?(warning: ArchiveWarning): void;
}

function nextOrigin(latest?: Bookmark<{ index: number }>): Bookmark<unknown>["origin"] {
  const series = newSeriesId();
  if (!latest?.ended) return { series, cause: "first-recording" };
  const { origin, position, ended } = latest;
  // Nothing tells of a series that has no frames, so the next stands in for it.
  if (position.index === 0) return { ...origin, series };
  return { series, cause: ended, previous: { series: origin.series, frameCount: position.index } };
}

async function record<Position extends { index: number }>(
  device: SeriesDevice<Position>,
  archive: ArchiveWriter,
  bookmarks: Bookmarks<Position>,
  options: RecordOptions,
): Promise<number> {
  const { detector, name: gateway, timeS, count = Infinity, calibration, signal } = options;
  let frameCount = 0;
  if (bookmarks.latest?.frame) {
    const frame = readFrame(Buffer.from(bookmarks.latest.frame));
    if ((await archive.append(frame)) === "stored") options.onFrame?.(frame);
  }
  while (frameCount < count && !signal?.aborted) {
    const open = bookmarks.latest?.ended ? undefined : bookmarks.latest;
    const origin = open?.origin ?? nextOrigin(bookmarks.latest);
    const closing = open && options.startAfresh && frameCount === 0;
    const total = (open?.position.index ?? 0) + (closing ? 1 : count - frameCount);
    const before = frameCount;
    let ended = closing ? "reconfigured" : "recorder-stopped";
    if (!open) await options.prepare?.();
    try {
      const frames = device.series({
        timeS,
        signal,
        count: Number.isFinite(total) ? total : undefined,
        resume: open?.position,
        onPosition: (position) => bookmarks.keep({ origin, position }),
        // The device counts on while it is out of reach, so waiting for it loses nothing.
        offlineTimeoutS: Infinity,
      });
      for await (const { index, position, ...measured } of frames) {
        const spectrum = calibration ? createSpectrum({ ...measured, calibration }) : measured;
        const frame: Frame = { header: { version: 1, detector, gateway, index, ...origin }, spectrum };
        if (position) await bookmarks.keep({ origin, position, frame: encodeFrame(frame).toString() });
        await archive.append(frame);
        if (!closing) frameCount++;
        options.onFrame?.(frame);
      }
    } catch (error) {
      // After any other failure the device may still hold the run, so the bookmark stays open.
      if (!isDppError(error, "RUN_LOST") || (!open && frameCount === before)) throw error;
      ended = "counts-lost";
      options.onWarning?.({
        code: "BREAK",
        message: `${error.message.replace(/ Begin a new series\.$/, "")} A new series begins.`,
      });
    }
    if (bookmarks.latest?.origin === origin)
      await bookmarks.keep({ origin, position: bookmarks.latest.position, ended });
    if (ended === "recorder-stopped") break;
  }
  return frameCount;
}

/**
 * Records a detector's frames in an archive, with no gap between them. If the last recorder there was killed, this
 * one carries on with its series, and its first frame has all that the device counted meanwhile. A device that has
 * restarted or was cleared gets a new series.
 */
export async function recordSeries<Position extends { index: number }>(
  device: SeriesDevice<Position>,
  archive: ArchiveWriter,
  options: RecordOptions,
): Promise<{ frameCount: number }> {
  // A wrong number or name must show before the device is cleared.
  checkHeader({ version: 1, detector: options.detector, gateway: options.name, index: 0, ...nextOrigin() });
  const bookmarks = await Bookmarks.open<Position>(archive.folder, options.detector);
  return {
    frameCount: await record(device, archive, bookmarks, options).finally(() => bookmarks.lock.release()),
  };
}
