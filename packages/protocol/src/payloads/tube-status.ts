import { convert, type Field, record, type ValueOf } from "../layout/field";
import {
  bigEndian,
  bits,
  byte,
  choice,
  clearFlag,
  flag,
  type IntegerField,
  littleEndian,
  scaled,
  signed,
} from "../layout/numbers";
import { version } from "../layout/strings";
import { serialNumberAt } from "./identity";

/** The conditions that turn a tube off, in the order of their codes from 1. */
export const TUBE_FAULTS = [
  "interlockOpen",
  "interlockShorted",
  "supplyTooLow",
  "supplyTooHigh",
  "voltageTooLow",
  "voltageTooHigh",
  "currentTooLow",
  "currentTooHigh",
  "disconnected",
  "noCommunication",
] as const;

/** §4.2.3, byte 16, in the order of their codes. Codes 12 to 15 are undocumented. */
const CONDITIONS = [
  "ok",
  ...TUBE_FAULTS,
  "warmupComplete",
  "unknown",
  "unknown",
  "unknown",
  "unknown",
] as const;

/** The state of a tube's interlock, or the fault that turned it off. */
export type TubeCondition = (typeof CONDITIONS)[number];

/** A number with eight bits on each side of the point. */
export function fixedPoint(offset: number): Field<number> {
  return scaled(bigEndian(offset, 2), 256);
}

const adc = (offset: number): IntegerField => bits(littleEndian(offset, 2), 11, 0);

/** The monitors are in millivolts, and the same block holds their scales. */
function monitor(offset: number, scale: Field<number>): Field<number> {
  return {
    read: (block) => (adc(offset).read(block) * scale.read(block)) / 1000,
    write: (block, value) => scaled(adc(offset), 1000 / scale.read(block)).write(block, value),
  };
}

const voltageScale = fixedPoint(26);
const currentScale = fixedPoint(28);

export const WARMUP_KINDS = ["daily", "monthly"] as const;
export const WARMUP_STEPS = 6;

const warmupRunning = flag(19, 7);
const warmupProgress = convert<
  { index: number; stepRemainingS: number },
  { kind: (typeof WARMUP_KINDS)[number]; step: number; stepRemainingS: number }
>(
  record({ index: bits(byte(19), 3, 0), stepRemainingS: littleEndian(20, 2) }),
  ({ index, stepRemainingS }) => ({
    kind: index < WARMUP_STEPS ? "daily" : "monthly",
    step: (index % WARMUP_STEPS) + 1,
    stepRemainingS,
  }),
  ({ kind, step, stepRemainingS }) => ({
    index: WARMUP_KINDS.indexOf(kind) * WARMUP_STEPS + step - 1,
    stepRemainingS,
  }),
);
const warmup: Field<ValueOf<typeof warmupProgress> | undefined> = {
  read: (block) => (warmupRunning.read(block) ? warmupProgress.read(block) : undefined),
  write(block, progress) {
    warmupRunning.write(block, progress !== undefined);
    if (progress) warmupProgress.write(block, progress);
  },
};

const model: Field<"minix2"> = { read: () => "minix2", write: () => undefined };

/** §4.2.3 */
export const tubeStatus = record({
  model,
  serialNumber: serialNumberAt(0),
  firmware: version(4, 5),
  /** Set in one status only, the first after a start. */
  rebooted: flag(5, 7),
  /** The high voltage is enabled: the tube is making X-rays. */
  hvEnabled: flag(16, 7),
  tubePowered: flag(16, 5),
  accessoryOn: flag(16, 4),
  condition: choice(bits(byte(16), 3, 0), CONDITIONS),
  previousFault: choice(bits(byte(18), 3, 0), CONDITIONS),
  voltageScaleKvPerV: voltageScale,
  currentScaleUaPerV: currentScale,
  /** The monitors are read ten times a second. */
  voltageKv: monitor(6, voltageScale),
  currentUa: monitor(8, currentScale),
  interlockCurrentMa: scaled(adc(10), 80.39),
  tubeSupplyV: scaled(adc(12), 306.7),
  controllerSupplyV: scaled(adc(14), 306.7),
  temperatureC: signed(byte(17)),
  speakerEnabled: clearFlag(18, 7),
  /** FAOR is on: the tube does not check its monitors. */
  faultOverride: flag(18, 6),
  /** LIOR is on: the tube does not check its settings. */
  limitOverride: flag(18, 5),
  i2cControl: flag(18, 4),
  /** Present while a warm-up runs. Steps count from 1. */
  warmup,
  runtimeS: littleEndian(22, 4),
});

/** A Mini-X2's status. */
export interface TubeStatus extends ValueOf<typeof tubeStatus> {}
