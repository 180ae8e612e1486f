import type { DetectorConfig } from "@dppkit/config-dsl";
import { type DeviceIdentity, versionAtLeast } from "@dppkit/protocol";
import { windowOf } from "./mca";

export const SCA_COUNT = 16;

/** The single-channel analysers. They count whether or not the MCA runs (§6.2). */
export class Scas {
  readonly #counters = new Uint32Array(SCA_COUNT);
  #latches = new Uint32Array(SCA_COUNT);
  /** Events by channel, sorted into the windows only when that matters. */
  #unsorted = new Float64Array(0);
  #windows = new Map<number, readonly [number, number]>();
  readonly #canTime: boolean;
  #timing = false;
  #timerMs = 0;

  constructor({ model, firmware }: DeviceIdentity) {
    // §5.1.61
    this.#canTime = (model === "dp5g" || model === "tb5") && versionAtLeast(firmware, "6.09.09");
  }

  configure({ scas = [], channels = 1024 }: DetectorConfig): void {
    this.#sort();
    if (this.#unsorted.length !== channels) this.#unsorted = new Float64Array(channels);
    this.#windows = new Map(
      scas.map(({ index = 0, lowChannel = 0, highChannel = 0 }) => [
        index,
        windowOf(lowChannel, highChannel, channels),
      ]),
    );
    this.#timing = this.#canTime && scas.some((sca) => sca.index === SCA_COUNT && sca.highChannel === 0);
  }

  /** The channels of an SCA, numbered from 1. */
  window(index: number): readonly [first: number, end: number] {
    return this.#windows.get(index) ?? [0, 0];
  }

  /** The channels at which the windows begin and end. */
  get boundaries(): number[] {
    return [...this.#windows.values()].flat();
  }

  add(channel: number, count: number): void {
    this.#unsorted[channel] = (this.#unsorted[channel] ?? 0) + count;
  }

  elapse(openMs: number): void {
    this.#timerMs += openMs;
  }

  preload(index: number, count: number): void {
    this.#sort();
    this.#counters[index - 1] = count;
  }

  get latched(): Uint32Array {
    return this.#latches;
  }

  latch(): void {
    this.#latches = this.current();
  }

  current(): Uint32Array<ArrayBuffer> {
    this.#sort();
    const counts = this.#counters.slice();
    if (this.#timing) counts[SCA_COUNT - 1] = this.#timerMs;
    return counts;
  }

  clear(): void {
    this.#unsorted.fill(0);
    this.#counters.fill(0);
    this.#timerMs = 0;
  }

  #sort(): void {
    for (const [index, [first, end]] of this.#windows) {
      let sum = this.#counters[index - 1] ?? 0;
      for (let channel = first; channel < end; channel++) sum += this.#unsorted[channel] ?? 0;
      this.#counters[index - 1] = sum;
    }
    this.#unsorted.fill(0);
  }
}
