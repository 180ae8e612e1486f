import type { Roi } from "@dppkit/spectrum";
import { remember } from "./memory";
import { shownOf } from "./shown";
import { state, update } from "./state";

/** Those that are marked on the device's own spectrum are remembered for it. */
export function setRois(rois: Roi[]): void {
  update({ rois });
  if (state.device && !shownOf(state).file) remember("rois", rois, state);
}
