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
  simulated,
  tiles,
  toast,
  toggle,
  when,
  widget,
} from "./parts";
import { type FlowNode, type Placed, tab } from "./tab";

const TREND_HOURS = 12;

/** Frames without gaps, to the nodes named. The acquire node itself carries on after a deploy or a failure. */
function switchedFrames(label: string, to: string[], stateTo: string[] = []): Record<string, Placed> {
  return {
    detector: device("DETECTOR"),
    switch: toggle(label, "control", { at: [0, 0], to: [["acquire"]] }),
    acquire: {
      type: "dppkit-acquire",
      name: "",
      version: 1,
      device: "detector",
      ...fromFlow("timeS"),
      repeat: "0",
      gapless: true,
      retry: true,
      at: [1, 0],
      to: [to, [], ["position", "run", ...stateTo]],
    },
    position: change(
      "the switch's position",
      { "msg.payload": "payload.active" },
      { at: [0.5, 1], to: [["switch"]] },
    ),
    run: widget("state", "run.vue", "control", { at: [1.5, 1] }),
  };
}

/** The logged count rate, read back from the archive. */
function trend(row: number): Record<string, Placed> {
  const range = {
    "flow.serial": '[payload.device.serialNumber, $flowContext("serial"), 0][0]',
    "msg.serialNumber": '$flowContext("serial")',
    "msg.from": `$fromMillis($millis() - ${TREND_HOURS} * 3600000)`,
  };
  const limit = { pauseType: "rate", rate: "1", nbRateUnits: "5", rateUnits: "second", drop: true };
  const unused = {
    timeout: "1",
    timeoutUnits: "seconds",
    randomFirst: "1",
    randomLast: "5",
    randomUnits: "seconds",
  };
  const axes = { xAxisType: "time", xAxisFormatType: "auto", yAxisLabel: "Counts/s" };
  const keys = {
    xAxisProperty: "x",
    xAxisPropertyType: "property",
    yAxisProperty: "y",
    yAxisPropertyType: "property",
  };
  const look = {
    chartType: "scatter",
    pointShape: "circle",
    pointRadius: 2,
    colors: ["#1769aa"],
    showLegend: false,
  };
  const kept = {
    action: "replace",
    removeOlder: 0,
    removeOlderUnit: "3600",
    category: "Total",
    categoryType: "str",
  };
  return {
    seldom: {
      type: "delay",
      name: "at most every 5 s",
      ...limit,
      ...unused,
      outputs: 1,
      at: [0, row],
      to: [["range"]],
    },
    first: atStart("at the start", "0", { at: [0, row + 1], to: [["range"]] }),
    range: change(`the last ${TREND_HOURS} hours`, range, { at: [1, row], to: [["query"]] }),
    query: {
      type: "dppkit-archive-in",
      name: "",
      version: 1,
      folder: "archive",
      query: "trend",
      at: [2, row],
      to: [["xy"]],
    },
    xy: change(
      "as points",
      { "msg.payload": '[payload[total != null].{"x": $toMillis(time), "y": total}]' },
      { at: [2.9, row], to: [["chart"]] },
    ),
    chart: {
      type: "ui-chart",
      name: "trend",
      label: "",
      group: "trend",
      width: 0,
      height: 5,
      ...axes,
      ...keys,
      ...look,
      ...kept,
      at: [3.7, row],
    },
  };
}

export function loggingFlow(): FlowNode[] {
  const fields = { timeS: { label: "Seconds in each file", initial: 10, min: 1, max: 86_400 } };
  return tab({
    id: "logging",
    label: "Logging",
    info: "Writes one spectrum after another, with no gaps, as files and into an archive. It carries on after a deploy, a restart or an outage. A device that loses power keeps only the settings in its flash.",
    icon: "content-save-all",
    order: 2,
    env: { DETECTOR: simulated("seed=2") },
    groups: {
      view: ["Last file", 9],
      control: ["Logging", 3],
      trend: [`Count rate in the last ${TREND_HOURS} hours`, 9],
    },
    nodes: {
      ...numberFields(fields, "control", 8),
      ...switchedFrames("Log to files", ["write", "archive"]),
      write: {
        type: "dppkit-file-out",
        name: "",
        version: 1,
        folder: "spectra",
        filename: "{serial}/{date}/{date}-{time}.mca",
        at: [2.3, 0],
        to: [["plot", "figures", "file"]],
      },
      plot: plot("view", { at: [3.4, 0] }),
      ...tiles("figures", "view", SPECTRUM_FIGURES, [3.4, 1]),
      ...tiles("file", "view", { File: ["file"] }, [3.4, 2]),
      archive: {
        type: "dppkit-archive-out",
        name: "",
        version: 1,
        folder: "archive",
        at: [2.3, 3],
        to: [["seldom"]],
      },
      ...trend(5),
      ...errors(9),
    },
  });
}

export function alarmFlow(): FlowNode[] {
  const fields = {
    low: { label: "From channel", initial: 100, min: 0, max: 8191 },
    high: { label: "To channel", initial: 200, min: 0, max: 8191 },
    limitCps: { label: "Limit (net counts/s)", initial: 100, min: 0, max: 10_000_000 },
    timeS: { label: "Seconds in each reading", initial: 1, min: 0.5, max: 3600 },
  };
  const region = {
    "msg.regions": '[{"name": "region", "low": $flowContext("low"), "high": $flowContext("high")}]',
  };
  const text = { "msg.payload": '"Alarm: " & $round(reading.value) & " net counts/s"' };
  const drawn = (end: string, row: number): Placed =>
    change(
      `its ${end} end`,
      { "msg.payload": `regions[-1].${end}` },
      { at: [3.4, row], to: [[`${end}-keep`]] },
    );
  return tab({
    id: "alarm",
    label: "ROI alarm",
    info: "Compares a region's net rate with a limit. Wire a relay, a mail or an MQTT node to the alarm node's first output, where `msg.alarm` is true, false, or null when it is not known.",
    icon: "bell-alert",
    order: 3,
    env: { DETECTOR: simulated("seed=3") },
    groups: { view: ["Region", 9], control: ["Alarm", 3] },
    nodes: {
      ...numberFields(fields, "control", 7),
      ...switchedFrames("Watch", ["region"], ["alarm"]),
      status: {
        type: "dppkit-status",
        name: "",
        version: 1,
        device: "detector",
        intervalS: "1",
        at: [1.4, 4],
        to: [[], ["alarm"]],
      },
      region: change("the region", region, { at: [0.5, 3], to: [["roi"]] }),
      roi: { type: "dppkit-roi", name: "", version: 1, at: [1.4, 3], to: [["plot"], ["alarm"]] },
      alarm: {
        ...{
          type: "dppkit-alarm",
          name: "",
          version: 1,
          quantity: "region",
          limit: "limitCps",
          limitType: "flow",
        },
        at: [2.4, 4],
        to: [["raised"], ["sign"]],
      },
      sign: widget("alarm sign", "alarm.vue", "view", { at: [3.4, 5] }),
      plot: plot("view", { at: [2.4, 2], to: [["drawn-low", "drawn-high"], []] }),
      "drawn-low": drawn("low", 1.5),
      "drawn-high": drawn("high", 2.5),
      raised: when("raised?", "alarm = true", { at: [3.4, 4], to: [["text"], []] }),
      text: change("in words", text, { at: [4.2, 4], to: [["notice"]] }),
      notice: toast("show the alarm", { at: [5.1, 4] }),
      ...errors(11),
    },
  });
}
