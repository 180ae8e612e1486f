// A run's state is of use only with its device. This copy is for a page that is reloaded while that is away.
import { readSpectrum, writeSpectrum } from "@dppkit/spectrum/formats";
import { recall, remember } from "./memory";
import { state, update } from "./state";

const EARLY = { code: "INTERRUPTED", message: "This was read while the measurement was still going on." };

export function keepLastSeen(): void {
  const { device, isSimulated, link, run } = state;
  if (!device || isSimulated || link === "none" || (run.phase === "unknown" && !run.spectrum)) return;
  const warnings = [...(run.spectrum?.warnings ?? []), ...(run.phase === "counting" ? [EARLY] : [])];
  const bytes = run.spectrum && writeSpectrum({ ...run.spectrum, warnings }, "json");
  remember("lastSeen", bytes && { device, json: new TextDecoder().decode(bytes) });
}

export function showLastSeen(): void {
  const { device, json } = recall("lastSeen") ?? {};
  if (!device || !json || state.link !== "none") return;
  update({
    device,
    run: { phase: "unknown", presets: {}, spectrum: readSpectrum(json) },
    calibration: recall("calibration", { device }),
    rois: recall("rois", { device }) ?? [],
  });
}
