import { sleep, systemClock } from "@dppkit/core";
import { createSpectrum, type Spectrum } from "@dppkit/spectrum";
import { newSeriesId } from "@dppkit/store/archive";
import { ACQUIRE } from "../../declarations/nodes";
import { defineNode, type Input } from "../../runtime/define";
import { deploysOf } from "../../runtime/deploys";
import { inOrder } from "../../runtime/in-order";
import { Job } from "../../runtime/job";
import { invalidSetting } from "../../runtime/settings";
import { spectrumOut } from "../../runtime/spectra";
import { CountedBeam, registerCounter } from "../tube/counters";
import { type Conduct, conductTask, giveUp } from "./conduct";
import { assertSound } from "./counting";
import { Outbox, type Send } from "./outbox";
import { isPausedRun, keptOf, NodeRecord, TASK_SETTINGS, type Task } from "./record";
import { Reporter } from "./reporter";
import { dropIfMoved, takeUp } from "./take-up";

const FOLLOW_MS = 1000;
/** How long messages wait for a task to be taken up. */
const CATCH_UP_MS = 3000;

type Start = Pick<Input<typeof ACQUIRE>, "msg" | "passed" | "settings" | "send">;
/** A job that has begun. Wrapped, so that awaiting its beginning does not await its end. */
type Begun = { done: Promise<void> } | undefined;

