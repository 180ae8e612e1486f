import { KEYS } from "./keys";
import { STYLE } from "./style";

const BUTTONS = {
  log: ["Log", "Log scale"],
  kev: ["keV", "Energy axis in keV"],
  roi: ["ROI", "Drag to draw or move an ROI"],
  in: ["+", "Zoom in"],
  out: ["−", "Zoom out"],
  all: ["All", "Show all channels"],
} as const;

export type ButtonName = keyof typeof BUTTONS;

/** The element's parts. */
export interface Frame {
  buttons: Record<ButtonName, HTMLButtonElement>;
  readout: HTMLElement;
  holder: HTMLElement;
  cursor: HTMLElement;
  empty: HTMLElement;
}

function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/** It parses no HTML and adds no style element, so it works under a strict content security policy. */
export function buildFrame(root: ShadowRoot): Frame {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLE);
  root.adoptedStyleSheets = [sheet];
  const buttons = Object.fromEntries(
    Object.entries(BUTTONS).map(([name, [text, title]]) => [
      name,
      make("button", { type: "button", title, "aria-label": title }, text),
    ]),
  ) as Frame["buttons"];
  const readout = make("span", { class: "readout", role: "status" });
  const empty = make("div", { class: "empty" }, make("slot", {}, "No spectrum yet"));
  const described = { role: "application", tabindex: "0", "aria-label": `Spectrum. ${KEYS}` };
  const holder = make("div", { class: "plot", ...described }, empty);
  root.append(
    make(
      "div",
      { class: "frame" },
      make("div", { class: "bar", part: "bar" }, ...Object.values(buttons), readout),
      holder,
    ),
  );
  return { buttons, readout, holder, empty, cursor: make("div", { class: "cursor" }) };
}
