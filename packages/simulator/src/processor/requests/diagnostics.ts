import type { Diagnostics } from "@dppkit/protocol";
import type { Processor } from "../processor";
import { ANALOG_INPUT_V, asReceived, RAW_BOARD_TEMPERATURE_C } from "../status";

/** The most that the 12-bit monitor shows. */
const MAX_MONITOR_V = 1499;
/** MMYYNNNN, of a board that monitors its cooler. */
const PC5_SERIAL_NUMBER = 6_190_042;
const RAILS = { rawBoardTemperatureC: RAW_BOARD_TEMPERATURE_C, plus3v3V: 3.3, plus2v5V: 2.5, plus1v2V: 1.2 };

/** Every field of §4.2.20. The encoder leaves out what belongs to other models. */
export function diagnosticsOf(processor: Processor): Diagnostics {
  const { bench, config, timeMs, fpgaLoaded } = processor;
  const { spec, flash, supplies } = bench;
  const { hvPolarity = "negative", preampSupplyV = 5, supplyBoard } = spec.hardware;
  const { configuration, ...stored } = flash.stored;
  const { settings } = config;
  const saved = configuration?.settings ?? {};
  const orZero = (value: number | string | undefined): number => (typeof value === "number" ? value : 0);
  const preampOn = settings.preampSupplyV !== "off";
  const preampV = preampOn ? orZero(settings.preampSupplyV) || preampSupplyV : 0;
  const monitors = {
    highVoltageV: Math.min(Math.abs(supplies.highVoltageV(timeMs)), MAX_MONITOR_V),
    detectorTemperatureK: supplies.temperatureK(timeMs),
    coolerSupplyV: supplies.coolerSupplyV(timeMs),
  };
  const highVoltageOn = settings.highVoltageV !== "off";
  const coolerOn = settings.coolerTemperatureK !== "off";
  const pc5 = {
    ...monitors,
    serialNumber: PC5_SERIAL_NUMBER,
    diodeCalibrationV: stored.diodeCalibrationV,
    hvPolarity,
    preampSupplyV,
    supply9vOn: preampOn || highVoltageOn || coolerOn,
    preampOn,
    highVoltageOn,
    coolerOn,
  };
  return {
    model: spec.model,
    firmware: spec.firmware,
    fpga: fpgaLoaded ? spec.fpga : "0.00",
    dp5: {
      ...RAILS,
      inputV: 5,
      plus5v5V: 5.5,
      minus5v5V: -5.5,
      analogInputV: ANALOG_INPUT_V,
      referenceInputV: 0,
      pc5: supplyBoard ? pc5 : undefined,
    },
    px5: {
      ...RAILS,
      ...monitors,
      plus9V: 9,
      plus5V: 5,
      minus5V: -5,
      plusPreampV: preampV,
      minusPreampV: -preampV,
    },
    dp5x: {
      rawBoardTemperatureC: RAW_BOARD_TEMPERATURE_C,
      // The guide gives these two no scale, so they count tenths.
      detectorTemperatureCounts: Math.round(monitors.detectorTemperatureK * 10),
      highVoltageCounts: Math.round(monitors.highVoltageV * 10),
      temperatureCorrectionCounts: 0,
      hvPolarity,
    },
    stored: {
      ...stored,
      highVoltageV: orZero(saved.highVoltageV),
      coolerTemperatureK: orZero(saved.coolerTemperatureK),
      inputOffsetMv: typeof saved.inputOffsetMv === "number" ? saved.inputOffsetMv : "default",
      presetTimeS: orZero(saved.presetTimeS),
      ecoByte: asReceived(processor.peekStatus()).hardware.ecoByte ?? 0xff,
    },
    flashWriteTimeMs: flash.lastWriteMs,
  };
}
