import { channelAt, type Roi } from "@dppkit/spectrum";
import { alignment, clamp, decimated } from "./geometry";
import { OVERLAY_COLOURS, type Palette } from "./style";
import type { Scene } from "./types";

/** In CSS pixels, the strip under the plot that a fit's residuals take. */
export const RESIDUALS_PX = 64;
/** The strip shows this many standard deviations each way. */
const MOST_SIGMAS = 5;

/** A canvas, and where values lie on it, in its own pixels. */
export interface Surface {
  context: CanvasRenderingContext2D;
  box: { left: number; top: number; width: number; height: number };
  /** Pixels for each CSS pixel. */
  ratio: number;
  bottom: number;
  palette: Palette;
  x(channel: number): number;
  y(counts: number): number;
}

function trace({ context }: Surface, corners: number[], y: (value: number) => number): void {
  context.beginPath();
  for (let at = 0; at < corners.length; at += 2)
    context.lineTo(corners[at] as number, y(corners[at + 1] as number));
}

function stroke({ context, ratio }: Surface, colour: string, widthPx = 1, dashes: number[] = []): void {
  context.strokeStyle = colour;
  context.lineWidth = widthPx * ratio;
  context.setLineDash(dashes.map((dash) => dash * ratio));
  context.stroke();
}

function tinted({ context }: Surface, colour: string, alpha: number, fill: () => void): void {
  [context.fillStyle, context.globalAlpha] = [colour, alpha];
  fill();
  context.globalAlpha = 1;
}

function cornersOf(surface: Surface, values: ArrayLike<number>, { low, high }: Roi): number[] {
  return decimated(
    values,
    Math.max(0, Math.floor(low)),
    Math.min(values.length - 1, Math.ceil(high)),
    surface.x,
  );
}

function paintRois(surface: Surface, { rois }: Scene): void {
  const { context, box, palette, x } = surface;
  for (const { low, high } of rois) {
    context.beginPath();
    context.rect(x(low - 0.5), box.top - 9, x(high + 0.5) - x(low - 0.5), box.height + 18);
    tinted(surface, palette.roi, 0.14, () => context.fill());
    stroke(surface, palette.roi);
  }
}

function paintCounts(surface: Surface, { spectrum, overlays, fit, range }: Scene): void {
  const { context, palette, x, y } = surface;
  for (const [index, { spectrum: other, factor = 1 }] of overlays.entries()) {
    const place = alignment(spectrum, other);
    const corners = decimated(other.counts, 0, other.counts.length - 1, (channel) => x(place(channel)));
    trace(surface, corners, (counts) => y(counts * factor));
    stroke(surface, palette[OVERLAY_COLOURS[index % OVERLAY_COLOURS.length] ?? "text"]);
  }
  const corners = cornersOf(surface, spectrum.counts, range);
  trace(surface, corners, y);
  stroke(surface, palette.counts);
  context.lineTo(corners.at(-2) ?? 0, y(0));
  context.lineTo(corners[0] ?? 0, y(0));
  tinted(surface, palette.counts, 0.16, () => context.fill());
  for (const values of [fit?.background, fit?.model]) {
    if (!values) continue;
    context.beginPath();
    // A fit covers only a part of the spectrum, and is zero elsewhere.
    for (
      let channel = Math.max(0, Math.floor(range.low)), isOn = false;
      channel <= range.high + 1;
      channel++
    ) {
      const isFitted = (fit?.model[channel] ?? 0) > 0;
      if (isFitted) context[isOn ? "lineTo" : "moveTo"](x(channel), y(values[channel] ?? 0));
      isOn = isFitted;
    }
    stroke(surface, palette.fit, 1, values === fit?.model ? [] : [4, 3]);
  }
}

