import { readFileSync } from "node:fs";

/** A node as a flow file holds it. */
export type FlowNode = { id: string; type: string } & Record<string, unknown>;

/** A node in a tab. `at` is its column and row, and `to` names the nodes that each output leads to. */
export type Placed = { type: string; at?: [number, number]; to?: string[][] } & Record<string, unknown>;

const UI = "dppkit-ui";
const THEME = "dppkit-theme";
/** The settings whose values name another node of the same tab. */
const REFERENCES = ["device", "group", "broker"];

/** What the pages share. Every flow file has a copy, and Node-RED merges them on import. */
export const SHARED: FlowNode[] = [
  {
    id: UI,
    type: "ui-base",
    name: "dppkit",
    path: "/dashboard",
    includeClientData: true,
    acceptsClientConfig: ["ui-control"],
    headerContent: "page",
    navigationStyle: "fixed",
    titleBarStyle: "default",
    showReconnectNotification: true,
    notificationDisplayTime: 1,
    showDisconnectNotification: true,
    allowInstall: false,
  },
  {
    id: THEME,
    type: "ui-theme",
    name: "dppkit",
    colors: {
      surface: "#15324a",
      primary: "#1769aa",
      bgPage: "#eef1f4",
      groupBg: "#ffffff",
      groupOutline: "#d5dbe1",
    },
    sizes: {
      density: "default",
      pagePadding: "12px",
      groupGap: "12px",
      groupBorderRadius: "6px",
      widgetGap: "12px",
    },
  },
];

export function widgetSource(file: string): string {
  return readFileSync(new URL(`../../widgets/${file}`, import.meta.url), "utf8");
}

export interface TabPlan {
  id: string;
  label: string;
  info: string;
  icon: string;
  order: number;
  /** Each variable of the tab: the variable of the process that sets it, and its value without that. */
  env: Record<string, [outer: string, fallback: string]>;
  /** The boxes of the page: their titles, and their widths out of 12. */
  groups: Record<string, [title: string, width: number]>;
  nodes: Record<string, Placed>;
}

/** One flow and its dashboard page. Widgets appear in the order in which they are given. */
export function tab({ id, label, info, icon, order, env, groups, nodes }: TabPlan): FlowNode[] {
  const z = `dppkit-${id}`;
  const idOf = (name: unknown): string => {
    if (!Object.hasOwn({ ...nodes, ...groups }, String(name)))
      throw new Error(`${label} has no node ${name}.`);
    return `${z}-${name}`;
  };
  const variables = Object.entries(env).map(([name, [outer, fallback]]) => ({
    name,
    value: `$env("${outer}") ? $env("${outer}") : "${fallback}"`,
    type: "jsonata",
  }));
  const page = { name: label, ui: UI, theme: THEME, path: `/${id}`, icon, layout: "grid", order };
  const breakpoints = [
    { name: "Default", px: 0, cols: 3 },
    { name: "Desktop", px: 900, cols: 12 },
  ];
  const shown = { className: "", visible: true, disabled: false };
  return [
    { id: z, type: "tab", label, info, env: variables },
    { id: `${z}-page`, type: "ui-page", ...page, breakpoints, ...shown },
    ...Object.entries(groups).map(([name, [title, width]], index) => ({
      ...{ id: idOf(name), type: "ui-group", name: title, page: `${z}-page`, width, height: 1 },
      ...{ order: index + 1, showTitle: true, groupType: "default", ...shown },
    })),
    ...Object.entries(nodes).map(([name, { at, to = [], ...node }], index) => ({
      id: idOf(name),
      z,
      ...node,
      ...Object.fromEntries(REFERENCES.filter((key) => at && node[key]).map((key) => [key, idOf(node[key])])),
      ...(Array.isArray(node.scope) && { scope: node.scope.map(idOf) }),
      ...(node.ui === true && { ui: UI }),
      ...((node.type.startsWith("ui-") || node.type === "dppkit-view") && { order: index + 1 }),
      ...(at && { x: 130 + at[0] * 200, y: 60 + at[1] * 60, wires: to.map((names) => names.map(idOf)) }),
    })),
  ];
}
