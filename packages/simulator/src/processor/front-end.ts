import type { ConfigInterpreter } from "@dppkit/config-dsl/device";
import type { StreamingTest } from "@dppkit/protocol";
import { FULL_SCALE, type Pulses } from "../physics/events";
import { Pulser, type PulseTrain } from "../physics/pulser";
import { Radiation } from "../physics/radiation";
import { type Shaper, shaperOf } from "../physics/shaper";
import type { Bench } from "./bench";
import { isScintillator, signalPolarity } from "./models";
import type { Silence } from "./types";

/** §5.1.79 */
const TEST_PULSER_PERIOD_MS = 0.5;
/** The step that reaches full scale at a gain of 1: 40 keV at a gain of 32.5, from about 0.75 mV a keV. */
const FULL_SCALE_MV = 1000;

/** Chooses what reaches the counting logic: the streaming test, the test pulser or the detector. */
export class FrontEnd {
  readonly #bench: Bench;
  readonly #config: ConfigInterpreter;
  #streamingTest: (StreamingTest & { startMs: number }) | undefined;
  #pulses: Pulses | undefined;

  constructor(bench: Bench, config: ConfigInterpreter) {
    this.#bench = bench;
    this.#config = config;
  }

  /** To be called when a setting or the source has changed. */
  invalidate(): void {
    this.#pulses = undefined;
  }

  setStreamingTest(test: StreamingTest | "off", startMs: number): void {
    this.#streamingTest = test === "off" ? undefined : { ...test, startMs };
    this.invalidate();
  }

  get pulses(): Pulses {
    this.#pulses ??= this.#choose();
    return this.#pulses;
  }

  silenceAt(timeMs: number): Silence | undefined {
    const { model, hardware } = this.#bench.spec;
    const { settings, totalGain } = this.#config;
    if (totalGain === undefined) return "unconfigured";
    if (model === "mca8000d") return undefined;
    // Without a supply board, the detector has supplies of its own.
    if (hardware.supplyBoard || model === "px5") {
      if (!this.#bench.supplies.bias(timeMs).biased) return "noBias";
      if (settings.preampSupplyV === "off") return "preampOff";
    }
    return settings.inputPolarity === signalPolarity(model, hardware) ? undefined : "wrongPolarity";
  }

  /** The rate of the radiation from an instant, and until when it holds. */
  rateAt(timeMs: number): { rateCps: number; untilMs: number } {
    const { beam, supplies, rateCps } = this.#bench;
    const { scale, untilMs } = beam.at(timeMs);
    return {
      rateCps: this.silenceAt(timeMs) ? 0 : rateCps * scale,
      untilMs: Math.min(untilMs, supplies.bias(timeMs).untilMs),
    };
  }

  #choose(): Pulses {
    const { spec, source, random } = this.#bench;
    const { settings, totalGain = spec.storedGain, coarseGain } = this.#config;
    const ratio = totalGain / (source.gain ?? spec.storedGain);
    const isMca = spec.model === "mca8000d";
    const shaper = shaperOf(settings, {
      // An MCA8000D's gain is its full scale.
      magnification: isMca ? 1 / ratio : ratio,
      coarseGain: isMca ? undefined : coarseGain,
      resetPreamp: !isScintillator(spec.model),
    });
    const train = this.#ramp() ?? this.#testPulses(shaper);
    if (train) return new Pulser(train, shaper.channels);
    return new Radiation(source.at(settings.peakingTimeUs ?? 1), shaper, random.events);
  }

  /** §4.1.54 */
  #ramp(): PulseTrain | undefined {
    if (!this.#streamingTest) return undefined;
    const { minAmplitude, maxAmplitude, increment, periodClocks, startMs } = this.#streamingTest;
    const steps = increment && Math.max(0, Math.floor((maxAmplitude - minAmplitude) / increment));
    return {
      startMs,
      periodMs: (periodClocks + 1) / (this.#config.clockMhz * 1000),
      amplitudes: Array.from({ length: steps + 1 }, (_, step) => minAmplitude + step * increment),
      reachesFastChannel: false,
    };
  }

  /** §5.1.79. The test lead is taken to be in place of the detector. */
  #testPulses({ slowThreshold, offset }: Shaper): PulseTrain | undefined {
    const { settings, totalGain = 0 } = this.#config;
    const { testPulser = "off", dacOffsetMv = 0, inputPolarity = "negative" } = settings;
    if (testPulser === "off" || this.#bench.spec.hardware.ethernetAndDac === false) return undefined;
    const dacMv = dacOffsetMv < 0 ? 1000 + dacOffsetMv : dacOffsetMv;
    const seen = testPulser.startsWith(inputPolarity);
    const amplitudes = (testPulser.endsWith("Double") ? [4, 16] : [4]).map((divisor) => {
      const height = (dacMv / divisor / FULL_SCALE_MV) * totalGain;
      return seen && height > slowThreshold ? Math.floor((height + offset) * FULL_SCALE) : -1;
    });
    return { startMs: 0, periodMs: TEST_PULSER_PERIOD_MS, amplitudes, reachesFastChannel: seen };
  }
}
