import { fixed } from "../layout/codec";
import { at, list, record, type ValueOf } from "../layout/field";
import { bigEndian, byte, knownChoice, scaled } from "../layout/numbers";
import { zeroEndedText } from "../layout/strings";
import { fixedPoint, tubeStatus, WARMUP_STEPS } from "./tube-status";

/** 12.44 µA a count. The guide's maximum, "50.94uA", is in milliamperes. */
const INTERLOCK_COUNTS_PER_MA = 1000 / 12.44;

/** §4.1.49 and §4.2.26 */
const table = record({
  partNumber: zeroEndedText(0, 20),
  serialNumber: zeroEndedText(20, 12),
  description: zeroEndedText(62, 32),
  minVoltageKv: byte(32),
  maxVoltageKv: byte(33),
  minCurrentUa: byte(34),
  maxCurrentUa: bigEndian(35, 2),
  maxPowerW: scaled(byte(37), 4),
  voltageScaleKvPerV: fixedPoint(44),
  currentScaleUaPerV: fixedPoint(46),
  interlockVoltageV: scaled(byte(48), 50),
  minInterlockCurrentMa: scaled(bigEndian(49, 2), INTERLOCK_COUNTS_PER_MA),
  maxInterlockCurrentMa: scaled(bigEndian(51, 2), INTERLOCK_COUNTS_PER_MA),
  minSupplyV: scaled(byte(53), 16),
  maxSupplyV: scaled(byte(54), 16),
  /** Absent when the byte holds none of the documented codes. */
  accessoryMode: knownChoice(byte(55), ["normal", "inverted", "flash"]),
});

const steps = list(
  WARMUP_STEPS,
  4,
  record({ voltageKv: byte(0), currentUa: byte(1), timeS: bigEndian(2, 2) }),
);

/** §4.1.51 and §4.2.27 */
const warmups = record({ daily: steps, monthly: at(24, steps) });

/** §4.1.50. The summary table in §4.1 says that the day comes first, but the month does. */
const timestamp = record({
  year: scaled(byte(2), 1, 2000),
  month: byte(0),
  day: byte(1),
  hour: byte(3),
  minute: byte(4),
  second: byte(5),
});

/** §4.2.28 */
const lastUse = record({
  flags: byte(0),
  timestamp: at(1, timestamp),
  /** How long after the timestamp the tube was last turned off. */
  lagS: bigEndian(7, 4),
  runtimeS: bigEndian(11, 4),
});

/** §4.2.29. The guide gives no format for the two settings; Amptek's program reads them as fixed point. */
const fault = record({
  flags: byte(0),
  timestampRecord: at(1, lastUse),
  status: at(18, tubeStatus),
  tubeTable: at(82, table),
  warmupTable: at(176, warmups),
  voltageSettingKv: fixedPoint(226),
  currentSettingUa: fixedPoint(228),
});

/** A tube's limits, scales and interlock. */
export interface TubeTable extends ValueOf<typeof table> {}
/** The six steps of each of a tube's two warm-ups. */
export interface WarmupTable extends ValueOf<typeof warmups> {}
/** A date and time with no time zone, which the tube stores without checking. */
export interface TubeTimestamp extends ValueOf<typeof timestamp> {}
/** When a tube was last on. */
export interface TimestampRecord extends ValueOf<typeof lastUse> {}
/** A tube's state at its last fault. */
export interface FaultRecord extends ValueOf<typeof fault> {}

export const tubeTable = fixed(94, table);
export const warmupTable = fixed(48, warmups);
export const tubeTimestamp = fixed(6, timestamp);
export const timestampRecord = fixed(15, lastUse);
export const faultRecord = fixed(232, fault);
