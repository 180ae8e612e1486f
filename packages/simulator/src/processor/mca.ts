import type { DetectorConfig } from "@dppkit/config-dsl";
import { CHANNEL_COUNTS, MAX_CHANNEL_COUNT } from "@dppkit/protocol";

/** The guide does not say what a channel does past 24 bits, so a host must cope with both. */
export type FullChannel = "wraps" | "holds";

/** How fast the timers run against the clock, each from 0 to 1. */
export interface Pace {
  accumulation: number;
  live: number;
}

type Timer = keyof Pace | "real";

const MEMORY_CHANNELS = Math.max(...CHANNEL_COUNTS);
/** A timer this near its preset has reached it. Far more than rounding loses, and far less than a status shows. */
const NEAR_MS = 1e-4;

/** The first channel and the end of a window whose own limits are exclusive, as all of the guide's are. */
export function windowOf(low: number, high: number, channels: number): [first: number, end: number] {
  const first = Math.min(low + 1, channels);
  return [first, Math.max(first, Math.min(high, channels))];
}

/** The spectrum's memory, its counters and timers, and the presets that stop them. */
export class Mca {
  readonly #memory = new Uint32Array(MEMORY_CHANNELS);
  /** What has gone into each channel, with no clear and no limit. */
  readonly accepted = new Float64Array(MEMORY_CHANNELS);
  readonly #fullChannel: FullChannel;
  enabled = false;
  /** §4.1.26: these hold the MCA, enabled or not, until it is cleared. */
  stoppedBy: "real" | "live" | "counts" | "mcs" | undefined;
  fastCount = 0;
  slowCount = 0;
  timesMs: Record<Timer, number> = { accumulation: 0, live: 0, real: 0 };
  channels = 1024;
  presetWindow: [number, number] = [0, 0];
  #presetsMs: Record<Timer, number> = { accumulation: 0, live: 0, real: 0 };
  #presetCounts = 0;
  #windowCount = 0;
  #lowLevelChannel = -1;
  #mcs: { window: [number, number]; binMs: number } | undefined;
  mcsBin = 0;
  #mcsBinMs = 0;

  constructor(fullChannel: FullChannel) {
    this.#fullChannel = fullChannel;
  }

  configure(settings: DetectorConfig): void {
    const or = (value: number | "off" | undefined, otherwise: number): number =>
      typeof value === "number" ? value : otherwise;
    const ms = (timeS: number | "off" | undefined): number => Math.round(or(timeS, 0) * 1000);
    const channels = or(settings.channels, this.channels);
    this.channels = channels;
    this.#lowLevelChannel = or(settings.lowLevelChannel, -1);
    const low = Math.max(or(settings.presetLowChannel, -1), this.#lowLevelChannel);
    this.presetWindow = windowOf(low, or(settings.presetHighChannel, channels), channels);
    this.#presetCounts = or(settings.presetCounts, 0);
    this.#presetsMs = {
      accumulation: ms(settings.presetTimeS),
      live: ms(settings.presetLiveTimeS),
      real: ms(settings.presetRealTimeS),
    };
    const window = windowOf(or(settings.mcsLowChannel, -1), or(settings.mcsHighChannel, channels), channels);
    const binMs = Math.max(10, ms(settings.mcsTimebaseS));
    this.#mcs = settings.spectrumSource === "mcs" ? { window, binMs } : undefined;
  }

  get isMcs(): boolean {
    return this.#mcs !== undefined;
  }

  /** The channels at which its thresholds and windows begin and end. */
  get boundaries(): number[] {
    return [this.#lowLevelChannel + 1, ...this.presetWindow, ...(this.#mcs?.window ?? [])];
  }

  get running(): boolean {
    return this.enabled && !this.stoppedBy;
  }

  /** A preset that has been passed already never stops the run. */
  get countsToPreset(): number {
    if (this.stoppedBy === "counts") return 0;
    return this.#presetCounts > this.#windowCount ? this.#presetCounts - this.#windowCount : Infinity;
  }

  counts(): Uint32Array {
    return this.#memory.slice(0, this.channels);
  }

  preload(channel: number, count: number): void {
    this.#memory[channel] = count;
  }

  clear(): void {
    this.#memory.fill(0);
    this.fastCount = this.slowCount = this.#windowCount = this.mcsBin = this.#mcsBinMs = 0;
    this.timesMs = { accumulation: 0, live: 0, real: 0 };
    this.stoppedBy = undefined;
  }

  /** False when the low-level discriminator keeps the events out. */
  add(channel: number, count: number): boolean {
    this.slowCount += count;
    if (channel <= this.#lowLevelChannel) return false;
    if (channel >= this.presetWindow[0] && channel < this.presetWindow[1]) {
      this.#windowCount += count;
      if (this.#windowCount === this.#presetCounts) this.stoppedBy = "counts";
    }
    const mcs = this.#mcs;
    if (!mcs) this.#store(channel, count);
    else if (channel >= mcs.window[0] && channel < mcs.window[1]) this.#store(this.mcsBin, count);
    return true;
  }

  /** How long a running MCA goes on before a timer's preset, or the next MCS channel. */
  msToNextStep(pace: Pace): number {
    const wait = (timer: Timer, speed: number): number => {
      const leftMs = this.#presetsMs[timer] - this.timesMs[timer];
      return leftMs > 0 ? leftMs / speed : Infinity;
    };
    const binLeftMs = this.#mcs ? Math.max(NEAR_MS, this.#mcs.binMs - this.#mcsBinMs) : Infinity;
    return Math.min(
      wait("accumulation", pace.accumulation),
      wait("live", pace.live),
      wait("real", 1),
      binLeftMs / pace.accumulation,
    );
  }

  /** Runs the timers. True when the time preset has just run out, which disables the MCA (§4.2.2). */
  elapse(spanMs: number, pace: Pace): boolean {
    if (this.#reaches("real", spanMs)) this.stoppedBy ??= "real";
    if (this.#reaches("live", spanMs * pace.live)) this.stoppedBy ??= "live";
    if (this.#mcs) {
      this.#mcsBinMs += spanMs * pace.accumulation;
      if (this.#mcsBinMs >= this.#mcs.binMs - NEAR_MS) {
        this.#mcsBinMs = 0;
        if (++this.mcsBin >= this.channels) this.stoppedBy ??= "mcs";
      }
    }
    const expired = this.#reaches("accumulation", spanMs * pace.accumulation);
    if (expired) this.enabled = false;
    return expired;
  }

  /** Whole milliseconds, as a status shows them. */
  shownMs(timer: Timer): number {
    return Math.floor(this.timesMs[timer] + 0.01);
  }

  #reaches(timer: Timer, byMs: number): boolean {
    const presetMs = this.#presetsMs[timer];
    const beforeMs = this.timesMs[timer];
    const reached = beforeMs < presetMs && beforeMs + byMs >= presetMs - NEAR_MS;
    this.timesMs[timer] = reached ? presetMs : beforeMs + byMs;
    return reached;
  }

  #store(channel: number, count: number): void {
    const sum = (this.#memory[channel] ?? 0) + count;
    this.accepted[channel] = (this.accepted[channel] ?? 0) + count;
    if (sum <= MAX_CHANNEL_COUNT) this.#memory[channel] = sum;
    else this.#memory[channel] = this.#fullChannel === "holds" ? MAX_CHANNEL_COUNT : sum & MAX_CHANNEL_COUNT;
  }
}
