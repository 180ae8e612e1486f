import { MODEL_NAMES, MODELS, type Model } from "@dppkit/protocol";
import { addressOptions } from "@dppkit/simulator";
import { Option } from "commander";
import { usageError } from "../../options";

/** Beside `--serial-port`, a bare `--serial` would be ambiguous. */
const LONGER_NAMES: Record<string, string> = { serial: "serialNumber" };

/** Each option of a `sim:` address, of any model, with its flag. */
function flags(): { name: string; option: Option }[] {
  const all = MODELS.flatMap(addressOptions);
  const firsts = all.filter(({ name }, at) => all.findIndex((other) => other.name === name) === at);
  return firsts.map(({ name, summary }) => {
    const flag = (LONGER_NAMES[name] ?? name).replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    return { name, option: new Option(`--${flag} <value>`, summary) };
  });
}

export function addressFlags(): Option[] {
  return flags().map(({ option }) => option.helpGroup("The options of a sim: address:"));
}

/** The `sim:` address that the flags stand for. The simulator checks the values. */
export function addressOf(model: Model, values: Record<string, unknown>): string {
  const query = flags().flatMap(({ name, option }) => {
    const value = values[option.attributeName()];
    if (value === undefined) return [];
    if (!addressOptions(model).some((known) => known.name === name))
      throw usageError(
        `The ${MODEL_NAMES[model]} has no ${option.long}. Leave it out, or choose another --model.`,
      );
    return [`${name}=${String(value).replace(/[%&]/g, encodeURIComponent)}`];
  });
  return `sim:${model}${query.length > 0 ? "?" : ""}${query.join("&")}`;
}
