import type { DetectorConfig } from "@dppkit/config-dsl";
import { abortable } from "@dppkit/core";
import type { Spectrum } from "@dppkit/spectrum";
import { assertPositive, invalidArgument } from "../arguments";
import { change } from "../configuration/apply";
import { readBack } from "../configuration/readback";
import type { Channel } from "../session";
import { acquire } from "./acquire";
import type { ProgressOptions } from "./options";
import type { RunState } from "./run-state";

/** One sweep of the multichannel scaler. What is left out stays as it is configured. */
export interface McsOptions extends ProgressOptions {
  /** The time that each channel counts for, in steps of 0.01 s. */
  channelTimeS: number;
  /** Events count if they lie above this channel of the spectrum. */
  lowChannel?: number;
  /** Events count if they lie below this channel of the spectrum. */
  highChannel?: number;
  /** Joins this sweep. One that the device has lost cannot be completed, and rejects with `RUN_LOST`. */
  resume?: RunState;
}

/** Counts against time (§5.1.35). The device is put back to what it was measuring before. */
export async function mcs(channel: Channel, options: McsOptions): Promise<Spectrum> {
  const { channelTimeS, lowChannel, highChannel, resume, leave } = options;
  const { signal, onProgress, progressIntervalS, offlineTimeoutS, onCheckpoint } = options;
  assertPositive({ channelTimeS: channelTimeS ?? Number.NaN });
  const sweep: DetectorConfig = {
    spectrumSource: "mcs",
    mcsTimebaseS: channelTimeS,
    mcsLowChannel: lowChannel,
    mcsHighChannel: highChannel,
  };
  if (resume && (resume.config?.spectrumSource !== "mcs" || resume.config.mcsTimebaseS !== channelTimeS))
    throw invalidArgument(
      `The interrupted run is no sweep of ${channelTimeS} s a channel. Resume it as it was begun.`,
    );
  const config = resume ? {} : (await readBack(channel)).config;
  if (!resume) await change(channel, sweep, config);
  try {
    const watch = { signal, onProgress, progressIntervalS, offlineTimeoutS, onCheckpoint, leave };
    return await acquire(channel, { ...watch, resume }, sweep);
  } finally {
    // The sweep is in hand by now, and must not be lost to a failure here.
    const before = { spectrumSource: config.spectrumSource ?? "normal" };
    if (!leave?.aborted)
      await abortable(change(channel.unabortable(), before), leave).catch((error: Error) =>
        channel.session.warn({
          code: "LEFT_IN_MCS",
          message: `The device may still be in MCS mode. ${error.message}`,
        }),
      );
  }
}
