import { joinBytes, viewOf } from "../bytes";
import type { ListModeItem, ListModeSource, RawItem, RunEnd, RunHeader } from "../source";
import { type BlockType, encodeBlock, INTERVAL_BYTES, SIGNATURE, VERSION } from "./blocks";

function jsonBlock(type: BlockType, value: object): Uint8Array {
  return encodeBlock(type, new TextEncoder().encode(JSON.stringify(value)));
}

export function encodeHeader(header: RunHeader): Uint8Array {
  return joinBytes([SIGNATURE, Uint8Array.of(VERSION, 0, 0, 0), jsonBlock("HEAD", header)]);
}

export function encodeItem(item: RawItem): Uint8Array {
  const { fromS, toS } = item;
  if (item.type === "gap") return jsonBlock("LOSS", { reason: item.reason, fromS, toS });
  const interval = new Uint8Array(INTERVAL_BYTES);
  viewOf(interval).setFloat64(0, fromS, true);
  viewOf(interval).setFloat64(8, toS, true);
  return encodeBlock("RECS", interval, item.records);
}

export function encodeEnd(end: RunEnd): Uint8Array {
  return jsonBlock("STOP", end);
}

/** How to follow a run while it is being written. */
export interface WriteOptions {
  /** Sees each batch and gap, for a display or a histogram. */
  onItem?(item: ListModeItem): void;
}

/** A run as the bytes of a .dppl file, in whole blocks. If the run fails, the last block says why. */
export async function* toDppl(
  source: ListModeSource,
  { onItem }: WriteOptions = {},
): AsyncGenerator<Uint8Array, void> {
  try {
    yield encodeHeader(source.header);
    for await (const item of source) {
      yield encodeItem(item);
      onItem?.(item);
    }
    if (source.end) yield encodeEnd(source.end);
  } catch (error) {
    yield encodeEnd({ reason: "failed", message: error instanceof Error ? error.message : String(error) });
    throw error;
  } finally {
    await source.close();
  }
}
