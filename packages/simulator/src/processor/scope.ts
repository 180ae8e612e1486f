import { type DetectorConfig, scopeTiming } from "@dppkit/config-dsl";
import type { ResponseData } from "@dppkit/protocol";
import { FULL_SCALE, type Incident, type Pulses } from "../physics/events";
import type { Random } from "../random";

type Trace = ResponseData<"scope">;

const SAMPLES = 2048;
const LEVELS = 256;
/** As a share of full scale. */
const NOISE = 0.0008;
const FRONT_END_DECAY_US = 3.2;

/** What makes each signal of §5.1.3 pulse. The MCA's own two are not here. */
const TRIGGERS: Partial<Record<NonNullable<DetectorConfig["auxOut1"]>, Incident | "pulse">> = {
  inputCount: "pulse",
  pileUpWindow: "pulse",
  peakHold: "pulse",
  sca8: "pulse",
  rtdWindow: "pulse",
  pileUp: "pileUp",
  veto: "pileUp",
  rtdReject: "rtdReject",
  detectorReset: "detectorReset",
};

function trapezoid(timeUs: number, riseUs: number, topUs: number): number {
  return Math.max(0, Math.min(1, timeUs / riseUs, (2 * riseUs + topUs - timeUs) / riseUs));
}

/** The signal on the DAC for a pulse of height 1, some time after it began. */
function signalAt(timeUs: number, settings: DetectorConfig): number {
  const { dacOutput = "shaped", peakingTimeUs = 1, flatTopUs = 0, fastPeakingTimeNs = 100 } = settings;
  if (dacOutput === "off" || timeUs < 0) return 0;
  if (dacOutput === "input") return Math.exp(-timeUs / FRONT_END_DECAY_US);
  if (dacOutput === "fast") return trapezoid(timeUs, fastPeakingTimeNs / 1000, 0.05);
  if (dacOutput === "peak")
    return timeUs < 2 * peakingTimeUs + flatTopUs ? Math.min(1, timeUs / peakingTimeUs) : 0;
  return trapezoid(timeUs, peakingTimeUs, flatTopUs);
}

/** §4.2.17: the digital oscilloscope. */
export class Scope {
  readonly #random: Random;
  #armed = false;
  trace: Trace | undefined;

  constructor(random: Random) {
    this.#random = random;
  }

  arm(): void {
    this.#armed = true;
    this.trace = undefined;
  }

  /** Gives the pulses of a span their chance to trigger it. */
  watch(
    spanMs: number,
    seen: { settings: DetectorConfig; pulses: Pulses; rateCps: number; sca8: readonly [number, number] },
  ): void {
    if (!this.#armed) return;
    const { settings, pulses, rateCps, sca8 } = seen;
    const cause = TRIGGERS[settings.auxOut1 ?? "inputCount"];
    if (!cause) return;
    const share = settings.auxOut1 === "sca8" ? pulses.shareIn(...sca8) : 1;
    if (this.#random.exponential() > (pulses.frequencyHz(cause, rateCps) * share * spanMs) / 1000) return;
    const heights = Array.from(
      { length: cause === "pileUp" ? 2 : 1 },
      () => pulses.sampleAmplitude() / FULL_SCALE,
    );
    this.#capture(settings, cause === "detectorReset" ? [] : heights);
  }

  /** An edge on one of the signals that no pulse causes. */
  edge(signal: "mcaEnabled" | "mcsTimebase", rising: boolean, settings: DetectorConfig): void {
    const wanted = settings.auxOut1 === signal && rising === (settings.scopeTriggerEdge === "rising");
    if (this.#armed && wanted) this.#capture(settings, []);
  }

  /** A trigger from the host, which catches only the baseline. */
  force(settings: DetectorConfig): void {
    if (this.#armed) this.#capture(settings, []);
  }

  #capture(settings: DetectorConfig, heights: number[]): void {
    const { sampleIntervalNs = 50, triggerSample = 0 } = scopeTiming(settings);
    const { peakingTimeUs = 1, flatTopUs = 0, dacOffsetMv = 0, scopeGain = 1, auxOut1 } = settings;
    // These two signals fire once the peak has been found, and the others as the pulse begins.
    const leadUs = auxOut1 === "sca8" || auxOut1 === "peakHold" ? peakingTimeUs + flatTopUs : 0;
    const noise = settings.dacOutput === "off" ? 0 : NOISE;
    let overflow = false;
    const samples = Uint8Array.from({ length: SAMPLES }, (_, sample) => {
      const timeUs = ((sample - triggerSample) * sampleIntervalNs) / 1000 + leadUs;
      let level = dacOffsetMv / 1000 + noise * this.#random.normal();
      for (const [order, height] of heights.entries()) {
        level += height * signalAt(timeUs + (order * peakingTimeUs) / 2, settings);
      }
      // §5.1.15, §5.1.67: only the plain signal is clamped. With an offset or a gain it rolls over.
      if (dacOffsetMv === 0) level = Math.max(0, Math.min(level, 1 - 1 / LEVELS));
      const code = Math.floor(level * scopeGain * LEVELS);
      overflow ||= scopeGain > 1 && (code < 0 || code >= LEVELS);
      return code;
    });
    this.trace = { samples, overflow };
    this.#armed = false;
  }
}
