import { calibrationResiduals, findPeaks, measureRoi, type ReadOptions, summarize } from "@dppkit/spectrum";
import type { Command } from "commander";
import type { Context } from "../../context";
import {
  calibrationOption,
  SPECTRUM_FILE,
  spectrumReader,
  withReadOptions,
} from "../../files/spectrum-input";
import { positive } from "../../options";
import { channelsOf, type Span, span } from "../../span";
import { residualTable } from "../../terminal/calibration";
import { plotSpectrum } from "../../terminal/plot";
import { foundTable } from "../identify/found";
import { identified, labelOf } from "./causes";
import { regionTable, summaryLines } from "./lines";

interface InspectOptions extends ReadOptions {
  roi?: Span[];
  minSignificance?: number;
  calibration?: string;
  log?: boolean;
}

async function inspect(context: Context, file: string, options: InspectOptions): Promise<void> {
  const read = await spectrumReader(context, options);
  const { spectrum, format } = await read(file);
  const { counts, calibration, configuration, warnings = [] } = spectrum;
  const regions = options.roi?.map((one) => channelsOf(one, spectrum)) ?? spectrum.rois ?? [];
  const rois = regions.flatMap((roi, index) => {
    if (roi.high < counts.length) return [{ number: index + 1, ...measureRoi(spectrum, roi) }];
    context.warn(
      `ROI ${index + 1} (${roi.low}-${roi.high}) ends past the last channel, so it is not measured.`,
    );
    return [];
  });
  const named = await identified(spectrum);
  const peaks = findPeaks(spectrum, options).map((peak, index) => ({
    number: index + 1,
    ...peak,
    label: named && labelOf(peak, named),
  }));
  const residuals = calibration && calibrationResiduals(calibration);
  const summary = summarize(spectrum);
  // A curve through no more points than it has terms is exact, and its residuals say nothing.
  const overdetermined = calibration && (residuals?.length ?? 0) > calibration.coefficientsKev.length;
  const suspect = named?.warnings.find(({ code }) => code === "CALIBRATION_SUSPECT");
  context.report(
    { file, format, ...summary, residuals, configuration, rois, peaks, found: named?.found },
    () =>
      [
        summaryLines(file, summary),
        plotSpectrum(spectrum, { columns: context.columns - 1, rows: 16, log: options.log }),
        ...(overdetermined ? [residualTable(calibration)] : []),
        ...(rois.length > 0 ? [regionTable("ROI", rois)] : []),
        peaks.length > 0 ? regionTable("Peak", peaks) : ["No peaks found."],
        ...(named?.found.length ? [foundTable(named)] : []),
        ...(suspect ? [["The peaks do not bear the calibration out. `dppkit identify` says more."]] : []),
      ].flatMap((block, index) => (index === 0 ? block : ["", ...block])),
  );
  for (const { message } of warnings) context.warn(message);
  // The text says it beside the names.
  if (suspect && context.options.json) context.warn(suspect.message);
}

export function inspectCommand(program: Command, context: Context): void {
  withReadOptions(
    program
      .command("inspect")
      .description("show a spectrum file's summary, plot, ROIs and peaks, named if it is calibrated")
      .argument("<file>", SPECTRUM_FILE)
      .option(
        "--roi <range>",
        "measure this in place of the file's ROIs: 315-343 or 6.2-6.6keV; may be repeated",
        (text: string, earlier: Span[] = []) => [...earlier, span(text)],
      )
      .option("--min-significance <sigmas>", "how far a peak must stand out (default: 5)", positive)
      .addOption(calibrationOption())
      .option("--log", "plot on a logarithmic scale"),
  ).action((file: string, options: InspectOptions) => inspect(context, file, options));
}
