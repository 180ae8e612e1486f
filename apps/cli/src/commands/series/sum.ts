import { summarize } from "@dppkit/spectrum";
import { formatForFileName, writeSpectrum, writeWarnings } from "@dppkit/spectrum/formats";
import type { Command } from "commander";
import type { Context } from "../../context";
import { prepareOutput } from "../../files/output";
import { formatNumber } from "../../terminal/text";
import { queryOf, type RangeFlags, rangeCommand, reportSaved, withProgress } from "./range";

async function sum(context: Context, archive: string, flags: RangeFlags & { log?: boolean }): Promise<void> {
  const format = formatForFileName(flags.output);
  const query = await queryOf(context, flags);
  const output = await prepareOutput(flags.output, flags);
  const { sumFrames } = await import("@dppkit/store/archive");
  const { spectrum, report } = await withProgress(context, (watch) =>
    sumFrames(archive, { ...query, ...watch }),
  );
  await output.write(writeSpectrum(spectrum, format, { scale: flags.log ? "log" : "linear" }));
  const summary = summarize(spectrum);
  reportSaved(context, output.path, report, summary, `${formatNumber(summary.totalCounts)} counts in `);
  for (const { message } of writeWarnings(spectrum, format)) context.warn(`${output.path}: ${message}`);
}

export function sumCommand(series: Command, context: Context): void {
  rangeCommand(series, "sum", "its extension picks the format: .mca .n42 .spe .msa .csv .json .svg")
    .description("add up the frames of a range of time, and save the spectrum")
    .option("--log", "plot on a logarithmic scale")
    .action((archive: string, flags: RangeFlags) => sum(context, archive, flags));
}
