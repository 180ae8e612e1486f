import {
  bufferSlots,
  type DetectorStatus,
  decodeResponse,
  encodeFrame,
  MAX_CHANNEL_COUNT,
  type SpectrumWithStatus,
} from "@dppkit/protocol";
import { Random } from "../random";
import type { Specification } from "./options";

/** §3.4, as measured: the pause while a spectrum is copied, from 256 channels up. */
const COPY_MS = { 20: [0.228, 0.42, 0.804, 1.57, 3.12, 6.18], 80: [0.113, 0.189, 0.343, 0.65, 1.27, 2.5] };
export const STATUS_COPY_MS = 0.031;

export function spectrumCopyMs(channels: number, clockMhz: 20 | 80): number {
  return COPY_MS[clockMhz][Math.log2(channels / 256)] ?? 0;
}

/** §6.3: the slots that hold spectra for later. */
export class Buffers {
  readonly #slots = new Map<number, SpectrumWithStatus>();
  /** Whether a hardware trigger fills the next slot. */
  running = false;
  nextSlot = 0;
  readonly #spec: Specification;

  constructor(spec: Specification) {
    this.#spec = spec;
  }

  store(slot: number, spectrum: SpectrumWithStatus): void {
    this.#slots.set(slot, spectrum);
  }

  /** §4.1.5: a slot is sent at today's size, whatever was or was not put in it. */
  read(slot: number, channels: number): SpectrumWithStatus {
    const stored = this.#slots.get(slot) ?? this.#unfilled(slot, channels);
    const counts = new Uint32Array(channels);
    counts.set(stored.counts.subarray(0, channels));
    return { counts, status: stored.status };
  }

  restart(): void {
    this.running = true;
    this.nextSlot = 0;
  }

  storeNext(spectrum: SpectrumWithStatus): void {
    this.store(this.nextSlot++, spectrum);
    if (this.nextSlot >= bufferSlots(spectrum.counts.length)) this.running = false;
  }

  /** Zeros, or what memory may hold after a power-up. */
  #unfilled(slot: number, channels: number): SpectrumWithStatus {
    const { seed, model, quirks } = this.#spec;
    const random = new Random(seed, `slot ${slot}`);
    const below = (limit: number): number => (quirks.dirtyBuffers ? random.below(limit) : 0);
    // Only the counters, the serial number and the device id: other bytes can spell values that no status has.
    const isDirty = (at: number): boolean => at < 12 || (at >= 26 && at < 30) || at === 39;
    const block = Uint8Array.from({ length: 64 }, (_, at) => (isDirty(at) ? below(256) : 0));
    return {
      status: decodeResponse(encodeFrame(0x8001, block), model).data as DetectorStatus,
      counts: Uint32Array.from({ length: channels }, () => below(MAX_CHANNEL_COUNT + 1)),
    };
  }
}
