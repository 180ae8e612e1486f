import { AcquisitionError, type Detector } from "@dppkit/detector";
import { type Spectrum, toSpectrumJson } from "@dppkit/spectrum";
import { invalidSetting } from "../../runtime/settings";
import type { Send } from "./outbox";
import type { NodeRecord, Settings, Task } from "./record";
import type { Ending, Reporter } from "./reporter";

/** Under a tube the counts are fetched this often at least, since a silent detector soon ends the run. */
const KEEP_S = 1;

/** One go at a task. */
export interface Counting {
  detector: Detector;
  task: Task;
  record: NodeRecord;
  reporter: Reporter;
  send: Send;
  signal: AbortSignal;
  /** Aborts if the node closes and will be back. The device then counts on. */
  leave?: AbortSignal;
}

export function assertSound({ gapless, timeS, realTimeS, liveTimeS, presetCounts }: Settings): void {
  if (gapless && (timeS === undefined || (realTimeS ?? liveTimeS ?? presetCounts) !== undefined))
    throw invalidSetting("Frames without gaps take their length from timeS. Set that, and no other preset.");
}

/** Sends a run's spectrum, and is done with that run. With `isLast`, it is done with the task. */
export function finishRun(
  { task, record, reporter, send }: Pick<Counting, "task" | "record" | "reporter" | "send">,
  spectrum: Spectrum,
  ending: Ending,
  isLast: boolean,
): Promise<void> {
  return reporter.result(task, send, spectrum, ending, () => {
    task.run = task.held = undefined;
    if (isLast && record.task === task) record.task = undefined;
  });
}

async function runs(counting: Counting): Promise<void> {
  const { detector, task, record, reporter, send, signal, leave } = counting;
  const { timeS, realTimeS, liveTimeS, presetCounts, repeat, liveIntervalS } = task.settings;
  const measurements = detector.repeat({
    ...{ timeS, realTimeS, liveTimeS, counts: presetCounts, signal, leave },
    runs: repeat ? repeat - task.index : undefined,
    resume: task.run,
    progressIntervalS: liveIntervalS ?? KEEP_S,
    onProgress: liveIntervalS
      ? ({ spectrum, fraction }) => fraction !== 1 && reporter.live(task, send, spectrum, "running", fraction)
      : task.isExposure
        ? () => undefined
        : undefined,
    onCheckpoint({ state, spectrum }) {
      [task.run, task.held] = [state, toSpectrumJson(spectrum)];
      return record.save();
    },
  });
  try {
    for await (const spectrum of measurements)
      await finishRun(counting, spectrum, "done", task.index + 1 === repeat);
  } catch (error) {
    if (error instanceof AcquisitionError)
      [task.run, task.held] = [error.state, toSpectrumJson(error.spectrum)];
    throw error;
  }
}

async function frames({ detector, task, record, reporter, send, signal, leave }: Counting): Promise<void> {
  const { repeat } = task.settings;
  const first = task.index - (task.position?.index ?? 0);
  if (repeat && first >= repeat) return;
  const series = detector.series({
    ...{ signal, leave, resume: task.position },
    timeS: () => task.settings.timeS ?? 1,
    count: repeat ? repeat - first : undefined,
    onPosition(position) {
      task.position = position;
      return record.save();
    },
  });
  for await (const { position, ...frame } of series) {
    const hasFailed = frame.warnings?.some(({ code }) => code === "INTERRUPTED");
    await reporter.result(
      task,
      send,
      frame,
      hasFailed ? "failed" : signal.aborted ? "stopped" : "done",
      () => {
        task.position = position;
      },
    );
  }
}

export function count(counting: Counting): Promise<void> {
  return (counting.task.settings.gapless ? frames : runs)(counting);
}
