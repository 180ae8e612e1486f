import {
  button,
  change,
  device,
  errors,
  fromFlow,
  numberFields,
  plot,
  SPECTRUM_FIGURES,
  tiles,
  when,
  widget,
} from "./parts";
import { type FlowNode, tab } from "./tab";

const REGIONS = [
  { name: "Cr Kα", low: 5.2, high: 5.63, unit: "keV" },
  { name: "Fe Kα", low: 6.15, high: 6.66, unit: "keV" },
  { name: "Ni Kα", low: 7.27, high: 7.72, unit: "keV" },
];

export function spectrumFlow(): FlowNode[] {
  const fields = {
    timeS: { label: "Time (s)", initial: "60", min: 0.1, max: 1_000_000, step: 0.1 },
    // Only the simulator's gain is known beforehand.
    gainEv: {
      label: "eV per channel (0: unknown)",
      initial: '$env("DPPKIT_DEVICE") ? 0 : 19.58',
      min: 0,
      max: 100_000,
      step: 0.01,
    },
  };
  const download = {
    "msg.headers": `{"Content-Type": "application/octet-stream", "Content-Disposition": 'attachment; filename="' & file & '"'}`,
  };
  return tab({
    id: "spectrum",
    label: "Spectrum",
    info: "A live spectrum. Edit the ROI node for other lines, and put a configure node before acquire for other settings.",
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
      ...numberFields(fields, "control", 9),
      start: button("Start", "start", "control", { at: [0, 0], to: [["acquire"]] }),
      stop: button("Stop", "stop", "control", { at: [0, 1], to: [["acquire"]] }, "#5f6b76"),
      links: widget("download links", "downloads.vue", "control", { at: [4, 2] }),
      acquire: {
        type: "dppkit-acquire",
        name: "",
        version: 1,
        device: "detector",
        ...fromFlow("timeS"),
        at: [0.8, 0.5],
        to: [[], ["known"]],
      },
      known: when("gain known?", '$flowContext("gainEv") > 0', { at: [1.7, 0.5], to: [["peak"], ["keep"]] }),
      peak: change(
        "as a known peak",
        { "msg.points": '[{"channel": 1000, "energyKev": $flowContext("gainEv")}]' },
        { at: [2.7, 0], to: [["calibrate"]] },
      ),
      calibrate: { type: "dppkit-calibrate", name: "", version: 1, at: [3.6, 0], to: [["roi"]] },
      roi: { type: "dppkit-roi", name: "", version: 1, regions: REGIONS, at: [4.3, 0], to: [["keep"]] },
      keep: {
        type: "change",
        name: "keep the spectrum",
        rules: [{ t: "set", p: "spectrum", pt: "flow", to: "payload", tot: "msg" }],
        at: [1.7, 2.5],
        to: [["points", "figures", "slim"]],
      },
      ...plot("view", [3, 3]),
      ...tiles("figures", "view", SPECTRUM_FIGURES, [3, 4]),
      slim: change(
        "only the regions",
        { "msg.payload": "$exists(rois) ? rois : []" },
        { at: [3, 2], to: [["links", "table"]] },
      ),
      table: widget("regions", "regions.vue", "regions", { at: [4, 1.2] }),
      status: {
        type: "dppkit-status",
        name: "",
        version: 1,
        device: "detector",
        intervalS: "1",
        at: [1.7, 5.5],
        to: [["readings"], ["connection"]],
      },
      ...tiles(
        "connection",
        "health",
        {
          Address: ["payload.address"],
          Device: ['payload.model ? $uppercase(payload.model) & " " & payload.serialNumber : payload.reason'],
          State: ["payload.state"],
        },
        [3, 6],
      ),
      ...tiles(
        "readings",
        "health",
        {
          "High voltage": ["payload.highVoltageV", "V", 1],
          Detector: ["payload.detectorTemperatureK", "K", 1],
          Board: ["payload.boardTemperatureC", "°C"],
        },
        [3, 5],
      ),
      request: {
        type: "http in",
        name: "download",
        url: "/dppkit/spectrum/:format",
        method: "get",
        at: [0, 7.5],
        to: [["ready"]],
      },
      ready: when(
        "a spectrum?",
        '$exists($flowContext("spectrum")) and req.params.format in ["mca", "n42", "spe", "msa", "csv", "json", "svg"]',
        { at: [0.8, 7.5], to: [["recall"], ["missing"]] },
      ),
      recall: change(
        "the last one",
        {
          "msg.payload": '$flowContext("spectrum")',
          "msg.filename": '"spectrum-{date}-{time}." & req.params.format',
        },
        { at: [1.7, 7], to: [["write"]] },
      ),
      missing: change(
        "not found",
        {
          "msg.statusCode": "404",
          "msg.payload": '"There is no spectrum in that format. Measure one first."',
        },
        { at: [1.7, 8], to: [["response"]] },
      ),
      write: {
        type: "dppkit-file-out",
        name: "",
        version: 1,
        target: "payload",
        at: [2.6, 7],
        to: [["headers"]],
      },
      headers: change("as a download", download, { at: [3.5, 7], to: [["response"]] }),
      response: { type: "http response", name: "", statusCode: "", headers: {}, at: [4.3, 8] },
      ...errors(11),
    },
  });
}
