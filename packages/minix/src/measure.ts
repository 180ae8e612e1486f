import { type Counter, maxTimeFor } from "./counting";
import { invalidArgument } from "./errors";
import type { ExposeOptions, ExposureWork } from "./exposure";
import type { CallOptions, TubeSetting } from "./types";

/** How often the counts are fetched, so that a detector that falls silent loses no more than this. */
const KEEP_S = 1;

/** A detector, as far as `measure` needs one. */
export interface Acquirer<Options, Spectrum> extends Counter {
  acquire(options: Options): Promise<Spectrum>;
}

/** What `measure` takes, beside the options of the detector's `acquire`. */
export interface MeasureOptions extends TubeSetting, CallOptions {
  /** By default it follows from `timeS` or `realTimeS`. Other presets need it. */
  maxTimeS?: number;
}

export async function measure<Options, Spectrum>(
  expose: (options: ExposeOptions, work: ExposureWork<Spectrum>) => Promise<Spectrum>,
  detector: Acquirer<Options, Spectrum>,
  { voltageKv, currentUa, maxTimeS, signal, ...acquiring }: MeasureOptions,
): Promise<Spectrum & { tube: TubeSetting }> {
  const tube = { voltageKv, currentUa };
  const limitS = maxTimeS ?? maxTimeFor(acquiring);
  if (limitS === undefined)
    throw invalidArgument(
      "Nothing says how long this measurement can take. Give timeS, realTimeS or maxTimeS.",
    );
  const keep = { onProgress: () => undefined, progressIntervalS: KEEP_S };
  const following = "onProgress" in acquiring && acquiring.onProgress ? {} : keep;
  let counting: Promise<Spectrum> | undefined;
  try {
    const spectrum = await expose({ ...tube, maxTimeS: limitS, signal, detector }, (signal) => {
      counting = detector.acquire({ ...acquiring, ...following, signal } as Options);
      return counting;
    });
    return { ...spectrum, tube };
  } catch (error) {
    // An exposure does not wait long for aborted work, and the last read can be slow.
    const counted = await counting?.catch((ended) => ended?.spectrum);
    if (counted && error instanceof Error) Object.assign(error, { spectrum: { ...counted, tube } });
    throw error;
  }
}
