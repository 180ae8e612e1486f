import type { ConfigurationEntry } from "./spectrum";

/** The settings that move a peak to another channel. TPEA does (§5.1.19), and so does a photomultiplier's bias. */
const GAIN_COMMANDS = ["GAIN", "GAIA", "GAIF", "SOFF", "TPEA", "HVSE"];

/** The settings that differ between two spectra's configurations, of those that would outdate a calibration. */
export function gainChanges(
  before: readonly ConfigurationEntry[] = [],
  after: readonly ConfigurationEntry[] = [],
): { command: string; from: string; to: string }[] {
  return GAIN_COMMANDS.flatMap((command) => {
    const [from, to] = [before, after].map(
      (entries) => entries.findLast((entry) => entry.command === command)?.value,
    );
    const differs = from !== to && Number(from) !== Number(to);
    return from !== undefined && to !== undefined && differs ? [{ command, from, to }] : [];
  });
}
