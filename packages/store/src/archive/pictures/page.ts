import { escapeXml } from "@dppkit/spectrum/plot";
import { DAY_MS } from "../layout";
import { roundStepS } from "../query/intervals";
import { framesText, type RangeReport } from "../query/report";
import { clockText, isoIn, MINUTE_MS, zoneNamed } from "../query/zone";

export const WIDTH = 900;
export const TOP = 72;
export const CHANGE_LINE = 'fill="none" stroke="#c2410c" stroke-width="1.5" stroke-dasharray="5 3"';
export const GAP_COLOUR = "#d9d9d9";
const LONGEST_TITLE = 76;

export const px = (value: number): number => Math.round(value * 10) / 10;

export function text(x: number, y: number, content: string, attributes = ""): string {
  return `<text x="${px(x)}" y="${px(y)}" ${attributes}>${escapeXml(content)}</text>`;
}

export function shortened(line: string, longest: number): string {
  const characters = [...line];
  return characters.length > longest ? `${characters.slice(0, longest - 1).join("")}…` : line;
}

/** A mark on an axis of time. `date` is there on the first mark of each day. */
export interface TimeTick {
  ms: number;
  label: string;
  date?: string;
}

/** Marks at round times of the zone's clock, also across a change of the clocks. */
export function timeTicks(zoneName: string, fromMs: number, toMs: number, most: number): TimeTick[] {
  const zone = zoneNamed(zoneName);
  const stepMs = Math.max(1, roundStepS(toMs - fromMs, most)) * 1000;
  const ticks: TimeTick[] = [];
  let day = "";
  for (let after = fromMs; ; ) {
    const east = zone.offsetAt(after) * MINUTE_MS;
    let ms = Math.ceil((after + east) / stepMs) * stepMs - east;
    if (stepMs > 60 * MINUTE_MS) ms += east - zone.offsetAt(ms) * MINUTE_MS;
    if (ms > toMs) return ticks;
    const iso = isoIn(zone, ms);
    const date = iso.slice(0, 10);
    if (stepMs >= DAY_MS) ticks.push({ ms, label: date });
    else
      ticks.push({ ms, label: iso.slice(11, stepMs < MINUTE_MS ? 19 : 16), ...(date !== day && { date }) });
    day = date;
    after = Math.max(ms, after) + stepMs / 2;
  }
}

/** What the grey areas and dashed lines mean, where there are any. */
export function marksKey({ gaps, changeCount }: RangeReport): string[] {
  return [
    ...(gaps.some(({ kind }) => kind !== "edge") ? ["grey area: no frames"] : []),
    ...(changeCount > 0 ? ["dashed: settings changed"] : []),
  ];
}

export function page(
  title: string,
  report: RangeReport,
  left: number,
  height: number,
  body: string[],
): string {
  const { startTime, endTime, zone, frameCount } = report;
  const caption = `${clockText(startTime)} to ${clockText(endTime)} (${zone}) · ${framesText(frameCount)}`;
  const size = `width="${WIDTH}" height="${height}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${WIDTH} ${height}" role="img" font-family="Helvetica, Arial, sans-serif" font-size="13">`,
    `<title>${escapeXml(title)}</title>`,
    `<rect ${size} fill="#fff"/>`,
    text(left, 30, shortened(title, LONGEST_TITLE), 'font-size="17" font-weight="bold"'),
    text(left, 52, caption, 'fill="#444"'),
    ...body,
    "</svg>\n",
  ].join("\n");
}
