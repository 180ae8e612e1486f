import { checkConfig, type DetectorConfig, planConfig } from "@dppkit/config-dsl";
import type { TraceEntry } from "@dppkit/core";
import {
  type DetectorStatus,
  decodeResponse,
  encodeResponse,
  type Model,
  type SpectrumWithStatus,
} from "@dppkit/protocol";
import { snapshotOf } from "../acquisition/snapshot";
import { monitorToleranceV } from "../bias/agreement";
import { voltsOf } from "../bias/setting";
import { SETTLED_WITHIN_K } from "../bias/settle";

/** One place where a device answered otherwise than dppkit expects. */
export interface Finding {
  /** Stable, in UPPER_SNAKE. */
  code: string;
  message: string;
}

const HEADER_BYTES = 6;
const STATUS_BYTES = 64;

/** What is lost when a status is read and written again is what dppkit does not read. */
function* unreadBits({ bytes }: TraceEntry, model: Model | undefined): Generator<Finding> {
  const again = encodeResponse(decodeResponse(bytes, model));
  const places = Array.from(bytes.subarray(HEADER_BYTES, HEADER_BYTES + STATUS_BYTES)).flatMap((byte, at) => {
    const unread = byte & ~(again[HEADER_BYTES + at] ?? 0);
    return unread ? [`${at} (0x${unread.toString(16)})`] : [];
  });
  if (places.length === 0) return;
  const message = `The status has bits set that dppkit does not read, in bytes ${places.join(", ")}. That is usual, and does no harm.`;
  yield { code: "UNREAD_BITS", message };
}

export function* traceFindings(trace: readonly TraceEntry[], model: Model | undefined): Generator<Finding> {
  const status = trace.find(({ direction, name }) => direction === "received" && name === "status");
  if (status) yield* unreadBits(status, model);
  const messages = new Set<string>();
  let asked = "the opening";
  for (const { direction, name, bytes } of trace) {
    if (direction === "sent") asked = name;
    if (direction === "discarded")
      messages.add(`After ${asked} came ${bytes.length} bytes (${name}) that are no answer to it.`);
  }
  for (const message of messages) yield { code: "STRAY_BYTES", message };
}

/** Settings in force that dppkit would refuse to send, or expects to read back otherwise. */
export function* settingFindings(inForce: DetectorConfig, device: DetectorStatus): Generator<Finding> {
  // With a clock and no peaking time, every setting that follows the peaking time would be refused.
  const config = inForce.peakingTimeUs === undefined ? { ...inForce, clockMhz: undefined } : inForce;
  const errors = checkConfig(config, device, { current: config }).filter(
    ({ severity }) => severity === "error",
  );
  for (const { message } of errors)
    yield { code: "VALUE_REFUSED", message: `dppkit would refuse a setting that is in force. ${message}` };
  if (errors.length > 0) return;
  const predicted = new Map(Object.entries(planConfig(config, device, { current: config }).predicted));
  for (const [name, value] of Object.entries(config)) {
    const expected = predicted.get(name);
    if (typeof value !== "number" || typeof expected !== "number") continue;
    if (Math.abs(expected - value) <= Math.abs(value) / 1000) continue;
    const message = `${name} reads back as ${value}, which dppkit expects the device to round to ${expected}.`;
    yield { code: "OTHER_ROUNDING", message };
  }
}

export function* supplyFindings(config: DetectorConfig, status: DetectorStatus): Generator<Finding> {
  const { highVoltageV, detectorTemperatureK, hvInhibit } = status;
  const [wantedV, wantedK] = [voltsOf(config.highVoltageV), config.coolerTemperatureK];
  if (hvInhibit?.inhibited) yield { code: "BIAS_INHIBITED", message: "The high voltage is inhibited." };
  if (
    wantedV !== undefined &&
    Math.abs((highVoltageV ?? wantedV) - wantedV) > monitorToleranceV(status, wantedV)
  )
    yield {
      code: "BIAS_DISAGREES",
      message: `The bias is set to ${wantedV} V, and reads ${highVoltageV} V.`,
    };
  if (typeof wantedK === "number" && Math.abs((detectorTemperatureK ?? wantedK) - wantedK) > SETTLED_WITHIN_K)
    yield {
      code: "COOLER_OFFSET",
      message: `The cooler is set to ${wantedK} K, and reads ${detectorTemperatureK} K.`,
    };
}

export function* spectrumFindings(
  { channels }: DetectorConfig,
  read: SpectrumWithStatus,
): Generator<Finding> {
  if (channels !== undefined && channels !== read.counts.length)
    yield {
      code: "CHANNELS_DIFFER",
      message: `MCAC is ${channels}, and a spectrum has ${read.counts.length} channels.`,
    };
  yield* (snapshotOf(read).warnings ?? []).filter(({ code }) => code !== "UNKNOWN_MODEL");
}
