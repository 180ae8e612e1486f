import { DppError } from "@dppkit/protocol";
import type { Channel } from "../session";

const MAX_READS = 6;

export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, index) => byte === b[index]);
}

/** Reads data that spans several datagrams, which can swap unseen, until two reads in a row agree. */
export async function verifiedBytes<T>(
  channel: Channel,
  read: () => Promise<T>,
  bytesOf: (value: T) => Uint8Array,
): Promise<T> {
  const { datagrams, address } = channel.session.link.transport;
  let last = await read();
  if (!datagrams) return last;
  for (let reads = 1; reads < MAX_READS; reads++) {
    const next = await read();
    if (sameBytes(bytesOf(last), bytesOf(next))) return next;
    last = next;
  }
  throw new DppError(
    "link",
    "CORRUPT_REPLY",
    `${MAX_READS} reads from ${address} disagree. Check the network.`,
  );
}
