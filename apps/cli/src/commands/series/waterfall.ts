import { extname } from "node:path";
import type { Command } from "commander";
import type { Context } from "../../context";
import { prepareOutput } from "../../files/output";
import { seconds, usageError } from "../../options";
import { span } from "../../span";
import { queryOf, type RangeFlags, rangeCommand, reportSaved, withProgress } from "./range";

interface WaterfallFlags extends RangeFlags {
  range?: string;
  every?: number;
  title?: string;
}

async function waterfall(context: Context, archive: string, flags: WaterfallFlags): Promise<void> {
  if (extname(flags.output).toLowerCase() !== ".svg")
    throw usageError(`Cannot write ${flags.output}: a waterfall is a picture. End its name in .svg.`);
  const query = {
    ...(await queryOf(context, flags)),
    range: flags.range,
    everyS: flags.every,
    title: flags.title,
  };
  const output = await prepareOutput(flags.output, flags);
  const { waterfallSvg } = await import("@dppkit/store/archive");
  const { svg, report } = await withProgress(context, (watch) =>
    waterfallSvg(archive, { ...query, ...watch }),
  );
  await output.write(svg);
  reportSaved(context, output.path, report);
}

export function waterfallCommand(series: Command, context: Context): void {
  rangeCommand(series, "waterfall", "the picture, .svg")
    .description("draw the spectrum against time")
    .option("--range <range>", "show only these channels or energies, as 5-9keV", (text) => span(text).text)
    .option("--every <seconds>", "the time in each stripe (default: a few hundred stripes)", seconds)
    .option("--title <text>", "the picture's title")
    .action((archive: string, flags: WaterfallFlags) => waterfall(context, archive, flags));
}
