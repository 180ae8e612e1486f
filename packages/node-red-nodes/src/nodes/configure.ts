import { type ConfigInput, formatProblem, parseConfig, type UnknownPolicy } from "@dppkit/config-dsl";
import { DppError, withSignals } from "@dppkit/core";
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

  async function apply(input: Input<typeof CONFIGURE>, signal: AbortSignal): Promise<void> {
    const detector = await device.get(signal);
    const config = await configFor(input);
    const { afterwards, ...options } = await input.settings(
      "save",
      "rampVPerS",
      "biasToleranceV",
      "afterwards",
    );
    const limits =
      afterwards === "settle" &&
      (await input.settings("settleToleranceK", "settleToleranceV", "settleTimeoutS"));
    indicator.show("blue", "configuring");
    const result = await detector.configure(config, { ...options, signal });
    for (const warning of result.warnings) node.warn(formatProblem(warning));
    if (limits) {
      indicator.show("blue", "settling");
      const { settleToleranceK: toleranceK, settleToleranceV: toleranceV, settleTimeoutS: timeoutS } = limits;
      await detector.settle({ toleranceK, toleranceV, timeoutS, signal });
    }
    if (result.warnings.length > 0) indicator.show("yellow", "warned");
    else indicator.show("green", result.saved ? "saved" : "configured");
    input.send("result", { payload: plain(result) });
  }

  async function read(input: Input<typeof CONFIGURE>): Promise<void> {
    const config = await (await device.get(closing)).readConfig({ signal: closing });
    indicator.show("green", "read");
    input.send("result", { payload: plain({ config }) });
  }

  const enqueue = inOrder((work: () => Promise<void>) => work());
  let sinceOff = new AbortController();

  return async (input) => {
    if (input.action === "read") return enqueue(() => read(input));
    const { signal } = sinceOff;
    if (input.action === "apply")
      return enqueue(() => withSignals([closing, signal], (either) => apply(input, either)));
    // Off waits for no earlier message, and none of those may raise the bias after it.
    sinceOff.abort(new DppError("usage", "BIAS_TURNED_OFF", "The bias was turned off before this was done."));
    sinceOff = new AbortController();
    await (await device.get(closing)).biasOff({ signal: closing });
    indicator.show("green", "biasOff");
    input.send("result", { payload: { config: { highVoltageV: "off" } } });
  };
});