/** Markers, names of peaks and the overlays' legend. A text that would cover an earlier one is left out. */
function paintTexts(surface: Surface, { spectrum, overlays, markers, labels, range }: Scene): void {
  const { context, box, palette, ratio, x, y } = surface;
  const lineHeight = 14 * ratio;
  const taken: { left: number; right: number; bottom: number }[] = [];
  Object.assign(context, {
    font: `${12 * ratio}px system-ui, sans-serif`,
    textAlign: "left",
    textBaseline: "bottom",
  });
  function write(text: string, colour: string, centre: number, wanted: number, mayRise = true): void {
    const { width } = context.measureText(text);
    const left = clamp(centre - width / 2, box.left + ratio, box.left + box.width - width - ratio);
    const place = { left, right: left + width + 3 * ratio, bottom: Math.max(wanted, box.top + lineHeight) };
    const collides = taken.some(
      (other) =>
        other.left < place.right &&
        place.left < other.right &&
        Math.abs(other.bottom - place.bottom) < lineHeight,
    );
    if (collides && mayRise) write(text, colour, centre, wanted - 1.2 * lineHeight, false);
    if (collides) return;
    taken.push(place);
    tinted(surface, palette.background, 0.7, () =>
      context.fillRect(left, place.bottom - lineHeight, width, lineHeight),
    );
    tinted(surface, colour, 1, () => context.fillText(text, left, place.bottom));
  }
  for (const [index, { label }] of overlays.entries()) {
    const colour = palette[OVERLAY_COLOURS[index % OVERLAY_COLOURS.length] ?? "text"];
    if (label) write(`— ${label.slice(0, 40)}`, colour, Infinity, box.top + (index + 1) * (lineHeight + 1));
  }
  const isShown = (channel: number): boolean => channel >= range.low && channel <= range.high;
  for (const { energyKev, text, height = 1 } of markers) {
    const channel = spectrum.calibration && channelAt(spectrum.calibration, energyKev);
    if (channel === undefined || !isShown(channel)) continue;
    const top = box.top + box.height * (1 - 0.9 * clamp(height, 0.05, 1));
    context.beginPath();
    context.moveTo(x(channel), box.top + box.height);
    context.lineTo(x(channel), top);
    stroke(surface, palette.marker, 1.5);
    if (text) write(text, palette.marker, x(channel), top);
  }
  const reach = Math.ceil((range.high - range.low) / 300);
  for (const { channel, text } of labels) {
    if (!isShown(channel)) continue;
    const near = Array.from(
      { length: 2 * reach + 1 },
      (_, at) => spectrum.counts[Math.round(channel) - reach + at] ?? 0,
    );
    write(text, palette.text, x(channel), y(Math.max(...near)) - 3 * ratio);
  }
}

function paintResiduals(surface: Surface, { spectrum, range }: Scene, model: ArrayLike<number>): void {
  const { context, box, palette, ratio, bottom } = surface;
  const half = (RESIDUALS_PX / 2 - 5) * ratio;
  const middle = bottom - half - 4 * ratio;
  const y = (sigmas: number): number =>
    middle - (clamp(sigmas, -MOST_SIGMAS, MOST_SIGMAS) / MOST_SIGMAS) * half;
  const sigmas = Float32Array.from(spectrum.counts, (counts, channel) => {
    const expected = model[channel] ?? 0;
    return expected > 0 ? (counts - expected) / Math.sqrt(Math.max(expected, 1)) : 0;
  });
  Object.assign(context, { textAlign: "right", textBaseline: "middle", fillStyle: palette.text });
  for (const level of [-3, 3]) context.fillText(`${level > 0 ? "+" : "−"}3σ`, box.left - 6 * ratio, y(level));
  context.beginPath();
  context.rect(box.left, middle - half, box.width, 2 * half);
  stroke(surface, palette.grid);
  context.clip();
  tinted(surface, palette.grid, 0.7, () => context.fillRect(box.left, y(3), box.width, y(-3) - y(3)));
  trace(surface, cornersOf(surface, sigmas, range), y);
  stroke(surface, palette.fit);
}

export function paint(surface: Surface, scene: Scene): void {
  const { context, box } = surface;
  context.save();
  context.beginPath();
  context.rect(box.left, box.top, box.width, box.height);
  context.clip();
  paintRois(surface, scene);
  paintCounts(surface, scene);
  paintTexts(surface, scene);
  context.restore();
  if (!scene.fit) return;
  context.save();
  paintResiduals(surface, scene, scene.fit.model);
  context.restore();
}
