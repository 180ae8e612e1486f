import type { DetectorConfig } from "@dppkit/config-dsl";
import { versionAtLeast } from "@dppkit/protocol";

const BOUNDS = /^(lowLevel|mcsLow|mcsHigh|presetLow|presetHigh|low|high)Channel$/;

function lowered<Settings extends object>(settings: Settings): Settings {
  const entries = Object.entries(settings).map(([name, value]) =>
    BOUNDS.test(name) && typeof value === "number" ? [name, value - 1] : [name, value],
  );
  return Object.fromEntries(entries);
}

/** §1.41: before 6.06.00, the commands count channels from 1. Gives settings that count them from 0. */
export function numberedFromZero(settings: DetectorConfig, firmware: string): DetectorConfig {
  if (versionAtLeast(firmware, "6.06.00")) return settings;
  return { ...lowered(settings), scas: settings.scas?.map(lowered) };
}
