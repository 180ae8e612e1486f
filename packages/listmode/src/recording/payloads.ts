import { DppError } from "@dppkit/protocol";
import { createSpectrum, type SpectrumInit } from "@dppkit/spectrum";
import { viewOf } from "../bytes";
import { CLOCKS_NS, DEAD_TIME_RECORDS, formatAsReadBack, SYNCS, statusTellsFormat } from "../format";
import {
  END_REASONS,
  GAP_REASONS,
  type Gap,
  type HostInterval,
  type Records,
  type RunEnd,
  type RunHeader,
} from "../source";
import { INTERVAL_BYTES } from "./blocks";

/** Longer than any run, and short enough for every sum of times to stay exact. */
const MAX_HOST_S = 1e9;

export function malformed(message: string, cause?: unknown): DppError {
  return new DppError("usage", "MALFORMED_FILE", message, { cause });
}

/** The block's CRC was right, so the fault is its writer's. */
function invalid(field: string, cause?: unknown): DppError {
  return malformed(`The recording has no valid ${field}. Check the program that wrote it.`, cause);
}

function objectOf(value: unknown, field: string): Record<string, unknown> {
  if (typeof value !== "object" || value === null) throw invalid(field);
  return value as Record<string, unknown>;
}

function parse(payload: Uint8Array, field: string): Record<string, unknown> {
  try {
    return objectOf(JSON.parse(new TextDecoder().decode(payload)), field);
  } catch (cause) {
    throw invalid(field, cause);
  }
}

function oneOf<T>(choices: readonly T[], value: unknown, field: string): T {
  const found = choices.find((choice) => choice === value);
  if (found === undefined) throw invalid(field);
  return found;
}

function intervalOf(fromS: unknown, toS: unknown): HostInterval {
  if (typeof fromS === "number" && typeof toS === "number" && fromS >= 0 && toS >= fromS && toS < MAX_HOST_S)
    return { fromS, toS };
  throw invalid("host time");
}

/** These fields mean what they mean in a spectrum, and are checked as they are there. */
function describing(fields: Record<string, unknown>, field: string): ReturnType<typeof createSpectrum> {
  try {
    return createSpectrum({ ...fields, counts: [0] } as SpectrumInit);
  } catch (cause) {
    throw invalid(field, cause);
  }
}

export function parseHeader(payload: Uint8Array): RunHeader {
  const head = parse(payload, "header");
  const stated = objectOf(head.format, "format");
  const format = {
    sync: oneOf(SYNCS, stated.sync, "format.sync"),
    clockNs: oneOf(CLOCKS_NS, stated.clockNs, "format.clockNs"),
    deadTimeRecords: oneOf(DEAD_TIME_RECORDS, stated.deadTimeRecords, "format.deadTimeRecords"),
  };
  if (format.deadTimeRecords === "counted" && format.sync !== "noTimeTag") throw invalid("format");
  const { startTime } = describing({ startTime: head.startTime }, "startTime");
  if (startTime === undefined) throw invalid("startTime");
  const { device = {} } = describing({ device: head.device }, "device");
  const { configuration = [] } = describing({ configuration: head.configuration }, "configuration");
  // dppkit 0.1 took the tick from a status that did not hold it.
  if (device.firmware && !statusTellsFormat(device.firmware))
    format.clockNs = formatAsReadBack(configuration).clockNs;
  return { format, startTime, device, configuration };
}

export function parseRecords(payload: Uint8Array): Records {
  if (payload.length < INTERVAL_BYTES) throw invalid("host time");
  const view = viewOf(payload);
  const interval = intervalOf(view.getFloat64(0, true), view.getFloat64(8, true));
  return { type: "events", ...interval, records: payload.subarray(INTERVAL_BYTES) };
}

export function parseGap(payload: Uint8Array): Gap {
  const { reason, fromS, toS } = parse(payload, "gap");
  return { type: "gap", reason: oneOf(GAP_REASONS, reason, "reason for a gap"), ...intervalOf(fromS, toS) };
}

export function parseEnd(payload: Uint8Array): RunEnd {
  const end = parse(payload, "end");
  const { status } = describing({ status: end.status }, "final status");
  return {
    reason: oneOf(END_REASONS, end.reason, "reason for its end"),
    ...(status && { status }),
    ...(typeof end.message === "string" && { message: end.message }),
  };
}
