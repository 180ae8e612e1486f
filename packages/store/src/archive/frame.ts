import { randomBytes } from "node:crypto";
import { DppError, isDppError } from "@dppkit/core";
import { fromSpectrumJson, type Spectrum, toSpectrumJson } from "@dppkit/spectrum";

/** Over ten times the longest frame of 8192 channels. */
export const MAX_FRAME_BYTES = 2 ** 20;
const MAX_INDEX = 10 ** 12;
const SERIES = /^\d{8}T\d{6}Z-[0-9a-f]{8}$/;
const NAME = /^[A-Za-z0-9][\w.-]{0,63}$/;

/** How far a series got. */
export interface SeriesEnd {
  series: string;
  frameCount: number;
}

/** Where a frame belongs. `detector`, `series` and `index` name it for ever. */
export interface FrameHeader {
  version: 1;
  /** The serial number, or the number that the gateway was told to use in its place. */
  detector: number;
  /** The name of the gateway, or of the recorder. */
  gateway: string;
  /** One stretch of unbroken counting: its start by the gateway's clock, and 32 random bits. */
  series: string;
  /** From 0 in each series. */
  index: number;
  /** Why the series began, such as `gateway-killed`. Words may be added. */
  cause: string;
  /** The series before the break, if one is known. */
  previous?: SeriesEnd;
}

/** The counts between two instants, and where they belong. */
export interface Frame {
  header: FrameHeader;
  spectrum: Spectrum;
}

/** Random, so that a wiped spool, a cloned disk or a clock that is reset cannot number two frames alike. */
export function newSeriesId(): string {
  return `${new Date().toISOString().replace(/[-:]|\.\d+/g, "")}-${randomBytes(4).toString("hex")}`;
}

/** Whether this has the form that `newSeriesId` gives. */
export function isSeriesId(value: unknown): value is string {
  return typeof value === "string" && SERIES.test(value);
}

/** The instant in a series' name. */
export function seriesStartMs(series: string): number {
  return Date.parse(series.replace(/^(....)(..)(..T..)(..)(..Z).*/, "$1-$2-$3:$4:$5")) || 0;
}

const isName = (value: unknown): value is string => typeof value === "string" && NAME.test(value);
const isIndex = (value: unknown): value is number =>
  typeof value === "number" && Number.isInteger(value) && value >= 0 && value <= MAX_INDEX;
const isDetector = (value: unknown): value is number => isIndex(value) && value < 2 ** 32;

/** The detector that a folder is named for, if it is. */
export function detectorNamed(name: string): number | undefined {
  const detector = Number(name);
  return isDetector(detector) && String(detector) === name ? detector : undefined;
}

export function malformed(message: string, cause?: unknown): DppError {
  return new DppError("usage", "MALFORMED_FRAME", message, { cause });
}

function checked<T>(name: string, value: unknown, holds: (value: unknown) => value is T): T {
  if (holds(value)) return value;
  throw malformed(`Its frame.${name} is missing or wrong.`);
}

export function checkHeader(value: unknown): FrameHeader {
  const fields: Record<string, unknown> = Object(value);
  if (typeof fields.version === "number" && fields.version > 1) {
    const message = `It is a frame of version ${fields.version}, and this dppkit reads version 1. Update dppkit.`;
    throw new DppError("usage", "NEWER_VERSION", message);
  }
  const header: FrameHeader = {
    version: checked("version", fields.version, (version) => version === 1),
    detector: checked("detector", fields.detector, isDetector),
    gateway: checked("gateway", fields.gateway, isName),
    series: checked("series", fields.series, isSeriesId),
    index: checked("index", fields.index, isIndex),
    cause: checked("cause", fields.cause, isName),
  };
  if (fields.previous === undefined) return header;
  const { series, frameCount } = Object(fields.previous);
  const previous = {
    series: checked("previous.series", series, isSeriesId),
    frameCount: checked("previous.frameCount", frameCount, isIndex),
  };
  return { ...header, previous };
}

/** A frame as JSON on one line: a spectrum in dppkit's format, with one more field, `frame`. */
export function encodeFrame({ header, spectrum }: Frame): Buffer {
  const { format, version, ...rest } = toSpectrumJson(spectrum);
  return Buffer.from(JSON.stringify({ format, version, frame: header, ...rest }));
}

/** Checks a frame's payload or file. It throws `FRAME_TOO_LARGE`, `MALFORMED_FRAME` or `NEWER_VERSION`. */
export function readFrame(payload: Uint8Array): Frame {
  if (payload.length > MAX_FRAME_BYTES) {
    const message = `It has ${payload.length} bytes, and the limit for a frame is ${MAX_FRAME_BYTES}.`;
    throw new DppError("usage", "FRAME_TOO_LARGE", message);
  }
  let json: unknown;
  try {
    json = JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(payload));
  } catch (cause) {
    throw malformed("It is not JSON in UTF-8, or it is cut off.", cause);
  }
  const header = checkHeader(Object(json).frame);
  try {
    return { header, spectrum: fromSpectrumJson(json) };
  } catch (cause) {
    throw isDppError(cause, "NEWER_VERSION") ? cause : malformed((cause as Error).message, cause);
  }
}
