import type { Command } from "commander";
import type { Context } from "../../context";
import { fields, formatNumber } from "../../terminal/text";
import { withProgress } from "./range";

async function importInto(context: Context, from: string, archive: string): Promise<void> {
  const { importFrames } = await import("@dppkit/store/archive");
  const result = await withProgress(context, (watch) => importFrames(from, archive, watch));
  context.report(result, () =>
    fields({
      "Frames stored": formatNumber(result.stored),
      "In the archive already": formatNumber(result.duplicates),
    }),
  );
  for (const { message } of result.warnings) context.warn(message);
  if (result.warnings.length > 0) context.exitStatus = 2;
}

async function seal(context: Context, archive: string): Promise<void> {
  const { sealArchive } = await import("@dppkit/store/archive");
  const result = await sealArchive(archive, { onWarning: ({ message }) => context.warn(message) });
  context.report(result, () =>
    fields({
      "Frames sealed": formatNumber(result.sealedFrames),
      "Writers at work, which seal their own":
        result.runningWriters > 0 ? String(result.runningWriters) : undefined,
    }),
  );
}

export function upkeepCommands(series: Command, context: Context): void {
  series
    .command("import")
    .description("copy frames into an archive, each once, and leave the original as it is")
    .argument("<folder>", "a folder of dppkit collect -o, or another archive")
    .argument("<archive>", "made if it is not there")
    .action((from: string, archive: string) => importInto(context, from, archive));
  series
    .command("seal")
    .description("move into Parquet what a killed recorder or collector left in its journal")
    .argument("<archive>", "the archive")
    .action((archive: string) => seal(context, archive));
}
