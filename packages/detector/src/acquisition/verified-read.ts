import { DppError, type SpectrumWithStatus } from "@dppkit/protocol";
import type { Channel } from "../session";
import { growthOf, nothingFell } from "./growth";

const MAX_READS = 12;
/** How many later reads must bear out one that looks wrong before it is believed. */
const DOUBTFUL = 3;
/** So few slow counts without a channel say nothing about a read. */
const UNREMARKABLE_COUNTS = 100;

export interface Verification {
  /** The last read that was believed, if the spectrum has not been cleared since. */
  previous?: SpectrumWithStatus;
  /** The spectrum cannot change between reads, so they must be equal. */
  still?: boolean;
  /** A read that was made already, to be borne out in place of a new one. */
  candidate?: SpectrumWithStatus;
  /** Gets the read that bore out the result. Nothing has borne that one out yet. */
  onWitness?(witness: SpectrumWithStatus): void;
}

function equalCounts(a: Uint32Array, b: Uint32Array): boolean {
  return a.length === b.length && a.every((count, channel) => count === b[channel]);
}

/**
 * Swapped datagrams pass the checksum, and move counts to other channels. So where that can happen, a read
 * is believed only when the next one bears it out: it is the same, or no channel or counter is lower. A swap
 * can garble the status too, and a garbled slow count would pass any fall off as a wrap, so a witness is
 * allowed none. A true wrap between the two only costs one more read.
 */
export function verifiedRead(
  channel: Channel,
  { previous, still, candidate: given, onWitness }: Verification,
  read = (turn: Channel): Promise<SpectrumWithStatus> => turn.request({ type: "spectrumWithStatus" }),
): Promise<SpectrumWithStatus> {
  const { datagrams, address } = channel.session.link.transport;
  const witnessesFor = (candidate: SpectrumWithStatus): number => {
    const { possible, excessive, wrapped, gained, missing } = growthOf(previous, candidate);
    if (!possible) return DOUBTFUL;
    if (!datagrams) return 0;
    return excessive || wrapped || missing > gained + UNREMARKABLE_COUNTS ? DOUBTFUL : 1;
  };
  return channel.exclusive(async (turn) => {
    let candidate = given ?? (await read(turn));
    let wanted = witnessesFor(candidate);
    for (let reads = 1; wanted > 0; reads++) {
      if (reads === MAX_READS) {
        const message = `${MAX_READS} reads of the spectrum from ${address} disagree. Check the network, and that no other program is using the device.`;
        throw new DppError("link", "INCONSISTENT_SPECTRUM", message);
      }
      const next = await read(turn);
      if (still ? equalCounts(candidate.counts, next.counts) : nothingFell(candidate, next)) {
        if (--wanted === 0) onWitness?.(next);
      } else {
        candidate = next;
        wanted = witnessesFor(next);
      }
    }
    return candidate;
  });
}
