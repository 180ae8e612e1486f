// Users' flows store these names. Add to them, but never rename one or change what it means.
import { DETECTOR_MODELS } from "@dppkit/protocol";
import { choice, commands, type Fields, fixed, flag, number, onlyIf, optional, rows, text } from "./fields";

/** Saved with every node. Raise it when a later release writes settings that this one would misread. */
export const SETTINGS_VERSION = 1;

/** A node as the runtime and the editor both know it. Its texts are in `locales/`, under its name. */
export interface Declaration {
  readonly name: string;
  /** The kind of device that it needs, if any. */
  readonly device?: "detector" | "tube";
  /** What `msg.action` can ask of it. */
  readonly actions?: readonly string[];
  /** What a message that names no action means. Without this, such a message is refused. */
  readonly defaultAction?: string;
  /** It is a widget of Dashboard 2, and so belongs to a group. */
  readonly widget?: boolean;
  readonly outputs: readonly string[];
  readonly fields: Fields;
}

export function typeOf({ name }: Pick<Declaration, "name">): string {
  return `dppkit-${name}`;
}

/** Node-RED binds a setting to the element with this id. */
export function inputId(declaration: Declaration, setting: string): string {
  return `node-${declaration === DEVICE ? "config-" : ""}input-${setting}`;
}

const seconds = (initial?: number): ReturnType<typeof number> => number({ initial, unit: "s", above: 0 });

export const DEVICE = {
  name: "device",
  outputs: [],
  fields: {
    kind: fixed(choice("detector", "tube")),
    address: fixed(text("sim:")),
    treatAs: fixed(onlyIf("kind", "detector", choice("refuse", ...DETECTOR_MODELS))),
  },
} as const satisfies Declaration;

export const STATUS = {
  name: "status",
  device: "detector",
  outputs: ["status", "connection"],
  fields: { intervalS: fixed(optional(number({ unit: "s", min: 0.1 }))) },
} as const satisfies Declaration;

export const CONFIGURE = {
  name: "configure",
  device: "detector",
  actions: ["apply", "read", "biasOff"],
  defaultAction: "apply",
  outputs: ["result"],
  fields: {
    source: fixed(choice("form", "file", "payload")),
    /** What the editor checks against. A running node checks against the device itself. */
    model: fixed(choice(...DETECTOR_MODELS)),
    settings: onlyIf("source", "form", commands()),
    scas: onlyIf(
      "source",
      "form",
      rows({
        index: number({ whole: true, min: 1 }),
        lowChannel: number({ whole: true, min: 0 }),
        highChannel: number({ whole: true, min: 0 }),
        output: choice("off", "high", "low"),
      }),
    ),
    configFile: onlyIf("source", "file", text()),
    unknown: fixed(choice("refuse", "skip", "send")),
    rampVPerS: optional(number({ unit: "V/s", above: 0 })),
    biasToleranceV: fixed(optional(number({ unit: "V", above: 0 }))),
    afterwards: fixed(choice("goOn", "settle")),
    settleToleranceK: onlyIf("afterwards", "settle", optional(number({ unit: "K", above: 0 }))),
    settleToleranceV: onlyIf("afterwards", "settle", optional(number({ unit: "V", above: 0 }))),
    settleTimeoutS: onlyIf("afterwards", "settle", optional(seconds())),
    save: fixed(flag()),
  },
} as const satisfies Declaration;

export const ACQUIRE = {
  name: "acquire",
  device: "detector",
  actions: ["start", "stop", "read", "pause", "resume"],
  defaultAction: "start",
  outputs: ["result", "live", "state"],
  fields: {
    timeS: optional(seconds(10)),
    realTimeS: optional(seconds()),
    liveTimeS: optional(seconds()),
    presetCounts: optional(number({ whole: true, min: 1 })),
    repeat: number({ initial: 1, whole: true, min: 0 }),
    gapless: flag(),
    liveIntervalS: optional(number({ initial: 0.5, unit: "s", min: 0.1 })),
    autoStart: fixed(flag()),
    retry: fixed(flag()),
  },
} as const satisfies Declaration;

export const CALIBRATE = {
  name: "calibrate",
  outputs: ["spectrum"],
  fields: {
    source: fixed(choice("points", "file", "named", "detector")),
    points: onlyIf("source", "points", rows({ channel: number({ min: 0 }), energyKev: number() })),
    fit: onlyIf("source", "points", choice("linear", "quadratic")),
    calibrationFile: onlyIf("source", "file", text()),
    names: onlyIf("source", "named", text()),
    keep: fixed(flag()),
  },
} as const satisfies Declaration;

export const ROI = {
  name: "roi",
  outputs: ["spectrum", "row"],
  fields: {
    regions: rows({ name: optional(text()), low: number(), high: number(), unit: choice("channel", "keV") }),
    backgroundChannels: optional(number({ whole: true, min: 1 })),
  },
} as const satisfies Declaration;

const KIND = choice("auto", "xrf", "gamma");

export const IDENTIFY = {
  name: "identify",
  outputs: ["spectrum", "row"],
  fields: { kind: fixed(KIND) },
} as const satisfies Declaration;

