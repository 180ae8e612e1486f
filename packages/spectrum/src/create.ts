import { checkSpectrum } from "./check";
import { liveTimeS } from "./dead-time";
import type { Counts, Spectrum } from "./spectrum";
import { startTimeAt } from "./start-time";

/** A spectrum's fields, in the forms that a measurement has them. */
export interface SpectrumInit extends Omit<Spectrum, "counts" | "startTime"> {
  counts: Counts | readonly number[];
  /** A `Date` becomes this computer's clock time, with its offset from UTC. */
  startTime?: Date | string;
}

/**
 * Makes a checked spectrum from counts and a device's counters. Times that are not given follow from
 * `status` as in DPPMCA's files: `realTimeS` is the accumulation time, `liveTimeS` is that less the dead
 * time, and the true real time stays in `status`. Undefined and unknown fields are left out, so a
 * device's whole status can be passed as `status` and as `device`. A `Uint32Array` is not copied.
 */
export function createSpectrum(init: SpectrumInit): Spectrum {
  const { startTime } = init;
  const spectrum = checkSpectrum({
    ...init,
    startTime: startTime instanceof Date ? startTimeAt(startTime) : startTime,
  });
  const { status = {} } = spectrum;
  return checkSpectrum({
    liveTimeS: liveTimeS(status),
    realTimeS: status.accumulationTimeS ?? status.realTimeS,
    ...spectrum,
  });
}
