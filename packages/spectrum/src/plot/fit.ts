import { variancesOf } from "../counts";
import type { Roi, Spectrum } from "../spectrum";
import { FRAME, px, text } from "./page";
import type { Canvas } from "./regions";

/** Fitted counts, one for each channel. Channels that were not fitted have NaN. */
export interface PlotFit {
  model: ArrayLike<number>;
  background?: ArrayLike<number>;
}

/** The strip of residuals, under the frame. */
export const STRIP = { top: FRAME.bottom + 12, bottom: FRAME.bottom + 122 };
const COLOURS = { model: "#c8321e", background: "#2d8a4a" };
/** Finer points than this cannot be told apart on the page. */
const MOST_POINTS = 1024;

function curve(
  name: keyof PlotFit,
  values: ArrayLike<number>,
  { low, high }: Roi,
  { edgeX, countY }: Canvas,
): string {
  let path = "";
  for (let channel = low; channel <= high; channel++) {
    if (!Number.isFinite(values[channel])) continue;
    const continues = channel > low && Number.isFinite(values[channel - 1]);
    path += `${continues ? "L" : "M"}${edgeX(channel + 0.5)} ${Math.max(FRAME.top, countY(values[channel] ?? 0))}`;
  }
  return `<path class="${name}" d="${path}" fill="none" stroke="${COLOURS[name]}" stroke-width="1.2" stroke-linejoin="round"/>`;
}

/** The fit and its background, with a key. */
export function fitCurves(fit: PlotFit, range: Roi, canvas: Canvas): string[] {
  return (["background", "model"] as const).flatMap((name) => {
    const values = fit[name];
    if (!values) return [];
    // Inside the frame, the key would cover the label of a peak.
    const [x, y] = [FRAME.right - (name === "model" ? 170 : 100), STRIP.bottom + 42];
    return [
      curve(name, values, range, canvas),
      `<path d="M${x} ${y}h22" stroke="${COLOURS[name]}" stroke-width="1.5"/>`,
      text(x + 28, y + 4, name === "model" ? "Fit" : "Background", 'font-size="12"'),
    ];
  });
}

/** The counts less the fit, in standard deviations. Channels are joined where they are finer than the page. */
export function residualStrip(
  spectrum: Spectrum,
  { model }: PlotFit,
  { low, high }: Roi,
  { edgeX }: Canvas,
): string[] {
  const [variances, width] = [variancesOf(spectrum), Math.ceil((high - low + 1) / MOST_POINTS)];
  const points: { x: number; sigmas: number }[] = [];
  for (let start = low; start + width - 1 <= high; start += width) {
    let [miss, variance] = [0, 0];
    for (let channel = start; channel < start + width; channel++) {
      const own = (spectrum.counts[channel] ?? 0) - (model[channel] ?? Number.NaN);
      miss += own;
      variance += (variances[channel] ?? 0) - own;
    }
    if (Number.isFinite(miss))
      points.push({ x: edgeX(start + width / 2), sigmas: miss / Math.sqrt(Math.max(1, variance)) });
  }
  const largest = points.reduce((most, { sigmas }) => Math.max(most, Math.abs(sigmas)), 5);
  const power = 10 ** Math.floor(Math.log10(largest));
  const limit = power * ([1, 2, 5].find((multiple) => multiple * power >= largest) ?? 10);
  const middle = (STRIP.top + STRIP.bottom) / 2;
  const yOf = (sigmas: number): number => px(middle - (sigmas / limit) * (middle - STRIP.top - 6));
  const { left, right } = FRAME;
  return [
    `<path d="M${left} ${yOf(2)}H${right}V${yOf(-2)}H${left}Z" fill="#eee"/>`,
    `<path class="residuals" d="${points.map(({ x, sigmas }) => `M${x} ${middle}V${yOf(sigmas)}`).join("")}" stroke="#0b4f8a" stroke-width="0.8"/>`,
    `<path d="M${left} ${STRIP.top}H${right}V${STRIP.bottom}H${left}Z${[-limit, 0, limit].map((one) => `M${left} ${yOf(one)}h-6`).join("")}" fill="none" stroke="#000"/>`,
    ...[-limit, 0, limit].map((one) =>
      text(left - 10, px(yOf(one) + 4.5), String(one).replace("-", "−"), 'text-anchor="end"'),
    ),
    text(-middle, 20, "Residual (σ)", 'text-anchor="middle" font-size="15" transform="rotate(-90)"'),
  ];
}