export const FIT = {
  name: "fit",
  outputs: ["spectrum", "row"],
  fields: { names: optional(text()), standard: fixed(optional(text())) },
} as const satisfies Declaration;

export const ALARM = {
  name: "alarm",
  outputs: ["change", "state"],
  fields: { quantity: text(), limit: number({ unit: "/s" }), timeoutS: fixed(optional(seconds())) },
} as const satisfies Declaration;

export const SUM = {
  name: "sum",
  actions: ["add", "flush", "reset"],
  defaultAction: "add",
  outputs: ["spectrum"],
  fields: { count: optional(number({ whole: true, min: 1 })) },
} as const satisfies Declaration;

export const SUBTRACT = {
  name: "subtract",
  actions: ["subtract", "background"],
  defaultAction: "subtract",
  outputs: ["spectrum"],
  fields: { backgroundFile: optional(text()) },
} as const satisfies Declaration;

export const REBIN = {
  name: "rebin",
  outputs: ["spectrum"],
  fields: { factor: number({ initial: 2, whole: true, min: 1 }) },
} as const satisfies Declaration;

export const ARCHIVE_OUT = {
  name: "archive-out",
  outputs: ["stored"],
  fields: { folder: fixed(text("archive")), sealAfterS: fixed(optional(seconds())) },
} as const satisfies Declaration;

export const ARCHIVE_IN = {
  name: "archive-in",
  outputs: ["answer"],
  fields: {
    folder: fixed(text("archive")),
    query: fixed(choice("trend", "sum", "list")),
    from: optional(text()),
    to: optional(text()),
    serialNumber: optional(number({ whole: true, min: 0 })),
    everyS: onlyIf("query", "trend", optional(seconds())),
    windows: onlyIf("query", "trend", optional(text())),
  },
} as const satisfies Declaration;

export const VIEW = {
  name: "view",
  widget: true,
  outputs: ["regions", "points"],
  fields: { scale: fixed(choice("linear", "log")), marking: fixed(flag()) },
} as const satisfies Declaration;

export const CHART = {
  name: "chart",
  actions: ["draw", "redraw"],
  defaultAction: "draw",
  outputs: ["points"],
  fields: {
    xAxis: choice("auto", "channel"),
    yScale: choice("linear", "log"),
    xMin: optional(number()),
    xMax: optional(number()),
    maxPoints: optional(number({ initial: 1024, whole: true, min: 2 })),
  },
} as const satisfies Declaration;

export const FILE_IN = {
  name: "file-in",
  outputs: ["spectrum"],
  fields: {
    source: fixed(choice("file", "payload")),
    folder: onlyIf("source", "file", fixed(optional(text()))),
    filename: onlyIf("source", "file", text()),
  },
} as const satisfies Declaration;

export const FILE_OUT = {
  name: "file-out",
  outputs: ["written"],
  fields: {
    target: fixed(choice("file", "payload")),
    folder: onlyIf("target", "file", fixed(optional(text()))),
    filename: text("spectrum-{date}-{time}.mca"),
    ifExists: onlyIf("target", "file", fixed(choice("number", "fail", "replace"))),
  },
} as const satisfies Declaration;

export const SCOPE = {
  name: "scope",
  device: "detector",
  outputs: ["trace"],
  fields: { timeoutS: seconds(5) },
} as const satisfies Declaration;

export const SCA = {
  name: "sca",
  device: "detector",
  outputs: ["counts"],
  fields: { timeS: seconds(1) },
} as const satisfies Declaration;

export const LIST_MODE = {
  name: "listmode",
  device: "detector",
  actions: ["start", "stop"],
  defaultAction: "start",
  outputs: ["result", "live", "rate", "events"],
  fields: {
    timeS: optional(seconds(10)),
    liveIntervalS: number({ initial: 0.5, unit: "s", min: 0.1 }),
    binS: number({ initial: 0.1, unit: "s", min: 0.001 }),
    channels: optional(number({ whole: true, min: 1 })),
    folder: fixed(optional(text())),
    filename: optional(text()),
    polling: fixed(choice("thread", "shared")),
    batches: fixed(flag()),
  },
} as const satisfies Declaration;

export const TUBE = {
  name: "tube",
  device: "tube",
  actions: ["on", "off", "warmup"],
  outputs: ["on", "off", "state"],
  fields: {
    voltageKv: number({ initial: 30, unit: "kV", above: 0 }),
    currentUa: number({ initial: 20, unit: "µA", above: 0 }),
    onTimeS: optional(seconds()),
    beeper: flag(),
    maxTimeS: fixed(seconds(60)),
    maxWarmupS: fixed(optional(seconds())),
    armed: fixed(flag()),
    /** Lets a flow be handed out armed, and still do nothing to a real tube. */
    simulatorOnly: fixed(flag()),
  },
} as const satisfies Declaration;

/** The nodes of the palette, in its order. */
export const PALETTE: readonly Declaration[] = [
  ...[STATUS, CONFIGURE, ACQUIRE, VIEW, CALIBRATE, IDENTIFY, FIT, ROI, ALARM, SUM, SUBTRACT, REBIN, CHART],
  ...[FILE_IN, FILE_OUT, ARCHIVE_OUT, ARCHIVE_IN, SCOPE, SCA, LIST_MODE, TUBE],
];
