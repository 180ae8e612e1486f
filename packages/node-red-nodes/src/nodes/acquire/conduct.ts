import { DppError, isDppError, sleep, systemClock } from "@dppkit/core";
import { AcquisitionError, type Detector } from "@dppkit/detector";
import { fromSpectrumJson, type Spectrum } from "@dppkit/spectrum";
import type { ACQUIRE } from "../../declarations/nodes";
import type { Context } from "../../runtime/define";
import { deploysOf } from "../../runtime/deploys";
import { marked } from "../../runtime/spectra";
import { type CountedBeam, isGivingUp } from "../tube/counters";
import { type Counting, count, finishRun } from "./counting";
import type { Task } from "./record";

const LOOK_MS = 1000;
const RETRY_MS = 10_000;

/** A task, and all that it needs but the open device. */
export interface Conduct extends Omit<Counting, "detector"> {
  context: Context<typeof ACQUIRE>;
  beam?: CountedBeam;
  /** The task was taken up after a deploy or a restart, so the device may have been put to other uses since. */
  isTakenUp?: boolean;
  /** It carries on after a failure. */
  isContinued?: boolean;
}

/** Sends what the task's record holds of a run that will not be finished. */
export async function giveUp(
  parts: Pick<Conduct, "task" | "record" | "reporter" | "send">,
  ending: "stopped" | "failed",
  why: string,
): Promise<void> {
  const { task, record } = parts;
  const held = task.held && fromSpectrumJson(task.held);
  if (held?.realTimeS)
    return finishRun(
      parts,
      marked(held, "INTERRUPTED", `This measurement ended early. ${why}`),
      ending,
      true,
    );
  if (record.task === task) record.task = undefined;
  await record.save();
}

/** With no preset, a stop is how a run is meant to end. */
function asStopped(
  spectrum: Spectrum,
  { settings: { timeS, realTimeS, liveTimeS, presetCounts } }: Task,
): Spectrum {
  if ((timeS ?? realTimeS ?? liveTimeS ?? presetCounts) !== undefined) return spectrum;
  const warnings = spectrum.warnings?.filter(({ code }) => code !== "INTERRUPTED");
  return { ...spectrum, warnings: warnings?.length ? warnings : undefined };
}

export async function awaitDevice({
  context,
  reporter,
  signal,
}: Pick<Conduct, "context" | "reporter" | "signal">): Promise<Detector> {
  for (let tries = 0; ; tries++) {
    try {
      const detector = await context.device.get(signal);
      await detector.status({ signal });
      return detector;
    } catch (error) {
      if (!isDppError(error) || error.kind !== "link") throw error;
      if (tries === 0) reporter.state("waiting");
      await sleep(systemClock, LOOK_MS, signal);
    }
  }
}

/** Counts that another program has made meanwhile are not this node's to clear. */
async function assertFree({ task, signal }: Conduct, detector: Detector, hasLostIt = false): Promise<void> {
  const own = task.run && (await detector.readRun({ state: task.run, signal }));
  if (!hasLostIt && own?.phase !== "lost") return;
  const { phase } = await detector.readRun({ signal });
  if (phase === "empty") return;
  const message =
    "The device has lost this node's measurement, and holds other counts now, so it is left as it is. Start again.";
  throw new DppError("usage", "RUN_LOST", message);
}

async function attempt(conduct: Conduct, detector: Detector): Promise<void> {
  const { context, task, reporter, beam, isTakenUp } = conduct;
  const { timeS, realTimeS, repeat } = task.settings;
  if (isTakenUp) await assertFree(conduct, detector);
  context.indicator.show("blue", "started");
  reporter.state("running");
  const endWatch = beam?.watch(detector, { timeS, realTimeS, runs: repeat || Infinity });
  const before = task.index;
  try {
    await count({ ...conduct, detector });
  } catch (error) {
    const wasHeld = task.position !== undefined;
    if (!isDppError(error, "RUN_LOST") || !wasHeld) throw error;
    task.position = undefined;
    // A series that the device lost while nobody followed it is begun afresh.
    if (task.index > before + 1 || !(isTakenUp || conduct.isContinued)) throw error;
    context.node.warn(error.message.replace(/ Begin a new series\.$/, " A new series begins."));
    if (isTakenUp) await assertFree(conduct, detector, true);
    await count({ ...conduct, detector });
  } finally {
    endWatch?.();
  }
}

/** Reports how an attempt has ended, and gives the error that it ends in, if any. */
async function settle(conduct: Conduct, error: unknown, isLast: boolean): Promise<unknown> {
  const { task, signal, context } = conduct;
  const wasAsked = signal.aborted && !isGivingUp(signal.reason);
  if (error instanceof AcquisitionError && !task.settings.gapless) {
    const spectrum =
      wasAsked && deploysOf(context.RED).areOver ? asStopped(error.spectrum, task) : error.spectrum;
    await finishRun(conduct, spectrum, wasAsked ? "stopped" : "failed", isLast);
  } else if (task.held && isLast)
    await giveUp(conduct, wasAsked ? "stopped" : "failed", (error as Error).message);
  // The tube node reports why it gave up on the measurement.
  if (signal.aborted) return undefined;
  return error instanceof AcquisitionError ? error.cause : error;
}

/** Carries a task out, to its end or to a pause. */
export async function conductTask(conduct: Conduct): Promise<void> {
  const { context, task, record, reporter, send, signal, leave } = conduct;
  const retries = (await context.settings("retry")).retry && !task.isExposure && task.settings.repeat === 0;
  let failure: unknown;
  for (let now = conduct; ; now = { ...conduct, isTakenUp: false, isContinued: true }) {
    try {
      await attempt(
        now,
        await (retries || now.isTakenUp ? awaitDevice(conduct) : context.device.get(signal)),
      );
      break;
    } catch (error) {
      if (leave?.aborted) return;
      if (task.isPaused && signal.aborted) {
        reporter.paused(task, send);
        return record.save();
      }
      const triesAgain = retries && !signal.aborted && isDppError(error) && error.kind !== "usage";
      failure = await settle(conduct, error, !triesAgain);
      if (!triesAgain) break;
      context.node.error(failure, task.msg);
      failure = undefined;
      reporter.state("waiting");
      await sleep(systemClock, isDppError(error, "RUN_LOST") ? LOOK_MS : RETRY_MS, signal).catch(
        () => undefined,
      );
    }
  }
  // The device counts on through an outage, so the next start takes the series up.
  const isKept = task.position && isDppError(failure) && failure.kind === "link" && !task.isExposure;
  if (isKept) task.isPaused = true;
  else if (record.task === task) record.task = undefined;
  // A stop that answers the last result comes too late to be what ended the task.
  const ending = failure || isGivingUp(signal.reason) ? "failed" : signal.aborted ? "stopped" : "done";
  await record.save();
  reporter.state(ending);
  if (failure) throw failure;
}
