import type { DetectorConfig } from "@dppkit/config-dsl";
import type { ChosenQuirks } from "./quirks";

const ROOM_K = 295;
/** The most that the cooler can do. */
const COLDEST_K = 205;
const COOLER_K_PER_S = 2;
const HV_V_PER_S = 100;
/** Below this bias, a detector gives no pulses. */
const LEAST_BIAS_V = 20;

/** A value that moves toward its target at a steady speed. */
class Ramp {
  readonly #perMs: number;
  #from: number;
  #startMs = 0;
  target: number;

  constructor(value: number, perS: number) {
    this.#from = this.target = value;
    this.#perMs = perS / 1000;
  }

  at(timeMs: number): number {
    const moved = (timeMs - this.#startMs) * this.#perMs;
    const way = this.target - this.#from;
    return moved >= Math.abs(way) ? this.target : this.#from + Math.sign(way) * moved;
  }

  /** When it passes a value, or Infinity if that is not on its way. */
  passesMs(value: number): number {
    const onWay = (value - this.#from) * (this.target - value) >= 0;
    return onWay ? this.#startMs + Math.abs(value - this.#from) / this.#perMs : Infinity;
  }

  head(target: number, timeMs: number, from = this.at(timeMs)): void {
    this.#from = from;
    this.#startMs = timeMs;
    this.target = target;
  }
}

/** The high voltage and the cooler, which take time. The detector stays cold through a power cycle. */
export class Supplies {
  readonly #voltage = new Ramp(0, HV_V_PER_S);
  readonly #temperature = new Ramp(ROOM_K, COOLER_K_PER_S);
  readonly #quirks: ChosenQuirks;
  #setV = 0;
  #inhibited: boolean;

  constructor(quirks: ChosenQuirks) {
    this.#quirks = quirks;
    this.#inhibited = quirks.inhibited ?? false;
  }

  get inhibited(): boolean {
    return this.#inhibited;
  }

  inhibit(inhibited: boolean, timeMs: number): void {
    this.#inhibited = inhibited;
    this.#voltage.head(inhibited ? 0 : this.#setV, timeMs, inhibited ? 0 : undefined);
  }

  configure(
    { highVoltageV, coolerTemperatureK }: DetectorConfig,
    { gain, offsetV }: { gain: number; offsetV: number },
    timeMs: number,
  ): void {
    const volts = typeof highVoltageV === "number" ? highVoltageV : 0;
    this.#setV = Math.sign(volts) * Math.max(0, Math.abs(volts) * gain + offsetV);
    this.inhibit(this.#inhibited, timeMs);
    const { coolerOffsetK = 0, deadCooler } = this.#quirks;
    const cools = typeof coolerTemperatureK === "number" && !deadCooler;
    const kelvin = cools ? coolerTemperatureK + coolerOffsetK : ROOM_K;
    this.#temperature.head(Math.min(ROOM_K, Math.max(COLDEST_K, kelvin)), timeMs);
  }

  /** As if they had been on for long. */
  settle(timeMs: number): void {
    for (const ramp of [this.#voltage, this.#temperature]) ramp.head(ramp.target, timeMs, ramp.target);
  }

  powerOff(timeMs: number): void {
    this.#voltage.head(0, timeMs, 0);
  }

  highVoltageV(timeMs: number): number {
    return this.#voltage.at(timeMs);
  }

  temperatureK(timeMs: number): number {
    return this.#temperature.at(timeMs);
  }

  /** The harder the cooler works, the more it takes. */
  coolerSupplyV(timeMs: number): number {
    return (3.5 * (ROOM_K - this.temperatureK(timeMs))) / (ROOM_K - COLDEST_K);
  }

  get settledMs(): number {
    return Math.max(...[this.#voltage, this.#temperature].map((ramp) => ramp.passesMs(ramp.target)));
  }

  /** Whether the detector is biased from this instant on, and until when that holds. */
  bias(timeMs: number): { biased: boolean; untilMs: number } {
    const crossingsMs = [this.#voltage.passesMs(LEAST_BIAS_V), this.#voltage.passesMs(-LEAST_BIAS_V)];
    const untilMs = Math.min(...crossingsMs.filter((crossingMs) => crossingMs > timeMs));
    const volts = untilMs === Infinity ? this.#voltage.target : this.#voltage.at((timeMs + untilMs) / 2);
    return { biased: Math.abs(volts) >= LEAST_BIAS_V, untilMs };
  }
}
