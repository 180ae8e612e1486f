import type { DetectorConfig } from "@dppkit/config-dsl";
import type { DetectorStatus } from "@dppkit/protocol";
import type { Spectrum } from "@dppkit/spectrum";
import { assertPositive, invalidArgument } from "../arguments";
import { ifPossible } from "../recovery";
import type { Channel } from "../session";
import { hasEnded, overrun } from "./ending";
import { AcquisitionError } from "./errors";
import { fractionDone, type Presets, presetsFor, remainingS } from "./presets";
import { POLL_MS, Run, type RunOptions } from "./run";

const SHORTEST_POLL_MS = 20;
/** A count preset gives no warning of its end. */
const COUNT_POLL_MS = 100;

/** A measurement as it stands. */
export interface AcquireProgress {
  /** Everything counted so far. It is yours to keep. */
  spectrum: Spectrum;
  /** From 0 to 1. Absent when the run has no preset. */
  fraction?: number;
  status: DetectorStatus;
}

/** How to follow a measurement. */
export interface ProgressOptions extends RunOptions {
  /** Called during the run, and once more with the result. */
  onProgress?(progress: AcquireProgress): void;
  /** The default is 0.25 s. Each read pauses the counting for up to 6 ms (§3.4). */
  progressIntervalS?: number;
}

/** One measurement. With no preset it runs until its signal aborts. */
export interface AcquireOptions extends Presets, ProgressOptions {}

export async function acquire(
  channel: Channel,
  options: AcquireOptions,
  known?: DetectorConfig,
): Promise<Spectrum> {
  const { onProgress, progressIntervalS = 0.25 } = options;
  assertPositive({ progressIntervalS });
  const presets = presetsFor(options, channel.session.identity);
  const hasEnd = options.signal !== undefined || Object.values(presets).some(Boolean);
  const vet = ({ spectrumSource }: DetectorConfig): void => {
    if (hasEnd || spectrumSource === "mcs") return;
    throw invalidArgument(
      "This measurement would never end. Give timeS, realTimeS, liveTimeS, counts or a signal.",
    );
  };
  const run = await Run.start(channel, presets, options, vet, known);

  function report(done: boolean): Spectrum {
    const spectrum = run.tally.spectrum();
    const fraction = done ? 1 : fractionDone(run.totals, spectrum.counts, presets, run.config);
    onProgress?.({ spectrum, ...(fraction !== undefined && { fraction }), status: run.status });
    return spectrum;
  }

  try {
    const intervalMs = onProgress ? progressIntervalS * 1000 : Number.POSITIVE_INFINITY;
    for (let reportAt = channel.now() + intervalMs; ; ) {
      const untilEndMs = Math.max(remainingS(run.totals, presets, run.config) * 1000, SHORTEST_POLL_MS);
      await channel.sleep(
        Math.min(presets.counts ? COUNT_POLL_MS : POLL_MS, untilEndMs, reportAt - channel.now()),
      );
      await run.patiently(channel, () => run.poll(channel));
      const { totals } = run;
      if (hasEnded(channel.session.name, totals, presets, run.config)) break;
      const missed = overrun(totals, presets);
      if (missed) {
        run.tally.warn(missed);
        break;
      }
      const reportIsDue = channel.now() >= reportAt - 1;
      if (reportIsDue || run.readIsDue(channel)) await run.patiently(channel, () => run.read(channel));
      if (!reportIsDue) continue;
      report(false);
      reportAt = channel.now() + intervalMs;
    }
    await run.patiently(channel, () => run.finish(channel));
    return report(true);
  } catch (error) {
    await ifPossible(run.finish(channel.unabortable()));
    throw new AcquisitionError(
      error,
      run.tally.spectrum(),
      channel.signal?.aborted === true && error === channel.signal.reason,
    );
  } finally {
    await run.end(channel);
  }
}
