import {
  CONFIGURE,
  DEVICE,
  type Declaration,
  PALETTE,
  SETTINGS_VERSION,
  TUBE,
  typeOf,
} from "../src/declarations/nodes";
import { addFileCheck } from "./check-file";
import { configProblems, faultOf, problemsOf, versionFault } from "./checks";
import { addDeviceFinder } from "./find-devices";
import { Form, type Settings } from "./form";
import { type EditorNode, type NodeDefinition, type Property, translate } from "./node-red";

const COLORS = { device: "#8fc7e0", data: "#c5e0ec", tube: "#ffd54a" };

const openForms = new Map<string, Form>();

/** Node-RED also validates a node while its dialog is open, when the node itself is out of date. */
function currentSettings(node: EditorNode): Settings {
  const form = openForms.get(node.id);
  return form ? { version: node.version, ...form.settings } : node;
}

function propertiesOf(declaration: Declaration): Record<string, Property> {
  const checked = (value: unknown, check: (settings: Settings) => string | undefined): Property => ({
    value,
    validate(_value, _options) {
      return check(currentSettings(this)) ?? true;
    },
  });
  const properties: Record<string, Property> = {
    name: { value: "" },
    version: checked(SETTINGS_VERSION, versionFault),
  };
  if (declaration.device) {
    const filter = ({ kind = DEVICE.fields.kind.initial }: EditorNode): boolean =>
      kind === declaration.device;
    properties.device = { value: "", type: typeOf(DEVICE), required: true, filter };
  }
  if (declaration.widget) {
    const place = { order: { value: 0 }, width: { value: 0 }, height: { value: 8 } };
    Object.assign(properties, { group: { value: "", type: "ui-group", required: true }, ...place });
  }
  for (const [name, { initial, control }] of Object.entries(declaration.fields)) {
    properties[name] = checked(initial, (settings) => {
      const problems = control.kind === "commands" ? configProblems(settings) : [];
      return (
        faultOf(declaration, name, settings) ?? problems.find(({ severity }) => severity === "error")?.message
      );
    });
    if (control.kind === "typed") properties[`${name}Type`] = { value: control.literal };
  }
  return properties;
}

function dialogOf(declaration: Declaration): Omit<NodeDefinition, "category" | "label"> {
  function forget(this: EditorNode): void {
    openForms.delete(this.id);
  }
  return {
    defaults: propertiesOf(declaration),
    oneditprepare() {
      const form = new Form(declaration, this);
      openForms.set(this.id, form);
      form.onChange(() => form.showProblems(problemsOf(declaration, currentSettings(this))));
      if (declaration === DEVICE) addDeviceFinder(form, this);
      if (declaration === CONFIGURE) addFileCheck(form);
      // The dashboard brings this control, and may not be installed.
      if (declaration.widget)
        form.input("size").elementSizer?.({
          width: "#node-input-width",
          height: "#node-input-height",
          group: "#node-input-group",
        });
      form.refresh();
    },
    oneditsave() {
      openForms.get(this.id)?.saveLists(this);
      forget.call(this);
    },
    oneditcancel: forget,
    oneditdelete: forget,
  };
}

RED.nodes.registerType(typeOf(DEVICE), {
  ...dialogOf(DEVICE),
  category: "config",
  label() {
    const address = String(this.address ?? DEVICE.fields.address.initial);
    return this.name || (this.addressType === "env" ? `$${address}` : address);
  },
});

for (const declaration of PALETTE) {
  const { name, device, outputs } = declaration;
  RED.nodes.registerType(typeOf(declaration), {
    ...dialogOf(declaration),
    category: "dppkit",
    color: COLORS[declaration === TUBE ? "tube" : device ? "device" : "data"],
    icon: `${typeOf(declaration)}.svg`,
    inputs: 1,
    outputs: outputs.length,
    paletteLabel: () => translate(`${name}.name`),
    outputLabels: (index) => translate(`${name}.outputs.${outputs[index]}`),
    label() {
      return this.name || translate(`${name}.name`);
    },
    labelStyle() {
      return this.name ? "node_label_italic" : "";
    },
  });
}
