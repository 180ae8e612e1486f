// The spectrum widget's part in the dashboard's page.
import type { NamedPeak } from "@dppkit/identify";
import type { CalibrationPoint, Roi, SpectrumJson } from "@dppkit/spectrum";
import type { SpectrumProperties } from "@dppkit/view";
import "@dppkit/view";

interface Shown {
  payload?: SpectrumJson | null;
  identified?: { peaks: NamedPeak[] } | null;
  fitted?: Record<"model" | "background", (number | null)[]> | null;
}

type Marked = { regions: Roi[] } | { points: CalibrationPoint[] };

const CONTROL = "border: 1px solid #8793a1; border-radius: 5px; padding: 2px 8px; font: inherit";

const withGaps = (values: (number | null)[]): number[] => values.map((value) => value ?? Number.NaN);

function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  style: string,
  properties = {},
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.style.cssText = style;
  return element;
}

/** A row in which the user gives clicked peaks their energies. */
function pointsRow(
  plot: HTMLElementTagNameMap["dppkit-spectrum"],
  send: (marked: Marked) => void,
): HTMLElement {
  const row = make("form", "display: flex; flex-wrap: wrap; gap: 6px; align-items: center; font-size: 13px");
  const inputs = new Map<number, HTMLInputElement>();
  const [use, forget] = [
    make("button", CONTROL, { textContent: "Use these peaks" }),
    make("button", CONTROL, { textContent: "Cancel", type: "button" }),
  ];
  const reset = (): void => {
    inputs.clear();
    row.replaceChildren("To calibrate by hand, click the top of each known peak.");
  };
  plot.addEventListener("pick", ({ detail: { channel } }) => {
    if (inputs.size === 0) row.replaceChildren();
    if (inputs.has(channel)) return;
    const input = make("input", `${CONTROL}; width: 80px`, {
      type: "number",
      step: "any",
      min: 0,
      required: true,
    });
    const label = make("label", "");
    label.append(`Channel ${channel} is `, input, " keV");
    inputs.set(channel, input);
    row.append(label, use, forget);
    input.focus();
  });
  forget.addEventListener("click", reset);
  row.addEventListener("submit", (event) => {
    event.preventDefault();
    send({ points: [...inputs].map(([channel, input]) => ({ channel, energyKev: input.valueAsNumber })) });
    reset();
  });
  reset();
  return row;
}

/** Gives the function that shows a message. */
export function mount(
  holder: HTMLElement,
  { scale, marking }: { scale: SpectrumProperties["scale"]; marking: boolean },
  send: (marked: Marked) => void,
): (msg: Shown | undefined) => void {
  const plot = make("dppkit-spectrum", "flex: 1; height: auto; min-height: 300px", { scale });
  const warnings = make("p", "color: #8a4b00; font-size: 13px");
  const [red = 255, green = 255] = getComputedStyle(holder).color.match(/\d+/g)?.map(Number) ?? [];
  plot.setAttribute("theme", red + green > 256 ? "dark" : "light");
  plot.addEventListener("roischange", ({ detail }) => send({ regions: detail.rois }));
  Object.assign(holder.style, { display: "flex", flexDirection: "column", gap: "4px" });
  holder.replaceChildren(plot, warnings, ...(marking ? [pointsRow(plot, send)] : []));
  let lastRois = "";
  return ({ payload, identified, fitted } = {}) => {
    const peaks = [...(identified?.peaks ?? [])].sort((a, b) => b.netCounts - a.netCounts);
    plot.spectrum = payload ?? undefined;
    plot.labels = peaks.flatMap(({ channel, label }) => (label ? [{ channel, text: label }] : []));
    plot.fit = fitted
      ? { model: withGaps(fitted.model), background: withGaps(fitted.background) }
      : undefined;
    // What the user has drawn stays, until the flow sends other regions.
    const rois = JSON.stringify(payload?.rois ?? []);
    if (rois !== lastRois) plot.rois = JSON.parse(rois);
    lastRois = rois;
    warnings.textContent = payload?.warnings?.map(({ message }) => message).join(" ") ?? "";
  };
}
