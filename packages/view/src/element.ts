import { energyKevAt } from "@dppkit/spectrum";
import type { Controls } from "./controls";
import { type ButtonName, buildFrame, type Frame } from "./frame";
import { clamp, fitted, zoomed } from "./geometry";
import { followKeys } from "./keys";
import { Plot } from "./plot";
import { followPointer } from "./pointer";
import type { PickedPoint, Scene, SpectrumEvents, SpectrumProperties } from "./types";

const DEFAULTS: SpectrumProperties = {
  spectrum: undefined,
  overlays: [],
  rois: [],
  markers: [],
  labels: [],
  fit: undefined,
  scale: "linear",
  axis: "kev",
  range: undefined,
  tool: "pan",
};
const NAMES = Object.keys(DEFAULTS) as (keyof SpectrumProperties)[];

interface Listening {
  addEventListener<Type extends keyof SpectrumEvents>(
    type: Type,
    listener: (event: SpectrumEvents[Type]) => void,
    options?: boolean | AddEventListenerOptions,
  ): void;
}

// Importing this on a server must not fail.
const Base = (globalThis.HTMLElement ?? Object) as unknown as new () => Listening &
  HTMLElement &
  SpectrumProperties;

/** `<dppkit-spectrum>`. Its attributes are `scale`, `axis`, and `theme`, which is `light` or `dark`. */
export class SpectrumElement extends Base {
  static readonly observedAttributes = ["scale", "axis", "theme"];
  readonly #values = { ...DEFAULTS };
  readonly #frame: Frame = buildFrame(this.attachShadow({ mode: "open" }));
  readonly #plot = new Plot(this.#frame.holder);
  readonly #darkness = matchMedia("(prefers-color-scheme: dark)");
  readonly #resizes = new ResizeObserver(() => this.#redraw());
  #cursor: number | undefined;
  /** The regions in the middle of a drag. A page that sets `rois` meanwhile does not disturb it. */
  #dragged: SpectrumProperties["rois"] | undefined;
  #isDue = false;

  static {
    for (const name of NAMES) {
      Object.defineProperty(SpectrumElement.prototype, name, {
        get(this: SpectrumElement): unknown {
          return this.#values[name];
        },
        set(this: SpectrumElement, value: unknown): void {
          if (value === this.#values[name]) return;
          Object.assign(this.#values, { [name]: value ?? DEFAULTS[name] });
          this.#redraw();
        },
      });
    }
  }

  constructor() {
    super();
    // A page may have set properties before the element was defined, which would hide the accessors.
    for (const name of NAMES.filter((name) => Object.hasOwn(this, name))) {
      const early = this[name];
      delete this[name];
      Object.assign(this, { [name]: early });
    }
    const controls = this.#controls();
    followPointer(this.#frame.holder, controls);
    followKeys(this.#frame.holder, controls);
    const zoom = (factor: number): void => {
      const range = this.#scene()?.range;
      if (range) controls.setRange(zoomed(range, factor, this.#cursor ?? (range.low + range.high) / 2));
    };
    const actions: Record<ButtonName, () => unknown> = {
      log: () => Object.assign(this, { scale: this.scale === "log" ? "linear" : "log" }),
      kev: () => Object.assign(this, { axis: this.axis === "kev" ? "channels" : "kev" }),
      roi: () => Object.assign(this, { tool: this.tool === "roi" ? "pan" : "roi" }),
      in: () => zoom(0.5),
      out: () => zoom(2),
      all: () => zoom(Infinity),
    };
    for (const [name, action] of Object.entries(actions))
      this.#frame.buttons[name as ButtonName].addEventListener("click", action);
  }

  connectedCallback(): void {
    this.#resizes.observe(this.#frame.holder);
    this.#darkness.addEventListener("change", this.#redraw);
  }

  disconnectedCallback(): void {
    this.#resizes.disconnect();
    this.#darkness.removeEventListener("change", this.#redraw);
    this.#plot.clear();
  }

  attributeChangedCallback(name: string, _: string | null, value: string | null): void {
    if (name !== "theme") Object.assign(this, { [name]: value });
    this.#redraw();
  }

  #scene(): Scene | undefined {
    const { spectrum, range, rois } = this.#values;
    const channels = spectrum?.counts?.length;
    if (!spectrum || !channels) return undefined;
    const shown = (range && fitted(range, channels)) ?? { low: 0, high: channels - 1 };
    return { ...this.#values, spectrum, range: shown, rois: this.#dragged ?? rois };
  }

  #emit<Type extends keyof SpectrumEvents>(type: Type, detail: SpectrumEvents[Type]["detail"]): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }

  #pointAt(place: number): PickedPoint {
    const { counts = [], calibration } = this.spectrum ?? {};
    const channel = clamp(Math.round(place), 0, counts.length - 1);
    return {
      channel,
      counts: counts[channel] ?? 0,
      ...(calibration && { energyKev: energyKevAt(calibration, channel) }),
    };
  }

  #controls(): Controls {
    const setCursor = (channel: number | undefined): void => {
      this.#cursor = channel === undefined ? undefined : this.#pointAt(channel).channel;
      this.#showCursor();
    };
    return {
      scene: () => this.#scene(),
      cursor: () => this.#cursor,
      setCursor,
      channelAt: (clientX) => {
        const { left = 0, width = 1 } = this.#plot.area?.getBoundingClientRect() ?? {};
        const { low = 0, high = 0 } = this.#scene()?.range ?? {};
        return low - 0.5 + ((clientX - left) / width) * (high - low + 1);
      },
      setRange: (range) => {
        this.range = fitted(range, this.spectrum?.counts.length ?? 0);
        this.#emit("rangechange", { range: this.range });
      },
      setRois: (rois, isFinal) => {
        this.#dragged = isFinal ? undefined : rois;
        this.#redraw();
        if (!isFinal) return;
        this.rois = rois;
        this.#emit("roischange", { rois });
      },
      pick: (channel) => {
        setCursor(channel);
        this.#emit("pick", this.#pointAt(channel));
      },
    };
  }

  readonly #redraw = (): void => {
    if (this.#isDue) return;
    this.#isDue = true;
    requestAnimationFrame(() => {
      this.#isDue = false;
      if (!this.isConnected) return;
      const scene = this.#scene();
      const { buttons, empty } = this.#frame;
      empty.hidden = scene !== undefined;
      buttons.kev.disabled = !scene?.spectrum.calibration;
      buttons.kev.ariaPressed = String(!buttons.kev.disabled && this.axis === "kev");
      buttons.log.ariaPressed = String(this.scale === "log");
      buttons.roi.ariaPressed = String(this.tool === "roi");
      this.#plot.show(scene);
      this.#showCursor();
    });
  };

  #showCursor(): void {
    const { cursor, readout } = this.#frame;
    const range = this.#scene()?.range;
    if (this.#cursor === undefined || !range) {
      cursor.remove();
      readout.textContent = "";
      return;
    }
    const { channel, counts, energyKev } = this.#pointAt(this.#cursor);
    const energy = energyKev === undefined ? "" : ` · ${energyKev.toFixed(energyKev < 100 ? 3 : 1)} keV`;
    readout.textContent = `Channel ${channel}${energy} · ${Number(counts.toFixed(1)).toLocaleString("en-US")} counts`;
    cursor.style.left = `${(100 * (channel - range.low + 0.5)) / (range.high - range.low + 1)}%`;
    cursor.hidden = channel < range.low || channel > range.high;
    if (cursor.parentNode !== this.#plot.area) this.#plot.area?.append(cursor);
  }
}
