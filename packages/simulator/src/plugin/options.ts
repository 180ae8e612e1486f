import type { Model } from "@dppkit/protocol";
import { MODEL_DEFAULTS } from "../processor/models";
import type { DetectorSimulationOptions } from "../processor/types";

/** One `NAME=VALUE` that a `sim:` address takes. */
export interface AddressOption {
  name: string;
  summary: string;
}

interface Row {
  summary: string;
  of: "detector" | "tube" | "both";
  /** What `simulateDetector` calls it, if the value goes there as it stands. */
  passedAs?: keyof DetectorSimulationOptions;
}

// biome-ignore format: a table
export const ADDRESS_OPTIONS: Readonly<Record<string, Row>> = {
  variant: { of: "tube", summary: "the tube: 50kV10W, 50kV4W or 70kV10W" },
  rate: { of: "detector", passedAs: "rateCps", summary: "arrivals each second, before dead time (default: 10000)" },
  seed: { of: "both", passedAs: "seed", summary: "for the random numbers (default: 1)" },
  serial: { of: "both", passedAs: "serialNumber", summary: "the device's serial number" },
  configured: { of: "detector", passedAs: "configured", summary: "false starts it unconfigured, unbiased and warm" },
  ethernet: { of: "detector", passedAs: "ethernet", summary: "false leaves out the Ethernet controller" },
  presetJumper: { of: "detector", passedAs: "presetJumper", summary: "true wires AUX4 to AUX2 on a DP5G or TB-5" },
  fullChannel: { of: "detector", passedAs: "fullChannel", summary: "whether a channel wraps or holds at 24 bits" },
  source: { of: "detector", summary: "a spectrum file to draw the events from, or a built-in source such as cs137" },
  firmware: { of: "detector", summary: "such as 6.10.04" },
  fpga: { of: "detector", summary: "such as 7.07 (default: the one that came with the firmware)" },
  trigger: { of: "detector", summary: "pulses each second on AUX2" },
  quirks: { of: "detector", summary: "ways to depart from the guide, such as longStatus,coolerOffsetK:20, or random" },
  speed: { of: "both", summary: "how many times faster than real time its clock runs" },
  paired: { of: "detector", summary: "whether it counts only while a simulated tube in the same program is on" },
  offDays: { of: "tube", summary: "days since the tube last made X-rays" },
  watchdog: { of: "tube", summary: "false leaves the tube on when nobody polls it" },
  interlock: { of: "tube", summary: "the tube's interlock: closed, open or shorted" },
};

/** Every option that a `sim:` address takes for a model, with the parts that it can have. */
export function addressOptions(model: Model): AddressOption[] {
  const kind = model === "minix2" ? "tube" : "detector";
  const parts = model === "minix2" ? [] : Object.entries(MODEL_DEFAULTS[model].hardware);
  return [
    ...Object.entries(ADDRESS_OPTIONS)
      .filter(([, { of }]) => of === kind || of === "both")
      .map(([name, { summary }]) => ({ name, summary })),
    ...parts.map(([name, usual]) => ({ name, summary: `a part of the hardware, such as ${usual}` })),
  ];
}
