import { invalidArgument } from "../errors";
import { type Codec, fixed } from "../layout/codec";
import { at, convert, type Field, record, type ValueOf, when } from "../layout/field";
import {
  bigEndian,
  bit,
  bits,
  byte,
  choice,
  flag,
  type IntegerField,
  knownChoice,
  littleEndian,
  scaled,
  signed,
} from "../layout/numbers";
import { version } from "../layout/strings";
import { type DetectorModel, versionAtLeast } from "../models";
import {
  adcCalibration,
  BAUD_RATES,
  correctionFactor,
  DIODE_COUNTS_PER_V,
  HIGH_PASS_TIME_CONSTANTS_US,
  hvCalibration,
} from "./calibration";

const DIAGNOSTICS_BYTES = 256;
const NO_MEMORY_ERROR = 0xffffff;
const DEFAULT_INPUT_OFFSET = -2048;
const ABSENT: Field<undefined> = { read: () => undefined, write: () => undefined };

const adc10 = (offset: number): IntegerField => bits(bigEndian(offset, 2), 9, 0);
const adc12 = (offset: number): IntegerField => bits(bigEndian(offset, 2), 11, 0);
const firmware = version(0, 231);
const hvPolarity = choice(bit(37, 7), ["negative", "positive"]);

/** Before the stored offset, `stored.temperatureOffsetC`, is added. */
const dp5BoardTemperatureC = scaled(adc12(5), 1 / 0.833, -271.3);

/** The monitor of the negative rail is referred to the positive one. */
const plus5v5 = scaled(adc10(17), 150.7);
const minus5v5Monitor = scaled(adc10(19), 135.5);
const minus5v5: Field<number> = {
  read: (block) => minus5v5Monitor.read(block) - 2.101 * plus5v5.read(block),
  write: (block, volts) => minus5v5Monitor.write(block, volts + 2.101 * plus5v5.read(block)),
};

/** In decimal, MMYYNNNN. From November 2012 the board monitors the cooler in place of the preamplifier. */
const pc5SerialNumber = littleEndian(31, 4);
function monitorsCooler(block: Uint8Array): boolean {
  const monthAndYear = Math.floor(pc5SerialNumber.read(block) / 10_000);
  return (monthAndYear % 100) * 100 + Math.floor(monthAndYear / 100) >= 1211;
}

const pc5Fields = record({
  serialNumber: pc5SerialNumber,
  /** Without its sign. */
  highVoltageV: scaled(adc12(25), 2.731),
  detectorTemperatureK: scaled(adc12(27), 13.65),
  plusPreampV: when((block) => !monitorsCooler(block), scaled(adc12(29), 455.1)),
  coolerSupplyV: when(monitorsCooler, scaled(adc12(29), 758.5)),
  diodeCalibrationV: scaled(adc12(35), DIODE_COUNTS_PER_V),
  hvPolarity,
  preampSupplyV: choice(bit(37, 6), [5, 8.5]),
  supply9vOn: flag(38, 3),
  preampOn: flag(38, 2),
  highVoltageOn: flag(38, 1),
  coolerOn: flag(38, 0),
});

/** All zero when no PC5 is fitted. */
const pc5: Field<ValueOf<typeof pc5Fields> | undefined> = {
  read: (block) => (block.subarray(25, 39).some(Boolean) ? pc5Fields.read(block) : undefined),
  write: (block, value) => value && pc5Fields.write(block, value),
};

const dp5 = record({
  rawBoardTemperatureC: dp5BoardTemperatureC,
  inputV: scaled(adc10(9), 167.5),
  plus3v3V: scaled(adc10(11), 254.3),
  plus2v5V: scaled(adc10(13), 335.7),
  plus1v2V: scaled(adc10(15), 419.7),
  plus5v5V: plus5v5,
  minus5v5V: minus5v5,
  analogInputV: scaled(adc10(21), 419.7),
  referenceInputV: scaled(adc10(23), 419.7),
  pc5,
});

const dp5x = record({
  rawBoardTemperatureC: dp5BoardTemperatureC,
  /** The guide gives no scale for this or the next. */
  detectorTemperatureCounts: adc12(25),
  highVoltageCounts: adc12(27),
  temperatureCorrectionCounts: scaled(adc12(35), 1, -0x555),
  hvPolarity,
});

