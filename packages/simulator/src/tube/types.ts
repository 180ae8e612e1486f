import type { TubeCondition } from "@dppkit/protocol";
import type { SimulatedDevice, SimulationOptions } from "../device/types";
import type { SimulatedDetector } from "../processor/types";
import type { TubeVariant } from "./variants";

/** A way to say "off": `HVSE=OFF`, `CUSE=OFF`, or a zero for either. */
export type OffForm = "voltageOff" | "currentOff" | "zero";

/** A fault that turns a tube off. */
export type TubeFault = Exclude<TubeCondition, "ok" | "warmupComplete" | "unknown">;

/** A voltage and a current. */
export interface Setpoints {
  voltageKv: number;
  currentUa: number;
}

/** What `simulateTube` takes. */
export interface TubeSimulationOptions extends SimulationOptions {
  /** The default is `"50kV10W"`. */
  variant?: TubeVariant;
  serialNumber?: number;
  /** When it last made X-rays. By default it never has. */
  lastOn?: Date;
  /** False leaves the tube on for ever without a host. The watchdog rests on one report, and not on the guide. */
  watchdog?: boolean;
  /** Until something is recorded, the timestamp's flags and the whole fault record are all ones, as erased memory is. */
  erasedRecords?: boolean;
  /** Whose meaning the beeper's status bit has. By default the guide's, which is the opposite of Amptek's program's. */
  beeperBit?: "guide" | "vendor";
}

/** A stretch of time for which the high voltage was enabled, at one setting. */
export interface TubePeriod extends Setpoints {
  startMs: number;
  /** Absent while it lasts. */
  endMs?: number;
  /** `"change"` and `"warmupStep"` follow the period before without a break. */
  startedBy: "command" | "change" | "warmup" | "warmupStep";
  endedBy?: "command" | "change" | "warmupStep" | "warmupComplete" | "reboot" | TubeFault;
}

/** One HVSE or CUSE as it arrived, with the pair of setpoints that it asked for. */
export interface AskedSetting extends Setpoints {
  timeMs: number;
  command: string;
  accepted: boolean;
}

/** A Mini-X2, with the controls of its surroundings and the truth about what it did. Times are its clock's. */
export interface SimulatedTube extends SimulatedDevice {
  /** Whether it makes X-rays now. */
  readonly on: boolean;
  /** They survive a fault, so that one more HVSE or CUSE would turn the tube on again. */
  readonly setpoints: Setpoints;
  readonly periods: readonly TubePeriod[];
  readonly asked: readonly AskedSetting[];
  /** The most that voltage and current have come to together, on the way between settings too. */
  readonly peakPowerW: number;
  /** From now on the detector counts only while the tube is on: at its own rate for 20 µA, and in proportion. */
  irradiate(detector: SimulatedDetector): void;
  setInterlock(state: "closed" | "open" | "shorted"): void;
  /** The current through the closed interlock, at first 15 mA. The tube itself does not act on it. */
  setInterlockCurrentMa(currentMa: number): void;
  /** Outside the range in the tube's table, this is a fault. It starts at 12 V. */
  setSupplyV(supplyV: number): void;
  /** Makes the output stray from the setting: 0.05 is 5% high. Past 2% it is a fault, unless FAOR is on. */
  setOutputError(error: { voltage?: number; current?: number }): void;
  /** A fault that has passed by the time anyone looks. It does nothing to a tube that is off. */
  trip(fault: TubeFault): void;
  /**
   * Which forms of "off" work: by default all but zero, which a real tube has refused. The others are
   * refused, or with `silently` acknowledged and ignored.
   */
  setOffForms(forms: readonly OffForm[], options?: { silently?: boolean }): void;
}
