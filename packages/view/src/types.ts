import type { Calibration, Roi } from "@dppkit/spectrum";

/** What is drawn of a spectrum. Any `Spectrum` will do, and so will its JSON. */
export interface Plotted {
  counts: ArrayLike<number>;
  calibration?: Calibration;
  /** For counts against time. */
  channelTimeS?: number;
}

/** Another spectrum, behind the first. If both are calibrated, their energies line up. */
export interface Overlay {
  spectrum: Plotted;
  label?: string;
  /** Multiplies its counts, as to match live times. */
  factor?: number;
}

/** A vertical line at an energy. */
export interface Marker {
  energyKev: number;
  text?: string;
  /** From 0 to 1, which is the default. */
  height?: number;
}

/** The element's properties. To change a list, assign a new one. */
export interface SpectrumProperties {
  spectrum: Plotted | undefined;
  overlays: readonly Overlay[];
  rois: readonly Roi[];
  markers: readonly Marker[];
  /** Names of peaks. Where they would collide, the earlier one is shown. */
  labels: readonly { channel: number; text: string }[];
  /** Drawn over the counts, with the residuals below. */
  fit: { model: ArrayLike<number>; background?: ArrayLike<number> } | undefined;
  scale: "linear" | "log";
  /** keV needs a calibration, and is the default where there is one. */
  axis: "kev" | "channels";
  /** The channels on show. Without it, all are. */
  range: Roi | undefined;
  /** What dragging does. Shift always draws a region. */
  tool: "pan" | "roi";
}

/** A channel that the user has clicked or tapped, or pressed Enter on. */
export interface PickedPoint {
  channel: number;
  counts: number;
  energyKev?: number;
}

/** The element's events. Only the user's own doing raises them. */
export interface SpectrumEvents {
  roischange: CustomEvent<{ rois: Roi[] }>;
  rangechange: CustomEvent<{ range: Roi | undefined }>;
  pick: CustomEvent<PickedPoint>;
}

/** The properties, when there is something to draw. */
export type Scene = SpectrumProperties & { spectrum: Plotted; range: Roi };
