import type { Spectrum } from "@dppkit/spectrum";
import { calibrateWith, type SourceCalibration, type SourceCalibrationOptions } from "./calibrating/calibrate";
import { type FitOptions, type PreparedFit, prepareFitWith } from "./fitting/fit";
import type { Fit } from "./fitting/report";
import type { Library } from "./lines/family";
import type { IdentifyOptions } from "./naming/analyse";
import { type Identification, identifyWith } from "./naming/identify";

/** The calls of an entry. Entries differ only in the lines that they know. */
export interface Entry {
  /** Names the elements or nuclides in a spectrum whose calibration is right to about 1%. */
  identify(spectrum: Spectrum, options?: IdentifyOptions): Identification;
  /** Finds the calibration, from any gain, of a spectrum of these elements or nuclides. It refuses to guess. */
  calibrateFromSource(spectrum: Spectrum, source: readonly string[], options?: SourceCalibrationOptions): SourceCalibration;
  /** Fits a calibrated spectrum, and gives the net counts of each family. */
  fitSpectrum(spectrum: Spectrum, options?: FitOptions): Fit;
  /** Fits a spectrum, and keeps its model for the quick fitting of others like it. */
  prepareFit(reference: Spectrum, options?: FitOptions): PreparedFit;
}

/** The tables are read on the first call, and not on import. */
export function entryFor(library: () => Library): Entry {
  return {
    identify: (spectrum, options) => identifyWith(library(), spectrum, options),
    calibrateFromSource: (spectrum, source, options) => calibrateWith(library(), spectrum, source, options),
    fitSpectrum: (spectrum, options) => prepareFitWith(library(), spectrum, options).reference,
    prepareFit: (reference, options) => prepareFitWith(library(), reference, options),
  };
}
