// What every entry of the package exports alike.
export type { SourceCalibration, SourceCalibrationOptions } from "./calibrating/calibrate";
export type { DetectorType } from "./detector";
export { IdentifyError } from "./errors";
export type { FitOptions, PreparedFit } from "./fitting/fit";
export type { Fit, FitGroup } from "./fitting/report";
export type { Kind, Line, LineFamily } from "./lines/family";
export type { IdentifyOptions } from "./naming/analyse";
export type { Found, Identification, NamedPeak } from "./naming/identify";
