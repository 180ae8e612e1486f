import { escapeXml } from "../files/xml-text";
import type { Axis } from "./axes";

export const PAGE = { width: 900, height: 540 };
export const FRAME = { left: 100, top: 66, right: 875, bottom: 480 };

export const px = (value: number): number => Math.round(value * 100) / 100;
export const xOf = (fraction: number): number => px(FRAME.left + fraction * (FRAME.right - FRAME.left));
export const yOf = (fraction: number): number => px(FRAME.bottom - fraction * (FRAME.bottom - FRAME.top));
export const text = (x: number, y: number, content: string, attributes: string): string =>
  `<text x="${x}" y="${y}" ${attributes}>${escapeXml(content)}</text>`;

/** The grid, the axes and their names. The horizontal axis is marked at `baseline`. */
export function frame(x: Axis, y: Axis, xName: string, baseline = FRAME.bottom): string[] {
  const { left, top, right, bottom } = FRAME;
  const down = (value: number, length: number): string => `M${xOf(x.at(value))} ${baseline}v${length}`;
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
    ...x.ticks.map(({ value, label }) =>
      text(xOf(x.at(value)), baseline + 22, label, 'text-anchor="middle"'),
    ),
    ...y.ticks.map(({ value, label }) =>
      text(left - 10, px(yOf(y.at(value)) + 4.5), label, 'text-anchor="end"'),
    ),
    text(xOf(0.5), baseline + 46, xName, 'text-anchor="middle" font-size="15"'),
    text(-yOf(0.5), 20, "Counts per channel", 'text-anchor="middle" font-size="15" transform="rotate(-90)"'),
  ];
}
