import uPlot from "uplot";
import { horizontalAxis } from "./geometry";
import { paint, RESIDUALS_PX } from "./paint";
import { type Palette, paletteOf } from "./style";
import type { Scene } from "./types";

const FONT = "12px system-ui, sans-serif";
const LOG_FLOOR = 0.5;

/** It leaves room above the highest peak for its name. */
function verticalRange({ spectrum: { counts }, range, scale }: Scene): [number, number] {
  let [least, greatest] = [0, 1];
  for (let channel = Math.max(0, Math.floor(range.low)); channel <= range.high + 0.5; channel++) {
    const count = counts[channel] ?? 0;
    if (count < least) least = count;
    if (count > greatest) greatest = count;
  }
  return scale === "log"
    ? [LOG_FLOOR, Math.max(10, 1.5 * greatest ** 1.08)]
    : [1.05 * least, Math.max(5, 1.12 * greatest)];
}

function countsLabel(value: number): string {
  const [divisor, suffix] = (
    [
      [1e9, "G"],
      [1e6, "M"],
      [1e3, "k"],
    ] as const
  ).find(([size]) => Math.abs(value) >= size) ?? [1, ""];
  return `${Number((value / divisor).toPrecision(4))}${suffix}`.replace("-", "−");
}

/**
 * uPlot lays out the axes and the grid. The lines are painted onto its canvas, since overlays have channels of
 * their own, and its series must all share theirs.
 */
export class Plot {
  readonly #holder: HTMLElement;
  #chart: uPlot | undefined;
  /** What the chart cannot change once it is made. */
  #made = "";
  #scene: Scene | undefined;

  constructor(holder: HTMLElement) {
    this.#holder = holder;
  }

  /** The rectangle inside the axes. */
  get area(): HTMLElement | undefined {
    return this.#chart?.over;
  }

  show(scene: Scene | undefined): void {
    const { clientWidth: width, clientHeight: height } = this.#holder;
    this.#scene = scene;
    if (!scene || width < 100 || height < 100) {
      this.clear();
      return;
    }
    const palette = paletteOf(this.#holder);
    const made = JSON.stringify([scene.scale, Boolean(scene.fit), palette, width, height]);
    if (made !== this.#made) this.clear();
    this.#made = made;
    if (this.#chart) this.#chart.setData(this.#chart.data);
    else
      this.#chart = new uPlot(
        this.#options(scene, palette, width, height),
        [
          [0, 1],
          [1, 1],
        ],
        this.#holder,
      );
  }

  clear(): void {
    this.#chart?.destroy();
    this.#chart = undefined;
  }

  #options(first: Scene, palette: Palette, width: number, height: number): uPlot.Options {
    const scene = (): Scene => this.#scene ?? first;
    const isLog = first.scale === "log";
    const horizontal = (): ReturnType<typeof horizontalAxis> =>
      horizontalAxis(scene().spectrum, scene().axis, scene().range, Math.max(3, width / 80));
    const line = { stroke: palette.grid, width: 1 };
    const axis = {
      stroke: palette.text,
      font: FONT,
      labelFont: FONT,
      grid: line,
      ticks: { ...line, size: 4 },
      labelSize: 16,
    };
    const draw = (chart: uPlot): void => {
      const { ctx: context, bbox: box } = chart;
      const [left, right] = [scene().range.low - 0.5, scene().range.high + 0.5];
      const x = (channel: number): number => box.left + ((channel - left) / (right - left)) * box.width;
      const y = (counts: number): number =>
        chart.valToPos(isLog ? Math.max(counts, LOG_FLOOR) : counts, "y", true);
      paint({ context, box, palette, x, y, ratio: uPlot.pxRatio, bottom: context.canvas.height }, scene());
    };
    const decades = (_: uPlot, __: number, ___: number, top: number): number[] =>
      Array.from({ length: Math.floor(Math.log10(top)) + 1 }, (_, power) => 10 ** power);
    return {
      width,
      height,
      padding: [6, 14, first.fit ? RESIDUALS_PX : 0, 0],
      legend: { show: false },
      cursor: { show: false },
      select: { show: false, left: 0, top: 0, width: 0, height: 0 },
      series: [{}, { paths: () => null, points: { show: false } }],
      scales: {
        x: { time: false, range: () => [scene().range.low - 0.5, scene().range.high + 0.5] },
        y: { distr: isLog ? 3 : 1, range: () => verticalRange(scene()) },
      },
      axes: [
        {
          ...axis,
          size: 24,
          label: () => horizontal().title,
          splits: () => horizontal().ticks.map(({ channel }) => channel),
          values: () => horizontal().ticks.map(({ label }) => label),
        },
        {
          ...axis,
          size: 44,
          ...(width > 500 && { label: "Counts" }),
          ...(isLog && { splits: decades, filter: (_: uPlot, splits: number[]) => splits }),
          values: (_, splits) => splits.map(countsLabel),
        },
      ],
      hooks: { draw: [draw] },
    };
  }
}
