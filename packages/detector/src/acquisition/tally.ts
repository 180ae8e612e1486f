import type { Readback } from "@dppkit/config-dsl";
import { type DetectorStatus, MAX_CHANNEL_COUNT, type SpectrumWithStatus } from "@dppkit/protocol";
import type { Spectrum, SpectrumWarning } from "@dppkit/spectrum";
import { ClockWatch, clockStep } from "./clock-step";
import { COUNTER_NAMES, type CounterName, counterGrowth, growthOf } from "./growth";
import { describe, overflowWarnings } from "./snapshot";

/** A tally as plain data. */
export interface TallyState {
  last: { counts: number[]; status: DetectorStatus };
  /** None if nothing has been counted. */
  counts: number[];
  counters: Partial<Record<CounterName, number>>;
  warnings: SpectrumWarning[];
  startMs: number;
  lastMs: number;
  clockStepMs?: number;
}

/**
 * Adds up the differences between reads of a device that keeps counting. A read that is lost therefore
 * loses nothing, and channels and counters can pass the limits of the device's own.
 */
export class Tally {
  readonly #settings: Readback;
  #counts: Float64Array;
  readonly #counters = new Map<CounterName, number>();
  readonly #warnings = new Map<string, SpectrumWarning>();
  /** What holds for the whole run, and so for each of its frames. */
  readonly #lasting: readonly SpectrumWarning[];
  #isEmpty = true;
  #startMs = Date.now();
  #lastMs = this.#startMs;
  #last: SpectrumWithStatus;
  readonly #wrapped = new Set<string>();
  readonly #clock = new ClockWatch();
  #clockStepMs = 0;

  /** Starts from a device that has just been cleared. */
  constructor(
    settings: Readback,
    channels: number,
    cleared: DetectorStatus,
    lasting: readonly SpectrumWarning[],
  ) {
    this.#settings = settings;
    this.#lasting = lasting;
    this.#counts = new Float64Array(channels);
    this.#last = { counts: new Uint32Array(channels), status: cleared };
  }

  get last(): SpectrumWithStatus {
    return this.#last;
  }

  /** When the last read was, by the computer's clock. */
  get lastMs(): number {
    return this.#lastMs;
  }

  state(): TallyState {
    return {
      last: { counts: Array.from(this.#last.counts), status: this.#last.status },
      counts: this.#counts.some(Boolean) ? Array.from(this.#counts) : [],
      counters: Object.fromEntries(this.#counters),
      warnings: [...this.#warnings.values()],
      startMs: this.#startMs,
      lastMs: this.#lastMs,
      ...(this.#clockStepMs !== 0 && { clockStepMs: this.#clockStepMs }),
    };
  }

  /** Puts a new tally where another one was. */
  restore({ last, counts, counters, warnings, startMs, lastMs, clockStepMs = 0 }: TallyState): void {
    this.#last = { counts: Uint32Array.from(last.counts), status: last.status };
    this.#counts = new Float64Array(last.counts.length);
    this.#counts.set(counts);
    for (const name of COUNTER_NAMES)
      if (counters[name] !== undefined) this.#counters.set(name, counters[name]);
    for (const warning of warnings) this.warn(warning);
    [this.#startMs, this.#lastMs, this.#clockStepMs] = [startMs, lastMs, clockStepMs];
    this.#isEmpty = last.status.realTimeS === 0 && counts.length === 0;
  }

  /** The computer's clock has been set. The next frame says so, as the first that it dates. */
  noteClockStep(stepMs: number): void {
    this.#clockStepMs += stepMs;
  }

  /** The device has been cleared, straight after the last read. */
  rebase(cleared: DetectorStatus): void {
    this.#last = { counts: new Uint32Array(this.#counts.length), status: cleared };
  }

  warn(warning: SpectrumWarning): void {
    this.#warnings.set(warning.code, warning);
  }

  /** False, with nothing added, if the read cannot have grown out of the last. */
  add(read: SpectrumWithStatus): boolean {
    if (this.#isEmpty && read.counts.length !== this.#counts.length) this.#resize(read.counts.length);
    const last = this.#last;
    const growth = growthOf(last, read);
    if (!growth.possible) return false;
    const counts = this.#counts;
    for (let channel = 0; channel < counts.length; channel++) {
      const change = (read.counts[channel] ?? 0) - (last.counts[channel] ?? 0);
      counts[channel] = (counts[channel] ?? 0) + (change & MAX_CHANNEL_COUNT);
    }
    if (growth.wrapped) this.#wrapped.add("a channel");
    for (const name of COUNTER_NAMES) {
      const value = read.status[name];
      // §5.1.24: measuring the reset period, the general-purpose counter is a reading and not a sum.
      if (
        value === undefined ||
        (name === "generalPurposeCount" && this.#settings.config.counterSource === "resetPeriod")
      )
        continue;
      if (value < (last.status[name] ?? 0)) this.#wrapped.add(name);
      const total = (this.#counters.get(name) ?? 0) + counterGrowth(name, last.status, read.status);
      this.#counters.set(name, Math.round(total * 1000) / 1000);
    }
    for (const warning of overflowWarnings(read.counts, growth)) this.warn(warning);
    this.#last = read;
    this.#isEmpty = false;
    this.#lastMs = Date.now();
    this.noteClockStep(
      this.#clock.stepMs(this.#lastMs, counterGrowth("realTimeS", last.status, read.status)),
    );
    return true;
  }

  /** A status from the last read or later, with the totals in place of counters that may have wrapped. */
  totalsAt(status: DetectorStatus): DetectorStatus {
    const totals = [...this.#counters].map(([name, total]) => [
      name,
      Math.round((total + counterGrowth(name, this.#last.status, status)) * 1000) / 1000,
    ]);
    return { ...status, ...Object.fromEntries(totals) };
  }

  /** Everything since the start, or since `restart`. */
  spectrum(): Spectrum {
    const warnings = [...this.#lasting, ...this.#warnings.values()];
    if (this.#wrapped.size > 0) {
      const message = `On the device, ${[...this.#wrapped].join(" and ")} wrapped to zero. The totals here are corrected for that.`;
      warnings.push({ code: "WRAP_CORRECTED", message });
    }
    const totals = this.totalsAt(this.#last.status);
    const fits = this.#counts.every((count) => count < 2 ** 32);
    const counts = fits ? new Uint32Array(this.#counts) : this.#counts.slice();
    return describe(totals, { counts, warnings, startTime: new Date(this.#startMs) }, this.#settings);
  }

  /** Begins the next frame at the last read. */
  restart(): void {
    this.#counts.fill(0);
    for (const name of this.#counters.keys()) this.#counters.set(name, 0);
    this.#warnings.clear();
    this.#wrapped.clear();
    this.#startMs = this.#lastMs;
    if (Math.abs(this.#clockStepMs) > 1000) this.warn(clockStep(this.#clockStepMs));
    this.#clockStepMs = 0;
  }

  /** The spectrum's own length outranks the readback. */
  #resize(channels: number): void {
    const message = `The device sends ${channels} channels, though MCAC read back as ${this.#counts.length}. Check that no other program changed it during the run.`;
    this.warn({ code: "CHANNELS_DIFFER", message });
    this.#counts = new Float64Array(channels);
    this.rebase(this.#last.status);
  }
}
