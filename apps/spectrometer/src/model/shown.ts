import {
  correctedLiveTimeS,
  createSpectrum,
  gainChanges,
  type Spectrum,
  subtractBackground,
} from "@dppkit/spectrum";
import type { Overlay } from "@dppkit/view";
import { messageOf } from "./notices";
import type { OpenFile, State } from "./state";

/** The spectrum that is plotted, analysed and saved. */
export interface Shown {
  /** Without one, it is the device's. */
  file?: OpenFile;
  spectrum?: Spectrum;
  overlays: Overlay[];
  /** What is wrong with it, for as long as it is. */
  cautions: string[];
}

function ofDevice({ run: { spectrum }, calibration: kept }: State, cautions: string[]): Spectrum | undefined {
  if (!spectrum || !kept || spectrum.channelTimeS) return spectrum;
  const changes = gainChanges(kept.configuration, spectrum.configuration);
  const listed = changes.map(({ command, from, to }) => `${command} from ${from} to ${to}`).join(", ");
  if (listed) cautions.push(`The gain may have changed since the calibration (${listed}). Calibrate again.`);
  try {
    const warnings = [
      ...(spectrum.warnings ?? []),
      ...cautions.map((message) => ({ code: "GAIN_CHANGED", message })),
    ];
    return createSpectrum({ ...spectrum, warnings, calibration: kept.calibration });
  } catch (error) {
    cautions.push(`The stored calibration cannot be used. ${messageOf(error)}`);
    return spectrum;
  }
}

function work(state: State): Shown {
  const cautions: string[] = [];
  // Overlays need something to lie over.
  const isBare = !state.run.spectrum && state.run.phase !== "counting";
  const file =
    state.files.find(({ role }) => role === "shown") ??
    state.files.find(({ role }) => isBare && role === "overlay");
  let spectrum = file?.spectrum ?? ofDevice(state, cautions);
  const background = state.files.find(({ role }) => role === "background");
  try {
    if (spectrum && background) spectrum = subtractBackground(spectrum, background.spectrum);
  } catch (error) {
    cautions.push(`${background?.name} is not subtracted. ${messageOf(error)}`);
  }
  const liveS = spectrum && correctedLiveTimeS(spectrum);
  const overlays = state.files.flatMap(({ id, role, name, spectrum: other }) => {
    const otherS = correctedLiveTimeS(other);
    const factor = liveS && otherS ? liveS / otherS : 1;
    const label = factor === 1 ? name : `${name.slice(0, 28)} × ${Number(factor.toPrecision(3))}`;
    return role === "overlay" && id !== file?.id ? [{ spectrum: other, label, factor }] : [];
  });
  return { file, spectrum, overlays, cautions };
}

let last: { inputs: unknown[]; shown: Shown } | undefined;

/** The same object for as long as nothing in it changes. */
export function shownOf(state: State): Shown {
  const inputs = [state.run.spectrum, state.run.phase, state.calibration, state.files];
  if (!last?.inputs.every((input, at) => input === inputs[at])) last = { inputs, shown: work(state) };
  return last.shown;
}
