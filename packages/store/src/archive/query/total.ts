import { correctedLiveTimeS, createSpectrum, type Spectrum, type SpectrumStatus } from "@dppkit/spectrum";
import { endMs, type Fields, parsed, type Row, STATUS_COLUMNS, statusOf } from "../row";
import type { Selection } from "./selection";
import { isoIn } from "./zone";

const READINGS: readonly string[] = ["highVoltageV", "detectorTemperatureK", "boardTemperatureC"];
const STATUS = Object.entries(STATUS_COLUMNS);
const SHARED = ["device", "configuration", "other"] as const;

const rounded = (value: number): number | undefined =>
  Number.isNaN(value) ? undefined : Number(value.toFixed(6));

/** A function of its own, which V8 compiles to a tighter loop. */
function addTo(sums: Float64Array, counts: Uint32Array): void {
  const { length } = sums;
  for (let at = 0; at < length; at++) sums[at] = (sums[at] as number) + (counts[at] as number);
}

/** Frames with one number of channels, added up. A sum is NaN, and so unknown, if any frame lacks its part. */
export class Total {
  readonly first: Fields;
  frameCount = 0;
  endMs = -Infinity;
  readonly #counts: Float64Array;
  readonly #status = new Float64Array(STATUS.length);
  readonly #shared: Partial<Fields>;
  #calibration: string | undefined;
  #liveS = 0;
  #realS = 0;

  constructor(first: Fields) {
    this.first = first;
    this.#counts = new Float64Array(first.channel_count);
    this.#shared = { device: first.device, configuration: first.configuration, other: first.other };
  }

  add(row: Row): void {
    const { counts } = row;
    addTo(this.#counts, counts);
    for (const [at, [, column]] of STATUS.entries())
      this.#status[at] = (this.#status[at] as number) + (row[column] ?? Number.NaN);
    const live = correctedLiveTimeS({ counts, liveTimeS: row.live_time_s, status: statusOf(row) });
    this.#liveS += live ?? row.live_time_s ?? Number.NaN;
    this.#realS += row.real_time_s ?? Number.NaN;
    for (const name of SHARED) this.#shared[name] = this.#shared[name] === row[name] ? row[name] : undefined;
    this.#calibration ??= row.calibration;
    this.endMs = Math.max(this.endMs, endMs(row));
    this.frameCount++;
  }

  /** The counters and times are sums, and the supplies are means. Other fields stay if all the frames agree. */
  spectrum({ zone, calibration }: Selection): Spectrum {
    const status: SpectrumStatus = Object.fromEntries(
      STATUS.map(([field], at) => {
        const sum = this.#status[at] as number;
        return [field, rounded(READINGS.includes(field) ? sum / this.frameCount : sum)];
      }),
    );
    const { tube, rois, tag, description, notes } = parsed<Spectrum>(this.#shared.other) ?? {};
    const counts = new Uint32Array(this.#counts);
    return createSpectrum({
      counts: counts.every((count, at) => count === this.#counts[at]) ? counts : this.#counts,
      startTime: isoIn(zone, this.first.start_time),
      liveTimeS: rounded(this.#liveS),
      realTimeS: rounded(this.#realS),
      status,
      device: parsed(this.#shared.device),
      configuration: parsed(this.#shared.configuration),
      calibration: calibration ?? parsed(this.#calibration),
      ...{ tube, rois, tag, description, notes },
    });
  }
}
