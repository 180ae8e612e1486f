import { abortable, type Clock } from "@dppkit/core";
import { DppError, isDppError } from "@dppkit/protocol";
import { isFault } from "./conditions";
import { contactLost, TubeError, tubeFault, withRecord } from "./errors";
import { Run } from "./run";
import type { Supervisor } from "./supervisor";

/** With the tube off, how long aborted work gets to clear up before the call rejects without it. */
const WORK_GRACE_MS = 5000;
/** A measurement tries for 6 s to stop a detector that it cannot hear, and only then gives up its counts. */
const SILENT_GRACE_MS = 10_000;

function settledWithin<T>(
  work: Promise<T>,
  clock: Clock,
  graceMs: number,
): Promise<PromiseSettledResult<T> | undefined> {
  return new Promise((resolve) => {
    const cancel = clock.after(graceMs, () => resolve(undefined));
    void Promise.allSettled([work]).then(([outcome]) => {
      cancel();
      resolve(outcome);
    });
  });
}

/**
 * Turns the tube off, and gives the failure that matters most: an unconfirmed off, then the run's own, then
 * a fault that came after the last poll.
 */
async function finish(
  run: Run,
  failure: { reason: unknown } | undefined,
): Promise<{ reason: unknown } | undefined> {
  const { supervisor } = run;
  const { board, link, name } = supervisor;
  const switching = supervisor.switchOff();
  board.post({ phase: "stopping" });
  try {
    const status = await switching;
    if (failure && !(failure.reason instanceof TubeError)) return failure;
    if (status.rebooted) return failure ?? { reason: tubeFault(name, "went off", status) };
  } catch (error) {
    if (failure && error instanceof TubeError) error.cause = failure.reason;
    return { reason: error };
  }
  const record = await link.request({ type: "faultRecord" }).catch(() => undefined);
  // Without the record, nothing shows that the tube was on to the end.
  if (!record) return failure ?? { reason: contactLost(name) };
  const error =
    (failure?.reason as TubeError | undefined) ??
    (run.isNew(record) ? tubeFault(name, "went off", record.status) : undefined);
  // The same fault twice can leave the same record.
  const repeated =
    run.seenOn && isFault(record.status.condition) && record.status.condition === error?.status?.condition;
  if (error && (run.isNew(record) || repeated)) withRecord(error, name, record);
  return error && { reason: error };
}

/** Runs `body` as the tube's one owner, and turns the tube off however that ends, without waiting for it. */
export async function own<T>(
  supervisor: Supervisor,
  kind: "exposure" | "warmup",
  signal: AbortSignal | undefined,
  body: (run: Run) => Promise<T>,
): Promise<T> {
  const { board, closing, name } = supervisor;
  closing.throwIfAborted();
  signal?.throwIfAborted();
  if (supervisor.owner) {
    const message = `${name} is busy with an exposure or a warm-up. Wait for it to end, or turn the tube off.`;
    throw new DppError("usage", "RUN_IN_PROGRESS", message);
  }
  const run = new Run(supervisor, kind);
  let release = (): void => undefined;
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  supervisor.owner = { stop: (reason) => run.stop(reason), released };
  const listening = new AbortController();
  for (const source of [signal, closing])
    source?.addEventListener("abort", () => run.stop(source.reason), { signal: listening.signal });

  board.post({ phase: "starting", fault: undefined });
  const working = abortable(supervisor.check(), run.signal).then(() => body(run));
  let failure: { reason: unknown } | undefined;
  try {
    await abortable(working, run.signal);
    run.checkTimes();
    run.signal.throwIfAborted();
  } catch (reason) {
    failure = { reason };
  }
  listening.abort();
  run.stop(
    failure
      ? failure.reason
      : new DppError("usage", "EXPOSURE_ENDED", `${name} is off: its exposure has ended.`),
  );
  if (run.started) failure = await finish(run, failure);

  const reason = failure?.reason;
  const faulted =
    reason instanceof TubeError ? reason.code !== "TURNED_OFF" : isDppError(reason) && reason.kind === "link";
  supervisor.owner = undefined;
  release();
  board.post({
    phase: supervisor.knownOff ? "off" : "unknown",
    setting: undefined,
    ...(faulted && isDppError(reason) && { fault: { code: reason.code, message: reason.message } }),
  });
  if (!failure) return working;

  const graceMs = isDppError(reason, "DETECTOR_SILENT") ? SILENT_GRACE_MS : WORK_GRACE_MS;
  const outcome = await settledWithin(working, supervisor.link.clock, graceMs);
  const ownOutcome = outcome?.status === "rejected" && outcome.reason === reason ? undefined : outcome;
  if (reason instanceof TubeError) throw Object.assign(reason, ownOutcome && { work: ownOutcome });
  // The caller knows of its own abort, and the work's error may hold what was measured.
  throw ownOutcome?.status === "rejected" ? ownOutcome.reason : reason;
}
