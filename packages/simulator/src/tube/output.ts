import type { Setpoints } from "./types";

export const ZERO: Setpoints = { voltageKv: 0, currentUa: 0 };

/** The guide gives no rates. The current is the quicker, so a careless change overshoots in power. */
const KV_PER_MS = 0.05;
const UA_PER_MS = 0.4;
/** §4.2.3 */
const SAMPLE_MS = 100;

function approach(from: number, to: number, step: number): number {
  return from + Math.sign(to - from) * Math.min(Math.abs(to - from), step);
}

/** The supply's real output, which ramps to its target, and the monitors, which lag behind it. */
export class Output {
  #from = ZERO;
  #target = ZERO;
  #sinceMs = 0;
  #heldSample = ZERO;
  #peakPowerW = 0;

  /** When the output reaches its target. */
  get arrivalMs(): number {
    return this.#sinceMs + Math.max(...this.#rampsMs);
  }

  aim(target: Setpoints, timeMs: number): void {
    this.#peakPowerW = this.peakPowerW(timeMs);
    this.#heldSample = this.monitors(timeMs);
    this.#from = target === ZERO ? ZERO : this.#at(timeMs);
    this.#target = target;
    this.#sinceMs = timeMs;
  }

  monitors(timeMs: number): Setpoints {
    const sampleMs = Math.floor(timeMs / SAMPLE_MS) * SAMPLE_MS;
    return sampleMs <= this.#sinceMs ? this.#heldSample : this.#at(sampleMs);
  }

  /** With one rising as the other falls, the power can peak in mid-ramp, so the ramp is walked through. */
  peakPowerW(untilMs: number): number {
    const endMs = Math.min(untilMs, this.arrivalMs);
    let peakW = this.#peakPowerW;
    for (let timeMs = endMs; timeMs >= this.#sinceMs; timeMs -= SAMPLE_MS / 2) {
      const { voltageKv, currentUa } = this.#at(timeMs);
      peakW = Math.max(peakW, (voltageKv * currentUa) / 1000);
    }
    return peakW;
  }

  get #rampsMs(): number[] {
    return [
      Math.abs(this.#target.voltageKv - this.#from.voltageKv) / KV_PER_MS,
      Math.abs(this.#target.currentUa - this.#from.currentUa) / UA_PER_MS,
    ];
  }

  #at(timeMs: number): Setpoints {
    const elapsedMs = timeMs - this.#sinceMs;
    return {
      voltageKv: approach(this.#from.voltageKv, this.#target.voltageKv, elapsedMs * KV_PER_MS),
      currentUa: approach(this.#from.currentUa, this.#target.currentUa, elapsedMs * UA_PER_MS),
    };
  }
}
