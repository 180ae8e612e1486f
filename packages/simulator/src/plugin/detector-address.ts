import type { Clock } from "@dppkit/core";
import type { DetectorModel } from "@dppkit/protocol";
import { checkChoice, invalidArgument } from "../check";
import { SOURCE_NAMES, type Source } from "../physics/sources";
import { simulateDetector } from "../processor/detector";
import { MODEL_DEFAULTS } from "../processor/models";
import type { SimulatedDetector } from "../processor/types";
import { typedValue } from "./address";
import { ADDRESS_OPTIONS, addressOptions } from "./options";

/** `random`, or such as `longStatus,unreadable:MCAC+HVSE,coolerOffsetK:20`. */
function quirksOf(text: string | undefined): unknown {
  if (text === undefined || text === "random") return text;
  return Object.fromEntries(
    text.split(",").map((entry) => {
      const [, name = "", value = "true"] = /^([^:]*)(?::(.*))?$/s.exec(entry) ?? [];
      return [name, typedValue(value)];
    }),
  );
}

/** Reads a spectrum file, for `source=FILE`. */
export type SourceLoader = (path: string) => Source | Promise<Source>;

/** A device, and what has to be done before each connection to it. */
export interface Served<Device> {
  device: Device;
  prepare?(): Promise<void>;
}

export function serveDetector(
  model: DetectorModel,
  given: ReadonlyMap<string, string>,
  { clock, loadSource }: { clock: Clock; loadSource?: SourceLoader },
): Served<SimulatedDetector> {
  const parts = Object.keys(MODEL_DEFAULTS[model].hardware);
  const options: Record<string, unknown> = { firmware: given.get("firmware"), fpga: given.get("fpga") };
  const hardware: Record<string, unknown> = {};
  for (const [name, text] of given) {
    checkChoice(
      "An option",
      name,
      addressOptions(model).map((option) => option.name),
    );
    const option = ADDRESS_OPTIONS[name]?.passedAs;
    if (option) options[option] = typedValue(text);
    else if (parts.includes(name)) hardware[name] = typedValue(text);
  }
  options.quirks = quirksOf(given.get("quirks"));
  const path = given.get("source");
  const source = SOURCE_NAMES.find((name) => name === path?.toLowerCase());
  const device = simulateDetector({ ...options, model, hardware, clock, source });
  device.setPulseRate("aux2", typedValue(given.get("trigger") ?? "0") as number);
  if (source || path === undefined) return { device };
  if (!loadSource) {
    throw invalidArgument(
      `source must be one of ${SOURCE_NAMES.join(", ")}. To read files, pass loadSource to the plugin.`,
    );
  }

  let loaded = false;
  return {
    device,
    async prepare() {
      if (!loaded) device.setSource(await loadSource(path));
      loaded = true;
    },
  };
}
