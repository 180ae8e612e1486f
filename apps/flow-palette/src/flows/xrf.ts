import {
  button,
  change,
  device,
  errors,
  fromFlow,
  naming,
  numberFields,
  plot,
  SPECTRUM_FIGURES,
  simulated,
  tiles,
  when,
  widget,
} from "./parts";
import { type FlowNode, tab } from "./tab";

const MAX_TIME_S = 300;
/** A monthly warm-up takes about an hour. */
const MAX_WARMUP_S = 7200;

export function xrfFlow(): FlowNode[] {
  const fields = {
    voltageKv: { label: "Voltage (kV)", initial: 30, min: 1, max: 70 },
    currentUa: { label: "Current (µA)", initial: 20, min: 1, max: 200 },
    timeS: { label: "Time (s)", initial: 10, min: 1, max: MAX_TIME_S - 20 },
  };
  const setting = {
    ...fromFlow("voltageKv"),
    ...fromFlow("currentUa"),
    maxTimeS: String(MAX_TIME_S),
    maxWarmupS: String(MAX_WARMUP_S),
  };
  return tab({
    id: "xrf",
    label: "XRF",
    info: "Turns the tube on, measures, turns it off and saves the spectrum. The tube node is armed for a simulated tube only. Software replaces no shielding and no wired interlock.",
    icon: "radioactive",
    order: 4,
    env: { DETECTOR: simulated("paired=true&seed=4"), TUBE: ["DPPKIT_TUBE", "sim:minix2"] },
    groups: { view: ["X-rays", 9], control: ["Measurement", 3] },
    nodes: {
      detector: device("DETECTOR"),
      source: device("TUBE", "tube"),
      ...numberFields(fields, "control", 7),
      on: button("Measure with X-rays", "on", "control", { at: [0, 0], to: [["tube"]] }, "#b26a00"),
      off: button("X-rays off", "off", "control", { at: [0, 1], to: [["tube"]] }, "#b3261e"),
      warmup: button("Warm up with X-rays", "warmup", "control", { at: [0, 2], to: [["tube"]] }, "#b26a00"),
      tube: {
        type: "dppkit-tube",
        name: "",
        version: 1,
        device: "source",
        ...setting,
        armed: true,
        simulatorOnly: true,
        at: [1.3, 1],
        to: [["acquire", "file"], ["stop"], ["sign", "banner"]],
      },
      sign: widget("X-ray sign", "xray-sign.vue", "view", { at: [2.3, 2] }),
      banner: {
        ...widget("banner on every page", "xray-banner.vue", "", { at: [2.4, 3], to: [["end"]] }),
        ui: true,
        templateScope: "widget:ui",
      },
      stop: change("stop counting", { "msg.action": '"stop"' }, { at: [2.3, 1], to: [["acquire"]] }),
      acquire: {
        type: "dppkit-acquire",
        name: "",
        version: 1,
        device: "detector",
        ...fromFlow("timeS"),
        at: [3.2, 0],
        to: [["end", "write"], ["identify", "figures"], []],
      },
      plot: plot("view", { at: [5.2, 1.5] }),
      ...tiles("figures", "view", SPECTRUM_FIGURES, [4.2, 3.5]),
      ...naming("view", [4.2, 1.5], ["plot"]),
      write: {
        type: "dppkit-file-out",
        name: "",
        version: 1,
        folder: "spectra",
        filename: "xrf-{date}-{time}.mca",
        at: [4.2, 0.5],
        to: [["file"]],
      },
      ...tiles("file", "view", { "Saved as": ["file"] }, [4.2, 4.5]),
      end: change("tube off", { "msg.action": '"off"' }, { at: [2.3, 4.5], to: [["tube"]] }),
      // An error of the tube's own has turned it off already, and a failed "off" must not loop.
      other: when("not the tube's?", 'error.source.type != "dppkit-tube"', {
        at: [1.1, 4.5],
        to: [["end"], []],
      }),
      ...errors(5.5, ["other"]),
    },
  });
}
