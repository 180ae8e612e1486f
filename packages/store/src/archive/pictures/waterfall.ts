import { parseSpan } from "@dppkit/spectrum";
import { linearAxis } from "@dppkit/spectrum/plot";
import type { Folders } from "../query/catalog";
import { intervalsOf, roundStepS } from "../query/intervals";
import { durationText, type RangeReport } from "../query/report";
import { type FrameQuery, Selection } from "../query/selection";
import { invalid } from "../query/zone";
import { CHANGE_LINE, GAP_COLOUR, marksKey, page, px, TOP, text, timeTicks } from "./page";
import { pngUrl } from "./png";
import { type Columns, columnsFor, ratesIn } from "./raster";

const [LEFT, RIGHT, HEIGHT] = [100, 780, 480];
const BAR = { left: 800, width: 16 };
const LINES = 2 * HEIGHT;
const DECADES = 5;
/** From dark blue through green to yellow, rising evenly in lightness, so that it also reads in grey. */
const STOPS = [
  [20, 12, 60],
  [54, 74, 140],
  [34, 140, 140],
  [100, 200, 96],
  [252, 232, 60],
];
/** Colour 0 is for no data, and 1 for no counts. */
const PALETTE = Uint8Array.from({ length: 3 * 256 }, (_, at) => {
  if (at < 3) return Number.parseInt(GAP_COLOUR.slice(1, 3), 16);
  const along = ((Math.floor(at / 3) - 1) / 254) * (STOPS.length - 1);
  const [before = 0, after = 0] = [Math.floor(along), Math.ceil(along)].map((stop) => STOPS[stop]?.[at % 3]);
  return Math.round(before + (after - before) * (along % 1));
});

/** What a waterfall shows. */
export interface WaterfallQuery extends FrameQuery {
  /** The part of the spectrum: `315-343` in channels, or `5-9keV`. The default is all of it. */
  range?: string;
  /** The time in each stripe. The default gives a few hundred. */
  everyS?: number;
  title?: string;
}

interface Stripe {
  startMs: number;
  endMs: number;
  rates: Float32Array;
}

function image(left: number, width: number, lines: Uint8Array[]): string {
  const place = `x="${left}" y="${TOP}" width="${width}" height="${HEIGHT}"`;
  return `<image ${place} preserveAspectRatio="none" image-rendering="optimizeSpeed" href="${pngUrl(lines, PALETTE)}"/><rect ${place} fill="none" stroke="#000"/>`;
}

/** The logarithms of the rates at the two ends of the colours. */
function scaleOf(stripes: Stripe[]): { low: number; high: number } {
  let [least, most] = [Infinity, 0];
  for (const { rates } of stripes)
    for (const rate of rates) if (rate > 0) [least, most] = [Math.min(least, rate), Math.max(most, rate)];
  const high = Math.log10(most || 1);
  return { low: Math.min(high - 1, Math.max(Math.log10(least / 2), high - DECADES)), high };
}