const px5 = record({
  rawBoardTemperatureC: scaled(adc10(27), 1 / 1.024, -271.3),
  plus9V: scaled(adc12(5), 304.1),
  plus3v3V: scaled(adc12(7), 827.5),
  plus2v5V: scaled(adc12(9), 1093),
  plus1v2V: scaled(adc12(11), 1365),
  plus5V: scaled(adc12(13), 545),
  minus5V: scaled(adc12(15), 170.5, -21.03),
  plusPreampV: scaled(adc12(17), 321.6),
  minusPreampV: scaled(adc12(19), 170.5, -21.03),
  coolerSupplyV: scaled(adc12(21), 758.5),
  /** Without its sign. */
  highVoltageV: scaled(adc12(23), 2.731),
  detectorTemperatureK: scaled(adc12(25), 13.65),
});

/** §4.2.20. The block does not say which model it is from, and the models use its bytes differently. */
function layoutFor(model: DetectorModel) {
  const only = <T>(models: DetectorModel[], field: Field<T>): Field<T | undefined> =>
    models.includes(model) ? field : ABSENT;
  const placed = <T>(
    offsets: Partial<Record<DetectorModel, number>>,
    field: Field<T>,
  ): Field<T | undefined> => (model in offsets ? at(offsets[model] ?? 0, field) : ABSENT);
  const modelField: Field<DetectorModel> = { read: () => model, write: () => undefined };
  return record({
    model: modelField,
    firmware,
    /** `0.00` means that the FPGA did not start. */
    fpga: version(1),
    /** Where the memory test failed. Absent when it passed. */
    memoryErrorAddress: convert<number, number | undefined>(
      bigEndian(2, 3),
      (address) => (address === NO_MEMORY_ERROR ? undefined : address),
      (address) => address ?? NO_MEMORY_ERROR,
    ),
    dp5: only(["dp5"], dp5),
    dp5x: only(["dp5x"], dp5x),
    px5: only(["px5"], px5),
    /** From the record in flash memory. */
    stored: record({
      highVoltageV: only(["dp5", "px5", "dp5g", "tb5", "dp5x"], signed(bigEndian(167, 2))),
      coolerTemperatureK: only(["dp5", "px5", "dp5x"], bigEndian(169, 2)),
      inputOffsetMv: only(
        ["dp5", "px5", "dp5x"],
        convert<number, number | "default">(
          signed(bigEndian(171, 2)),
          (offset) => (offset === DEFAULT_INPUT_OFFSET ? "default" : offset),
          (offset) => (offset === "default" ? DEFAULT_INPUT_OFFSET : offset),
        ),
      ),
      presetTimeS: only(["dp5", "px5", "dp5g", "tb5", "dp5x"], scaled(bigEndian(173, 4), 10)),
      diodeCalibrationV: only(["dp5", "px5", "dp5x"], scaled(bigEndian(177, 2), DIODE_COUNTS_PER_V)),
      poleZeroCorrection: correctionFactor(179),
      temperatureOffsetC: signed(byte(180)),
      adcCalibration: at(181, adcCalibration),
      highPassUs: knownChoice(byte(187), HIGH_PASS_TIME_CONSTANTS_US),
      baudRate: placed({ dp5: 188, dp5g: 189, tb5: 189, px5: 194 }, knownChoice(byte(0), BAUD_RATES)),
      hvCalibration: placed({ dp5: 189, px5: 195 }, hvCalibration),
      shortPoleZeroCorrection: placed({ px5: 197 }, correctionFactor(0)),
      ecoByte: placed({ dp5: 191, dp5x: 191, dp5g: 190, tb5: 190, px5: 198 }, byte(0)),
    }),
    /** How long the last write of the configuration took. It grows as the flash memory wears. */
    flashWriteTimeMs: when(
      (block) => versionAtLeast(firmware.read(block), "6.09.06"),
      scaled(byte(232), 1 / 12.5),
    ),
  });
}

/** A pulse processor's self-test: its monitors, under the model's own key, and what it has stored. */
export interface Diagnostics extends ValueOf<ReturnType<typeof layoutFor>> {}

export const diagnostics: Codec<Diagnostics> = {
  fits: (length) => length === DIAGNOSTICS_BYTES,
  encode: (value) => fixed(DIAGNOSTICS_BYTES, layoutFor(value.model)).encode(value),
  decode(data, model) {
    if (!model || model === "minix2")
      throw invalidArgument("To decode diagnostics, pass the pulse processor's model.");
    return layoutFor(model).read(data);
  },
};
