import { fixedOrShort } from "../layout/codec";
import { at, type Field, list, record, type ValueOf, when } from "../layout/field";
import { bigEndian, byte, scaled, signed } from "../layout/numbers";

/** §4.1.34: a factor from 0.875 to 1.124, in steps of 1/1024. */
export function correctionFactor(offset: number): Field<number> {
  return scaled(signed(byte(offset)), 1024, 1);
}

/** §4.1.33 and §4.2.20: the detector's thermometer diode. The nominal 1 V is 0x555. */
export const DIODE_COUNTS_PER_V = 1365;

/** §4.1.39, in the order of their codes. */
export const HIGH_PASS_TIME_CONSTANTS_US = [1.625, 3.225, 6.425, 12.825, 25.625] as const;

/** The RS232 speeds, the default first (§4.1.40). */
export const BAUD_RATES = [115_200, 57_600, 19_200] as const;

/** §4.1.36 */
export const adcCalibration = record({ gain: correctionFactor(0), offsetCounts: signed(byte(1)) });

/** §4.1.41 */
export const hvCalibration = record({
  gain: correctionFactor(0),
  offsetV: scaled(signed(byte(1)), 1 / 0.366),
});

function points(countsPerMv: number): Field<{ amplitudeMv: number; channel: number }[]> {
  return list(2, 4, record({ amplitudeMv: scaled(bigEndian(0, 2), countsPerMv), channel: bigEndian(2, 2) }));
}

const ONE_SCALE_BYTES = 9;

const optionPa = record({
  /** 1 for Option PA. */
  format: byte(0),
  scale1V: at(1, points(10)),
  scale10V: when((block) => block.length > ONE_SCALE_BYTES, at(ONE_SCALE_BYTES, points(1))),
});

/** An MCA8000D's factory calibration: two points for each input range. */
export interface OptionPaCalibration extends ValueOf<typeof optionPa> {}

/** §4.2.25 gives the length as 9, yet lists 17 bytes. The first 9 are the 1 V scale alone. */
export const optionPaCalibration = fixedOrShort(17, ONE_SCALE_BYTES, optionPa, ({ scale10V }) => !scale10V);
