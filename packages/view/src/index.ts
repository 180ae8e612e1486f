/// <reference lib="dom" preserve="true" />
import { SpectrumElement } from "./element";

export type { Marker, Overlay, PickedPoint, Plotted, SpectrumEvents, SpectrumProperties } from "./types";
export { SpectrumElement };

declare global {
  interface HTMLElementTagNameMap {
    "dppkit-spectrum": SpectrumElement;
  }
}

// On a server there is no registry, and a page may have two copies of this package.
if (globalThis.customElements && !customElements.get("dppkit-spectrum"))
  customElements.define("dppkit-spectrum", SpectrumElement);
