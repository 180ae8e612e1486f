import { summarize } from "../analysis/summary";
import { energyKevAt } from "../calibration";
import { checkSpectrum, roiShape } from "../check";
import { invalidArgument } from "../errors";
import { escapeXml } from "../files/xml-text";
import type { Roi, Spectrum } from "../spectrum";
import { type Axis, linearAxis, logAxis } from "./axes";

/** How to draw a spectrum. */
export interface PlotOptions {
  /** The scale of the counts. The default is `linear`. */
  scale?: "linear" | "log";
  /** The default is the spectrum's description. */
  title?: string;
  /** The channels to show. The default is all. */
  range?: Roi;
}

const PAGE = { width: 900, height: 540 };
const FRAME = { left: 90, top: 66, right: 870, bottom: 480 };
const LONGEST_TITLE = 84;

const px = (value: number): number => Math.round(value * 100) / 100;
const xOf = (fraction: number): number => px(FRAME.left + fraction * (FRAME.right - FRAME.left));
const yOf = (fraction: number): number => px(FRAME.bottom - fraction * (FRAME.bottom - FRAME.top));
const text = (x: number, y: number, content: string, attributes: string): string =>
  `<text x="${x}" y="${y}" ${attributes}>${escapeXml(content)}</text>`;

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
    correctedLiveTimeS && `live time ${Number(correctedLiveTimeS.toFixed(2))} s`,
    deadTimeFraction !== undefined && `dead time ${(deadTimeFraction * 100).toFixed(1)}%`,
    `${Math.round(totalCounts).toLocaleString("en-US")} counts`,
  ]
    .filter(Boolean)
    .join(" · ");
}

function frame(x: Axis, y: Axis, xName: string): string[] {
  const { left, top, right, bottom } = FRAME;
  const down = (value: number, length: number): string => `M${xOf(x.at(value))} ${bottom}v${length}`;
  const across = (value: number, length: number): string => `M${left} ${yOf(y.at(value))}h${length}`;
  const marks = [
    ...x.ticks.map(({ value }) => down(value, 6)),
    ...x.minorTicks.map((value) => down(value, 3)),
    ...y.ticks.map(({ value }) => across(value, -6)),
    ...y.minorTicks.map((value) => across(value, -3)),
  ];
  return [
    `<path d="${y.ticks.map(({ value }) => across(value, right - left)).join("")}" stroke="#000" stroke-opacity="0.1"/>`,
    `<path d="M${left} ${top}H${right}V${bottom}H${left}Z${marks.join("")}" fill="none" stroke="#000"/>`,
    ...x.ticks.map(({ value, label }) => text(xOf(x.at(value)), bottom + 22, label, 'text-anchor="middle"')),
    ...y.ticks.map(({ value, label }) =>
      text(left - 10, px(yOf(y.at(value)) + 4.5), label, 'text-anchor="end"'),
    ),
    text(xOf(0.5), bottom + 46, xName, 'text-anchor="middle" font-size="15"'),
    text(-yOf(0.5), 20, "Counts per channel", 'text-anchor="middle" font-size="15" transform="rotate(-90)"'),
  ];
}

/** Draws the spectrum as an SVG document: every channel, its ROIs, and an energy axis if it is calibrated. */
export function plotSvg(unchecked: Spectrum, options: PlotOptions = {}): string {
  const spectrum = checkSpectrum(unchecked);
  const { counts, rois = [] } = spectrum;
  const { scale = "linear", title = spectrum.description ?? spectrum.tag ?? "Spectrum" } = options;
  if (scale !== "linear" && scale !== "log") throw invalidArgument('The scale must be "linear" or "log".');
  const { low, high } = options.range
    ? roiShape(options.range, "range")
    : { low: 0, high: counts.length - 1 };
  if (high >= counts.length)
    throw invalidArgument(`The range ends past the last channel, ${counts.length - 1}.`);

  const shown = Array.from(counts.subarray(low, high + 1));
  const quantity = abscissa(spectrum);
  const edges = [...shown, 0].map((_, index) => quantity.of(low + index - 0.5));
  const least = (values: number[]): number => values.reduce((a, b) => Math.min(a, b));
  const most = (values: number[]): number => values.reduce((a, b) => Math.max(a, b));
  const x = linearAxis(least(edges), most(edges), 12);
  const y =
    scale === "log"
      ? logAxis(most(shown))
      : linearAxis(1.05 * least([0, least(shown)]), 1.05 * most([5, most(shown)]), 8);
  const edgeX = (channel: number): number => xOf(x.at(quantity.of(channel - 0.5)));

  const steps = shown.map((count, index) => `V${yOf(y.at(count))}H${edgeX(low + index + 1)}`);
  const bands = rois.flatMap((roi, index) => {
    if (roi.high < low || roi.low > high) return [];
    const [from, to] = [edgeX(Math.max(low, roi.low)), edgeX(Math.min(high, roi.high) + 1)];
    return [
      `<path class="roi" d="M${from} ${FRAME.top}H${to}V${FRAME.bottom}H${from}Z" fill="#e69f00" fill-opacity="0.25"/>`,
      text(
        px((from + to) / 2),
        FRAME.top + 13,
        String(index + 1),
        'text-anchor="middle" font-size="11" fill="#7a5200"',
      ),
    ];
  });
  const heading = title.length > LONGEST_TITLE ? `${title.slice(0, LONGEST_TITLE - 1)}…` : title;
  const size = `width="${PAGE.width}" height="${PAGE.height}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${PAGE.width} ${PAGE.height}" role="img" font-family="Helvetica, Arial, sans-serif" font-size="13">`,
    `<title>${escapeXml(title)}</title>`,
    `<rect ${size} fill="#fff"/>`,
    text(FRAME.left, 30, heading, 'font-size="17" font-weight="bold"'),
    text(FRAME.left, 52, caption(spectrum), 'fill="#444"'),
    ...bands,
    ...frame(x, y, quantity.name),
    `<path class="counts" d="M${edgeX(low)} ${yOf(y.at(0))}${steps.join("")}" fill="none" stroke="#0b4f8a" stroke-linejoin="round"/>`,
    "</svg>\n",
  ].join("\n");
}