function draw(
  stripes: Stripe[],
  columns: Columns,
  report: RangeReport,
  everyS: number,
  title?: string,
): string {
  const fromMs = Date.parse(report.startTime);
  const toMs = stripes.reduce((latest, { endMs }) => Math.max(latest, endMs), fromMs + 1);
  const down = (ms: number): number => (ms - fromMs) / (toMs - fromMs);
  const yOf = (ms: number): number => px(TOP + HEIGHT * down(ms));
  const { low, high } = scaleOf(stripes);
  const colourOf = (rate: number): number =>
    Number.isNaN(rate) ? 0 : 1 + Math.round(254 * Math.max(0, (Math.log10(rate) - low) / (high - low)));
  const blank = new Uint8Array(columns.count);
  const lines = Array.from({ length: LINES }, () => blank);
  for (const { startMs, endMs, rates } of stripes) {
    const first = Math.min(LINES - 1, Math.max(0, Math.floor(LINES * down(startMs))));
    lines.fill(Uint8Array.from(rates, colourOf), first, Math.max(first + 1, Math.ceil(LINES * down(endMs))));
  }
  const x = linearAxis(columns.from, columns.to, 10);
  const xOf = (value: number): number => px(LEFT + (RIGHT - LEFT) * x.at(value));
  const bottom = TOP + HEIGHT;
  const times = timeTicks(report.zone, fromMs, toMs, 9);
  const decades = Array.from(
    { length: Math.floor(high) - Math.ceil(low) + 1 },
    (_, at) => Math.ceil(low) + at,
  );
  const barY = (decade: number): number => px(bottom - (HEIGHT * (decade - low)) / (high - low));
  const marks = [
    ...x.ticks.map(({ value }) => `M${xOf(value)} ${bottom}v6`),
    ...x.minorTicks.map((value) => `M${xOf(value)} ${bottom}v3`),
    ...times.map(({ ms }) => `M${LEFT} ${yOf(ms)}h-6`),
    ...decades.map((decade) => `M${BAR.left + BAR.width} ${barY(decade)}h4`),
  ];
  return page(title ?? `Detector ${report.detector}`, report, LEFT, bottom + 86, [
    image(LEFT, RIGHT - LEFT, lines),
    image(
      BAR.left,
      BAR.width,
      Array.from({ length: 255 }, (_, at) => Uint8Array.of(255 - at)),
    ),
    `<path d="${report.changes.map(({ time }) => `M${LEFT} ${yOf(Date.parse(time))}H${RIGHT}`).join("")}" ${CHANGE_LINE}/>`,
    `<path d="${marks.join("")}" stroke="#000"/>`,
    ...x.ticks.map(({ value, label }) => text(xOf(value), bottom + 22, label, 'text-anchor="middle"')),
    ...times.flatMap(({ ms, label, date }) =>
      [label, date].flatMap((line, at) =>
        line ? text(LEFT - 10, yOf(ms) + 4.5 + 15 * at, line, 'text-anchor="end"') : [],
      ),
    ),
    ...decades.map((decade) =>
      text(
        BAR.left + BAR.width + 7,
        barY(decade) + 4.5,
        decade < -3 ? `1e${decade}` : String(Number(`1e${decade}`)),
      ),
    ),
    text(
      (LEFT + RIGHT) / 2,
      bottom + 46,
      columns.inKev ? "Energy (keV)" : "Channel",
      'text-anchor="middle" font-size="15"',
    ),
    text(
      -(TOP + bottom) / 2,
      886,
      "Counts per second in a channel",
      'text-anchor="middle" font-size="15" transform="rotate(-90)"',
    ),
    text(
      LEFT,
      bottom + 72,
      [`intervals of ${durationText(everyS)}`, ...marksKey(report)].join(" · "),
      'fill="#444"',
    ),
  ]);
}

/** Draws a range as an SVG document: energy across, time downwards, and the rate as a colour. */
export async function waterfallSvg(
  folders: Folders,
  query: WaterfallQuery = {},
): Promise<{ svg: string; report: RangeReport }> {
  const span = query.range === undefined ? undefined : parseSpan(query.range);
  const selection = await Selection.open(folders, query);
  const spanMs = selection.extent.lastMs - selection.extent.firstMs;
  const { everyS = roundStepS(spanMs, HEIGHT) } = query;
  const intervals = intervalsOf(selection, everyS);
  if (spanMs / 1000 / everyS > LINES)
    throw invalid(
      `The picture has ${LINES} lines, so this range needs intervals of ${roundStepS(spanMs, LINES)} s or more.`,
    );
  const stripes: Stripe[] = [];
  let columns: Columns | undefined;
  for await (const { startMs, endMs, spectrum } of intervals) {
    columns ??= columnsFor(spectrum, span);
    if (columns.inKev && !spectrum.calibration)
      selection.warn({
        code: "NOT_MEASURED",
        message: "Some frames have no calibration, and are left grey.",
      });
    stripes.push({ startMs, endMs, rates: ratesIn(columns, spectrum) });
  }
  const report = selection.report();
  return { svg: draw(stripes, columns as Columns, report, everyS, query.title), report };
}
