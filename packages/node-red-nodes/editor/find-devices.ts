import { TUBE, typeOf } from "../src/declarations/nodes";
import type { FoundDevice } from "../src/declarations/routes";
import { ask } from "./ask";
import type { Form } from "./form";
import { type EditorNode, translate } from "./node-red";

function simulators(): FoundDevice[] {
  return [
    { address: "sim:", kind: "detector", title: translate("editor.simulatedDetector") },
    { address: "sim:minix2", kind: "tube", title: translate("editor.simulatedTube") },
  ];
}

function choose(form: Form, { address, kind }: FoundDevice): void {
  form.input("address").typedInput("type", "str");
  form.input("address").typedInput("value", address);
  if (kind) form.input("kind").val(kind);
  form.refresh();
}

function entryFor(form: Form, device: FoundDevice): JQuery {
  const { address, title, description, inUse, problem } = device;
  const remarks = [description, inUse && translate("editor.inUse"), problem].filter(Boolean).join(" · ");
  return $('<button type="button" class="dppkit-found">')
    .append($("<strong>").text(title ?? translate("editor.unidentified")), $("<code>").text(address))
    .append(remarks ? $('<span class="dppkit-about">').text(remarks) : [])
    .on("click", () => choose(form, device));
}

/** Adds the list of devices to the config node's dialog: the simulators, and what a search finds. */
export function addDeviceFinder(form: Form, node: EditorNode): void {
  const button = $('<button type="button" class="red-ui-button dppkit-find">').append(
    $('<i class="fa fa-search">'),
    document.createTextNode(` ${translate("editor.find")}`),
  );
  const outcome = $('<div class="dppkit-about" role="status">');
  const list = $('<div class="dppkit-devices">');
  const show = (found: FoundDevice[]): JQuery =>
    list.empty().append([...found, ...simulators()].map((device) => entryFor(form, device)));

  button.on("click", async () => {
    button.prop("disabled", true);
    outcome.text(translate("editor.searching"));
    try {
      const { devices, failures } = await ask("discover");
      show(devices);
      outcome.text(
        [translate(devices.length > 0 ? "editor.found" : "editor.foundNone"), ...failures].join("\n"),
      );
    } catch (error) {
      outcome.text((error as Error).message);
    } finally {
      button.prop("disabled", false);
    }
  });
  show([]);
  form.element.find(".dppkit-problems").after($('<div class="form-row">').append(button, outcome), list);

  const forTube = RED.editor.getEditStack().some(({ type }) => type === typeOf(TUBE));
  const tube = simulators().find(({ kind }) => kind === "tube");
  if (forTube && tube && !RED.nodes.node(node.id)) choose(form, tube);
}
