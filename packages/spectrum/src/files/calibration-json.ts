import { calibrationShape } from "../calibration";
import { checkedFromFile } from "../check";
import type { Calibration } from "../spectrum";
import { checkEnvelope, jsonFile } from "./json";

export const CALIBRATION_FORMAT = "dppkit-calibration";

export function fromCalibrationJson(value: unknown): Calibration {
  checkEnvelope(value, CALIBRATION_FORMAT);
  return checkedFromFile(() => calibrationShape(value, "calibration"));
}

/** A calibration as a JSON file, for `readCalibration`. */
export function writeCalibration(calibration: Calibration): Uint8Array {
  return jsonFile({
    format: CALIBRATION_FORMAT,
    version: 1,
    ...calibrationShape(calibration, "calibration"),
  });
}
