import {
  type Calibration,
  type CalibrationPoint,
  calibrationResiduals,
  findPeaks,
  fitCalibration,
  MAX_CHANNELS,
  type Peak,
  type ReadOptions,
  type Spectrum,
  type SpectrumWarning,
  writeCalibration,
} from "@dppkit/spectrum";
import { type Command, InvalidArgumentError, Option } from "commander";
import type { Context } from "../context";
import { prepareOutput } from "../files/output";
import { spectrumReader, withReadOptions } from "../files/spectrum-input";
import { forceOption, usageError, wholeNumber } from "../options";
import { calibrationFormula, residualTable } from "../terminal/calibration";
import { type KnownOptions, knownFrom, loadIdentify, names, withKnownOptions } from "./identify/options";

const EXAMPLES = `
Examples:
  dppkit calibrate --from steel.mca --source Fe,Cr,Ni -o sdd.json
  dppkit calibrate 329=6.404 894=17.44 --from steel.mca -o sdd.json
  dppkit acquire -d usb: --time 60 --calibration sdd.json -o sample.mca`;

interface CalibrateOptions extends ReadOptions, KnownOptions {
  source?: string[];
  from?: string;
  channels?: number;
  quadratic?: boolean;
  output?: string;
  force?: boolean;
}

function point(text: string): CalibrationPoint {
  const [, channel, energyKev] =
    /^(\d{1,9}(?:\.\d+)?)[=:](\d{1,9}(?:\.\d+)?)(?:keV)?$/i.exec(text.trim()) ?? [];
  if (channel) return { channel: Number(channel), energyKev: Number(energyKev) };
  throw new InvalidArgumentError("Give a channel and its energy in keV, as 329.5=6.404.");
}

/** Moves each point to the centroid of the peak whose region it lies in. */
function onPeaks(
  points: readonly CalibrationPoint[],
  peaks: readonly Peak[],
  file: string,
): CalibrationPoint[] {
  const used = new Map<Peak, number>();
  return points.map(({ channel, energyKev }) => {
    const peak = peaks.find(({ low, high }) => channel >= low - 0.5 && channel <= high + 0.5);
    if (!peak)
      throw usageError(
        `${file} has no peak at channel ${channel}. \`dppkit inspect\` lists those that it has.`,
      );
    if (used.has(peak))
      throw usageError(`Channels ${used.get(peak)} and ${channel} are in one peak. Give each peak once.`);
    used.set(peak, channel);
    return { channel: Number(peak.centroidChannel.toFixed(3)), energyKev };
  });
}

/** A calibration, with the name of each point's line if that is known. */
interface Outcome {
  calibration: Calibration;
  lines?: { label: string }[];
  warnings?: SpectrumWarning[];
}

function fromPoints(
  given: CalibrationPoint[],
  spectrum: Spectrum | undefined,
  options: CalibrateOptions,
): Outcome {
  const { from } = options;
  const channelCount = spectrum?.counts.length ?? options.channels;
  const stray = given.find(({ channel }) => channel >= (channelCount ?? MAX_CHANNELS));
  if (stray)
    throw usageError(`Channel ${stray.channel} is past the last one. The channel comes before the =.`);
  const points = spectrum && from ? onPeaks(given, findPeaks(spectrum), from) : given;
  return { calibration: { ...fitCalibration(points, { degree: options.quadratic ? 2 : 1 }), channelCount } };
}

async function fromSource(
  source: string[],
  spectrum: Spectrum | undefined,
  options: CalibrateOptions,
): Promise<Outcome> {
  if (!spectrum) throw usageError("--source needs --from, with a spectrum of that source.");
  const { calibrateFromSource } = await loadIdentify();
  return calibrateFromSource(spectrum, source, {
    ...(await knownFrom(options)),
    degree: options.quadratic ? 2 : undefined,
  });
}

async function calibrate(
  context: Context,
  given: CalibrationPoint[],
  options: CalibrateOptions,
): Promise<void> {
  const { from, output, source } = options;
  if (Boolean(source) === given.length > 0)
    throw usageError("Give either peaks, as 329.5=6.404, or --source with --from.");
  if (output !== undefined && !/\.json$/i.test(output)) {
    throw usageError(
      "A calibration is saved as JSON: end the name in .json. `dppkit convert --calibration` puts it into a spectrum.",
    );
  }
  const spectrum =
    from === undefined ? undefined : (await (await spectrumReader(context, options))(from)).spectrum;
  for (const { message } of spectrum?.warnings ?? []) context.warn(`${from}: ${message}`);
  const { calibration, ...evidence } = source
    ? await fromSource(source, spectrum, options)
    : fromPoints(given, spectrum, options);
  const labels = evidence.lines && ["Line", ...evidence.lines.map(({ label }) => label)];
  if (output !== undefined) await (await prepareOutput(output, options)).write(writeCalibration(calibration));
  context.report(
    { file: output, ...calibration, residuals: calibrationResiduals(calibration), ...evidence },
    () => [
      calibrationFormula(calibration),
      ...residualTable(calibration).map((row, at) => (labels ? `${row}  ${labels[at]}` : row)),
      output === undefined ? "Add -o FILE.json to save it." : `Saved ${output}.`,
    ],
  );
  for (const { message } of evidence.warnings ?? []) context.warn(message);
}

export function calibrateCommand(program: Command, context: Context): void {
  withReadOptions(
    withKnownOptions(
      program
        .command("calibrate")
        .description(
          "fit an energy calibration to a known source or known peaks, and save it for --calibration",
        )
        .argument(
          "[channel=keV...]",
          "a peak's channel and its energy; one alone gives a line through zero",
          (text: string, earlier: CalibrationPoint[] = []) => [...earlier, point(text)],
        )
        .option(
          "--from <file>",
          "use the centroids of this spectrum's peaks, so that the channels need only be near",
        )
        .option(
          "--source <names>",
          "what that spectrum is of, such as Fe,Cr,Ni or Cs-137,K-40, in place of channels",
          names,
        )
        .addOption(
          new Option(
            "--channels <number>",
            "how many the spectrum had, so that the calibration can be scaled to others",
          )
            .argParser(wholeNumber(1, MAX_CHANNELS))
            .conflicts("from"),
        )
        .option("--quadratic", "fit a parabola, which needs three points")
        .option("-o, --output <file>", "save it, as FILE.json")
        .addOption(forceOption())
        .addHelpText("after", EXAMPLES),
    ),
  ).action((points: CalibrationPoint[], options: CalibrateOptions) => calibrate(context, points, options));
}
