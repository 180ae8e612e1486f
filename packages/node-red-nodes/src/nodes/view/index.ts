import { join } from "node:path";
import { isRecord } from "../../declarations/fields";
import { typeOf, VIEW } from "../../declarations/nodes";
import { Indicator } from "../../runtime/indicator";
import type { Message, Red, RedNode, Saved } from "../../runtime/node-red";
import { assertKnownVersion, invalidSetting } from "../../runtime/settings";
import { spectrumIn } from "../../runtime/spectra";
import { WIDGET_FILE } from "./files";

/** What the nodes use of a group of Dashboard 2. */
interface Group extends RedNode {
  register(node: RedNode, config: Saved, events: unknown): void;
  getBase(): { stores: { data: Store } };
}

/** Holds what a widget shows, for a page that opens later. It outlasts a deploy, as the open pages do. */
interface Store {
  get(id: string): Message | undefined;
  save(base: unknown, node: RedNode, msg: Message): void;
}

/** The dashboard merges each message into the one before, so what a spectrum lacks must be struck out. */
const OF_A_SPECTRUM = ["payload", "summary", "run", "identified", "fitted"];
const OF_THE_DASHBOARD = ["enabled", "visible", "class", "_client"];

/**
 * The dashboard loads widgets only from packages with a name of its own form, and the other nodes must work without
 * it. So this one registers as a template, which fetches its script.
 */
function templateFor(options: object): string {
  const literal = (value: unknown): string => JSON.stringify(value).replaceAll("<", "\\u003c");
  return `<template><div ref="holder" style="height: 100%; min-height: 340px"></div></template>
<script>
export default {
  watch: { msg() { this.$refs.holder.show?.(Vue.toRaw(this.msg)); } },
  mounted() {
    const script = Object.assign(document.createElement("script"), { src: "${WIDGET_FILE}" });
    const mount = () => {
      const holder = this.$refs.holder;
      if (!holder) return;
      holder.show = dppkitView.mount(holder, ${literal(options)}, (marked) => this.$socket.emit("widget-action", this.id, { marked }));
      holder.show(Vue.toRaw(this.msg));
    };
    if (window.dppkitView) mount();
    else document.head.append(Object.assign(script, { onload: mount }));
  },
};
</script>`;
}

function attach(RED: Red, node: RedNode, saved: Saved): void {
  assertKnownVersion(saved);
  const group = RED.nodes.getNode(String(saved.group)) as Group | undefined;
  if (group?.type !== "ui-group")
    throw invalidSetting(
      "No group is chosen. Install @flowfuse/node-red-dashboard, and choose one of its groups.",
    );
  const base = group.getBase();

  /** What the user has marked goes out with the spectrum on show, ready for a ROI or a calibrate node. */
  function output(marked: Record<string, unknown>): (Message | null)[] {
    const shown = base.stores.data.get(node.id);
    // Without its own regions, a spectrum cannot bring back one that was deleted.
    const { rois, ...withoutRois } = Object(shown?.payload);
    const about = RED.util.cloneMessage({
      payload: marked.regions && shown?.payload ? withoutRois : shown?.payload,
      summary: shown?.summary ?? undefined,
      run: shown?.run ?? undefined,
    });
    return VIEW.outputs.map((name) =>
      Array.isArray(marked[name]) ? { ...about, topic: name, [name]: marked[name] } : null,
    );
  }

  const format = templateFor({
    scale: saved.scale === "log" ? "log" : "linear",
    marking: saved.marking === true,
  });
  group.register(
    node,
    { ...saved, type: "ui-template", templateScope: "local", format, passthru: false },
    {
      onAction: true,
      beforeSend(msg: Message) {
        if (isRecord(msg.marked)) return output(msg.marked);
        const controls = OF_THE_DASHBOARD.flatMap((name) => (name in msg ? [[name, msg[name]]] : []));
        const isControlOnly = msg.payload === undefined && controls.some(([name]) => name !== "_client");
        if (!isControlOnly && msg.payload !== null) spectrumIn(msg);
        const source = isControlOnly ? (base.stores.data.get(node.id) ?? {}) : msg;
        return Object.fromEntries([
          ...OF_A_SPECTRUM.map((name) => [name, source[name] ?? null]),
          ...controls,
        ]);
      },
      onInput: (msg: Message) => base.stores.data.save(base, node, msg),
    },
  );
}

export function view(RED: Red): void {
  // Beside any page, so that it is found whatever the dashboard's path is, and behind a proxy.
  RED.httpNode?.get(new RegExp(`/${WIDGET_FILE}$`), (_, response) =>
    response.sendFile(join(__dirname, WIDGET_FILE), { dotfiles: "allow" }),
  );
  RED.nodes.registerType(typeOf(VIEW), function (saved) {
    RED.nodes.createNode(this, saved);
    try {
      attach(RED, this, saved);
    } catch (error) {
      new Indicator(RED, this).fail(error);
      this.error(error);
    }
  });
}
