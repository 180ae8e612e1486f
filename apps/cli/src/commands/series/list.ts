import type { IndexRange } from "@dppkit/store/archive";
import type { Command } from "commander";
import type { Context } from "../../context";
import { formatNumber, table } from "../../terminal/text";
import { ARCHIVE, clockText, detectorOption, withProgress, zoneOption } from "./range";

const GAPS_SHOWN = 5;

export function gapsText(gaps: readonly IndexRange[]): string {
  const shown = gaps
    .slice(0, GAPS_SHOWN)
    .map(({ first, last }) => (first === last ? first : `${first}-${last}`));
  const more = gaps.length > GAPS_SHOWN ? ` and ${gaps.length - GAPS_SHOWN} more gaps` : "";
  return shown.join(", ") + more || "none";
}

async function list(
  context: Context,
  archive: string,
  flags: { detector?: number; zone?: string },
): Promise<void> {
  const { listSeries } = await import("@dppkit/store/archive");
  const listed = await withProgress(context, (watch) => listSeries(archive, { ...flags, ...watch }));
  const rows = listed.series.map(
    ({ detector, series, startTime, endTime, frameCount, cause = "", missing }) => [
      ...[String(detector), series, clockText(startTime), clockText(endTime)],
      ...[formatNumber(frameCount), cause, gapsText(missing)],
    ],
  );
  const heading = ["Detector", "Series", "From", "To", "Frames", "Began after", "Missing"];
  const unsealed = listed.series.reduce((sum, { unsealedFrames }) => sum + unsealedFrames, 0);
  const notes = [
    `Times are in the time zone ${listed.zone}.`,
    ...(unsealed > 0
      ? [`Not in Parquet yet, so that only dppkit reads them: ${formatNumber(unsealed)} of the frames.`]
      : []),
  ];
  context.report(listed, () =>
    rows.length > 0 ? [...table([heading, ...rows], [0, 4]), ...notes] : ["No frames are stored."],
  );
  for (const { message } of listed.warnings) context.warn(message);
}

export function listCommand(series: Command, context: Context): void {
  series
    .command("list")
    .description("list the series, with their times and their missing frames")
    .argument("<archive>", ARCHIVE)
    .addOption(detectorOption("only this detector"))
    .addOption(zoneOption())
    .action((archive: string, flags: object) => list(context, archive, flags));
}
