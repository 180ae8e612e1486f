import type { DetectorConfig } from "@dppkit/config-dsl";
import type { Spectrum } from "@dppkit/spectrum";
import { assertPositive } from "../arguments";
import { change } from "../configuration/apply";
import { readBack } from "../configuration/readback";
import type { Channel } from "../session";
import { acquire, type ProgressOptions } from "./acquire";

/** One sweep of the multichannel scaler. What is left out stays as it is configured. */
export interface McsOptions extends ProgressOptions {
  /** The time that each channel counts for, in steps of 0.01 s. */
  channelTimeS: number;
  /** Events count if they lie above this channel of the spectrum. */
  lowChannel?: number;
  /** Events count if they lie below this channel of the spectrum. */
  highChannel?: number;
}

/** Counts against time (§5.1.35). The device is put back to what it was measuring before. */
export async function mcs(channel: Channel, options: McsOptions): Promise<Spectrum> {
  const { channelTimeS, lowChannel, highChannel, signal, onProgress, progressIntervalS, offlineTimeoutS } =
    options;
  assertPositive({ channelTimeS: channelTimeS ?? Number.NaN });
  const { config } = await readBack(channel);
  const sweep: DetectorConfig = {
    spectrumSource: "mcs",
    mcsTimebaseS: channelTimeS,
    mcsLowChannel: lowChannel,
    mcsHighChannel: highChannel,
  };
  await change(channel, sweep, config);
  try {
    return await acquire(channel, { signal, onProgress, progressIntervalS, offlineTimeoutS }, sweep);
  } finally {
    // The sweep is in hand by now, and must not be lost to a failure here.
    await change(channel.unabortable(), { spectrumSource: config.spectrumSource ?? "normal" }).catch(
      (error: Error) =>
        channel.session.warn({
          code: "LEFT_IN_MCS",
          message: `The device may still be in MCS mode. ${error.message}`,
        }),
    );
  }
}
