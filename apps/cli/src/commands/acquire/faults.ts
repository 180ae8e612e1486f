import { isDppError, sleep } from "@dppkit/core";
import { DppError } from "@dppkit/protocol";
import { NotSavedError } from "../../files/output";
import type { Job } from "./job";
import type { Runs } from "./runs";

const OFFLINE_S = 300;
const RETRY_MS = 1000;
/** This many faults with no run between them that got anywhere will not pass by themselves. */
const MOST_IN_A_ROW = 3;

/** Waits for the device as long as each of the runs that are left would have. */
async function awaitDevice({ detector, options, context }: Job, runsLeft: number): Promise<void> {
  const { clock } = detector.link;
  const { signal } = context;
  const deadline = clock.now() + runsLeft * (options.offlineTimeout ?? OFFLINE_S) * 1000;
  for (;;) {
    try {
      return void (await detector.status({ signal }));
    } catch (error) {
      if (!isDppError(error) || error.kind !== "link" || clock.now() >= deadline) throw error;
      await sleep(clock, RETRY_MS, signal);
    }
  }
}

/** Takes up the run that an outage has cut short, if the device has kept it. Otherwise it may have restarted. */
async function recover(job: Job, runs: Runs): Promise<boolean> {
  const { interrupted } = runs;
  const state = interrupted?.resume?.state;
  const found = state?.counting
    ? await job.detector.readRun({ state, signal: job.context.signal })
    : undefined;
  runs.interrupted = undefined;
  if (interrupted && found && found.phase !== "lost") {
    runs.plan = interrupted;
    return true;
  }
  await job.setUp();
  return false;
}

/** Makes the runs of a repeat. A fault that spoils one is reported, and the rest go on. */
export async function makeDespiteFaults(job: Job, runs: Runs): Promise<void> {
  const { context } = job;
  const spoilt = new Set<string>();
  const report = ({ message }: Error, path = runs.plan.outputs[0]?.path ?? ""): void => {
    spoilt.add(path);
    context.warn(`${path}: ${message}`);
  };
  const onFailedSave = (error: Error): void => {
    // The device has the only copy, so it must not be cleared.
    if (error instanceof NotSavedError || !isDppError(error)) throw error;
    report(error);
  };
  for (let inARow = 0, needsRecovery = false; runs.plan.outputs.length > 0; ) {
    let left = runs.plan.outputs.length;
    if (needsRecovery) await awaitDevice(job, left);
    try {
      if (needsRecovery && (await recover(job, runs))) spoilt.delete(runs.plan.outputs[0]?.path ?? "");
      left = runs.plan.outputs.length;
      await runs.make(context.signal, { onFailedSave });
    } catch (error) {
      const isPassing = isDppError(error) && error.kind !== "usage" && !context.signal.aborted;
      inARow = runs.plan.outputs.length < left ? 0 : inARow + 1;
      if (!isPassing || inARow >= MOST_IN_A_ROW) throw error;
      const cutShort = runs.interrupted?.outputs[0]?.path;
      if (cutShort) report(error, cutShort);
      else context.warn(`${error.message} Trying again.`);
      needsRecovery = true;
    }
  }
  if (spoilt.size === 0) return;
  const names = [...spoilt].slice(0, 10).join(", ") + (spoilt.size > 10 ? " and more" : "");
  throw new DppError(
    "device",
    "RUNS_SPOILT",
    `${spoilt.size} of ${job.outputs.length} runs did not end as asked: ${names}.`,
  );
}
