import { linearAxis } from "@dppkit/spectrum/plot";
import { durationText, type RangeReport } from "../query/report";
import type { Rates, Trend } from "../query/trend";
import { invalid } from "../query/zone";
import {
  CHANGE_LINE,
  GAP_COLOUR,
  marksKey,
  page,
  px,
  shortened,
  type TimeTick,
  TOP,
  text,
  timeTicks,
} from "./page";

const [LEFT, RIGHT] = [100, 865];
const HEADING = 24;
const MAX_POINTS = 20_000;
const BLUE = "#0b4f8a";

interface Point {
  fromMs: number;
  toMs: number;
  rates: Record<string, Rates>;
}

/** A point of one curve. */
interface Dot {
  x: number;
  value: number;
  sigma: number;
}

interface Sheet {
  points: Point[];
  report: RangeReport;
  ticks: TimeTick[];
  /** The instants that no line may cross, in order. */
  cuts: number[];
  xOf(ms: number): number;
}

/** The stretches of a curve between its gaps. */
function stretchesOf({ points, cuts, xOf }: Sheet, pick: (point: Point) => (number | undefined)[]): Dot[][] {
  const stretches: Dot[][] = [];
  let [cut, joined] = [0, false];
  for (const point of points) {
    for (; (cuts[cut] ?? Infinity) <= point.fromMs; cut++) joined = false;
    const [value, sigma = 0] = pick(point);
    if (value !== undefined && !joined) stretches.push([]);
    if (value !== undefined)
      stretches.at(-1)?.push({ x: xOf((point.fromMs + point.toMs) / 2), value, sigma });
    joined = value !== undefined;
  }
  // A point by itself is drawn as a short dash.
  return stretches.map((dots) =>
    dots.length > 1 ? dots : dots.flatMap((dot) => [-2, 2].map((by) => ({ ...dot, x: dot.x + by }))),
  );
}

function panel(
  sheet: Sheet,
  { name, kind }: Trend["quantities"][number],
  top: number,
  height: number,
): string[] {
  const { report, ticks, xOf } = sheet;
  const gross = stretchesOf(sheet, ({ rates }) => [rates[name]?.grossCps, rates[name]?.grossUncertaintyCps]);
  const net = stretchesOf(sheet, ({ rates }) => [rates[name]?.netCps, rates[name]?.netUncertaintyCps]);
  const dots = [...gross, ...net].flat();
  const low = dots.reduce((least, { value, sigma }) => Math.min(least, value - sigma), Infinity);
  const high = dots.reduce((most, { value, sigma }) => Math.max(most, value + sigma), -Infinity);
  const margin = (high - low) * 0.06;
  const y =
    margin > 0 ? linearAxis(low - margin, high + margin, Math.round(height / 36)) : linearAxis(0, 1, 2);
  const bottom = top + height;
  const yOf = (value: number): number => px(bottom - y.at(value) * height);
  const line = (stretch: Dot[], sigmas: number): string =>
    stretch.map(({ x, value, sigma }) => `${px(x)} ${yOf(value + sigmas * sigma)}`).join(" ");
  const curve = (stretches: Dot[][], role: string, colour: string): string[] => [
    `<path d="${stretches.map((one) => `M${line(one, 1)} ${line(one.toReversed(), -1)}Z`).join("")}" fill="${colour}" fill-opacity="0.25"/>`,
    `<path class="${role}" d="${stretches.map((one) => `M${line(one, 0)}`).join("")}" fill="none" stroke="${colour}" stroke-linejoin="round"/>`,
  ];
  const gaps = report.gaps
    .filter((gap) => gap.kind !== "edge")
    .map(({ from, to }) => {
      const [start, end] = [xOf(Date.parse(from)), xOf(Date.parse(to))];
      return `M${px(start)} ${top}h${px(Math.max(1.5, end - start))}V${bottom}H${px(start)}Z`;
    });
  const marks = [
    ...ticks.map(({ ms }) => `M${px(xOf(ms))} ${bottom}v5`),
    ...y.ticks.map(({ value }) => `M${LEFT} ${yOf(value)}h-5`),
  ];
  const what = { total: "all channels", roi: "net in blue, gross in green", fit: "net, fitted" }[kind];
  return [
    `<path d="${gaps.join("")}" fill="${GAP_COLOUR}"/>`,
    `<path d="${y.ticks.map(({ value }) => `M${LEFT} ${yOf(value)}H${RIGHT}`).join("")}" stroke="#000" stroke-opacity="0.1"/>`,
    ...curve(gross, "gross", kind === "total" ? BLUE : "#4d8f5b"),
    ...curve(net, "net", BLUE),
    `<path d="${report.changes.map(({ time }) => `M${px(xOf(Date.parse(time)))} ${top}V${bottom}`).join("")}" ${CHANGE_LINE}/>`,
    `<path d="M${LEFT} ${top}H${RIGHT}V${bottom}H${LEFT}Z${marks.join("")}" fill="none" stroke="#000"/>`,
    ...y.ticks.map(({ value, label }) => text(LEFT - 9, yOf(value) + 4.5, label, 'text-anchor="end"')),
    text(LEFT, top - 6, kind === "total" ? "Total" : shortened(name, 50), 'font-weight="bold"'),
    text(RIGHT, top - 6, what, 'text-anchor="end" fill="#444"'),
  ];
}

