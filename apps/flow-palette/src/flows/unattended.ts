// The two flows that run for as long as a switch is on, through restarts and outages.
import {
  atStart,
  change,
  device,
  errors,
  fromFlow,
  numberFields,
  plot,
  SPECTRUM_FIGURES,
  tiles,
  toast,
  toggle,
  when,
  widget,
} from "./parts";
import { type FlowNode, type Placed, tab } from "./tab";

/** Frames without gaps, from the node `acquire` to the nodes named. After a failure it tries again. */
function switchedFrames(label: string, to: string[]): Record<string, Placed> {
  const position = '$flowContext("running") = true';
  const act = { "flow.running": "payload", "msg.action": 'payload ? "start" : "stop"' };
  const once = {
    op1type: "nul",
    op2type: "str",
    op1: "",
    op2: "again",
    duration: "10",
    units: "s",
    extend: true,
  };
  return {
    detector: device("DETECTOR"),
    restore: atStart("last position", position, { at: [0, 0], to: [["settle"]] }),
    settle: {
      type: "delay",
      name: "after the fields",
      pauseType: "delay",
      timeout: "1",
      timeoutUnits: "seconds",
      rate: "1",
      nbRateUnits: "1",
      rateUnits: "second",
      randomFirst: "1",
      randomLast: "5",
      randomUnits: "seconds",
      outputs: 1,
      at: [0.9, 0],
      to: [["recall"]],
    },
    recall: change("the position", { "msg.payload": position }, { at: [1.9, 0], to: [["switch"]] }),
    switch: toggle(label, "control", { at: [2.8, 0], to: [["act", "cancel"]] }),
    act: change("start or stop", act, { at: [3.7, 0], to: [["acquire"]] }),
    failure: {
      type: "catch",
      name: "a failed run",
      scope: ["acquire"],
      uncaught: false,
      at: [0, 1],
      to: [["retry"]],
    },
    retry: {
      type: "trigger",
      name: "try again in 10 s",
      ...once,
      reset: "",
      bytopic: "all",
      topic: "topic",
      outputs: 1,
      at: [0.9, 1],
      to: [["recall"]],
    },
    cancel: change("cancel that", { "msg.reset": "true" }, { at: [3.7, 1], to: [["retry"]] }),
    acquire: {
      type: "dppkit-acquire",
      name: "",
      version: 1,
      device: "detector",
      ...fromFlow("timeS"),
      repeat: "0",
      gapless: true,
      at: [0, 3],
      to: [to, []],
    },
  };
}

export function loggingFlow(): FlowNode[] {
  const fields = { timeS: { label: "Seconds in each file", initial: "10", min: 1, max: 86_400 } };
  return tab({
    id: "logging",
    label: "Logging",
    info: "Writes one spectrum after another, with no gaps. It carries on after a restart or an outage. A device that loses power keeps only the settings in its flash.",
    icon: "content-save-all",
    order: 2,
    env: { DETECTOR: ["DPPKIT_DEVICE", "sim:?seed=2"] },
    groups: { view: ["Last file", 9], control: ["Logging", 3] },
    nodes: {
      ...numberFields(fields, "control", 6),
      ...switchedFrames("Log to files", ["write"]),
      write: {
        type: "dppkit-file-out",
        name: "",
        version: 1,
        folder: "spectra",
        filename: "{serial}/{date}/{date}-{time}.mca",
        at: [1, 3],
        to: [["points", "figures", "file"]],
      },
      ...plot("view", [2.3, 2.5]),
      ...tiles("figures", "view", SPECTRUM_FIGURES, [2.3, 3.5]),
      ...tiles("file", "view", { File: ["file"] }, [2.3, 4.5]),
      ...errors(7),
    },
  });
}

export function alarmFlow(): FlowNode[] {
  const fields = {
    low: { label: "From channel", initial: "315", min: 0, max: 8191 },
    high: { label: "To channel", initial: "341", min: 0, max: 8191 },
    limitCps: { label: "Limit (net counts/s)", initial: "6000", min: 0, max: 10_000_000 },
    timeS: { label: "Seconds in each reading", initial: "1", min: 0.5, max: 3600, step: 0.5 },
  };
  const region = { "msg.regions": '[{"low": $flowContext("low"), "high": $flowContext("high")}]' };
  const reading = {
    "msg.payload":
      '{"rateCps": rois[0].netRateCps, "uncertaintyCps": rois[0].netRateUncertaintyCps, "limitCps": $flowContext("limitCps"), "everyS": $flowContext("timeS")}',
    "msg.alarm": 'rois[0].netRateCps > $flowContext("limitCps")',
  };
  const text = { "msg.payload": '"Alarm: " & $round(payload.rateCps) & " net counts/s"' };
  return tab({
    id: "alarm",
    label: "ROI alarm",
    info: "Compares a region's net rate with a limit. Wire a relay, a mail or an MQTT node after **on a change**, where `msg.alarm` is true or false.",
    icon: "bell-alert",
    order: 3,
    env: { DETECTOR: ["DPPKIT_DEVICE", "sim:?seed=3"] },
    groups: { view: ["Region", 9], control: ["Alarm", 3] },
    nodes: {
      ...numberFields(fields, "control", 6),
      ...switchedFrames("Watch", ["region"]),
      region: change("the region", region, { at: [0.8, 3], to: [["roi"]] }),
      roi: { type: "dppkit-roi", name: "", version: 1, at: [1.6, 3], to: [["compare", "points"]] },
      compare: change("compare", reading, { at: [2.4, 3], to: [["sign", "changed"]] }),
      sign: widget("alarm sign", "alarm.vue", "view", { at: [3.4, 3] }),
      ...plot("view", [2.4, 2]),
      changed: {
        type: "rbe",
        name: "on a change",
        func: "rbe",
        gap: "",
        property: "alarm",
        septopics: false,
        topi: "topic",
        at: [3.4, 4],
        to: [["raised"]],
      },
      raised: when("raised?", "alarm", { at: [4.3, 4], to: [["text"], []] }),
      text: change("in words", text, { at: [3.4, 5], to: [["notice"]] }),
      notice: toast("show the alarm", { at: [4.3, 5] }),
      ...errors(10),
    },
  });
}
