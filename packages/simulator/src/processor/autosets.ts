import type { ConfigInterpreter } from "@dppkit/config-dsl/device";
import { fastNoiseSigma } from "../physics/shaper";
import type { Bench } from "./bench";
import { signalPolarity } from "./models";

const THRESHOLD_SEARCH_MS = 1500;
const OFFSET_SEARCH_MS = 2000;
const SIGMAS_ABOVE_NOISE = 5.5;
/** Where the search ends up when it takes real pulses for noise. */
const ABOVE_THE_PULSES = 255;
/** The middle of the ADC's range lies between these. */
const OFFSETS_MV = { positive: 860, negative: 110 };

/** §4.1.29, §4.1.30: the two searches, which go on after their ACK. */
export class Autosets {
  readonly #bench: Bench;
  readonly #config: ConfigInterpreter;
  #thresholdDueMs = Infinity;
  #offsetStartMs = Infinity;
  thresholdLocked = false;

  constructor(bench: Bench, config: ConfigInterpreter) {
    this.#bench = bench;
    this.#config = config;
  }

  get offsetSearching(): boolean {
    return this.#offsetStartMs < Infinity;
  }

  /** When the next search ends. */
  get dueMs(): number {
    return Math.min(this.#thresholdDueMs, this.#offsetDueMs);
  }

  /** With Infinity, calls the search off. */
  searchThreshold(fromMs: number): void {
    this.thresholdLocked = false;
    this.#thresholdDueMs = fromMs + THRESHOLD_SEARCH_MS;
  }

  /** With Infinity, calls the search off. */
  searchOffset(fromMs: number): void {
    this.#offsetStartMs = fromMs;
  }

  /** Ends the searches that are due. */
  finish(timeMs: number, rateCps: number): void {
    const config = this.#config;
    if (this.#thresholdDueMs <= timeMs) {
      const aboveNoise = SIGMAS_ABOVE_NOISE * fastNoiseSigma(config.coarseGain ?? 1);
      config.autoset({ fastThreshold: rateCps > 0 ? ABOVE_THE_PULSES : aboveNoise });
      this.#thresholdDueMs = Infinity;
      this.thresholdLocked = true;
    }
    if (this.#offsetDueMs <= timeMs) {
      config.autoset({ inputOffsetMv: OFFSETS_MV[config.settings.inputPolarity ?? "negative"] });
      this.#offsetStartMs = Infinity;
    }
  }

  /** It needs the right polarity, and supplies that have settled. */
  get #offsetDueMs(): number {
    if (!this.offsetSearching) return Infinity;
    const { spec, supplies } = this.#bench;
    if (this.#config.settings.inputPolarity !== signalPolarity(spec.model, spec.hardware)) return Infinity;
    return Math.max(this.#offsetStartMs + OFFSET_SEARCH_MS, supplies.settledMs);
  }
}
