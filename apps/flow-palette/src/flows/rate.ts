import { button, device, errors, plot, simulated, tiles, widget } from "./parts";
import { type FlowNode, tab } from "./tab";

export function rateFlow(): FlowNode[] {
  return tab({
    id: "rate",
    label: "List mode",
    info: "The count rate in bins of 0.1 s, from the time of each event. Give the list mode node a file's name to record them too.",
    icon: "pulse",
    order: 5,
    env: { DETECTOR: simulated("seed=5&rate=2000") },
    groups: { view: ["Count rate", 9], control: ["List mode", 3], histogram: ["Histogram", 9] },
    nodes: {
      detector: device("DETECTOR"),
      start: button("Start", "start", "control", { at: [0, 0], to: [["list"]] }),
      stop: button("Stop", "stop", "control", { at: [0, 1], to: [["list"]] }, "#5f6b76"),
      list: {
        type: "dppkit-listmode",
        name: "",
        version: 1,
        device: "detector",
        timeS: "",
        at: [1, 0.5],
        to: [[], ["calibrate"], ["curve", "figures"], []],
      },
      curve: widget("rate curve", "rate.vue", "view", { at: [2.2, 1] }),
      ...tiles(
        "figures",
        "view",
        {
          Rate: ["payload.rateCps", "/s"],
          Events: ["payload.acceptedCount"],
          Time: ["payload.elapsedS", "s", 1],
          "Gaps with lost events": ["payload.gapCount"],
        },
        [2.2, 2],
      ),
      calibrate: {
        type: "dppkit-calibrate",
        name: "",
        version: 1,
        source: "detector",
        at: [2.2, 0],
        to: [["plot"]],
      },
      plot: plot("histogram", { at: [3.2, 0] }),
      ...errors(4),
    },
  });
}
