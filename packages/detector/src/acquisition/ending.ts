import type { DetectorConfig } from "@dppkit/config-dsl";
import type { DetectorStatus } from "@dppkit/protocol";
import type { SpectrumWarning } from "@dppkit/spectrum";
import { runStopped } from "./faults";
import { SLACK } from "./growth";
import type { Presets } from "./presets";

/** Half of the time preset's step. A real device shows 299.999 s at the end of 300 s. */
const NEAR_S = 0.05;
/** A device that counts this far past a preset is not going to stop. */
const OVERRUN_S = 2;

/** What the status says has stopped the device (§4.2.2, bytes 35 and 36). The time preset has no flag. */
function flaggedStop(status: DetectorStatus): string | undefined {
  if (status.presetCountsReached) return "a count preset (PREC)";
  if (status.presetRealTimeReached) return "a real-time preset (PRER)";
  if (status.presetLiveTimeReached) return "a live-time preset (PREL)";
  return status.mcsFinished ? "the end of an MCS sweep (MCAS)" : undefined;
}

/** How far each time has come past its preset. */
function pastPresetsS(totals: DetectorStatus, { timeS, realTimeS, liveTimeS }: Presets): number {
  return Math.max(
    totals.accumulationTimeS - (timeS ?? Infinity),
    totals.realTimeS - (realTimeS ?? Infinity),
    (totals.liveTimeS ?? 0) - (liveTimeS ?? Infinity),
  );
}

/** Throws `RUN_STOPPED`, with the cause as far as the status shows it, unless the device is counting. */
export function assertCounting(device: string, status: DetectorStatus, config: DetectorConfig): void {
  const flagged = flaggedStop(status);
  if (flagged) {
    throw runStopped(
      device,
      `stopped early, at ${flagged} that this measurement did not ask for. Apply a configuration with a reset, and check that no other program is using it.`,
    );
  }
  if (status.mcaEnabled) return;
  const unread = status.model !== "mca8000d" && config.presetTimeS === undefined;
  const suspect = unread ? " Its time preset (PRET) does not read back, and may be the cause." : "";
  throw runStopped(
    device,
    `was stopped before the end of the measurement. Check that no other program is using it.${suspect}`,
  );
}

export function isCounting(status: DetectorStatus): boolean {
  return status.mcaEnabled && !flaggedStop(status);
}

/**
 * Whether the run has come to the end that was asked for. Devices differ in whether a preset clears the enable
 * bit, and a flag does not say whose preset it was, so the totals must bear it out.
 */
export function isAtEnd(totals: DetectorStatus, presets: Presets, config: DetectorConfig): boolean {
  if (isCounting(totals)) return false;
  if (pastPresetsS(totals, presets) > -NEAR_S) return true;
  // The slow count holds every event of the preset's window, and more.
  if (totals.presetCountsReached && totals.slowCount + SLACK >= (presets.counts ?? Infinity)) return true;
  return Boolean(totals.mcsFinished) && config.spectrumSource === "mcs";
}

/** The same, and any other stop throws. */
export function hasEnded(
  device: string,
  totals: DetectorStatus,
  presets: Presets,
  config: DetectorConfig,
): boolean {
  if (isAtEnd(totals, presets, config)) return true;
  assertCounting(device, totals, config);
  return false;
}

/** A warning if the device has counted on past a time preset, so that the host has to stop it. */
export function overrun(totals: DetectorStatus, presets: Presets): SpectrumWarning | undefined {
  if (pastPresetsS(totals, presets) < OVERRUN_S) return undefined;
  const message =
    "The device did not stop at its preset, and was stopped a little later. The times here are the true ones.";
  return { code: "PRESET_MISSED", message };
}
