import { type ConfigInput, formatProblem, parseConfig, type UnknownPolicy } from "@dppkit/config-dsl";
import { DppError } from "@dppkit/core";
import { isRecord } from "../declarations/fields";
import { CONFIGURE } from "../declarations/nodes";
import { policyOf, readConfigFile } from "../files/read";
import { defineNode, type Input } from "../runtime/define";
import { inOrder } from "../runtime/in-order";
import { plain } from "../runtime/spectra";

/** Whatever an object holds, the detector checks it before it sends anything. */
function configIn(payload: unknown, unknown?: UnknownPolicy): ConfigInput {
  if (typeof payload === "string" || payload instanceof Uint8Array) return parseConfig(payload, { unknown });
  if (isRecord(payload)) return payload;
  const message = "msg.payload must be an object of settings, or the content of a configuration file.";
  throw new DppError("usage", "INVALID_CONFIG", message);
}

export const configure = defineNode(CONFIGURE, ({ RED, node, device, closing, indicator }) => {
  async function configFor({ msg, settings }: Input<typeof CONFIGURE>): Promise<ConfigInput> {
    const { source } = await settings("source");
    const unknown = policyOf((await settings("unknown")).unknown);
    if (source === "payload") return configIn(msg.payload, unknown);
    if (source === "file") return readConfigFile(RED, (await settings("configFile")).configFile, unknown);
    const form = await settings("settings", "scas");
    return form.scas.length > 0 ? { ...form.settings, scas: form.scas } : form.settings;
  }

  return inOrder(async (input) => {
    const detector = await device.get(closing);
    if (input.action === "read") {
      const config = await detector.readConfig({ signal: closing });
      indicator.show("green", "read");
      return input.send("result", { payload: plain({ config }) });
    }
    const config = await configFor(input);
    const options = await input.settings("save", "rampVPerS");
    indicator.show("blue", "configuring");
    const result = await detector.configure(config, { ...options, signal: closing });
    for (const warning of result.warnings) node.warn(formatProblem(warning));
    if (result.warnings.length > 0) indicator.show("yellow", "warned");
    else indicator.show("green", result.saved ? "saved" : "configured");
    input.send("result", { payload: plain(result) });
  });
});
