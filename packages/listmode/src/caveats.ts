import { versionAtLeast } from "@dppkit/protocol";
import type { SpectrumWarning } from "@dppkit/spectrum";
import { statusTellsFormat } from "./format";
import { type RunHeader, settingOf } from "./source";

/** What the firmware of a run is known to get wrong, or could not tell. It holds for a recording too. */
export function listModeWarnings(header: RunHeader): SpectrumWarning[] {
  const { format, device } = header;
  const { firmware } = device;
  if (firmware === undefined) return [];
  const warnings: SpectrumWarning[] = [];
  // §1.26
  if (format.sync === "noTimeTag" && !versionAtLeast(firmware, "6.08.04")) {
    const message = `Firmware ${firmware} has an error of 0.1% in the time base of 16-bit events, and so in their times and rates. Update it to 6.08.04, or record 32-bit events.`;
    warnings.push({ code: "TIME_BASE", message });
  }
  if (statusTellsFormat(firmware)) return warnings;
  const doubts = [
    ...(format.sync === "frame" ? [] : [`SYNC is taken to be ${format.sync}`]),
    ...(settingOf(header, "CLKL") === format.clockNs ? [] : [`CLKL is taken to be ${format.clockNs} ns`]),
  ];
  if (doubts.length > 0) {
    const message = `Firmware ${firmware} does not report its list-mode settings reliably: ${doubts.join(", and ")}. If that is wrong, so are the times.`;
    warnings.push({ code: "FORMAT_UNCERTAIN", message });
  }
  return warnings;
}
