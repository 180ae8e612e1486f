import { viewOf } from "../bytes";
import { crc32 } from "./crc32";

/** As in PNG, the odd bytes show when a transfer has treated the file as text. */
export const SIGNATURE = Uint8Array.of(0x89, 0x44, 0x50, 0x50, 0x4c, 0x0d, 0x0a, 0x1a);
export const VERSION = 1;
export const PREAMBLE_BYTES = SIGNATURE.length + 4;

const BLOCK_TYPES = ["HEAD", "RECS", "LOSS", "STOP"] as const;
export type BlockType = (typeof BLOCK_TYPES)[number];

const PAYLOAD_OFFSET = 8;
const CRC_BYTES = 4;
const MAX_PAYLOAD_BYTES = 2 ** 22;
/** A `RECS` block begins with its host interval, as two doubles. */
export const INTERVAL_BYTES = 16;

const codeOf = (type: BlockType): number => viewOf(new TextEncoder().encode(type)).getUint32(0);
const TYPES_BY_CODE = new Map(BLOCK_TYPES.map((type) => [codeOf(type), type]));

export interface Block {
  type: BlockType;
  payload: Uint8Array;
  /** Its whole size. */
  bytes: number;
}

/** A type, a length, the parts, and a CRC of all that. */
export function encodeBlock(type: BlockType, ...parts: Uint8Array[]): Uint8Array {
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  const block = new Uint8Array(PAYLOAD_OFFSET + length + CRC_BYTES);
  const view = viewOf(block);
  view.setUint32(0, codeOf(type));
  view.setUint32(4, length, true);
  let offset = PAYLOAD_OFFSET;
  for (const part of parts) {
    block.set(part, offset);
    offset += part.length;
  }
  view.setUint32(offset, crc32(block.subarray(0, offset)), true);
  return block;
}

/** The block at this offset, or `short` if more bytes are needed to tell, or `bad` if none begins there. */
export function blockAt(view: DataView, offset: number): Block | "short" | "bad" {
  if (offset + PAYLOAD_OFFSET > view.byteLength) return "short";
  const type = TYPES_BY_CODE.get(view.getUint32(offset));
  const length = view.getUint32(offset + 4, true);
  if (!type || length > MAX_PAYLOAD_BYTES) return "bad";
  const checkedBytes = PAYLOAD_OFFSET + length;
  if (offset + checkedBytes + CRC_BYTES > view.byteLength) return "short";
  const checked = new Uint8Array(view.buffer, view.byteOffset + offset, checkedBytes);
  if (crc32(checked) !== view.getUint32(offset + checkedBytes, true)) return "bad";
  return { type, payload: checked.subarray(PAYLOAD_OFFSET), bytes: checkedBytes + CRC_BYTES };
}
