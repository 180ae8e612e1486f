import type { Roi } from "@dppkit/spectrum";
import { remember } from "./memory";
import { shownOf } from "./shown";
import { type State, state, update } from "./state";

const NONE: Roi[] = [];

/** Each file has its own, and so has the device. */
export function roisOf(state: State): Roi[] {
  const { file } = shownOf(state);
  return file ? (file.spectrum.rois ?? NONE) : state.rois;
}

/** The device's are remembered for it. */
export function setRois(rois: Roi[]): void {
  const { file } = shownOf(state);
  if (file) {
    const marked = { ...file, spectrum: { ...file.spectrum, rois } };
    update({ files: state.files.map((other) => (other === file ? marked : other)) });
    return;
  }
  update({ rois });
  remember("rois", rois, state);
}
