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
import { keptOf, NodeRecord, TASK_SETTINGS, type Task } from "./record";
import { Reporter } from "./reporter";
import { takeUp } from "./take-up";

const FOLLOW_MS = 1000;

type Start = Pick<Input<typeof ACQUIRE>, "msg" | "passed" | "settings" | "send">;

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

  const sendFor =
    (task: Task): Send =>
    (output, properties) =>
      context.send(output, { ...task.msg, ...properties });
  const partsFor = (task: Task, send = sendFor(task)): Omit<Conduct, "signal"> => ({
    ...{ context, task, record, reporter, send },
    leave: task.isExposure ? undefined : leave.signal,
  });
  function run(work: (signal: AbortSignal) => Promise<void>): { done: Promise<void> } {
    const done = job.run(work);
    working = Promise.allSettled([working, done]).then(() => undefined);
    return { done };
  }

  async function start({
    msg,
    passed,
    settings: read,
    send,
  }: Start): Promise<{ done: Promise<void> } | undefined> {
    const settings = await read(...TASK_SETTINGS);
    assertSound(settings);
    // A faulty msg.tube is refused now, and not after the measurement.
    if (msg.tube !== undefined) createSpectrum({ counts: [0], tube: msg.tube as Spectrum["tube"] });
    const beam = CountedBeam.over(node, msg);
    const isExposure = beam !== undefined || msg.tube !== undefined;
    const overridden = TASK_SETTINGS.filter((name) => msg[name] !== undefined);
    const before = record.task;
    const isEndless = (one: typeof settings): boolean => one.gapless && one.repeat === 0;
    const goesOn =
      before && !before.isExposure && !isExposure && isEndless(before.settings) && isEndless(settings);
    const isEcho =
      before &&
      before === unclaimed &&
      !isExposure &&
      JSON.stringify(before.settings) === JSON.stringify(settings);
    unclaimed = undefined;
    if (job.running && (goesOn || isEcho)) return void Object.assign(before, { settings, overridden });
    // This only fails, in the usual words.
    if (job.running) return run(async () => undefined);
    if (before && !goesOn) await giveUp(partsFor(before), "stopped", "Another was started.");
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

  async function act(input: Input<typeof ACQUIRE>): Promise<{ done: Promise<void> } | undefined> {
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

  const ready = (async (): Promise<void> => {
    await record.load();
    await deploys.over(closing);
    outbox.resend();
    const { task } = record;
    unclaimed = task;
    if (task) background(() => run((signal) => takeUp({ ...partsFor(task), signal })).done);
    else if ((await context.settings("autoStart")).autoStart)
      background(async () => (await start({ ...context, msg: {}, passed: {} }))?.done);
    else reporter.state("idle");
  })();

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
    if (record.task || record.results.length > 0)
      node.warn(
        'The node was removed during a measurement. The action "read" gets its counts from the device.',
      );
    [record.task, record.results] = [undefined, []];
  }

  const inTurn = inOrder((work: () => Promise<void>) => work());
  return async (input) => {
    if (input.action === "read") {
      const spectrum = await (await device.get(closing)).readSpectrum({ signal: closing });
      return input.send("result", {
        ...spectrumOut(await reporter.calibrated(spectrum)),
        run: { state: "read" },
      });
    }
    let begun: { done: Promise<void> } | undefined;
    await inTurn(async () => {
      await ready;
      begun = await act(input);
    });
    await begun?.done;
  };
});
