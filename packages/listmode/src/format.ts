import { type DetectorStatus, DppError, describeDevice, REQUESTS, versionAtLeast } from "@dppkit/protocol";
import type { ConfigurationEntry } from "@dppkit/spectrum";

export const SYNCS = ["internal", "external", "frame", "noTimeTag"] as const;
export const CLOCKS_NS = [100, 1000] as const;
export const DEAD_TIME_RECORDS = ["none", "tagged", "counted"] as const;

/** Amplitudes have 14 bits, whatever the number of channels in the spectrum. */
export const AMPLITUDES = 16_384;

/** How to read a device's records (§4.2.24). */
export interface ListModeFormat {
  /** The SYNC setting. `noTimeTag` has 16-bit records, and the others 32-bit ones. */
  sync: (typeof SYNCS)[number];
  /** The CLKL setting. */
  clockNs: (typeof CLOCKS_NS)[number];
  /**
   * What LMMO=DTC adds. `tagged`: rejected events and detector resets are listed with the rest. `counted`:
   * counters follow each 16-bit time tag, from firmware 6.08.06.
   */
  deadTimeRecords: (typeof DEAD_TIME_RECORDS)[number];
}

/** How many of a batch's `ticks` make a second. */
export function ticksPerSecond({ sync, clockNs }: ListModeFormat): number {
  return (sync === "noTimeTag" ? 1e6 : 1e9) / clockNs;
}

export function recordBytes({ sync }: ListModeFormat): 2 | 4 {
  return sync === "noTimeTag" ? 2 : 4;
}

/** Whether a signal restarts the timer, so that ticks count from the start of a frame. */
export function hasFrames({ sync }: ListModeFormat): boolean {
  return sync === "external" || sync === "frame";
}

/** §6.1.2. A DP5-X numbers its FPGA versions apart, and came after every change but the removal. */
function fpgaAtLeast({ model, fpga }: DetectorStatus, version: string): boolean {
  return model === "dp5x" || versionAtLeast(fpga, version);
}

/** §1.35: the status of the first firmware with list mode says nothing of it. */
export function statusTellsFormat(firmware: string): boolean {
  return versionAtLeast(firmware, "6.06.06");
}

/** The format by the readbacks of CLKL and SYNC. That of SYNC is faulty before 6.08.04 (§1.26). */
export function formatAsReadBack(configuration: readonly ConfigurationEntry[]): ListModeFormat {
  const readback = (name: string): string =>
    configuration.find(({ command }) => command === name)?.value ?? "";
  const sync = readback("SYNC").slice(0, 2);
  return {
    sync: sync === "EX" ? "external" : sync === "FR" ? "frame" : "internal",
    clockNs: Number.parseFloat(readback("CLKL")) === 1000 ? 1000 : 100,
    deadTimeRecords: "none",
  };
}

/**
 * The format that a status announces. That of firmware 6.06.05 announces none, so there it takes the readbacks of
 * CLKL and SYNC from `configuration`. A device that cannot run list mode is refused, with the reason.
 */
export function listModeFormatOf(
  status: DetectorStatus,
  configuration: readonly ConfigurationEntry[] = [],
): ListModeFormat {
  const { listMode, firmware, fpga, model } = status;
  const { models, since = "", removedIn = "" } = REQUESTS.listModeData;
  const name = describeDevice(status);
  const unsupported = (message: string): DppError => new DppError("usage", "UNSUPPORTED", message);
  if (!models.includes(model)) throw unsupported(`${name} has no list mode. Acquire spectra instead.`);
  const removed = versionAtLeast(firmware, removedIn) || versionAtLeast(fpga, "7.03");
  if (!versionAtLeast(firmware, since) || removed || !fpgaAtLeast(status, "5.13")) {
    throw unsupported(
      `${name} has firmware ${firmware} with FPGA ${fpga}, which has no list mode. List mode came with firmware ${since} (FPGA 5.13) and was removed in ${removedIn} (FPGA 7.03). Ask Amptek for a version that has it.`,
    );
  }
  if (status.clockMhz !== 80 && fpgaAtLeast(status, "6.14")) {
    throw unsupported(
      `${name} runs at ${status.clockMhz} MHz, and with FPGA ${fpga} list mode works only at 80 MHz. Configure CLCK=80 first.`,
    );
  }
  if (!listMode) return formatAsReadBack(configuration);
  const { sync, clockNs } = listMode;
  // §4.2.2: the bit means nothing before LMMO came, and real devices set such bits.
  const deadTimeCorrection = listMode.deadTimeCorrection && versionAtLeast(firmware, "6.08.02");
  const counted = sync === "noTimeTag" && versionAtLeast(firmware, "6.08.06") && fpgaAtLeast(status, "6.11");
  return { sync, clockNs, deadTimeRecords: deadTimeCorrection ? (counted ? "counted" : "tagged") : "none" };
}
