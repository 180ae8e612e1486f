import {
  DETECTOR_MODELS,
  type DetectorHardware,
  type DetectorModel,
  MODEL_NAMES,
  versionAtLeast,
} from "@dppkit/protocol";
import { checkChoice, checkInteger, checkNumber, invalidArgument } from "../check";
import { deviceOptions } from "../device/device";
import { fpgaFor, HPGE_DEFAULTS, MODEL_DEFAULTS } from "./models";
import { type ChosenQuirks, chooseQuirks } from "./quirks";
import type { DetectorSimulationOptions } from "./types";

/** The options, checked and with their defaults. */
export type Specification = Required<Omit<DetectorSimulationOptions, "quirks">> & {
  quirks: ChosenQuirks;
  /** The gain at which a source spans the full scale. */
  storedGain: number;
};

export const MAX_RATE_CPS = 10_000_000;
const DEFAULT_RATE_CPS = 10_000;
/** The vendor's software takes a set top bit for "no serial number". */
const MAX_SERIAL_NUMBER = 2 ** 31 - 1;
const YES_OR_NO = [true, false];

function revisions(letters: string, perLetter: number): string[] {
  return [...letters].flatMap((letter) => Array.from({ length: perLetter }, (_, digit) => letter + digit));
}

/** §4.2.2, bytes 38, 42 and 49. */
function choicesFor(part: string, model: DetectorModel, hardware: DetectorHardware): readonly unknown[] {
  const choices: Record<string, readonly unknown[]> = {
    hvPolarity: ["negative", "positive"],
    preampSupplyV: [5, 8.5],
    boardRevision:
      model === "dp5" ? ["C", ...revisions("DE", 8)] : revisions(hardware.dp5xm ? "AB" : "BC", 4),
    boardConfiguration: [..."ABCDEFGHIJKLMNOP"],
    scintillatorBuild: ["20MHz", "20/80MHz", "CLYC"],
    highPassUs: [1.6, 3.2],
  };
  return choices[part] ?? YES_OR_NO;
}

function hardwareOf(model: DetectorModel, firmware: string, asked: DetectorHardware): DetectorHardware {
  const standard = MODEL_DEFAULTS[model].hardware;
  const given = Object.entries(asked).filter(([, value]) => value !== undefined);
  for (const [part, value] of given) {
    checkChoice(`A part of the ${MODEL_NAMES[model]}`, part, Object.keys(standard));
    checkChoice(part, value, choicesFor(part, model, asked));
  }
  // §1.24
  const earlyDp5 = model === "dp5" && !versionAtLeast(firmware, "6.09.00");
  if (earlyDp5 && (asked.boardRevision ?? "C") !== "C") {
    throw invalidArgument(`A DP5 of revision ${asked.boardRevision} needs firmware 6.09.00 or later.`);
  }
  return {
    ...standard,
    ...(earlyDp5 && { boardRevision: "C" }),
    ...(asked.hpgeOption && { hvPolarity: HPGE_DEFAULTS.hvPolarity }),
    ...Object.fromEntries(given),
  };
}

/** A version as a status gives it. Each of its parts has four bits. */
function versionOf(name: string, text: string, example: string): string {
  const wanted = example.split(".").length;
  const parts = /^\d+(\.\d+)+$/.test(text) ? text.split(".").map(Number) : [];
  if (parts.length === 0 || parts.length > wanted || parts.some((part) => part > 15)) {
    throw invalidArgument(
      `${name} must be a version such as ${example}, with no part above 15, not "${text}".`,
    );
  }
  return Array.from({ length: wanted }, (_, at) => String(parts[at] ?? 0).padStart(at ? 2 : 1, "0")).join(
    ".",
  );
}

export function specificationOf(options: DetectorSimulationOptions): Specification {
  const device = deviceOptions(options);
  const model = checkChoice("model", options.model ?? "dp5", DETECTOR_MODELS);
  const defaults = MODEL_DEFAULTS[model];
  const firmware = versionOf("firmware", options.firmware ?? defaults.firmware, "6.10.04");
  if (!versionAtLeast(firmware, "6.00")) {
    throw invalidArgument(`Firmware ${firmware} speaks an older protocol. Choose 6.00 or later.`);
  }
  const hardware = hardwareOf(model, firmware, options.hardware ?? {});
  const { source, gain } = hardware.hpgeOption ? HPGE_DEFAULTS : defaults;
  const serialNumber = options.serialNumber ?? defaults.serialNumber - 1 + (device.seed % 1_000_000);
  return {
    ...device,
    model,
    firmware,
    fpga: versionOf("fpga", options.fpga ?? fpgaFor(model, firmware), "7.07"),
    hardware,
    serialNumber: checkInteger("serialNumber", serialNumber, 0, MAX_SERIAL_NUMBER),
    source: options.source ?? source,
    rateCps: checkNumber("The rate", options.rateCps ?? DEFAULT_RATE_CPS, 0, MAX_RATE_CPS),
    configured: checkChoice("configured", options.configured ?? true, YES_OR_NO),
    ethernet: checkChoice("ethernet", options.ethernet ?? hardware.ethernetAndDac ?? true, YES_OR_NO),
    presetJumper: checkChoice("presetJumper", options.presetJumper ?? false, YES_OR_NO),
    fullChannel: checkChoice("fullChannel", options.fullChannel ?? "wraps", ["wraps", "holds"]),
    quirks: chooseQuirks(options.quirks ?? {}, device.seed, hardware),
    storedGain: gain,
  };
}
