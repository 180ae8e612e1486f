export { rebin, subtractBackground, sumSpectra } from "./analysis/arithmetic";
export { findPeaks, type Peak, type PeakSearchOptions } from "./analysis/peaks";
export { measureRoi, type RoiMeasurement, type RoiOptions } from "./analysis/roi";
export { type SpectrumSummary, summarize } from "./analysis/summary";
export { calibrationResiduals, channelAt, energyKevAt, fitCalibration } from "./calibration";
export { MAX_CHANNELS } from "./counts";
export { createSpectrum, type SpectrumInit } from "./create";
export { correctedLiveTimeS, deadTimeFraction, liveTimeS } from "./dead-time";
export { SpectrumError } from "./errors";
export { writeCalibration } from "./files/calibration-json";
export { fromSpectrumJson, readJson, type SpectrumJson, toSpectrumJson, writeJson } from "./files/json";
export { readMca, writeMca } from "./files/mca";
export { MAX_FILE_BYTES, type ReadOptions } from "./files/text";
export { gainChanges } from "./gain";
export { type PlotOptions, plotSvg } from "./plot/svg";
export { parseSpan, type Span, spanChannels } from "./span";
export type {
  Calibration,
  CalibrationPoint,
  ConfigurationEntry,
  Counts,
  Notes,
  Roi,
  Spectrum,
  SpectrumDevice,
  SpectrumStatus,
  SpectrumWarning,
  UnparsedSection,
} from "./spectrum";
