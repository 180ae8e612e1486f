import { extname } from "node:path";
import { type Command, Option } from "commander";
import type { Context } from "../../context";
import { prepareOutput } from "../../files/output";
import { seconds, usageError } from "../../options";
import { names } from "../identify/options";
import { fittedMeasure } from "./fitted";
import { queryOf, type RangeFlags, rangeCommand, reportSaved, withProgress } from "./range";

interface TrendFlags extends RangeFlags {
  roi?: string[];
  elements?: string[];
  nuclides?: string[];
  every?: number;
  title?: string;
}

async function trend(context: Context, archive: string, flags: TrendFlags): Promise<void> {
  const extension = extname(flags.output).toLowerCase();
  if (extension !== ".csv" && extension !== ".svg")
    throw usageError(
      `Cannot write ${flags.output}: a trend is a table or a plot. End its name in .csv or .svg.`,
    );
  const query = await queryOf(context, flags);
  const output = await prepareOutput(flags.output, flags);
  const { readTrend, trendCsv, trendSvg } = await import("@dppkit/store/archive");
  const everyS = flags.every ?? (extension === ".svg" ? "auto" : undefined);
  const fitted = flags.elements ?? flags.nuclides;
  const fit = fitted && (await fittedMeasure(context, archive, query, fitted));
  const points = await withProgress(context, async (watch) => {
    const points = await readTrend(archive, { ...query, ...watch, rois: flags.roi, fit, everyS });
    await output.write(extension === ".svg" ? await trendSvg(points, flags) : trendCsv(points));
    return points;
  });
  reportSaved(context, output.path, points.report(), { everyS: points.everyS });
}

export function trendCommand(series: Command, context: Context): void {
  rangeCommand(series, "trend", "a table, .csv, or a plot, .svg")
    .description("follow count rates through time")
    .option(
      "--roi <range>",
      "315-343 in channels, 6.2-6.6keV, or with a name, Fe=6.2-6.6keV; may be repeated",
      (text: string, before: string[] = []) => [...before, text],
    )
    .addOption(
      new Option("--elements <names>", "fit these, such as Cr,Fe,Ni").argParser(names).conflicts("nuclides"),
    )
    .option("--nuclides <names>", "or these, such as Cs-137,K-40", names)
    .option(
      "--every <seconds>",
      "the length of a point (default: each frame, and a few hundred points in a plot)",
      seconds,
    )
    .option("--title <text>", "the plot's title")
    .action((archive: string, flags: TrendFlags) => trend(context, archive, flags));
}
