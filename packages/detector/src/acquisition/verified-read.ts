import { DppError, type SpectrumWithStatus } from "@dppkit/protocol";
import type { Channel } from "../session";
import { growthOf } from "./growth";

const MAX_READS = 12;
/** How many later reads must bear out one that looks wrong before it is believed. */
const DOUBTFUL = 3;

export interface Verification {
  /** The last read that was believed, if the spectrum has not been cleared since. */
  previous?: SpectrumWithStatus;
  /** The spectrum cannot change between reads, so they must be equal. */
  still?: boolean;
}

function equalCounts(a: Uint32Array, b: Uint32Array): boolean {
  return a.length === b.length && a.every((count, channel) => count === b[channel]);
}

/**
 * Swapped datagrams pass the checksum, and move counts to other channels. So where that can happen, a read
 * is believed only when the next one bears it out: it is the same, or no channel has fewer counts.
 */
export function verifiedRead(
  channel: Channel,
  { previous, still }: Verification,
  read = (turn: Channel): Promise<SpectrumWithStatus> => turn.request({ type: "spectrumWithStatus" }),
): Promise<SpectrumWithStatus> {
  const { datagrams, address } = channel.session.link.transport;
  const witnessesFor = (candidate: SpectrumWithStatus): number => {
    const { possible, excessive } = growthOf(previous, candidate);
    return !possible || (excessive && datagrams) ? DOUBTFUL : Number(datagrams === true);
  };
  return channel.exclusive(async (turn) => {
    let candidate = await read(turn);
    let wanted = witnessesFor(candidate);
    for (let reads = 1; wanted > 0; reads++) {
      if (reads === MAX_READS) {
        const message = `${MAX_READS} reads of the spectrum from ${address} disagree. Check the network, and that no other program is using the device.`;
        throw new DppError("link", "INCONSISTENT_SPECTRUM", message);
      }
      const next = await read(turn);
      if (still ? equalCounts(candidate.counts, next.counts) : growthOf(candidate, next).possible) wanted--;
      else {
        candidate = next;
        wanted = witnessesFor(next);
      }
    }
    return candidate;
  });
}
