import { abortable, withSignals } from "@dppkit/core";
import type { Spectrum } from "@dppkit/spectrum";
import { assertPositive } from "../arguments";
import { ifPossible } from "../recovery";
import { Channel } from "../session";
import { hasEnded, overrun } from "./ending";
import { AcquisitionError } from "./errors";
import type { Measurement } from "./measurement";
import type { ProgressOptions } from "./options";
import { fractionDone, remainingS } from "./presets";
import { POLL_MS } from "./run";

/** The accumulation time can stand still just short of its preset, so polls that find it there slow down to this. */
const STALLED_POLL_MS = 20;
/** A count preset gives no warning of its end. */
const COUNT_POLL_MS = 100;

/** Gives the work a channel that `leave` aborts too. */
export function leavable<T>(
  outer: Channel,
  { leave, progressIntervalS }: ProgressOptions,
  work: (channel: Channel) => Promise<T>,
): Promise<T> {
  assertPositive({ progressIntervalS });
  return withSignals([outer.signal, leave], (signal) => work(new Channel(outer.session, signal)));
}

/** A step of clearing up. After `leave`, the device is sent nothing. */
export async function unlessLeft({ leave }: ProgressOptions, step: () => Promise<void>): Promise<void> {
  if (!leave?.aborted) await ifPossible(abortable(step(), leave));
}

/** Runs the steps of a measurement that has begun. However they end, its counts come out and it is stopped. */
export async function conduct(
  channel: Channel,
  measurement: Measurement,
  options: ProgressOptions,
  steps: () => Promise<void>,
): Promise<Spectrum> {
  const { run } = measurement;
  const { session, signal } = channel;
  try {
    await steps();
    await run.patiently(channel, () => run.finish(channel));
    return report(measurement, options, true);
  } catch (error) {
    await unlessLeft(options, () => run.finish(new Channel(session, options.leave)));
    const aborted = signal?.aborted === true && error === signal.reason;
    const state = { ...measurement.state(), lost: run.lost };
    throw new AcquisitionError(error, measurement.spectrum(), aborted, state);
  } finally {
    run.detach();
    await unlessLeft(options, () => run.end(channel));
  }
}

function report(measurement: Measurement, { onProgress }: ProgressOptions, done: boolean): Spectrum {
  const { run, presets } = measurement;
  const spectrum = measurement.spectrum();
  const fraction = done ? 1 : fractionDone(run.totals, spectrum.counts, presets, run.config);
  onProgress?.({ spectrum, ...(fraction !== undefined && { fraction }), status: run.status });
  return spectrum;
}

/** Waits for the device to reach a preset, and reads it on the way for whoever watches. */
export async function follow(
  channel: Channel,
  measurement: Measurement,
  options: ProgressOptions,
): Promise<void> {
  const { run, presets } = measurement;
  const { onProgress, progressIntervalS = 0.25 } = options;
  const intervalMs = onProgress ? progressIntervalS * 1000 : Number.POSITIVE_INFINITY;
  const untilEndMs = (): number =>
    remainingS(run.totals, presets, run.config) * 1000 - (channel.now() - run.statusAt);
  for (let reportAt = channel.now() + intervalMs, nearPolls = 0; ; ) {
    nearPolls = untilEndMs() < STALLED_POLL_MS ? nearPolls + 1 : 0;
    const leastMs = Math.min(Math.max(0, nearPolls - 2), STALLED_POLL_MS);
    const mostMs = presets.counts ? COUNT_POLL_MS : POLL_MS;
    await channel.sleep(Math.max(leastMs, Math.min(mostMs, untilEndMs(), reportAt - channel.now())));
    await run.patiently(channel, () => run.poll(channel));
    const { totals } = run;
    if (hasEnded(channel.session.name, totals, presets, run.config)) return run.noteEnded();
    const missed = overrun(totals, presets);
    if (missed) return run.tally.warn(missed);
    const reportIsDue = channel.now() >= reportAt - 1;
    // A read that ran past the end would keep the next run waiting.
    const isAboutToEnd = untilEndMs() < 1.2 * run.readMs + STALLED_POLL_MS && leastMs < STALLED_POLL_MS;
    const checkpointIsDue = !isAboutToEnd && measurement.checkpointIsDue(channel);
    const reports = reportIsDue && !isAboutToEnd;
    if (reports || checkpointIsDue || (!isAboutToEnd && run.readIsDue(channel)))
      await run.patiently(channel, () => run.read(channel));
    if (checkpointIsDue) await measurement.checkpoint(channel);
    if (reports) report(measurement, options, false);
    if (reportIsDue) reportAt = channel.now() + intervalMs;
  }
}
