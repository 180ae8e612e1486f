import type { ConfigInterpreter } from "@dppkit/config-dsl/device";
import { type DetectorStatus, decodeResponse, encodeResponse, versionAtLeast } from "@dppkit/protocol";
import type { Autosets } from "./autosets";
import type { Bench } from "./bench";
import type { Buffers } from "./buffers";
import type { Counting } from "./counting";
import type { FrontEnd } from "./front-end";
import type { Mca } from "./mca";
import type { Scope } from "./scope";

/** The parts of a pulse processor that its status tells of. */
interface Parts {
  bench: Bench;
  config: ConfigInterpreter;
  frontEnd: FrontEnd;
  mca: Mca;
  counting: Counting;
  scope: Scope;
  autosets: Autosets;
  buffers: Buffers;
  timeMs: number;
  configured: boolean;
  fpgaLoaded: boolean;
}

const COUNTER_SPAN = 2 ** 32;
/** Tenths of a second, in 24 bits. */
const ACCUMULATION_SPAN_MS = 100 * 2 ** 24;
const SLOT_SPAN = 512;
/** §5.1.24 */
const MAX_RESET_PERIOD_MS = 0xffff;
/** §1.37 */
const NO_FPGA = "15.15";

export const RAW_BOARD_TEMPERATURE_C = 33;
export const ANALOG_INPUT_V = 0;

function generalPurposeCount({ config, counting, frontEnd, timeMs }: Parts): number {
  if (config.settings.counterSource !== "resetPeriod") return counting.generalPurposeCount % COUNTER_SPAN;
  const resetsHz = frontEnd.pulses.frequencyHz("detectorReset", frontEnd.rateAt(timeMs).rateCps);
  return Math.min(MAX_RESET_PERIOD_MS, Math.round(1000 / resetsHz));
}

/** Every field of §4.2.2. The encoder leaves out what this model and firmware do not send. */
export function statusOf(processor: Parts, rebooted: boolean): DetectorStatus {
  const { bench, config, mca, autosets, buffers, timeMs } = processor;
  const { spec, supplies } = bench;
  const { settings } = config;
  const temperatureC = RAW_BOARD_TEMPERATURE_C + bench.flash.stored.temperatureOffsetC;
  return {
    model: spec.model,
    serialNumber: spec.serialNumber,
    firmware: spec.firmware,
    fpga: processor.fpgaLoaded ? spec.fpga : NO_FPGA,
    bootloader: versionAtLeast(spec.firmware, "6.08.03") ? "7.00.01" : undefined,
    hardware: spec.hardware,
    fastCount: mca.fastCount % COUNTER_SPAN,
    slowCount: mca.slowCount % COUNTER_SPAN,
    generalPurposeCount: generalPurposeCount(processor),
    accumulationTimeS: (mca.shownMs("accumulation") % ACCUMULATION_SPAN_MS) / 1000,
    liveTimeS: (mca.shownMs("live") % COUNTER_SPAN) / 1000,
    realTimeS: (mca.shownMs("real") % COUNTER_SPAN) / 1000,
    highVoltageV: supplies.highVoltageV(timeMs) + (spec.quirks.monitorOffsetV ?? 0),
    detectorTemperatureK: supplies.temperatureK(timeMs),
    boardTemperatureC: Math.min(temperatureC, 127),
    coolerSupplyV: supplies.coolerSupplyV(timeMs),
    analogInputV: ANALOG_INPUT_V,
    mcaEnabled: mca.enabled,
    presetRealTimeReached: mca.stoppedBy === "real",
    presetLiveTimeReached: mca.stoppedBy === "live",
    presetCountsReached: mca.stoppedBy === "counts",
    mcsFinished: mca.stoppedBy === "mcs",
    fastThresholdLocked: autosets.thresholdLocked,
    inputOffsetSearching: autosets.offsetSearching,
    gateActive: bench.inputs.gates(settings),
    scopeReady: processor.scope.trace !== undefined,
    configured: processor.configured,
    rebooted,
    clockMhz: config.clockMhz,
    clockAutomatic: config.clockAutomatic,
    aux3Input: false,
    hvInhibit: { inhibited: supplies.inhibited, activeHigh: false },
    listMode: {
      sync: settings.listModeSync ?? "internal",
      clockNs: settings.listModeClockNs ?? 100,
      deadTimeCorrection: settings.listModeDeadTime ?? false,
    },
    sequentialBuffer: { running: buffers.running, slot: buffers.nextSlot % SLOT_SPAN },
    extraBytes: spec.quirks.longStatus,
    unknownDeviceId: spec.quirks.deviceId,
  };
}

/** A status as a host would decode it. */
export function asReceived(status: DetectorStatus): DetectorStatus {
  return decodeResponse(encodeResponse({ type: "status", data: status }), status.model)
    .data as DetectorStatus;
}