/** Draws a trend as an SVG document, with a panel for each ROI and fitted quantity, or else one for the total. */
export async function trendSvg(trend: Trend, { title }: { title?: string } = {}): Promise<string> {
  const points: Point[] = [];
  for await (const { startTime, endTime, rates } of trend)
    if (points.push({ fromMs: Date.parse(startTime), toMs: Date.parse(endTime), rates }) > MAX_POINTS)
      throw invalid(
        `A plot holds ${MAX_POINTS} points at most. Choose a longer interval, or a shorter range.`,
      );
  const report = trend.report();
  const fromMs = Date.parse(report.startTime);
  const toMs = points.reduce((latest, point) => Math.max(latest, point.toMs), fromMs + 1);
  const cuts = [...report.gaps.map(({ to }) => to), ...report.changes.map(({ time }) => time)];
  const sheet: Sheet = {
    points: points.sort((a, b) => a.fromMs - b.fromMs),
    report,
    ticks: timeTicks(report.zone, fromMs, toMs, 8),
    cuts: cuts.map(Date.parse).sort((a, b) => a - b),
    xOf: (ms) => LEFT + ((RIGHT - LEFT) * (ms - fromMs)) / (toMs - fromMs),
  };
  const shown = trend.quantities.length > 1 ? trend.quantities.slice(1) : trend.quantities;
  const pitch = Math.max(150, Math.round(400 / shown.length));
  const bottom = TOP + pitch * shown.length - 8;
  const length =
    trend.everyS === undefined ? "a point for each frame" : `points of ${durationText(trend.everyS)}`;
  return page(title ?? `Detector ${report.detector}`, report, LEFT, bottom + 76, [
    ...shown.flatMap((quantity, at) =>
      panel(sheet, quantity, TOP + at * pitch + HEADING - 8, pitch - HEADING),
    ),
    ...sheet.ticks.flatMap(({ ms, label, date }) =>
      [label, date].flatMap((line, at) =>
        line ? text(sheet.xOf(ms), bottom + 20 + 16 * at, line, 'text-anchor="middle"') : [],
      ),
    ),
    text(
      -(TOP + bottom) / 2,
      22,
      "Counts per second of live time",
      'text-anchor="middle" font-size="15" transform="rotate(-90)"',
    ),
    text(
      LEFT,
      bottom + 62,
      [length, "bands: ±1 standard deviation", ...marksKey(report)].join(" · "),
      'fill="#444"',
    ),
  ]);
}
