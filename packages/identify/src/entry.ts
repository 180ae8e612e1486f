import type { Spectrum } from "@dppkit/spectrum";
import {
  calibrateWith,
  type SourceCalibration,
  type SourceCalibrationOptions,
} from "./calibrating/calibrate";
import { type FitOptions, type PreparedFit, prepareFitWith } from "./fitting/fit";
import type { Fit } from "./fitting/report";
import type { Library } from "./lines/family";
import type { IdentifyOptions } from "./naming/analyse";
import { type Identification, identifyWith } from "./naming/identify";

/** The calls of an entry. Entries differ only in the lines that they know. */
export interface Entry {
  identify(spectrum: Spectrum, options?: IdentifyOptions): Identification;
  calibrateFromSource(
    spectrum: Spectrum,
    source: readonly string[],
    options?: SourceCalibrationOptions,
  ): SourceCalibration;
  fitSpectrum(spectrum: Spectrum, options?: FitOptions): Fit;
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
