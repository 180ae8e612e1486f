import type { Roi } from "@dppkit/spectrum";
import type { Scene } from "./types";

/** What the pointer and the keys can see of the element, and do to it. */
export interface Controls {
  scene(): Scene | undefined;
  /** The channel under a place on the screen, with its fraction. */
  channelAt(clientX: number): number;
  cursor(): number | undefined;
  setCursor(channel: number | undefined): void;
  setRange(range: Roi): void;
  /** `isFinal`: the user has let go. */
  setRois(rois: Roi[], isFinal: boolean): void;
  pick(channel: number): void;
}
