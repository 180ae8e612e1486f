import { measureRoi } from "../analysis/roi";
import type { Counts, Roi, Spectrum } from "../spectrum";
import { FRAME, px, text } from "./page";

/** Where a channel starts, and where a count lies, on the page. */
export interface Canvas {
  edgeX(channel: number): number;
  countY(count: number): number;
}

/** The part of an ROI that is on the plot. `number` is its place in the spectrum's list, from 1. */
export interface VisibleRoi extends Roi {
  number: number;
  whole: Roi;
}

/** Two shades, so that neighbours that touch can be told apart. */
const FILLS = ["#f0b43c", "#f7d58f"];
const LABEL_SIZE = 11;

export function visibleRois({ rois = [] }: Spectrum, range: Roi): VisibleRoi[] {
  return rois
    .map((whole, index) => ({
      low: Math.max(range.low, whole.low),
      high: Math.min(range.high, whole.high),
      number: index + 1,
      whole,
    }))
    .filter(({ low, high }) => low <= high);
}

/** The histogram's steps, from zero and back to it. Channels of equal height share one step. */
export function outline(counts: Counts, { low, high }: Roi, { edgeX, countY }: Canvas): string {
  const heights = Array.from(counts.subarray(low, high + 1), countY);
  const steps = heights.map((y, index) =>
    y === heights[index + 1] ? "" : `V${y}H${edgeX(low + index + 1)}`,
  );
  return `M${edgeX(low)} ${countY(0)}${steps.join("")}V${countY(0)}`;
}

/** Each ROI is filled under the counts. A bar along the axis shows one that has few. */
export function roiShapes({ counts }: Spectrum, rois: readonly VisibleRoi[], canvas: Canvas): string[] {
  return rois.map((roi, index) => {
    const bar = `M${canvas.edgeX(roi.low)} ${FRAME.bottom}H${canvas.edgeX(roi.high + 1)}v4H${canvas.edgeX(roi.low)}Z`;
    return `<path class="roi" d="${outline(counts, roi, canvas)}Z${bar}" fill="${FILLS[index % 2]}"/>`;
  });
}

function labelOf(spectrum: Spectrum, { number, whole }: VisibleRoi): string {
  const measured = whole.high < spectrum.counts.length ? measureRoi(spectrum, whole) : undefined;
  const kev = spectrum.channelTimeS ? undefined : measured?.centroidKev;
  return kev === undefined ? `ROI ${number}` : `${kev.toFixed(kev < 100 ? 2 : 1)} keV`;
}

/** Each ROI's energy or number, upright over its top. Where two would collide, the higher peak has its label. */
export function roiLabels(
  spectrum: Spectrum,
  rois: readonly VisibleRoi[],
  { edgeX, countY }: Canvas,
): string[] {
  const tops = rois.map((roi) => {
    const inside = spectrum.counts.subarray(roi.low, roi.high + 1);
    let top = 0;
    for (const [index, count] of inside.entries()) if (count > (inside[top] ?? 0)) top = index;
    return { roi, x: edgeX(roi.low + top + 0.5), y: countY(Math.max(0, inside[top] ?? 0)) };
  });
  const placed: typeof tops = [];
  for (const top of tops.sort((a, b) => a.y - b.y)) {
    const collides = placed.some(
      ({ x, y }) => Math.abs(x - top.x) < LABEL_SIZE && top.y - y < 6 * LABEL_SIZE,
    );
    if (!collides) placed.push(top);
  }
  const style = `transform="rotate(-90)" font-size="${LABEL_SIZE}" fill="#5c3d00"`;
  return placed.map(({ roi, x, y }) =>
    text(px(6 - y), px(Math.max(x + 4, FRAME.left + LABEL_SIZE)), labelOf(spectrum, roi), style),
  );
}
