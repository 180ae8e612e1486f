import type { OptionPaCalibration } from "@dppkit/protocol";
import { type Answer, ack, type Handlers } from "../../device/firmware";
import type { Stored } from "../flash";
import type { Processor } from "../processor";
import { diagnosticsOf } from "./diagnostics";

/** §4.1.10 allows 2.5 s. */
const MEMORY_TEST_MS = 2200;
/** §4.1.39 */
const MAX_DP5X_HIGH_PASS_US = 6.425;

/** §4.2.25, on a scale of 8192 channels. */
const OPTION_PA: OptionPaCalibration = {
  format: 1,
  scale1V: [
    { amplitudeMv: 100, channel: 821 },
    { amplitudeMv: 900, channel: 7370 },
  ],
  scale10V: [
    { amplitudeMv: 1000, channel: 818 },
    { amplitudeMv: 9000, channel: 7375 },
  ],
};

/** What is kept in flash, and the diagnostics that read it back. */
export function storageHandlers(processor: Processor): Handlers {
  const { spec, flash } = processor.bench;
  const store =
    <Key extends keyof Stored>(key: Key) =>
    (value: Stored[Key]): Answer => ({ ...ack(), workMs: flash.write({ [key]: value }) });
  return {
    miscData: () => ({ type: "miscData", data: flash.stored.miscData }),
    diagnostics: () => ({ type: "diagnostics", data: diagnosticsOf(processor), workMs: MEMORY_TEST_MS }),
    optionPaCalibration: () =>
      spec.hardware.optionPa ? { type: "optionPaCalibration", data: OPTION_PA } : ack("noCalibration"),
    writeMiscData: store("miscData"),
    setBaudRate: store("baudRate"),
    setDiodeCalibration: store("diodeCalibrationV"),
    setPoleZeroCorrection: store("poleZeroCorrection"),
    setShortPoleZeroCorrection: store("shortPoleZeroCorrection"),
    setTemperatureOffset: store("temperatureOffsetC"),
    setAdcCalibration: store("adcCalibration"),
    setHvCalibration: store("hvCalibration"),
    setZeroOffset1V: store("zeroOffset1V"),
    setZeroOffset10V: store("zeroOffset10V"),
    setHighPass: (timeUs) =>
      spec.model === "dp5x" && timeUs > MAX_DP5X_HIGH_PASS_US
        ? ack("badParameter")
        : store("highPassUs")(timeUs),
  };
}
