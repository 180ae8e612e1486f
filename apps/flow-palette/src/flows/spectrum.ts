import { downloads } from "./downloads";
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
  textField,
  tiles,
  when,
  widget,
} from "./parts";
import { type FlowNode, type Placed, tab } from "./tab";

const GREY = "#5f6b76";

/** Both ways to calibrate keep the result for every flow, and send the spectrum on show round again. */
function calibrating(row: number): Record<string, Placed> {
  const node = { type: "dppkit-calibrate", name: "", version: 1, keep: true, to: [["marked"]] };
  const recall = {
    "msg.names": "payload",
    "msg.payload": '$flowContext("spectrum")',
    "msg.summary": '$flowContext("summary")',
  };
  const none = { "msg.payload": '"Measure a known sample or source first. Then name it here."' };
  return {
    known: textField(
      "Calibrate: what is on show?",
      "control",
      { at: [0.1, row], to: [["any"]] },
      {
        tooltip: "Type its elements or nuclides, such as Cu, Zn or Cs-137, and press Enter.",
      },
    ),
    any: when("a spectrum?", '$exists($flowContext("spectrum"))', {
      at: [1.3, row],
      to: [["shown"], ["none"]],
    }),
    shown: change("the one on show", recall, { at: [2.3, row], to: [["by-names"]] }),
    none: change("say so", none, { at: [2.3, row + 1], to: [["toast"]] }),
    "by-names": { ...node, source: "named", names: "names", namesType: "msg", at: [3.3, row] },
    "by-points": { ...node, source: "points", at: [3.3, row + 1] },
  };
}

/** The readings and the common settings. Neither is shown while the device is away. */
function health(row: number): Record<string, Placed> {
  const configure = { type: "dppkit-configure", name: "", version: 1, device: "detector", source: "payload" };
  return {
    status: {
      type: "dppkit-status",
      name: "",
      version: 1,
      device: "detector",
      intervalS: "1",
      at: [0, row],
      to: [["readings"], ["connection", "readings", "online"]],
    },
    ...tiles(
      "connection",
      "health",
      {
        Address: ["payload.address"],
        Device: ['payload.model ? $uppercase(payload.model) & " " & payload.serialNumber : payload.reason'],
        State: ["payload.state"],
      },
      [1.2, row + 1],
    ),
    ...tiles(
      "readings",
      "health",
      {
        "High voltage": ["payload.highVoltageV", "V", 1],
        Detector: ["payload.detectorTemperatureK", "K", 1],
        Board: ["payload.boardTemperatureC", "°C"],
      },
      [1.2, row],
    ),
    online: when("online?", 'payload.state != "offline"', { at: [0, row + 2], to: [["ask"], ["settings"]] }),
    ask: change("read", { "msg.action": '"read"' }, { at: [0.8, row + 2], to: [["read"]] }),
    read: { ...configure, at: [1.6, row + 2], to: [["settings"]] },
    settings: widget("settings", "settings.vue", "health", { at: [2.5, row + 2], to: [["apply"]] }),
    apply: { ...configure, at: [3.4, row + 2], to: [["ask"]] },
  };
}

export function spectrumFlow(): FlowNode[] {
  const fields = { timeS: { label: "Time (s)", initial: 60, min: 0.1, max: 1_000_000 } };
  const control = (label: string, row: number, color = ""): Placed =>
    button(label, label.toLowerCase(), "control", { at: [0, row], to: [["acquire"]] }, color);
  const copy = (to: string, from: string): object => ({ t: "set", p: to, pt: "flow", to: from, tot: "msg" });
  return tab({
    id: "spectrum",
    label: "Spectrum",
    info: "A live spectrum with named peaks. A calibration that is made here is kept for the detector, and every flow uses it.",
    icon: "chart-bell-curve",
    order: 1,
    env: { DETECTOR: ["DPPKIT_DEVICE", "sim:"] },
    groups: {
      view: ["Spectrum", 9],
      control: ["Measurement", 3],
      regions: ["Regions", 7],
      health: ["Device", 5],
    },
    nodes: {
      detector: device("DETECTOR"),
      ...numberFields(fields, "control", 16),
      start: control("Start", 0),
      pause: control("Pause", 1, GREY),
      resume: control("Resume", 2, GREY),
      stop: control("Stop", 3, GREY),
      acquire: {
        type: "dppkit-acquire",
        name: "",
        version: 1,
        device: "detector",
        ...fromFlow("timeS"),
        at: [0.8, 1],
        to: [[], ["marked"], ["run"]],
      },
      run: widget("state", "run.vue", "control", { at: [1.6, 2.5] }),
      marked: change(
        "the regions",
        { "msg.regions": '[$flowContext("regions")]' },
        { at: [1.6, 0], to: [["roi"]] },
      ),
      roi: {
        type: "dppkit-roi",
        name: "",
        version: 1,
        at: [1.6, 1],
        to: [["keep"], []],
      },
      keep: {
        type: "change",
        name: "keep the spectrum",
        rules: [copy("spectrum", "payload"), copy("summary", "summary")],
        at: [2.5, 1],
        to: [["identify", "figures", "slim"]],
      },
      plot: plot("view", { at: [4.4, 0], to: [["drawn"], ["by-points"]] }, true),
      drawn: change("keep the regions", { "flow.regions": "regions" }, { at: [5.4, 0], to: [["marked"]] }),
      ...tiles("figures", "view", SPECTRUM_FIGURES, [3.5, 2]),
      ...naming("view", [3.5, 0], ["plot"]),
      slim: change("only the regions", { "msg.payload": "rois" }, { at: [3.5, 3], to: [["links", "table"]] }),
      table: widget("regions", "regions.vue", "regions", { at: [4.5, 3] }),
      ...calibrating(6),
      upload: {
        ...{
          type: "ui-file-input",
          name: "",
          label: "Open a spectrum file",
          group: "view",
          width: 0,
          height: 0,
        },
        ...{ icon: "folder-open", accept: "", topic: "", topicType: "str" },
        at: [0, 5],
        to: [["named"]],
      },
      named: change("its name", { "msg.file": "file.name" }, { at: [1.1, 5], to: [["open"]] }),
      open: {
        type: "dppkit-file-in",
        name: "",
        version: 1,
        source: "payload",
        at: [2, 5],
        to: [["marked"]],
      },
      links: widget("download links", "downloads.vue", "control", { at: [4.6, 4] }),
      ...health(9),
      ...downloads(13),
      ...errors(17),
    },
  });
}
