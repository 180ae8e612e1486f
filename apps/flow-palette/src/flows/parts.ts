// The nodes that several flows use, without their place or wires.
import { type Placed, widgetSource } from "./tab";

type Place = Pick<Placed, "at" | "to">;

export function device(variable: string, kind: "detector" | "tube" = "detector"): Placed {
  return { type: "dppkit-device", name: kind, version: 1, kind, address: variable, addressType: "env" };
}

/** A setting of a dppkit node that is read from the flow's context. */
export function fromFlow(setting: string): Record<string, string> {
  return { [setting]: setting, [`${setting}Type`]: "flow" };
}

/** A Change node. Each key is `msg.…` or `flow.…`, and each value a JSONata expression. */
export function change(name: string, values: Record<string, string>, place: Place): Placed {
  const rules = Object.entries(values).map(([target, to]) => {
    const [pt, ...path] = target.split(".");
    return { t: "set", p: path.join("."), pt, to, tot: "jsonata" };
  });
  return { type: "change", name, rules, ...place };
}

/** A Switch node. Its first output is for a true JSONata expression, and its second for the rest. */
export function when(name: string, condition: string, place: Place): Placed {
  const rules = [{ t: "true" }, { t: "else" }];
  return {
    type: "switch",
    name,
    property: condition,
    propertyType: "jsonata",
    rules,
    checkall: "false",
    outputs: 2,
    ...place,
  };
}

/** Sends a JSONata expression's value once, as the flow starts. */
export function atStart(name: string, payload: string, place: Place): Placed {
  const timing = { once: true, onceDelay: 0.2, repeat: "", crontab: "" };
  return {
    type: "inject",
    name,
    props: [{ p: "payload" }],
    payload,
    payloadType: "jsonata",
    ...timing,
    ...place,
  };
}

export function widget(name: string, file: string, group: string, place: Place): Placed {
  const behavior = { templateScope: "local", storeOutMessages: true, passthru: false, resendOnRefresh: true };
  return {
    type: "ui-template",
    name,
    group,
    width: 0,
    height: 0,
    format: widgetSource(file),
    ...behavior,
    ...place,
  };
}

export function button(
  label: string,
  payload: string,
  group: string,
  place: Place,
  buttonColor = "",
): Placed {
  const sends = { payload, payloadType: "str", topic: "", topicType: "str", enableClick: true };
  return {
    type: "ui-button",
    name: "",
    label,
    group,
    width: 0,
    height: 0,
    icon: "",
    buttonColor,
    ...sends,
    ...place,
  };
}

export function toggle(label: string, group: string, place: Place): Placed {
  const values = { onvalue: "true", onvalueType: "bool", offvalue: "false", offvalueType: "bool" };
  const look = {
    width: 0,
    height: 0,
    layout: "row-spread",
    clickableArea: "line",
    topic: "",
    topicType: "str",
  };
  return { type: "ui-switch", name: "", label, group, passthru: true, ...values, ...look, ...place };
}

export interface NumberField {
  label: string;
  /** A JSONata expression. */
  initial: string;
  min: number;
  max: number;
  step?: number;
}

/** A row of three nodes for each field, which keep a number on the page and in the flow's context. */
export function numberFields(
  fields: Record<string, NumberField>,
  group: string,
  firstRow: number,
): Record<string, Placed> {
  const rows = Object.entries(fields).map(([key, { initial, step = 1, ...field }], index) => {
    const row = firstRow + index;
    const kept = `$flowContext("${key}")`;
    const sends = { passthru: true, sendOnBlur: true, sendOnEnter: true, topic: "", topicType: "str" };
    const input = { type: "ui-number-input", name: "", group, width: 0, height: 0, step, spinner: "none" };
    return {
      [`${key}-restore`]: atStart("last value", `$exists(${kept}) ? ${kept} : ${initial}`, {
        at: [0, row],
        to: [[key]],
      }),
      [key]: { ...input, ...field, ...sends, at: [1.1, row], to: [[`${key}-keep`]] },
      [`${key}-keep`]: change(`keep ${key}`, { [`flow.${key}`]: "payload" }, { at: [2.3, row] }),
    };
  });
  return Object.assign({}, ...rows);
}

/** The two nodes that show figures as tiles. Each figure is a JSONata expression, a unit and its decimals. */
export function tiles(
  id: string,
  group: string,
  figures: Record<string, [value: string, unit?: string, digits?: number]>,
  [column, row]: [number, number],
): Record<string, Placed> {
  const list = Object.entries(figures).map(
    ([label, [value, unit = "", digits = 0]]) =>
      `  {"label": "${label}", "value": ${value}, "unit": "${unit}", "digits": ${digits}}`,
  );
  const values = { "msg.payload": `[\n${list.join(",\n")}\n]` };
  return {
    [id]: change("pick figures", values, { at: [column, row], to: [[`${id}-tiles`]] }),
    [`${id}-tiles`]: widget("figures", "tiles.vue", group, { at: [column + 1, row] }),
  };
}

/** The two nodes that draw a spectrum. Every channel goes to the browser, which zooms by itself. */
export function plot(group: string, [column, row]: [number, number]): Record<string, Placed> {
  return {
    points: { type: "dppkit-chart", name: "", version: 1, maxPoints: "", at: [column, row], to: [["plot"]] },
    plot: widget("spectrum", "spectrum.vue", group, { at: [column + 1, row] }),
  };
}

export function toast(name: string, place: Place): Placed {
  const look = { position: "bottom center", colorDefault: false, color: "#b3261e", displayTime: "10" };
  const buttons = { showCountdown: false, allowDismiss: true, dismissText: "Close", allowConfirm: false };
  return { type: "ui-notification", name, ui: true, raw: false, outputs: 1, ...look, ...buttons, ...place };
}

/** A row of nodes that show every error of the tab, and pass it to the nodes named. */
export function errors(row: number, also: string[] = []): Record<string, Placed> {
  const text = { "msg.payload": '$replace(error.message, /^[A-Za-z]*Error: /, "")' };
  return {
    catch: {
      type: "catch",
      name: "errors",
      scope: null,
      uncaught: false,
      at: [0, row],
      to: [["error", ...also]],
    },
    error: change("its message", text, { at: [1.1, row], to: [["toast"]] }),
    toast: toast("show the error", { at: [2.3, row] }),
  };
}

/** The figures of a spectrum's message that every page shows. */
export const SPECTRUM_FIGURES: Parameters<typeof tiles>[2] = {
  Counts: ["summary.totalCounts"],
  "Live time": ["summary.liveTimeS", "s", 1],
  "Input rate": ["summary.inputRateCps", "/s"],
  "Output rate": ["summary.outputRateCps", "/s"],
  "Dead time": ["summary.deadTimeFraction * 100", "%", 1],
};
