import { isDppError } from "@dppkit/protocol";
import type { Spectrum } from "@dppkit/spectrum";
import { assertPositive, assertWhole } from "../arguments";
import { ifPossible } from "../recovery";
import { Channel, type Session } from "../session";
import { AcquisitionError } from "./errors";
import { leavable } from "./follow";
import type { SeriesOptions } from "./options";
import { assertPosition, type SeriesPosition } from "./series-position";
import { tallyOf } from "./series-resume";
import { SeriesRun } from "./series-run";
import type { Tally } from "./tally";

/** The counts between two instants. The next frame begins where this one ends. */
export interface SeriesFrame extends Spectrum {
  /** From 0. */
  index: number;
  /** Where to resume after this frame. Only with `onPosition`. */
  position?: SeriesPosition;
}

/** How a frame came to its end. */
interface Ending {
  isLast: boolean;
  failure?: unknown;
}

async function takeFrame(
  { run }: SeriesRun,
  channel: Channel,
  leave: AbortSignal | undefined,
  count: (channel: Channel) => Promise<boolean>,
): Promise<Ending> {
  try {
    return { isLast: await leavable(channel, { leave }, count) };
  } catch (error) {
    leave?.throwIfAborted();
    const aborted = channel.signal?.aborted === true && error === channel.signal.reason;
    const last = run.finish(channel.unabortable());
    if (!aborted) await ifPossible(last);
    const failure = aborted
      ? await last.then(
          () => undefined,
          (cause: unknown) => cause,
        )
      : error;
    return { isLast: true, failure };
  }
}

/** Ends a series with a failure. `cut` closes the frame that was being counted. */
function* fail(
  failure: unknown,
  tally: Tally,
  cut?: (spectrum: Spectrum) => SeriesFrame,
): Generator<SeriesFrame, never> {
  const error = new AcquisitionError(failure, tally.spectrum(), false);
  if (!cut || !error.spectrum.realTimeS) throw error;
  yield cut(error.spectrum);
  throw new AcquisitionError(failure, tally.spectrum(), false);
}

/** Gives what only the position holds, since the device has lost it. */
function failToResume(
  failure: unknown,
  position: SeriesPosition,
  keeps: boolean,
): Generator<SeriesFrame, never> {
  const tally = tallyOf(position);
  const cut = (spectrum: Spectrum): SeriesFrame => {
    const { index } = position;
    tally.restart();
    return { ...spectrum, index, position: { ...position, index: index + 1, tally: tally.state() } };
  };
  return fail(failure, tally, keeps ? cut : undefined);
}

export async function* series(session: Session, options: SeriesOptions): AsyncGenerator<SeriesFrame, void> {
  const { timeS, count, resume, onPosition, leave } = options;
  assertPositive({ timeS: (typeof timeS === "function" ? timeS() : timeS) ?? Number.NaN });
  if (count !== undefined) assertWhole("count", count, 1);
  if (resume !== undefined) assertPosition(resume);
  if (resume && count !== undefined && resume.index >= count) return;
  let begun: SeriesRun | undefined;
  let ending: Promise<void> | undefined;
  const end = async (): Promise<void> => {
    if (leave?.aborted) begun?.run.detach();
    else ending ??= begun?.run.end(new Channel(session));
    await ending;
  };
  const release = session.claim("a series", end);
  try {
    const counting = await session.call(options, async (channel) => {
      begun = await SeriesRun.begin(channel, options);
      return begun;
    });
    const { clock } = session.link;
    const { tally } = counting.run;
    const cut = (spectrum: Spectrum): SeriesFrame => {
      const index = counting.index++;
      tally.restart();
      return { ...spectrum, index, ...(onPosition && { position: counting.position(clock) }) };
    };
    const { frameMs } = counting;
    for (
      let isFirst = true, beat = clock.now() - (resume ? frameMs() : 0);
      !session.closing;
      isFirst = false
    ) {
      const { isLast, failure } = await session.call(options, (channel) =>
        takeFrame(counting, channel, leave, async (channel) => {
          const isLast = counting.index + 1 === count;
          if (isFirst) await counting.settleIn(channel, resume !== undefined);
          await counting.countUntil(channel, () => beat + frameMs(), isLast);
          return isLast;
        }),
      );
      if (failure !== undefined) yield* fail(failure, tally, onPosition && cut);
      const frame = cut(tally.spectrum());
      // Frames keep to their beat. After an outage, the beats that were missed are not made up.
      beat += frameMs() * Math.max(1, Math.ceil((clock.now() - beat) / frameMs()) - 1);
      yield frame;
      if (isLast) return;
    }
  } catch (error) {
    if (begun || !resume || !isDppError(error, "RUN_LOST")) throw error;
    yield* failToResume(error, resume, onPosition !== undefined);
  } finally {
    await end();
    release();
  }
}
