import { assertPositive } from "../arguments";
import { readBack } from "../configuration/readback";
import type { CallOptions, Channel } from "../session";

/** How to read the single-channel analysers. */
export interface ReadScasOptions extends CallOptions {
  /** Clears the counters in the same instant. If that reply is lost, the call rejects with `OUTCOME_UNKNOWN`. */
  clear?: boolean;
  /** False gives the values of the last latch again, which recovers them after a lost reply. */
  latch?: boolean;
}

export function readScas(channel: Channel, { clear, latch = true }: ReadScasOptions): Promise<Uint32Array> {
  return channel.request({
    type: clear ? "scaCountersAndClear" : latch ? "scaCounters" : "latchedScaCounters",
  });
}

/** What the single-channel analysers counted over a stretch of time. */
export interface ScaCounts {
  /** By the host's clock: the SCAs have no timer, and run whether or not a spectrum is being taken. */
  timeS: number;
  /** Each counts the events above `lowChannel` and below `highChannel`. */
  scas: { index: number; lowChannel?: number; highChannel?: number; count: number }[];
}

/** Takes the difference of two reads, so that no reply's loss can lose counts. */
export async function countScas(channel: Channel, timeS: number): Promise<ScaCounts> {
  assertPositive({ timeS: timeS ?? Number.NaN });
  const { scas = [] } = (await readBack(channel, ["scas"])).config;
  const before = await readScas(channel, {});
  const startedAt = channel.now();
  await channel.sleep(timeS * 1000);
  const after = await readScas(channel, {});
  return {
    timeS: Math.round(channel.now() - startedAt) / 1000,
    scas: scas.map(({ index, lowChannel, highChannel }, position) => {
      const at = (index ?? position + 1) - 1;
      return { index: at + 1, lowChannel, highChannel, count: ((after[at] ?? 0) - (before[at] ?? 0)) >>> 0 };
    }),
  };
}
