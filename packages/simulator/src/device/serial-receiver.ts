import type { Clock } from "@dppkit/core";
import { encodeFrame, MAX_REQUEST_DATA_BYTES } from "@dppkit/protocol";

const GAP_MS = 100;
const EMPTY_PACKET = encodeFrame(0, new Uint8Array(0));
const LENGTH_ENDS = 6;

/**
 * §3.3: finds requests in a stream by their sync bytes, and forgets a part of one after a gap. Unlike a
 * host's decoder it never looks back inside a bad packet, which it hands on to be refused.
 */
export function serialReceiver(
  clock: Clock,
  onPacket: (packet: Uint8Array) => void,
): (bytes: Uint8Array) => void {
  let held: number[] = [];
  let heardMs = 0;
  return (bytes) => {
    if (bytes.length === 0) return;
    if (clock.now() - heardMs > GAP_MS) held = [];
    heardMs = clock.now();
    for (const byte of bytes) {
      if (held.length === 1 && byte !== EMPTY_PACKET[1]) held = [];
      if (held.length > 0 || byte === EMPTY_PACKET[0]) held.push(byte);
      if (held.length < LENGTH_ENDS) continue;
      const length = (held[4] ?? 0) * 256 + (held[5] ?? 0);
      if (length <= MAX_REQUEST_DATA_BYTES && held.length < EMPTY_PACKET.length + length) continue;
      const packet = Uint8Array.from(held);
      held = [];
      onPacket(packet);
    }
  };
}
