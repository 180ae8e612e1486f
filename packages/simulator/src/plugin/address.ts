import { DppError, MODELS, type Model } from "@dppkit/protocol";

export const USAGE = "sim:[MODEL][?OPTION=VALUE&…]";

/** What a `sim:` address says. */
export interface SimulatorAddress {
  /** Absent when the address leaves it open. */
  model?: Model;
  /** In the order of their names, so that two spellings of an address compare equal. */
  options: Map<string, string>;
}

export function invalidAddress(address: string, reason: string, cause?: unknown): DppError {
  return new DppError("usage", "INVALID_ADDRESS", `Cannot use ${address}: ${reason}`, { cause });
}

/** A path may hold `+` and a lone `%`, so this is less eager than a URL's decoding. */
function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export function parseAddress(address: string): SimulatorAddress {
  const [, name = "", query = ""] = /^sim:(?:\/\/)?([^?]*)\??(.*)$/is.exec(address) ?? [];
  const model = MODELS.find((known) => known === name.toLowerCase().replace("-", ""));
  if (!/^sim:/i.test(address)) throw invalidAddress(address, `write it as ${USAGE}.`);
  if (name && !model)
    throw invalidAddress(address, `there is no model "${name}". Use one of ${MODELS.join(", ")}.`);
  const options = new Map<string, string>();
  for (const pair of query.split("&").filter(Boolean).sort()) {
    const [, option = "", value] = /^([^=]*)(?:=(.+))?/s.exec(pair) ?? [];
    if (value === undefined)
      throw invalidAddress(address, `"${option}" has no value. Write ${option}=VALUE.`);
    if (options.has(option)) throw invalidAddress(address, `${option} is given twice. Keep one.`);
    options.set(option, unescaped(value));
  }
  return { model, options };
}

/** A number or a truth value, where the text spells one. Whatever takes it checks it. */
export function typedValue(text: string): string | number | boolean {
  if (text === "true" || text === "false") return text === "true";
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : text;
}
