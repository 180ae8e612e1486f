import { calibrationShape, forChannelCount } from "./calibration";
import { MAX_CHANNELS, toCounts, wholeCounts } from "./counts";
import { invalidArgument, malformed, SpectrumError } from "./errors";
import {
  finite,
  list,
  nonNegative,
  optional,
  positive,
  record,
  rule,
  type Shape,
  text,
  whole,
} from "./shape";
import type {
  ConfigurationEntry,
  Notes,
  Roi,
  Spectrum,
  SpectrumDevice,
  SpectrumStatus,
  SpectrumWarning,
  UnparsedSection,
} from "./spectrum";
import { isStartTime } from "./start-time";

/** Far above any real file, and few enough to measure at once. */
const MAX_ROIS = 1024;

export const roiShape: Shape<Roi> = (value, path) => {
  const roi = record<Roi>({ low: whole, high: whole })(value, path);
  if (roi.low > roi.high) throw invalidArgument(`${path}.low must not be above ${path}.high.`);
  return roi;
};

export const statusShapes = {
  fastCount: optional(whole),
  slowCount: optional(whole),
  generalPurposeCount: optional(whole),
  accumulationTimeS: optional(nonNegative),
  realTimeS: optional(nonNegative),
  liveTimeS: optional(nonNegative),
  highVoltageV: optional(finite),
  detectorTemperatureK: optional(finite),
  boardTemperatureC: optional(finite),
};

/** Past 2⁵³ a double cannot hold every whole number. */
export const isCount = (value: unknown): value is number =>
  typeof value === "number" && Math.abs(value) <= Number.MAX_SAFE_INTEGER;

const countList = list(rule<number>("a number within ±2^53", isCount), 1, MAX_CHANNELS);

const FIELD_SHAPES: { [K in keyof Required<Spectrum>]: Shape<Spectrum[K]> } = {
  tag: optional(text),
  description: optional(text),
  notes: optional(record<Notes>({ general: optional(text), system: optional(text), other: optional(text) })),
  startTime: optional(rule("an ISO 8601 time, such as 2026-03-01T09:24:11", isStartTime)),
  liveTimeS: optional(nonNegative),
  realTimeS: optional(nonNegative),
  channelTimeS: optional(positive),
  calibration: optional(calibrationShape),
  rois: optional(list(roiShape, 0, MAX_ROIS)),
  device: optional(
    record<SpectrumDevice>({
      model: optional(text),
      serialNumber: optional((value, path) => (typeof value === "string" ? value : whole(value, path))),
      firmware: optional(text),
      fpga: optional(text),
    }),
  ),
  status: optional(record<SpectrumStatus>(statusShapes)),
  tube: optional(record<Required<Spectrum>["tube"]>({ voltageKv: nonNegative, currentUa: nonNegative })),
  warnings: optional(list(record<SpectrumWarning>({ code: text, message: text }))),
  configuration: optional(
    list(record<ConfigurationEntry>({ command: text, value: text, comment: optional(text) })),
  ),
  unparsed: optional(list(record<UnparsedSection>({ format: text, section: text, lines: list(text) }))),
  counts: (value, path) =>
    value instanceof Uint32Array && value.length >= 1 && value.length <= MAX_CHANNELS
      ? value
      : (wholeCounts(value) ?? toCounts(countList(value, path))),
  variances: optional((value, path) => Float64Array.from(list(nonNegative, 1, MAX_CHANNELS)(value, path))),
};

const spectrumShape = record<Spectrum>(FIELD_SHAPES);

export const FIELDS = Object.keys(FIELD_SHAPES) as (keyof Spectrum)[];

/** The spectrum in its one normal form, or an error that names the field at fault. */
export function checkSpectrum(value: unknown): Spectrum {
  const spectrum = spectrumShape(value, "spectrum");
  if (spectrum.variances && spectrum.variances.length !== spectrum.counts.length) {
    throw invalidArgument("spectrum.variances must have one value for each channel.");
  }
  if (spectrum.calibration?.channelCount === undefined) return spectrum;
  const { calibration, warning } = forChannelCount(spectrum.calibration, spectrum.counts.length);
  return checkSpectrum({
    ...spectrum,
    calibration,
    warnings: [...(spectrum.warnings ?? []), ...(warning ? [warning] : [])],
  });
}

/** Runs a check on what a file held, so that a fault is the file's and not the caller's. */
export function checkedFromFile<T>(check: () => T): T {
  try {
    return check();
  } catch (error) {
    if (!(error instanceof SpectrumError) || error.code !== "INVALID_ARGUMENT") throw error;
    throw malformed(`A stored value is wrong: ${error.message}`);
  }
}
