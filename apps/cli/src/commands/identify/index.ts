import type { Identification } from "@dppkit/identify";
import type { ReadOptions } from "@dppkit/spectrum";
import type { Command } from "commander";
import type { Context } from "../../context";
import { prepareOutput } from "../../files/output";
import {
  calibrationOption,
  SPECTRUM_FILE,
  spectrumReader,
  withReadOptions,
} from "../../files/spectrum-input";
import { forceOption } from "../../options";
import { formatNumber, table } from "../../terminal/text";
import { foundTable, kevText } from "./found";
import {
  endingOf,
  type KnownOptions,
  kindOption,
  knownFrom,
  loadIdentify,
  withKnownOptions,
} from "./options";
import { identifiedLabels, namedPlot } from "./plot";

interface Options extends ReadOptions, KnownOptions {
  calibration?: string;
  output?: string;
  force?: boolean;
}

const KINDS = { xrf: "X-ray fluorescence", gamma: "Radiation of nuclides" };

function lines(result: Identification): string[] {
  const { kind, detector, peaks } = result;
  const rows = peaks.map(({ energyKev, netCounts, label }) => [
    kevText(energyKev),
    formatNumber(netCounts),
    label ?? "unexplained",
  ]);
  return [
    ...foundTable(result),
    ...(rows.length > 0 ? ["", ...table([["keV", "About", "Cause"], ...rows], [0, 1])] : []),
    "",
    `${kind ? KINDS[kind] : "Fluorescence or a source (--kind says which)"}; detector: ${detector}.`,
  ];
}

async function run(context: Context, file: string, options: Options): Promise<void> {
  const { output } = options;
  if (output !== undefined) endingOf(output, [".svg"]);
  const { spectrum } = await (await spectrumReader(context, options))(file);
  const result = (await loadIdentify()).identify(spectrum, await knownFrom(options));
  if (output !== undefined)
    await (await prepareOutput(output, options)).write(
      namedPlot(spectrum, file, { labels: identifiedLabels(result) }),
    );
  const warnings = [...(spectrum.warnings ?? []), ...result.warnings];
  context.report({ file, ...result, warnings, output }, () => [
    ...lines(result),
    ...(output === undefined ? [] : [`Saved ${output}.`]),
  ]);
  for (const { message } of warnings) context.warn(message);
}

export function identifyCommand(program: Command, context: Context): void {
  const command = program
    .command("identify")
    .description("name the elements or nuclides in a calibrated spectrum")
    .argument("<file>", SPECTRUM_FILE)
    .addOption(kindOption())
    .addOption(calibrationOption())
    .option("-o, --output <file>", "save a plot with the peaks named, as FILE.svg")
    .addOption(forceOption());
  withReadOptions(withKnownOptions(command)).action((file: string, options: Options) =>
    run(context, file, options),
  );
}
