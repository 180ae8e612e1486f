import type { Counts, Roi } from "../spectrum";
import { FRAME, px, text } from "./page";
import type { Canvas } from "./regions";

/** Text to set over a peak. */
export interface PlotLabel {
  channel: number;
  text: string;
}

const SIZE = 11;
const LONGEST = 18;

/** Labels stand upright over their peaks. Where two would collide, the earlier in the list stays. */
export function peakLabels(
  labels: readonly PlotLabel[],
  counts: Counts,
  { low, high }: Roi,
  { edgeX, countY }: Canvas,
): string[] {
  const heights = Array.from(counts.subarray(low, high + 1), (count, at) => ({
    x: edgeX(low + at + 0.5),
    y: countY(count),
  }));
  const placed: { x: number; y: number; top: number; peakX: number; peakY: number; words: string }[] = [];
  for (const label of labels.filter(({ channel }) => channel >= low && channel <= high)) {
    const letters = [...label.text];
    const words = letters.length > LONGEST ? `${letters.slice(0, LONGEST - 1).join("")}…` : label.text;
    const length = 0.58 * SIZE * [...words].length;
    const peakX = edgeX(label.channel + 0.5);
    const topNear = (x: number, reach: number): number =>
      heights.reduce(
        (top, one) => (Math.abs(one.x - x) <= reach ? Math.min(top, one.y) : top),
        countY(counts[Math.round(label.channel)] ?? 0),
      );
    // A label may lean aside, to clear its neighbours.
    for (const lean of [0, -4, 4, -8, 8]) {
      const x = Math.min(FRAME.right - SIZE / 2, Math.max(FRAME.left + SIZE / 2, peakX + lean));
      const y = Math.max(FRAME.top + length + 2, topNear(x, SIZE / 2 - 1) - 9);
      if (placed.some((one) => Math.abs(one.x - x) < SIZE && y > one.top - 3 && y - length < one.y + 3))
        continue;
      placed.push({ x, y, top: y - length, peakX, peakY: topNear(peakX, 1.5), words });
      break;
    }
  }
  return placed.flatMap(({ x, y, peakX, peakY, words }) => [
    `<path d="M${peakX} ${px(peakY - 2)}L${px(x)} ${px(Math.min(peakY - 2, y + 2))}" stroke="#888" stroke-width="0.7"/>`,
    text(px(-y), px(x + 4), words, `class="label" transform="rotate(-90)" font-size="${SIZE}"`),
  ]);
}
