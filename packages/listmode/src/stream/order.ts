import { viewOf } from "../bytes";
import { FRAME_PERIOD, frameOf, stepsBetween, tagPeriod } from "../decoder/tags";
import type { ListModeFormat } from "../format";

function wideInOrder(view: DataView, format: ListModeFormat): boolean {
  const period = tagPeriod(format);
  let tag: number | undefined;
  let low = 0;
  for (let offset = 0; offset < view.byteLength; offset += 4) {
    const word = view.getInt32(offset);
    if (word >= 0) {
      if ((word & 0xffff) < low) return false;
      low = word & 0xffff;
      continue;
    }
    if (tag !== undefined) {
      const pulses = format.sync === "frame" ? stepsBetween(frameOf(tag), frameOf(word), FRAME_PERIOD) : 0;
      const restarted = format.sync === "external" ? (word & (period - 1)) === 0 : pulses > 0;
      if (pulses > FRAME_PERIOD / 2 || (!restarted && stepsBetween(tag, word, period) > period / 2))
        return false;
    }
    tag = word;
    low = 0;
  }
  return true;
}

function narrowInOrder(view: DataView, period: number): boolean {
  let tag: number | undefined;
  for (let offset = 0; offset < view.byteLength; offset += 2) {
    const word = view.getUint16(offset);
    if ((word & ~(period - 1)) !== 0x8000) continue;
    if (tag !== undefined && stepsBetween(tag, word, period) > period / 2) return false;
    tag = word;
  }
  return true;
}

/**
 * Swapped datagrams pass the checksum, and a read of the FIFO cannot be repeated to compare. What gives them
 * away is that time runs backwards somewhere in the reply.
 */
export function inOrder(records: Uint8Array, format: ListModeFormat): boolean {
  const view = viewOf(records);
  return format.sync === "noTimeTag" ? narrowInOrder(view, tagPeriod(format)) : wideInOrder(view, format);
}
