import {
  bufferSlots,
  type DetectorStatus,
  decodeResponse,
  encodeFrame,
  type SpectrumWithStatus,
} from "@dppkit/protocol";

/** §3.4, as measured: the pause while a spectrum is copied, from 256 channels up. */
const COPY_MS = { 20: [0.228, 0.42, 0.804, 1.57, 3.12, 6.18], 80: [0.113, 0.189, 0.343, 0.65, 1.27, 2.5] };
export const STATUS_COPY_MS = 0.031;

export function spectrumCopyMs(channels: number, clockMhz: 20 | 80): number {
  return COPY_MS[clockMhz][Math.log2(channels / 256)] ?? 0;
}

/** What a slot that was never filled holds. */
function statusOfZeros(): DetectorStatus {
  return decodeResponse(encodeFrame(0x8001, new Uint8Array(64))).data as DetectorStatus;
}

/** §6.3: the slots that hold spectra for later. */
export class Buffers {
  readonly #slots = new Map<number, SpectrumWithStatus>();
  /** Whether a hardware trigger fills the next slot. */
  running = false;
  nextSlot = 0;

  store(slot: number, spectrum: SpectrumWithStatus): void {
    this.#slots.set(slot, spectrum);
  }

  /** §4.1.5: a slot is sent at today's size, whatever was or was not put in it. */
  read(slot: number, channels: number): SpectrumWithStatus {
    const stored = this.#slots.get(slot);
    const counts = new Uint32Array(channels);
    counts.set(stored?.counts.subarray(0, channels) ?? []);
    return { counts, status: stored?.status ?? statusOfZeros() };
  }

  restart(): void {
    this.running = true;
    this.nextSlot = 0;
  }

  storeNext(spectrum: SpectrumWithStatus): void {
    this.store(this.nextSlot++, spectrum);
    if (this.nextSlot >= bufferSlots(spectrum.counts.length)) this.running = false;
  }
}
