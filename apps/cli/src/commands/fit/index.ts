import type { Fit, Identification } from "@dppkit/identify";
import { channelAt, type PlotOptions, type ReadOptions } from "@dppkit/spectrum";
import { type Command, Option } from "commander";
import type { Context } from "../../context";
import { prepareOutput } from "../../files/output";
import {
  calibrationOption,
  SPECTRUM_FILE,
  spectrumReader,
  withReadOptions,
} from "../../files/spectrum-input";
import { forceOption, usageError } from "../../options";
import {
  endingOf,
  type KnownOptions,
  kindOption,
  knownFrom,
  loadIdentify,
  names,
  withKnownOptions,
} from "../identify/options";
import { namedPlot } from "../identify/plot";
import { Batch, sharedNames } from "./batch";
import { type FileFit, fitCsv, fitLines } from "./tables";

interface Options extends ReadOptions, KnownOptions {
  elements?: string[];
  nuclides?: string[];
  calibration?: string;
  output?: string;
  force?: boolean;
}

/** The peaks that stand out of the fitted counts, the largest first. */
function fittedLabels({ groups, calibration, model }: Fit): PlotOptions["labels"] {
  return groups
    .flatMap(({ name, lines, detectionLimitCounts }) =>
      lines.map((line) => ({
        ...line,
        name,
        detectionLimitCounts,
        channel: channelAt(calibration, line.energyKev) ?? 0,
      })),
    )
    .filter(
      (line) =>
        line.netCounts >
        Math.max(0.6 * line.detectionLimitCounts, (model[Math.round(line.channel)] ?? 0) / 2),
    )
    .sort((a, b) => b.netCounts - a.netCounts)
    .map(({ channel, name, label }) => ({ channel, text: `${name} ${label}` }));
}

async function run(context: Context, files: string[], options: Options): Promise<void> {
  const ending = options.output === undefined ? undefined : endingOf(options.output, [".csv", ".svg"]);
  if (ending === ".svg" && files.length > 1)
    throw usageError("A plot shows one spectrum. For several, save a table, as FILE.csv.");
  const output = options.output === undefined ? undefined : await prepareOutput(options.output, options);
  const [read, known, { fitSpectrum, identify }] = await Promise.all([
    spectrumReader(context, options),
    knownFrom(options),
    loadIdentify(),
  ]);
  const batch = new Batch(context, read, files);
  let wanted = options.elements ?? options.nuclides;
  const kinds = new Map<string, Identification["kind"]>();
  if (!wanted && files.length > 1) {
    // Every file of a table gets the same rows, but another file's nuclide does not make this one a gamma spectrum.
    const found = await batch.each((spectrum, file) => {
      const { kind, found } = identify(spectrum, known);
      kinds.set(file, kind);
      return found;
    });
    wanted = sharedNames(context, found);
  }
  const fits = await batch.each(async (spectrum, file): Promise<FileFit> => {
    const fit = fitSpectrum(spectrum, { ...known, kind: known.kind ?? kinds.get(file), names: wanted });
    const { model, background, calibration, ...figures } = fit;
    if (ending === ".svg")
      await output?.write(namedPlot({ ...spectrum, calibration }, file, { fit, labels: fittedLabels(fit) }));
    return { file, ...figures, calibration, warnings: [...(spectrum.warnings ?? []), ...fit.warnings] };
  });
  if (ending === ".csv") await output?.write(fitCsv(fits));
  const data =
    files.length === 1
      ? fits[0]
      : {
          files: fits,
          groups: fits.flatMap(({ file, groups }) => groups.map((group) => ({ file, ...group }))),
          skipped: batch.skipped,
        };
  context.report({ ...data, output: output?.path }, () => [
    ...fitLines(fits, files.length > 1),
    ...(output ? [`Saved ${output.path}.`] : []),
  ]);
  for (const { file, warnings } of fits)
    for (const { message } of warnings) context.warn(files.length > 1 ? `${file}: ${message}` : message);
  if (batch.skipped.length > 0) {
    context.warn(`The table leaves out ${batch.skipped.length} of the ${files.length} files.`);
    context.exitStatus = 2;
  }
}

export function fitCommand(program: Command, context: Context): void {
  const command = program
    .command("fit")
    .description("fit calibrated spectra, and give the net counts and rates of each element or nuclide")
    .argument("<file...>", SPECTRUM_FILE)
    .addOption(
      new Option("--elements <names>", "such as Cr,Mn,Fe (default: those identified)")
        .argParser(names)
        .conflicts("nuclides"),
    )
    .option("--nuclides <names>", "such as Co-60,Cs-137", names)
    .addOption(kindOption())
    .addOption(calibrationOption())
    .option("-o, --output <file>", "save the table as FILE.csv, or a plot of the fit as FILE.svg")
    .addOption(forceOption());
  withReadOptions(withKnownOptions(command)).action((files: string[], options: Options) =>
    run(context, files, options),
  );
}
