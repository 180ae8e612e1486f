import type { SpectrumWarning } from "@dppkit/spectrum";
import { listModeWarnings } from "../caveats";
import { type DeadTimeCounters, EVENT_FLAGS, NOT_COUNTED } from "../decoder/events";
import { hasFrames, type ListModeFormat, ticksPerSecond } from "../format";
import {
  type EventBatch,
  type Gap,
  type HostInterval,
  type ListModeItem,
  type RunHeader,
  settingOf,
} from "../source";

/** What the LMMO=DTC records say of the pulses that were not counted. */
export interface DeadTime {
  /** Pulses at the input: the fast count if there is one that exceeds the accepted, else from the rejects. */
  inputCount: number;
  /** Time in reset lockout. */
  lockoutS: number;
  /** Divide counts by this for their rate at the input. */
  liveTimeS: number;
  /** From 0 to 1, of the observed time. */
  fraction: number;
}

/** The sums of a run, or of a part of it, as plain data. */
export interface ListModeSummary {
  /** Events that are in the device's spectrum too. */
  acceptedCount: number;
  rejectedCount: number;
  resetCount: number;
  /** Accepted events of uncertain time. */
  uncertainCount: number;
  /** With `external` sync: accepted events after the first gap, whose frame numbers may be too low. */
  uncertainFrameCount?: number;
  gapCount: number;
  gapCounts: Partial<Record<Gap["reason"], number>>;
  /** The host's clock at the last item. */
  elapsedS: number;
  /** The time in which no event is missing. With frames it is by the host's clock, and only approximate. */
  observedS: number;
  /** Accepted events per second of the observed time, so that gaps do not lower it. */
  rateCps?: number;
  /** Only with LMMO=DTC. */
  deadTime?: DeadTime;
  /** What `listModeWarnings` says of the run's firmware, if anything. */
  warnings?: SpectrumWarning[];
}

/** The part of the run that a batch covers completely. A timer that restarts cannot say, so the host does. */
export function coverageOf(batch: EventBatch, format: ListModeFormat): HostInterval | undefined {
  if (hasFrames(format)) return batch;
  const perS = ticksPerSecond(format);
  return batch.span && { fromS: batch.span.fromTicks / perS, toS: batch.span.toTicks / perS };
}

/** Adds up events, losses and dead time. For a live rate, use a new one for each stretch of the run. */
export class Totals {
  readonly #header: RunHeader;
  /** How many events had each combination of flags. */
  readonly #byFlags = new Float64Array(32);
  readonly #counters: DeadTimeCounters = {
    fastCount: 0,
    pileUpCount: 0,
    otherRejectCount: 0,
    lockoutClocks: 0,
  };
  readonly #gapCounts: ListModeSummary["gapCounts"] = {};
  #elapsedS = 0;
  #observedS = 0;

  constructor(header: RunHeader) {
    this.#header = header;
  }

  add(item: ListModeItem): void {
    this.#elapsedS = Math.max(this.#elapsedS, item.toS);
    if (item.type === "gap") {
      this.#gapCounts[item.reason] = (this.#gapCounts[item.reason] ?? 0) + 1;
      return;
    }
    const { flags, counters } = item;
    const byFlags = this.#byFlags;
    let plain = flags.length;
    for (let index = 0; index < flags.length; index++) {
      const bits = flags[index] ?? 0;
      if (bits === 0) continue;
      byFlags[bits] = (byFlags[bits] ?? 0) + 1;
      plain--;
    }
    byFlags[0] = (byFlags[0] ?? 0) + plain;
    const covered = coverageOf(item, this.#header.format);
    if (covered) this.#observedS += covered.toS - covered.fromS;
    for (const name of Object.keys(counters ?? {}) as (keyof DeadTimeCounters)[])
      this.#counters[name] += counters?.[name] ?? 0;
  }

  summary(): ListModeSummary {
    const { rejected, reset, uncertainTime, uncertainFrame } = EVENT_FLAGS;
    const observedS = this.#observedS;
    const acceptedCount = this.#count(NOT_COUNTED, 0);
    const uncertainCount = this.#count(NOT_COUNTED | uncertainTime, uncertainTime);
    // The timer's coverage begins at a tag, and so leaves the uncertain events out. The host's does not.
    const observedCount = acceptedCount - (hasFrames(this.#header.format) ? 0 : uncertainCount);
    const summary: ListModeSummary = {
      acceptedCount,
      rejectedCount: this.#count(rejected, rejected),
      resetCount: this.#count(reset, reset),
      uncertainCount,
      gapCount: Object.values(this.#gapCounts).reduce((sum, count) => sum + count, 0),
      gapCounts: { ...this.#gapCounts },
      elapsedS: this.#elapsedS,
      observedS,
    };
    if (this.#header.format.sync === "external")
      summary.uncertainFrameCount = this.#count(NOT_COUNTED | uncertainFrame, uncertainFrame);
    const warnings = listModeWarnings(this.#header);
    if (warnings.length > 0) summary.warnings = warnings;
    if (observedS <= 0) return summary;
    summary.rateCps = observedCount / observedS;
    if (this.#header.format.deadTimeRecords === "none" || observedCount === 0) return summary;
    return { ...summary, deadTime: this.#deadTime(summary, acceptedCount / observedCount) };
  }

  /** `stretch` extends the observed time to that of the uncertain events. */
  #deadTime(
    { acceptedCount, rejectedCount, resetCount, observedS }: ListModeSummary,
    stretch: number,
  ): DeadTime {
    const { fastCount, pileUpCount, otherRejectCount, lockoutClocks } = this.#counters;
    const { deadTimeRecords, clockNs } = this.#header.format;
    // §4.2.24: a piled-up event most likely stands for two pulses.
    const fromRejects = acceptedCount + 2 * (rejectedCount + pileUpCount) + otherRejectCount;
    const inputCount = fastCount > acceptedCount ? fastCount : fromRejects;
    const lockoutS =
      deadTimeRecords === "counted"
        ? (lockoutClocks * clockNs) / 1e9
        : (resetCount * (settingOf(this.#header, "RESL") ?? 0)) / 1e6;
    const totalS = observedS * stretch;
    const liveTimeS = (Math.max(0, totalS - lockoutS) * acceptedCount) / inputCount;
    return { inputCount, lockoutS, liveTimeS, fraction: 1 - liveTimeS / totalS };
  }

  #count(mask: number, wanted: number): number {
    return this.#byFlags.reduce((sum, count, bits) => ((bits & mask) === wanted ? sum + count : sum), 0);
  }
}
