import { type ScopeTiming, scopeTiming } from "@dppkit/config-dsl";
import { RefusedError } from "@dppkit/core";
import type { ReplyData } from "@dppkit/protocol";
import { readBack, readbackWarnings } from "../configuration/readback";
import { pollUntil, type WaitOptions } from "../polling";
import type { Channel } from "../session";
import { verifiedBytes } from "./verified-bytes";

/** One capture of the digital oscilloscope. */
export interface ScopeTrace extends ScopeTiming {
  /** 2048 samples of 8 bits, of the signal that `dacOutput` selects. */
  samples: Uint8Array;
  /** With a `scopeGain` of 4 or 16, the signal left the range and wrapped round. */
  overflow: boolean;
}

/**
 * The guide does not say whether a trace can be read twice. If it cannot, the first read has to be believed,
 * and a lost one gives nothing.
 */
async function readTrace(channel: Channel): Promise<ReplyData<"scope"> | undefined> {
  let last: ReplyData<"scope"> | undefined;
  const read = async (): Promise<ReplyData<"scope">> => {
    last = await channel.request({ type: "scope" });
    return last;
  };
  try {
    return await verifiedBytes(channel, read, ({ samples }) => samples);
  } catch (error) {
    if (error instanceof RefusedError && error.ack.code === "scopeNotReady") return last;
    throw error;
  }
}

/** Arms the scope and waits for its trigger, which is the signal that `auxOut1` selects (§4.1.28). */
export async function captureScope(channel: Channel, { timeoutS = 5 }: WaitOptions): Promise<ScopeTrace> {
  const { config, oddities } = await readBack(channel, [
    "clockMhz",
    "peakingTimeUs",
    "scopeTriggerPercent",
    "auxOut1",
  ]);
  for (const warning of readbackWarnings(oddities)) channel.session.warn(warning);
  await channel.request({ type: "armScope" });
  const complaint = (): string =>
    `the scope of ${channel.session.name} has not triggered on "${config.auxOut1 ?? "its trigger"}". Check that there are pulses, or choose another trigger with auxOut1 (AUO1).`;
  return pollUntil(channel, { intervalMs: 20, timeoutS, complaint }, async () => {
    const { scopeReady, clockMhz } = await channel.status();
    if (!scopeReady) return undefined;
    const trace = await readTrace(channel);
    if (trace) return { ...trace, ...scopeTiming({ ...config, clockMhz }) };
    await channel.request({ type: "armScope" });
    return undefined;
  });
}
