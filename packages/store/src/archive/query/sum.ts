import { DppError } from "@dppkit/core";
import type { Spectrum } from "@dppkit/spectrum";
import type { Folders } from "./catalog";
import type { RangeReport } from "./report";
import { type FrameQuery, Selection } from "./selection";
import { Total } from "./total";
import { isoIn } from "./zone";

/**
 * Adds up the frames of a range. The spectrum has the report's warnings too, so that a file of it keeps them. It
 * throws `NO_FRAMES`, or `CHANNELS_CHANGED` if the frames differ in their number of channels.
 */
export async function sumFrames(
  folders: Folders,
  query: FrameQuery = {},
): Promise<{ spectrum: Spectrum; report: RangeReport }> {
  const selection = await Selection.open(folders, query);
  let total: Total | undefined;
  for await (const row of selection.rows()) {
    total ??= new Total(row);
    if (row.channel_count !== total.first.channel_count) {
      const time = isoIn(selection.zone, row.start_time);
      const message = `The number of channels changes from ${total.first.channel_count} to ${row.channel_count} at ${time}, so the frames do not add up. End the range at that time, or begin it there.`;
      throw new DppError("usage", "CHANNELS_CHANGED", message);
    }
    total.add(row);
  }
  const spectrum = (total as Total).spectrum(selection);
  for (const warning of spectrum.warnings ?? []) selection.warn(warning);
  const report = selection.report();
  return {
    spectrum: report.warnings.length > 0 ? { ...spectrum, warnings: report.warnings } : spectrum,
    report,
  };
}
