import type { Spectrum } from "@dppkit/spectrum";
import { assertPositive, assertWhole, invalidArgument } from "../arguments";
import { ifPossible } from "../recovery";
import { Channel, type Session } from "../session";
import { assertCounting } from "./ending";
import { AcquisitionError } from "./errors";
import { enable, POLL_MS, Run, type RunOptions } from "./run";

/** Half of a channel's range. The device is emptied when a channel gets here, well before it is full. */
const EMPTY_AT = 2 ** 23;

/** A series of frames. */
export interface SeriesOptions extends RunOptions {
  /** The length of a frame. The host picks the instants, and each frame states the device's own times. */
  timeS: number;
  /** The number of frames. Without it, the series runs until the loop is left or the signal aborts. */
  count?: number;
}

/** The counts between two instants. The next frame begins where this one ends. */
export interface SeriesFrame extends Spectrum {
  /** From 0. */
  index: number;
}

/**
 * Stopping for the clear makes each step safe to repeat. A read-and-clear would need no pause, but would
 * lose everything since the last read if its reply were lost.
 */
async function emptyChannels(run: Run, channel: Channel): Promise<void> {
  const pausedAt = channel.now();
  await run.patiently(channel, () => run.finish(channel));
  await run.patiently(channel, () => run.clear(channel));
  await run.patiently(channel, () => enable(channel, run.status));
  const message = `Counting paused for about ${Math.ceil(channel.now() - pausedAt)} ms, to empty the device's 24-bit channels. The frame's times leave the pause out.`;
  run.tally.warn({ code: "PAUSED", message });
}

async function countUntil(run: Run, channel: Channel, endsAt: number, isLast: boolean): Promise<void> {
  for (let ended = false; !ended; ) {
    if (run.tally.last.counts.some((count) => count >= EMPTY_AT)) await emptyChannels(run, channel);
    const remainingMs = endsAt - channel.now();
    ended = remainingMs <= POLL_MS;
    await channel.sleep(Math.min(remainingMs, POLL_MS));
    // Once it has been stopped from here, the status no longer shows whether it had stopped by itself.
    if (!ended || isLast) await run.patiently(channel, () => run.poll(channel));
    if (ended ? !isLast : run.readIsDue(channel)) await run.patiently(channel, () => run.read(channel));
    assertCounting(channel.session.name, run.status, run.config);
  }
  if (isLast) await run.patiently(channel, () => run.finish(channel));
}

/** Whether the series has ended with this frame. */
async function takeFrame(run: Run, channel: Channel, endsAt: number, isLast: boolean): Promise<boolean> {
  try {
    await countUntil(run, channel, endsAt, isLast);
    return isLast;
  } catch (error) {
    const aborted = channel.signal?.aborted === true && error === channel.signal.reason;
    const last = run.finish(channel.unabortable());
    if (!aborted) await ifPossible(last);
    const failure = aborted
      ? await last.then(
          () => undefined,
          (cause: unknown) => cause,
        )
      : error;
    if (failure === undefined) return true;
    throw new AcquisitionError(failure, run.tally.spectrum(), false);
  }
}

export async function* series(session: Session, options: SeriesOptions): AsyncGenerator<SeriesFrame, void> {
  const { timeS, count } = options;
  assertPositive({ timeS: timeS ?? Number.NaN });
  if (count !== undefined) assertWhole("count", count, 1);
  let run: Run | undefined;
  let ending: Promise<void> | undefined;
  const end = async (): Promise<void> => {
    ending ??= run?.end(new Channel(session));
    await ending;
  };
  const release = session.claim("a series", end);
  try {
    const started = await session.call(options, async (channel) => {
      run = await Run.start(channel, {}, options, ({ spectrumSource }) => {
        if (spectrumSource === "mcs")
          throw invalidArgument(
            'A series needs a spectrum, not an MCS sweep. Set spectrumSource to "normal".',
          );
      });
      return run;
    });
    const { clock } = session.link;
    const frameMs = timeS * 1000;
    for (let index = 0, endsAt = clock.now() + frameMs; !session.closing; index++) {
      const ended = await session.call(options, (channel) =>
        takeFrame(started, channel, endsAt, index + 1 === count),
      );
      const frame = { ...started.tally.spectrum(), index };
      started.tally.restart();
      // Frames keep to their beat. After an outage, the beats that were missed are not made up.
      endsAt += frameMs * Math.max(1, Math.ceil((clock.now() - endsAt) / frameMs));
      yield frame;
      if (ended) return;
    }
  } finally {
    await end();
    release();
  }
}
