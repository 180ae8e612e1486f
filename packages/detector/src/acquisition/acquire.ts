import type { DetectorConfig } from "@dppkit/config-dsl";
import { abortable, withSignals } from "@dppkit/core";
import { type DetectorStatus, DppError } from "@dppkit/protocol";
import type { Spectrum } from "@dppkit/spectrum";
import { assertPositive, invalidArgument } from "../arguments";
import { ifPossible } from "../recovery";
import { Channel } from "../session";
import { hasEnded, overrun } from "./ending";
import { AcquisitionError } from "./errors";
import { type FoundRun, findRun } from "./find-run";
import { lostRun, Measurement } from "./measurement";
import { fractionDone, type Presets, presetsFor, remainingS } from "./presets";
import { POLL_MS, type RunOptions } from "./run";
import type { RunCheckpoint, RunState } from "./run-state";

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
  /** Gets what to store, so that the run can outlive the program: before it counts, after 1 s, and then every 30 s. */
  onCheckpoint?(checkpoint: RunCheckpoint): void | Promise<void>;
  /** Ends the call at once, as an abort does, but sends the device nothing: it counts on, to be joined later. */
  leave?: AbortSignal;
}

/** One measurement. With no preset it runs until its signal aborts. */
export interface AcquireOptions extends Presets, ProgressOptions {
  /**
   * Carries on with this run, which must have the same presets. If the device holds it, this is `join`. If not,
   * the device is cleared and counts what is left, and the sum has a `RESTARTED` warning.
   */
  resume?: RunState;
}

/** Which run to join, and how to follow it. */
export interface JoinOptions extends ProgressOptions {
  /** Without it, whatever run the device holds, to the presets that are in force. */
  state?: RunState;
}

export function acquire(
  channel: Channel,
  options: AcquireOptions,
  known?: DetectorConfig,
): Promise<Spectrum> {
  return measure(channel, options, async (channel) => {
    const presets = presetsFor(options, channel.session.identity);
    const vet = (config: DetectorConfig): void => assertEnds(presets, config, options);
    if (options.resume === undefined) return [await Measurement.begin(channel, presets, options, vet, known)];
    const found = await findRun(channel, { state: options.resume, presets });
    vet(found.state.config);
    if (found.phase === "lost") return [await Measurement.complete(channel, found, options)];
    return [Measurement.join(channel, found, options), found.phase];
  });
}

export function join(channel: Channel, options: JoinOptions): Promise<Spectrum> {
  return measure(channel, options, async (channel) => {
    const found = await findRun(channel, { state: options.state });
    if (found.phase === "lost") throw lostRun(channel, found, "The run cannot be joined.");
    if (found.phase === "empty" && !options.state)
      throw new DppError(
        "device",
        "NO_RUN",
        `${channel.session.name} is stopped and empty: it has no run to join.`,
      );
    assertEnds(found.state.presets, found.state.config, options);
    return [Measurement.join(channel, found, options), found.phase];
  });
}

function assertEnds(presets: Presets, { spectrumSource }: DetectorConfig, { signal }: ProgressOptions): void {
  if (signal !== undefined || Object.values(presets).some(Boolean) || spectrumSource === "mcs") return;
  throw invalidArgument(
    "This measurement would never end. Give timeS, realTimeS, liveTimeS, counts or a signal.",
  );
}

/** Follows a measurement to its end, however it was begun. */
async function measure(
  outer: Channel,
  options: ProgressOptions,
  begin: (channel: Channel) => Promise<[Measurement, joinedIn?: FoundRun["phase"]]>,
): Promise<Spectrum> {
  const { leave, progressIntervalS } = options;
  assertPositive({ progressIntervalS });
  return withSignals([outer.signal, leave], async (signal) => {
    const channel = new Channel(outer.session, signal);
    const [measurement, joinedIn] = await begin(channel);
    const { run } = measurement;
    const unlessLeft = async (step: () => Promise<void>): Promise<void> => {
      if (!leave?.aborted) await ifPossible(abortable(step(), leave));
    };
    try {
      if (joinedIn) await measurement.carryOn(channel, joinedIn);
      return await follow(channel, measurement, options);
    } catch (error) {
      await unlessLeft(() => run.finish(new Channel(outer.session, leave)));
      const state = { ...measurement.state(), lost: run.lost };
      throw new AcquisitionError(
        error,
        measurement.spectrum(),
        signal.aborted && error === signal.reason,
        state,
      );
    } finally {
      run.detach();
      await unlessLeft(() => run.end(channel));
    }
  });
}

async function follow(
  channel: Channel,
  measurement: Measurement,
  { onProgress, progressIntervalS = 0.25 }: ProgressOptions,
): Promise<Spectrum> {
  const { run, presets } = measurement;
  function report(done: boolean): Spectrum {
    const spectrum = measurement.spectrum();
    const fraction = done ? 1 : fractionDone(run.totals, spectrum.counts, presets, run.config);
    onProgress?.({ spectrum, ...(fraction !== undefined && { fraction }), status: run.status });
    return spectrum;
  }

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
    const checkpointIsDue = measurement.checkpointIsDue(channel);
    if (reportIsDue || checkpointIsDue || run.readIsDue(channel))
      await run.patiently(channel, () => run.read(channel));
    if (checkpointIsDue) await measurement.checkpoint(channel);
    if (!reportIsDue) continue;
    report(false);
    reportAt = channel.now() + intervalMs;
  }
  await run.patiently(channel, () => run.finish(channel));
  return report(true);
}
