import {
  createSpectrum,
  liveTimeS,
  type Spectrum,
  type SpectrumInit,
  type SpectrumWarning,
} from "@dppkit/spectrum";
import { NOT_COUNTED } from "../decoder/events";
import { AMPLITUDES } from "../format";
import type { WriteOptions } from "../recording/write";
import type { ListModeItem, ListModeSource, RunEnd, RunHeader } from "../source";
import { type ChannelOptions, channelShift } from "./channels";
import { type ListModeSummary, Totals } from "./totals";

/** The device's counters give the times, less the share of its events that never arrived. */
function timesOf(summary: ListModeSummary, status: RunEnd["status"]): Omit<SpectrumInit, "counts"> {
  const { acceptedCount, gapCount, observedS, deadTime } = summary;
  const { slowCount = 0, accumulationTimeS = 0 } = status ?? {};
  // Fewer counts than events mean that the device's counters have wrapped.
  if (!status || slowCount < acceptedCount)
    return { realTimeS: Math.max(observedS, deadTime?.liveTimeS ?? 0), liveTimeS: deadTime?.liveTimeS };
  if (gapCount === 0 || slowCount === 0) return { status };
  const share = acceptedCount / slowCount;
  return {
    realTimeS: accumulationTimeS * share,
    liveTimeS: (liveTimeS(status) ?? accumulationTimeS) * share,
  };
}

/** Counts accepted events by amplitude, as the device does for its own spectrum. */
export class AmplitudeHistogram {
  readonly #header: RunHeader;
  readonly #shift: number;
  readonly #counts: Float64Array;
  readonly #totals: Totals;

  constructor(header: RunHeader, options: ChannelOptions = {}) {
    this.#header = header;
    this.#shift = channelShift(header, options);
    this.#counts = new Float64Array(AMPLITUDES >> this.#shift);
    this.#totals = new Totals(header);
  }

  add(item: ListModeItem): void {
    this.#totals.add(item);
    if (item.type === "gap") return;
    const { amplitudes, flags } = item;
    const counts = this.#counts;
    for (let index = 0; index < amplitudes.length; index++) {
      const channel = (amplitudes[index] ?? 0) >> this.#shift;
      if (((flags[index] ?? 0) & NOT_COUNTED) === 0) counts[channel] = (counts[channel] ?? 0) + 1;
    }
  }

  /** A copy of the counts so far. If it holds the whole run, pass the run's `end` for the device's own times. */
  spectrum(end?: RunEnd): Spectrum {
    const { startTime, device, configuration } = this.#header;
    const summary = this.#totals.summary();
    const message = `Events were lost in ${summary.gapCount} ${summary.gapCount === 1 ? "gap" : "gaps"}. The times are those of the events that were kept.`;
    const lost: SpectrumWarning = { code: "EVENTS_LOST", message };
    const warnings = [...(summary.gapCount > 0 ? [lost] : []), ...(summary.warnings ?? [])];
    return createSpectrum({
      counts: this.#counts.slice(),
      ...timesOf(summary, end?.status),
      startTime,
      device,
      configuration,
      warnings: warnings.length > 0 ? warnings : undefined,
    });
  }
}

/** Reads a whole run or recording into one spectrum. */
export async function toSpectrum(
  source: ListModeSource,
  options: ChannelOptions & WriteOptions = {},
): Promise<Spectrum> {
  try {
    const histogram = new AmplitudeHistogram(source.header, options);
    for await (const item of source) {
      options.onItem?.(item);
      histogram.add(item);
    }
    const spectrum = histogram.spectrum(source.end);
    if (source.end && source.end.reason !== "failed") return spectrum;
    const message = "The list of events stops before the end of its run.";
    return { ...spectrum, warnings: [...(spectrum.warnings ?? []), { code: "INCOMPLETE", message }] };
  } finally {
    await source.close();
  }
}
