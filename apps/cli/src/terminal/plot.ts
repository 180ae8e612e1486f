import { energyKevAt, type Spectrum } from "@dppkit/spectrum";
import { formatNumber } from "./text";

const BLOCKS = " ▁▂▃▄▅▆▇█";
const LABEL_WIDTH = 10;
const TICK_SPACING = 12;

/** The size of a plot with its axes, in characters. */
export interface PlotSize {
  columns: number;
  rows: number;
  log?: boolean;
}

/** What a plot's horizontal axis shows for each position in the data. */
export interface Axis {
  unit: string;
  valueAt(position: number): number;
}

/** The line under the bars and its labels, with ticks at round values. */
function axisLines({ unit, valueAt }: Axis, length: number, width: number): [string, string] {
  const edge = (column: number): number => valueAt((column * length) / width);
  const rough = Math.abs(edge(width) - edge(0)) / Math.max(1, width / TICK_SPACING);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough * 0.7) ?? 10);
  let line = "";
  let labels = "";
  for (let column = 0; column < width; column++) {
    const [low, high] = [Math.min(edge(column), edge(column + 1)), Math.max(edge(column), edge(column + 1))];
    const tick = Math.ceil(low / step) * step;
    const label = formatNumber(tick, 6);
    const fits = tick < high && (labels === "" || labels.length < column) && column + label.length <= width;
    line += fits ? "┬" : "─";
    if (fits) labels = labels.padEnd(column) + label;
  }
  return [`${"".padStart(LABEL_WIDTH)} └${line}`, `${unit.padStart(LABEL_WIDTH)}  ${labels}`];
}

/** Bars of block characters. Each column shows the highest of its values, so that no peak is lost. */
export function plotBars(values: ArrayLike<number>, axis: Axis, { columns, rows, log }: PlotSize): string[] {
  const width = Math.max(8, columns - LABEL_WIDTH - 2);
  const height = Math.max(1, rows - 2);
  const highest = Array.from({ length: width }, (_, column) => {
    const from = Math.floor((column * values.length) / width);
    const to = Math.max(from + 1, Math.floor(((column + 1) * values.length) / width));
    let most = 0;
    for (let at = from; at < to; at++) most = Math.max(most, values[at] ?? 0);
    return most;
  });
  const top = Math.max(1, ...highest);
  const scale = (value: number): number => (log ? Math.log1p(value) / Math.log1p(top) : value / top);
  const eighths = highest.map((value) => Math.ceil(scale(value) * height * 8));
  const topLabel = formatNumber(top).length > LABEL_WIDTH ? top.toExponential(2) : formatNumber(top);
  const bars = Array.from({ length: height }, (_, row) => {
    const below = (height - 1 - row) * 8;
    const label = row === 0 ? topLabel : row === 1 && log ? "log" : "";
    const cells = eighths.map((level) => BLOCKS[Math.min(8, Math.max(0, level - below))]).join("");
    return `${label.padStart(LABEL_WIDTH)} ${row === 0 ? "┤" : "│"}${cells}`.trimEnd();
  });
  return [...bars, ...axisLines(axis, values.length, width)];
}

/** A spectrum against time for an MCS sweep, against energy if it is calibrated, and otherwise by channel. */
export function plotSpectrum({ counts, calibration, channelTimeS }: Spectrum, size: PlotSize): string[] {
  const axis: Axis = channelTimeS
    ? { unit: "s", valueAt: (channel) => channel * channelTimeS }
    : calibration
      ? { unit: "keV", valueAt: (channel) => energyKevAt(calibration, channel) }
      : { unit: "channel", valueAt: (channel) => channel };
  return plotBars(counts, axis, size);
}
