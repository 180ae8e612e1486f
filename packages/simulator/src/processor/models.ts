import { type DetectorHardware, type DetectorModel, versionAtLeast } from "@dppkit/protocol";
import type { SourceName } from "../physics/sources";

/** What a model is when nothing else is asked for. */
interface ModelDefaults {
  firmware: string;
  serialNumber: number;
  /** Names every part that the model can have. */
  hardware: DetectorHardware;
  source: SourceName;
  /** The stored gain, at which a source spans the full scale. */
  gain: number;
}

/** The last firmware that has list mode. */
const FIRMWARE = "6.09.07";
const SUPPLIED = { supplyBoard: true, hvPolarity: "negative" } as const;
const SCINTILLATOR = { supplyBoard: true, positiveHvBase: false, scintillatorBuild: "20/80MHz" } as const;

export const MODEL_DEFAULTS: Readonly<Record<DetectorModel, ModelDefaults>> = {
  dp5: {
    firmware: FIRMWARE,
    serialNumber: 10_001,
    hardware: { ...SUPPLIED, preampSupplyV: 5, boardRevision: "D3", boardConfiguration: "A" },
    source: "steel",
    gain: 32.5,
  },
  px5: {
    firmware: FIRMWARE,
    serialNumber: 20_001,
    hardware: { ...SUPPLIED, preampSupplyV: 8.5, hpgeOption: false },
    source: "steel",
    gain: 32.5,
  },
  dp5g: { firmware: FIRMWARE, serialNumber: 30_001, hardware: SCINTILLATOR, source: "cs137", gain: 4 },
  tb5: { firmware: FIRMWARE, serialNumber: 40_001, hardware: SCINTILLATOR, source: "cs137", gain: 2.56 },
  dp5x: {
    firmware: "6.10.04",
    serialNumber: 50_001,
    hardware: { ...SUPPLIED, boardRevision: "B1", dp5xm: false, highPassUs: 3.2, ethernetAndDac: true },
    source: "steel",
    gain: 32.5,
  },
  mca8000d: {
    firmware: FIRMWARE,
    serialNumber: 60_001,
    hardware: { optionPa: true, revisionEOrLater: true },
    source: "cs137",
    gain: 10,
  },
};

/** A PX5 with the HPGe option is another instrument. */
export const HPGE_DEFAULTS = { source: "ba133", gain: 3.7, hvPolarity: "positive" } as const;

/** §1: the FPGA that came with each firmware, from the newest. */
// biome-ignore format: a table
const FPGA_SINCE = [
  ["6.10.02", "7.07"], ["6.10.01", "7.05"], ["6.10.00", "7.04"], ["6.09.09", "7.03"], ["6.09.07", "7.01"],
  ["6.09.03", "6.15"],
  ["6.09.01", "6.13"], ["6.09.00", "6.12"], ["6.08.06", "6.11"], ["6.08.04", "6.10"], ["6.08.03", "6.09"],
  ["6.08.02", "6.07"], ["6.08.00", "6.06"], ["6.07.05", "6.04"], ["6.07.04", "6.03"], ["6.06.07", "6.01"],
  ["6.06.06", "6.00"], ["6.06.05", "5.13"], ["6.06.00", "5.11"], ["6.03", "5.10"],
] as const;

export function fpgaFor(model: DetectorModel, firmware: string): string {
  // These two number their FPGAs apart (§1.12, §1.16, §1.24).
  if (model === "dp5x") return versionAtLeast(firmware, "6.10.02") ? "6.10" : "6.06";
  if (model === "mca8000d") return "1.08";
  return FPGA_SINCE.find(([since]) => versionAtLeast(firmware, since))?.[1] ?? "5.09";
}

export function isScintillator(model: DetectorModel): boolean {
  return model === "dp5g" || model === "tb5";
}

/** §5.1.1: the direction of the steps from the detector that suits this supply. */
export function signalPolarity(model: DetectorModel, hardware: DetectorHardware): "positive" | "negative" {
  if (isScintillator(model)) return "negative";
  return hardware.hpgeOption || hardware.hvPolarity === "negative" ? "positive" : "negative";
}

function biasV(model: DetectorModel, { hvPolarity, hpgeOption }: DetectorHardware): number {
  if (isScintillator(model)) return 800;
  if (hpgeOption) return hvPolarity === "positive" ? 2500 : -2500;
  return hvPolarity === "positive" ? 180 : -135;
}

/** A working configuration. It is run as it is on every model, and each refuses what it lacks. */
export function factoryConfiguration(model: DetectorModel, hardware: DetectorHardware, gain: number): string {
  const shaping = isScintillator(model)
    ? "TPEA=2.4;MCAC=1024;"
    : `TPEA=4;RESL=25;MCAC=${hardware.hpgeOption ? 8192 : model === "mca8000d" ? 1024 : 2048};`;
  const polarity = signalPolarity(model, hardware) === "positive" ? "POS" : "NEG";
  const preamp = model === "px5" && !hardware.hpgeOption ? hardware.preampSupplyV : "ON";
  return (
    `RESC=Y;CLCK=80;${shaping}TFLA=0.2;GAIN=${gain};PURE=ON;AINP=${polarity};THSL=1.8;THFA=8;BLRM=1;BLRD=3;` +
    `DACO=SHAPED;DACF=50;SCOT=12;HVSE=${biasV(model, hardware)};TECS=${hardware.hpgeOption ? "OFF" : 225};` +
    `PAPS=${preamp};BOOT=ON;`
  );
}
