import { quickSum } from "./simd/kernels";

// §4: two sync bytes, two id bytes, a length, the data and a checksum.
export const SYNC_1 = 0xf5;
export const SYNC_2 = 0xfa;
export const HEADER_BYTES = 6;
const CHECKSUM_BYTES = 2;

/** The most data that a request can hold. */
export const MAX_REQUEST_DATA_BYTES = 512;
export const MAX_RESPONSE_DATA_BYTES = 32_767;

/** The size of a packet with this much data. */
export function frameBytes(dataBytes: number): number {
  return HEADER_BYTES + dataBytes + CHECKSUM_BYTES;
}

/** The size of the largest packet. */
export const MAX_FRAME_BYTES = frameBytes(MAX_RESPONSE_DATA_BYTES);

/** A packet whose checksum is right. Its arrays are views of the bytes that it was found in. */
export interface Frame {
  /** PID1 in the high byte and PID2 in the low one. */
  pid: number;
  data: Uint8Array;
  /** The whole packet. */
  bytes: Uint8Array;
}

export function wordAt(bytes: Uint8Array, offset: number): number {
  return ((bytes[offset] ?? 0) << 8) | (bytes[offset + 1] ?? 0);
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Adds four bytes at a time, in two 16-bit lanes that are emptied before they can overflow. */
function sumOf(bytes: Uint8Array, end: number): number {
  const view = viewOf(bytes);
  const wordsEnd = end & ~7;
  let sum = 0;
  let offset = 0;
  while (offset < wordsEnd) {
    const stop = Math.min(wordsEnd, offset + 512);
    let lanes = 0;
    for (; offset < stop; offset += 8) {
      const a = view.getInt32(offset, true);
      const b = view.getInt32(offset + 4, true);
      lanes = (lanes + (a & 0xff00ff) + ((a >>> 8) & 0xff00ff) + (b & 0xff00ff) + ((b >>> 8) & 0xff00ff)) | 0;
    }
    sum += (lanes & 0xffff) + (lanes >>> 16);
  }
  for (; offset < end; offset++) sum += view.getUint8(offset);
  return sum;
}

function checksumOf(packet: Uint8Array): number {
  const end = packet.length - CHECKSUM_BYTES;
  return -(quickSum(packet.subarray(0, end)) ?? sumOf(packet, end)) & 0xffff;
}

/** Wraps any data in a packet, with no regard to the packet table. */
export function encodeFrame(pid: number, data: Uint8Array): Uint8Array {
  const packet = new Uint8Array(frameBytes(data.length));
  packet.set([SYNC_1, SYNC_2, pid >> 8, pid, data.length >> 8, data.length]);
  packet.set(data, HEADER_BYTES);
  const checksum = checksumOf(packet);
  packet.set([checksum >> 8, checksum], HEADER_BYTES + data.length);
  return packet;
}

/** Takes bytes that should be exactly one packet, and gives the packet or the ACK that names its fault. */
export function readFrame(bytes: Uint8Array): Frame | "syncError" | "lengthError" | "checksumError" {
  if (bytes[0] !== SYNC_1 || bytes[1] !== SYNC_2) return "syncError";
  if (bytes.length !== frameBytes(wordAt(bytes, 4))) return "lengthError";
  if (wordAt(bytes, bytes.length - CHECKSUM_BYTES) !== checksumOf(bytes)) return "checksumError";
  return { pid: wordAt(bytes, 2), data: bytes.subarray(HEADER_BYTES, -CHECKSUM_BYTES), bytes };
}
