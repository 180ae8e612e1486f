/** A page can set any of these as `--dppkit-NAME`. Each has a value for light and one for dark. */
const COLOURS = {
  background: ["#ffffff", "#11161d"],
  text: ["#1d2733", "#dbe3ec"],
  grid: ["#e4e9ef", "#232c37"],
  border: ["#8793a1", "#66758a"],
  counts: ["#0b62c4", "#5db0ff"],
  roi: ["#b25b00", "#f0a63c"],
  fit: ["#c8231c", "#ff7b72"],
  marker: ["#14753a", "#56d364"],
  "overlay-1": ["#8250df", "#c297ff"],
  "overlay-2": ["#0e7c86", "#39c5cf"],
  "overlay-3": ["#a8327f", "#ff9bce"],
} as const;

export type Colour = keyof typeof COLOURS;
export type Palette = Record<Colour, string>;
export const OVERLAY_COLOURS: Colour[] = ["overlay-1", "overlay-2", "overlay-3"];

export function paletteOf(element: Element): Palette {
  const style = getComputedStyle(element);
  return Object.fromEntries(
    Object.keys(COLOURS).map((name) => [name, style.getPropertyValue(`--${name}`)]),
  ) as Palette;
}

const colours = (side: 0 | 1): string =>
  Object.entries(COLOURS)
    .map(([name, values]) => `--${name}: var(--dppkit-${name}, ${values[side]});`)
    .join("");

export const STYLE = `
:host { display: block; height: 400px; min-width: 0; font: 13px system-ui, sans-serif; }
:host([hidden]), [hidden] { display: none; }
.frame { ${colours(0)} display: flex; flex-direction: column; height: 100%; color: var(--text); background: var(--background); }
:host([theme="dark"]) .frame { ${colours(1)} }
@media (prefers-color-scheme: dark) { :host(:not([theme="light"])) .frame { ${colours(1)} } }
.bar { display: flex; flex-wrap: wrap; gap: 4px; align-items: center; padding: 6px 8px; }
button { min-width: 30px; height: 28px; padding: 0 8px; font: inherit; color: inherit; background: none; border: 1px solid var(--border); border-radius: 5px; cursor: pointer; }
button[aria-pressed="true"] { color: var(--background); background: var(--text); border-color: var(--text); }
button:disabled { opacity: 0.45; cursor: default; }
:focus-visible { outline: 2px solid var(--counts); outline-offset: -2px; }
.readout { flex: 1 1 230px; height: 18px; overflow: hidden; text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums; }
.plot { position: relative; flex: 1; min-height: 0; overflow: hidden; touch-action: pan-y; user-select: none; cursor: crosshair; }
.uplot, .u-wrap, .u-over, .u-under, .u-axis, canvas { position: absolute; top: 0; left: 0; }
canvas { width: 100%; height: 100%; }
.cursor { position: absolute; top: 0; bottom: 0; border-left: 1px dashed var(--border); pointer-events: none; }
.empty { position: absolute; inset: 0; display: grid; place-items: center; }
.empty[hidden] { display: none; }
`;
