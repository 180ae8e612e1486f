import { summarize } from "../analysis/summary";
import { energyKevAt } from "../calibration";
import { checkSpectrum, roiShape } from "../check";
import { invalidArgument } from "../errors";
import { escapeXml } from "../files/xml-text";
import type { Roi, Spectrum } from "../spectrum";
import { linearAxis, logAxis } from "./axes";
import { fitCurves, type PlotFit, residualStrip, STRIP } from "./fit";
import { type PlotLabel, peakLabels } from "./marks";
import { FRAME, frame, PAGE, text, xOf, yOf } from "./page";
import { type Canvas, outline, roiLabels, roiShapes, visibleRois } from "./regions";

/** How to draw a spectrum. */
export interface PlotOptions {
  /** The scale of the counts. The default is `linear`. */
  scale?: "linear" | "log";
  /** The default is the spectrum's description. */
  title?: string;
  /** The channels to show. The default is all. */
  range?: Roi;
  /** Text over peaks, in place of the ROIs' labels. Where there is no room for all, the earlier ones are shown. */
  labels?: readonly PlotLabel[];
  /** Draws a fit over the counts, and its residuals under them. */
  fit?: PlotFit;
}

/** What fits the page, in characters of the usual width. */
const LONGEST = { title: 76, caption: 118 };
/** The share of the height that the counts fill, which leaves room above them for labels if there are any. */
const REACH = { plain: 0.95, labelled: 0.8 };

/** The horizontal quantity, and its value at a fractional channel. */
function abscissa({ calibration, channelTimeS }: Spectrum): { name: string; of(channel: number): number } {
  if (channelTimeS) return { name: "Time (s)", of: (channel) => (channel + 0.5) * channelTimeS };
  if (calibration) return { name: "Energy (keV)", of: (channel) => energyKevAt(calibration, channel) };
  return { name: "Channel", of: (channel) => channel };
}

function caption(spectrum: Spectrum): string {
  const { device, startTime, correctedLiveTimeS, deadTimeFraction, totalCounts, tube } = summarize(spectrum);
  return [
    [device?.model, device?.serialNumber].filter(Boolean).join(" "),
    startTime?.slice(0, 19).replace("T", " "),
    tube && `${tube.voltageKv} kV, ${tube.currentUa} µA`,
    correctedLiveTimeS &&
      `live time ${correctedLiveTimeS.toLocaleString("en-US", { maximumFractionDigits: 2 })} s`,
    deadTimeFraction !== undefined && `dead time ${(deadTimeFraction * 100).toFixed(1)}%`,
    `${Math.round(totalCounts).toLocaleString("en-US")} counts`,
  ]
    .filter(Boolean)
    .join(" · ");
}

function shortened(line: string, longest: number): string {
  let width = 0;
  // Chinese, Japanese and Korean characters are about twice as wide.
  const kept = [...line].filter((character) => {
    width += character >= "\u2e80" ? 2 : 1;
    return width < longest;
  });
  return width <= longest ? line : `${kept.join("").trimEnd()}…`;
}

/** Draws the spectrum as an SVG document: every channel, its ROIs, and an energy axis if it is calibrated. */
export function plotSvg(unchecked: Spectrum, options: PlotOptions = {}): string {
  const spectrum = checkSpectrum(unchecked);
  const { counts } = spectrum;
  const { scale = "linear", title = spectrum.description ?? spectrum.tag ?? "Spectrum" } = options;
  if (scale !== "linear" && scale !== "log") throw invalidArgument('The scale must be "linear" or "log".');
  const { low, high } = options.range
    ? roiShape(options.range, "range")
    : { low: 0, high: counts.length - 1 };
  if (high >= counts.length)
    throw invalidArgument(`The range ends past the last channel, ${counts.length - 1}.`);

  const { labels = [], fit } = options;
  if (fit && [fit.model, fit.background ?? fit.model].some((values) => values?.length !== counts.length))
    throw invalidArgument("A fit must have one value for each channel.");

  const shown = Array.from(counts.subarray(low, high + 1));
  const quantity = abscissa(spectrum);
  const edges = [...shown, 0].map((_, index) => quantity.of(low + index - 0.5));
  const least = (values: number[]): number => values.reduce((a, b) => Math.min(a, b));
  const most = (values: number[]): number => values.reduce((a, b) => Math.max(a, b));
  const x = linearAxis(least(edges), most(edges), 12);
  const visible = visibleRois(spectrum, { low, high });
  const reach = visible.length + labels.length > 0 ? REACH.labelled : REACH.plain;
  // The empty channels under the threshold, and the few on its edge, must not set the floor.
  const lowest = least(shown.slice(Math.floor(shown.length / 20)));
  const y =
    scale === "log"
      ? logAxis(lowest, most(shown), reach)
      : linearAxis(1.05 * least([0, least(shown)]), most([5, most(shown)]) / reach, 8);
  const canvas: Canvas = {
    edgeX: (channel) => xOf(x.at(quantity.of(channel - 0.5))),
    countY: (count) => yOf(Math.max(0, y.at(count))),
  };

  const baseline = fit ? STRIP.bottom : FRAME.bottom;
  const height = PAGE.height + baseline - FRAME.bottom;
  const size = `width="${PAGE.width}" height="${height}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${PAGE.width} ${height}" role="img" font-family="Helvetica, Arial, sans-serif" font-size="13">`,
    `<title>${escapeXml(title)}</title>`,
    `<rect ${size} fill="#fff"/>`,
    text(FRAME.left, 30, shortened(title, LONGEST.title), 'font-size="17" font-weight="bold"'),
    text(FRAME.left, 52, shortened(caption(spectrum), LONGEST.caption), 'fill="#444"'),
    ...roiShapes(spectrum, visible, canvas),
    ...frame(x, y, quantity.name, baseline),
    `<path class="counts" d="${outline(counts, { low, high }, canvas)}" fill="none" stroke="${fit ? "#7fa3c4" : "#0b4f8a"}" stroke-linejoin="round"/>`,
    ...(fit
      ? [...fitCurves(fit, { low, high }, canvas), ...residualStrip(spectrum, fit, { low, high }, canvas)]
      : []),
    ...(labels.length > 0
      ? peakLabels(labels, counts, { low, high }, canvas)
      : roiLabels(spectrum, visible, canvas)),
    "</svg>\n",
  ].join("\n");
}