export const acquire = defineNode(ACQUIRE, (context) => {
  const { RED, node, device, closing, background } = context;
  // Before anything else hears of the closing, so that no run is stopped by it.
  const leave = new AbortController();
  closing.addEventListener("abort", () => context.isRemoved() || leave.abort(closing.reason));
  const job = new Job(closing, 'A measurement is in progress. Wait for it, or send the action "stop" first.');
  const record = new NodeRecord(RED, node);
  const outbox = new Outbox(context, record);
  const reporter = new Reporter(context, outbox);
  const deploys = deploysOf(RED);
  /** The task that was taken up, until a flow has sent the `start` that it sends whenever it starts. */
  let unclaimed: Task | undefined;
  /** The end of the last job. */
  let working: Promise<void> = Promise.resolve();

  registerCounter(context);
  // Every deploy turns the tube off.
  deploys.watch(() => !deploys.areOver && record.task?.isExposure && void job.stop(), closing);

  deploys.watch(() => deploys.areOver && reporter.repeatState(), closing);
  device.subscribe(({ state }) => reporter.noteOffline(state === "offline"));

  const sendFor =
    (task: Task): Send =>
    (output, properties) =>
      context.send(output, { ...task.msg, ...properties });
  const partsFor = (task: Task, send = sendFor(task)): Omit<Conduct, "signal"> => ({
    ...{ context, task, record, reporter, send },
    leave: task.isExposure ? undefined : leave.signal,
  });
  function run(work: (signal: AbortSignal) => Promise<void>): NonNullable<Begun> {
    const done = job.run(work);
    working = Promise.allSettled([working, done]).then(() => undefined);
    return { done };
  }

  async function start(input: Start): Promise<Begun> {
    const beam = CountedBeam.over(node, input.msg);
    try {
      return await begin(input, beam);
    } catch (error) {
      // A measurement that cannot begin ends its exposure, as one that fails does.
      if (beam && !job.running) await beam.during(closing, () => Promise.reject(error));
      throw error;
    }
  }

  async function begin({ msg, passed, settings: read, send }: Start, beam?: CountedBeam): Promise<Begun> {
    const settings = await read(...TASK_SETTINGS);
    assertSound(settings);
    // A faulty msg.tube is refused now, and not after the measurement.
    if (msg.tube !== undefined) createSpectrum({ counts: [0], tube: msg.tube as Spectrum["tube"] });
    const isExposure = beam !== undefined || msg.tube !== undefined;
    const overridden = TASK_SETTINGS.filter((name) => msg[name] !== undefined);
    // A flow may answer the last result with a start, while the job is still clearing up.
    if (!record.task || record.task.index >= (record.task.settings.repeat || Infinity)) await working;
    const before = record.task;
    const isEndless = (one: typeof settings): boolean => one.gapless && one.repeat === 0;
    const isPlain = before && !before.isExposure && !isExposure;
    const goesOn = isPlain && isEndless(before.settings) && isEndless(settings);
    const isUnclaimed = before && before === unclaimed;
    const isEcho = isPlain && isUnclaimed && JSON.stringify(before.settings) === JSON.stringify(settings);
    unclaimed = undefined;
    if (job.running && (goesOn || isEcho)) return void Object.assign(before, { settings, overridden });
    // The deploy has brought other settings, and the old ones must not hold the device for ever.
    if (isUnclaimed) await job.stop();
    // This only fails, in the usual words.
    if (job.running) return run(async () => undefined);
    if (record.task && !goesOn) await giveUp(partsFor(record.task), "stopped", "Another was started.");
    const { address } = (await device.connection()).transport;
    const task = {
      series: newSeriesId(),
      index: 0,
      ...(goesOn && before),
      settings,
      overridden,
      address,
      isExposure,
      isPaused: false,
      msg: { ...keptOf(passed), ...(isExposure && { tube: msg.tube }) },
    };
    record.task = task;
    const work = (signal: AbortSignal): Promise<void> =>
      conductTask({ ...partsFor(task, send), signal, beam, isContinued: goesOn });
    return run((signal) => (beam ? beam.during(signal, work) : work(signal)));
  }

  async function act(input: Input<typeof ACQUIRE>): Promise<Begun> {
    const { task } = record;
    if (input.action === "start") return start(input);
    if (input.action === "resume") {
      if (!task?.isPaused || job.running) return undefined;
      task.isPaused = false;
      return run((signal) => conductTask({ ...partsFor(task, input.send), signal, isContinued: true }));
    }
    if (input.action === "pause" && task && job.running) {
      if (task.isExposure || task.settings.gapless)
        throw invalidSetting("An exposure, or frames without gaps, cannot be paused. Stop it instead.");
      task.isPaused = true;
    }
    await job.stop();
    if (input.action === "pause" || !record.task || closing.aborted) return undefined;
    await giveUp(partsFor(record.task), "stopped", "It was stopped by a message.");
    reporter.state("stopped");
    return undefined;
  }

  /** A stop that came before this would end the task without what the device has counted meanwhile. */
  async function caughtUp(task: Task): Promise<void> {
    const [stored, giveUpAt] = [task.position ?? task.run, systemClock.now() + CATCH_UP_MS];
    while (job.running && (task.position ?? task.run) === stored && systemClock.now() < giveUpAt)
      await sleep(systemClock, 10, closing);
  }

  const ready = (async (): Promise<void> => {
    await record.load();
    await deploys.over(closing);
    outbox.resend();
    if (record.task) await dropIfMoved(partsFor(record.task));
    const { task } = record;
    const { autoStart } = await context.settings("autoStart");
    unclaimed = task;
    if (task?.isPaused) reporter.paused(task, sendFor(task));
    else if (task) background(() => run((signal) => takeUp({ ...partsFor(task), signal })).done);
    else if (!autoStart) reporter.state("idle");
    if (task) await caughtUp(task);
    // A run that a user has paused, or that a message has set up, is not the form's to replace.
    const isUsers = task && (task.overridden.length > 0 || task.isExposure || isPausedRun(task));
    if (autoStart && !isUsers) background(() => whenReady(() => start({ ...context, msg: {}, passed: {} })));
  })();

  const inTurn = inOrder((work: () => Promise<void>) => work());
  /** Begins jobs in the order of their messages, and waits for this one's end. */
  async function whenReady(beginJob: () => Promise<Begun>): Promise<void> {
    let begun: Begun;
    await inTurn(async () => {
      await ready;
      begun = await beginJob();
    });
    await begun?.done;
  }

  background(async () => {
    try {
      await ready;
      // A length that comes from the form, or from the context, can change while frames are being made.
      for (; ; await sleep(systemClock, FOLLOW_MS, closing)) {
        const { task } = record;
        if (!task?.settings.gapless || task.overridden.includes("timeS")) continue;
        const { timeS = task.settings.timeS } = await context.settings("timeS").catch(() => task.settings);
        task.settings = { ...task.settings, timeS };
      }
    } finally {
      await working;
      await outbox.close();
      if (context.isRemoved()) forget();
      await record.save();
    }
  });

  function forget(): void {
    let isDisabled = false;
    RED.nodes.eachNode(({ id }) => {
      isDisabled ||= id === (node._alias ?? node.id);
    });
    if (record.task || record.results.length > 0)
      node.warn(
        isDisabled
          ? "The node was disabled during a measurement. It sends the counts so far when it is enabled again."
          : 'The node was removed during a measurement. The action "read" gets its counts from the device.',
      );
    record.task = undefined;
    if (!isDisabled) record.results = [];
  }

  return async (input) => {
    if (input.action === "read") {
      const spectrum = await (await device.get(closing)).readSpectrum({ signal: closing });
      return input.send("result", {
        ...spectrumOut(await reporter.calibrated(spectrum)),
        run: { state: "read" },
      });
    }
    await whenReady(() => act(input));
  };
});
