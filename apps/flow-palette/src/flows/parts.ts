// The nodes that several flows use, without their place or wires.
import { type Placed, widgetSource } from "./tab";

type Place = Pick<Placed, "at" | "to">;

/** Every flow has a simulator of its own, but all stand for one detector, and so share its calibration. */
export const simulated = (options: string): [string, string] => [
  "DPPKIT_DEVICE",
  `sim:?serial=10001&${options}`,
];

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
  // It moves only when a message says so, and so shows what is happening and not what was asked for.
  const follows = { passthru: false, decouple: true };
  return { type: "ui-switch", name: "", label, group, ...follows, ...values, ...look, ...place };
}

/** It sends its text on Enter. */
export function textField(label: string, group: string, place: Place, more = {}): Placed {
  const sends = { passthru: false, sendOnEnter: true, sendOnBlur: false, topic: "", topicType: "str" };
  return {
    type: "ui-text-input",
    name: "",
    label,
    mode: "text",
    group,
    width: 0,
    height: 0,
    ...sends,
    ...more,
    ...place,
  };
}

export interface NumberField {
  label: string;
  initial: number;
  min: number;
  max: number;
}

/**
 * A row of three nodes for each field, which keep a number in the flow's context. The field always shows that number.
 * It is a text field, because the dashboard's number field rewrites what is being typed.
 */
export function numberFields(
  fields: Record<string, NumberField>,
  group: string,
  firstRow: number,
): Record<string, Placed> {
  const rows = Object.entries(fields).map(([key, { label, initial, min, max }], index) => {
    const row = firstRow + index;
    const kept = `($exists($flowContext("${key}")) ? $flowContext("${key}") : ${initial})`;
    const values = {
      "msg.typed":
        "($text := $trim($string(payload)); $contains($text, /^\\d+(\\.\\d+)?$/) ? $number($text) : -1)",
      "msg.refusal": `typed >= ${min} and typed <= ${max} ? "" : "${label} takes a number from ${min} to ${max}, so it is unchanged."`,
      "msg.payload": `refusal ? ${kept} : typed`,
      [`flow.${key}`]: "payload",
    };
    return {
      [`${key}-restore`]: atStart("last value", kept, { at: [0, row], to: [[`${key}-keep`]] }),
      [`${key}-keep`]: change(`keep ${key}`, values, { at: [1, row], to: [[key, "refused"]] }),
      [key]: textField(label, group, { at: [2.2, row], to: [[`${key}-keep`]] }, { sendOnBlur: true }),
    };
  });
  return {
    ...Object.assign({}, ...rows),
    refused: when("refused?", 'refusal != ""', { at: [3.4, firstRow], to: [["why"], []] }),
    why: change("say why", { "msg.payload": "refusal" }, { at: [4.2, firstRow], to: [["toast"]] }),
  };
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

export function plot(group: string, place: Place, marking = false): Placed {
  return {
    type: "dppkit-view",
    name: "",
    version: 1,
    group,
    width: 0,
    height: 0,
    scale: "linear",
    marking,
    ...place,
  };
}

/** Names the peaks. A spectrum with no calibration, or no peaks yet, is no cause for a notice. */
export function naming(group: string, [column, row]: [number, number], to: string[]): Record<string, Placed> {
  const names = (confidence: string): string =>
    `$join([identified.found[confidence = "${confidence}"].name], ", ")`;
  const why = 'payload.calibration ? problems[-1].message : "Calibrate the detector to name its peaks."';
  return {
    identify: {
      type: "dppkit-identify",
      name: "",
      version: 1,
      at: [column, row],
      to: [[...to, "names"], []],
    },
    unnamed: {
      type: "catch",
      name: "shown as a figure",
      scope: ["identify"],
      uncaught: false,
      at: [column, row + 1],
      to: [[]],
    },
    ...tiles(
      "names",
      group,
      { Found: [`identified ? ${names("sure")} : (${why})`], Possible: [names("possible")] },
      [column + 1, row + 1],
    ),
  };
}

export function toast(name: string, place: Place): Placed {
  const look = { position: "top center", colorDefault: false, color: "#b3261e", displayTime: "10" };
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
      uncaught: true,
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
