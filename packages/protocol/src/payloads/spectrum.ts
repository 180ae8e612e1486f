import { invalidArgument } from "../errors";
import { viewOf } from "../frame";
import type { Codec } from "../layout/codec";
import { quickUnpack } from "../simd/kernels";
import type { DetectorStatus } from "./status";
import { statusBlock } from "./status-block";

/** The numbers of channels that a spectrum can have. */
export const CHANNEL_COUNTS = [256, 512, 1024, 2048, 4096, 8192] as const;

/** The most that a channel's three bytes hold. */
export const MAX_CHANNEL_COUNT = 0xffffff;

/** How many spectra of this size the device can buffer (§6.3). */
export function bufferSlots(channels: number): number {
  return (16 * 8192) / channels;
}

/** Counts, and the status taken at the same instant. */
export interface SpectrumWithStatus {
  counts: Uint32Array;
  status: DetectorStatus;
}

/** Four channels lie in every three 32-bit words, and words are quicker to read than bytes. */
function unpack(data: Uint8Array, channels: number): Uint32Array {
  const quick = quickUnpack(data, channels);
  if (quick) return quick;
  const view = viewOf(data);
  const counts = new Uint32Array(channels);
  for (let channel = 0, offset = 0; channel < channels; channel += 4, offset += 12) {
    const a = view.getInt32(offset, true);
    const b = view.getInt32(offset + 4, true);
    const c = view.getInt32(offset + 8, true);
    counts[channel] = a & 0xffffff;
    counts[channel + 1] = (a >>> 24) | ((b & 0xffff) << 8);
    counts[channel + 2] = (b >>> 16) | ((c & 0xff) << 16);
    counts[channel + 3] = c >>> 8;
  }
  return counts;
}

function pack(counts: Uint32Array, extraBytes: number): Uint8Array {
  const data = new Uint8Array(counts.length * 3 + extraBytes);
  for (let channel = 0, offset = 0; channel < counts.length; channel++, offset += 3) {
    const count = counts[channel] ?? 0;
    if (count > MAX_CHANNEL_COUNT)
      throw invalidArgument(`channel ${channel} holds ${count}, more than 24 bits`);
    data[offset] = count;
    data[offset + 1] = count >> 8;
    data[offset + 2] = count >> 16;
  }
  return data;
}

/** §4.2.4 to §4.2.15: three bytes a channel, low byte first. */
export function spectrum(channels: number): Codec<Uint32Array> {
  return {
    fits: (length) => length === channels * 3,
    decode: (data) => unpack(data, channels),
    encode: (counts) => pack(counts, 0),
  };
}

export function spectrumWithStatus(channels: number): Codec<SpectrumWithStatus> {
  const statusOffset = channels * 3;
  return {
    fits: (length) => statusBlock.fits(length - statusOffset),
    decode: (data, model) => ({
      counts: unpack(data, channels),
      status: statusBlock.decode(data.subarray(statusOffset), model),
    }),
    encode({ counts, status }) {
      const block = statusBlock.encode(status);
      const data = pack(counts, block.length);
      data.set(block, statusOffset);
      return data;
    },
  };
}
