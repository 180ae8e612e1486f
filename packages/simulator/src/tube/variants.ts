import type { TubeTable, WarmupTable } from "@dppkit/protocol";

/** The ratings are those in Amptek's program, and so are the steps of each daily warm-up. */
const VARIANTS = {
  "50kV10W": {
    kv: [10, 50],
    ua: [5, 200],
    maxPowerW: 10,
    kvPerV: 12.5,
    warmKv: [25, 30, 40, 40, 50, 20],
    warmUa: [20, 50, 50, 100, 200, 200],
  },
  "50kV4W": {
    kv: [10, 50],
    ua: [5, 200],
    maxPowerW: 4,
    kvPerV: 12.5,
    warmKv: [25, 30, 40, 40, 50, 20],
    warmUa: [20, 50, 50, 100, 80, 200],
  },
  "70kV10W": {
    kv: [35, 70],
    ua: [10, 143],
    maxPowerW: 10,
    kvPerV: 20,
    warmKv: [10, 35, 50, 50, 60, 70],
    warmUa: [20, 20, 100, 200, 166, 143],
  },
} as const;

/** A tube by its highest voltage and power. */
export type TubeVariant = keyof typeof VARIANTS;
export const TUBE_VARIANTS = Object.keys(VARIANTS) as TubeVariant[];

/** §4.1.52: six steps come to 30 seconds, and to 30 minutes. */
const STEP_S = { daily: 5, monthly: 300 };

export interface Tables {
  tube: TubeTable;
  warmup: WarmupTable;
}

export function factoryTables(variant: TubeVariant): Tables {
  const { kv, ua, maxPowerW, kvPerV, warmKv, warmUa } = VARIANTS[variant];
  const steps = (timeS: number): WarmupTable["daily"] =>
    warmKv.map((voltageKv, index) => ({ voltageKv, currentUa: warmUa[index] ?? 0, timeS }));
  return {
    tube: {
      partNumber: `SIM-${variant}`,
      serialNumber: "T0001",
      description: `Simulated ${kv[1]} kV, ${maxPowerW} W tube`,
      minVoltageKv: kv[0],
      maxVoltageKv: kv[1],
      minCurrentUa: ua[0],
      maxCurrentUa: ua[1],
      maxPowerW,
      voltageScaleKvPerV: kvPerV,
      currentScaleUaPerV: 50,
      interlockVoltageV: 5,
      minInterlockCurrentMa: 5,
      maxInterlockCurrentMa: 30,
      minSupplyV: 10,
      maxSupplyV: 13,
      accessoryMode: "normal",
    },
    warmup: { daily: steps(STEP_S.daily), monthly: steps(STEP_S.monthly) },
  };
}
