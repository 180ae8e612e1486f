import { randomBytes } from "node:crypto";
import { DppError, isDppError } from "@dppkit/core";
import { fromSpectrumJson, type Spectrum, toSpectrumJson } from "@dppkit/spectrum";
import { isName } from "./topics";

/** Over ten times the longest frame of 8192 channels. */
export const MAX_FRAME_BYTES = 2 ** 20;
export const MAX_DETECTOR = 2 ** 32 - 1;
const MAX_INDEX = 10 ** 12;
const SERIES = /^\d{8}T\d{6}Z-[0-9a-f]{8}$/;

/** Why a series began. A reader must accept words that are not listed here. */
export type SeriesCause =
  "new-spool" | "gateway-stopped" | "gateway-killed" | "counts-lost" | "device-failed" | "reconfigured";

/** Whether counts may have been lost in the break that has this cause. */
export function followsLoss(cause: string): boolean {
  return ["gateway-killed", "counts-lost", "device-failed"].includes(cause);
}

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
  gateway: string;
  /** One stretch of unbroken counting: its start by the gateway's clock, and 32 random bits. */
  series: string;
  /** From 0 in each series. */
  index: number;
  cause: SeriesCause | (string & {});
  /** The series before the break, if the gateway's spool knows of one. */
  previous?: SeriesEnd;
}

/** What a frame's message holds, and so what a collector's file holds. */
export interface FleetFrame {
  header: FrameHeader;
  spectrum: Spectrum;
}

/** Random, so that a wiped spool, a cloned disk or a clock that is reset cannot number two frames alike. */
export function newSeriesId(): string {
  return `${new Date().toISOString().replace(/[-:]|\.\d+/g, "")}-${randomBytes(4).toString("hex")}`;
}

export function isSeriesId(value: unknown): value is string {
  return typeof value === "string" && SERIES.test(value);
}

export function isWhole(value: unknown, max = MAX_INDEX): value is number {
  return typeof value === "number" && Number.isInteger(value) && value >= 0 && value <= max;
}

/** The fields of an object, and none for any other value. */
export function fieldsOf(value: unknown): Record<string, unknown> {
  return typeof value === "object" && value !== null ? (value as Record<string, unknown>) : {};
}

export function encodeFrame({ header, spectrum }: FleetFrame): Buffer {
  const { format, version, ...rest } = toSpectrumJson(spectrum);
  return Buffer.from(JSON.stringify({ format, version, frame: header, ...rest }));
}

function malformed(message: string, cause?: unknown): DppError {
  return new DppError("usage", "MALFORMED_FRAME", message, { cause });
}

function checked<T>(name: string, value: unknown, holds: (value: unknown) => value is T): T {
  if (holds(value)) return value;
  throw malformed(`Its frame.${name} is missing or wrong.`);
}

function readHeader(value: unknown): FrameHeader {
  const fields = fieldsOf(value);
  if (typeof fields.version === "number" && fields.version > 1) {
    const message = `It is a frame of version ${fields.version}, and this dppkit reads version 1. Update dppkit.`;
    throw new DppError("usage", "NEWER_VERSION", message);
  }
  const header: FrameHeader = {
    version: checked("version", fields.version, (version) => version === 1),
    detector: checked("detector", fields.detector, (number) => isWhole(number, MAX_DETECTOR)),
    gateway: checked("gateway", fields.gateway, isName),
    series: checked("series", fields.series, isSeriesId),
    index: checked("index", fields.index, isWhole),
    cause: checked("cause", fields.cause, isName),
  };
  if (fields.previous === undefined) return header;
  const { series, frameCount } = fieldsOf(fields.previous);
  const previous = {
    series: checked("previous.series", series, isSeriesId),
    frameCount: checked("previous.frameCount", frameCount, isWhole),
  };
  return { ...header, previous };
}

/** Checks a frame's payload or file. It throws `FRAME_TOO_LARGE`, `MALFORMED_FRAME` or `NEWER_VERSION`. */
export function readFrame(payload: Uint8Array): FleetFrame {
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
  const header = readHeader(fieldsOf(json).frame);
  try {
    return { header, spectrum: fromSpectrumJson(json) };
  } catch (cause) {
    throw isDppError(cause, "NEWER_VERSION") ? cause : malformed((cause as Error).message, cause);
  }
}

/** The header of a stored frame, or nothing if the file is damaged. */
export function headerIfSound(payload: Uint8Array): FrameHeader | undefined {
  try {
    return readFrame(payload).header;
  } catch {
    return undefined;
  }
}

/** The detector that a folder is named for, if it is. */
export function detectorNamed(name: string): number | undefined {
  const detector = Number(name);
  return isWhole(detector, MAX_DETECTOR) && String(detector) === name ? detector : undefined;
}
