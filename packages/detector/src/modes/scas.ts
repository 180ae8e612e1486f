import { readbackRequests } from "@dppkit/config-dsl";
import { assertPositive } from "../arguments";
import { readBack, readbackWarnings } from "../configuration/readback";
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
  const { identity, warn } = channel.session;
  const { config, oddities } = await readBack(channel, ["scas"]);
  for (const warning of readbackWarnings(oddities)) warn(warning);
  // An SCA whose window does not read back is counted all the same.
  const asked = readbackRequests(identity, ["scas"]).join("");
  const indexes = Array.from(asked.matchAll(/SCAI=(\d+)/g), ([, index]) => Number(index));
  const before = await readScas(channel, {});
  const startedAt = channel.now();
  await channel.sleep(timeS * 1000);
  const after = await readScas(channel, {});
  return {
    timeS: Math.round(channel.now() - startedAt) / 1000,
    scas: indexes.map((index) => {
      const { lowChannel, highChannel } = config.scas?.find((sca) => sca.index === index) ?? {};
      return {
        index,
        lowChannel,
        highChannel,
        count: ((after[index - 1] ?? 0) - (before[index - 1] ?? 0)) >>> 0,
      };
    }),
  };
}
