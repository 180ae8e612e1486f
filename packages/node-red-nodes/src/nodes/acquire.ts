import { AcquisitionError, type Detector } from "@dppkit/detector";
import { createSpectrum, type Spectrum } from "@dppkit/spectrum";
import type { Values } from "../declarations/fields";
import { ACQUIRE } from "../declarations/nodes";
import { type Context, defineNode, type Input } from "../runtime/define";
import { Job } from "../runtime/job";
import { invalidSetting } from "../runtime/settings";
import { plain, spectrumOut } from "../runtime/spectra";
import { CountedBeam, isGivingUp, registerCounter } from "./tube/counters";

type Settings = Values<typeof ACQUIRE.fields>;
type State = "running" | "done" | "stopped" | "failed";
type Report = (spectrum: Spectrum, state: State, fraction?: number) => void;

/** Under a tube the counts are fetched this often at least, since a silent detector soon ends the run. */
const KEEP_S = 1;

const COLORS = { running: "blue", done: "green", stopped: "grey", failed: "red" } as const;

function reporter(
  { indicator }: Context<typeof ACQUIRE>,
  { msg, send }: Input<typeof ACQUIRE>,
  repeat: number,
): Report {
  const tube = msg.tube as Spectrum["tube"];
  // A faulty msg.tube is refused now, and not after the measurement.
  if (tube !== undefined) createSpectrum({ counts: [0], tube });
  let index = 0;
  return (spectrum, state, fraction) => {
    const run = plain({ state, index, repeat, fraction: state === "done" ? 1 : fraction });
    const properties = (): ReturnType<typeof spectrumOut> & { run: unknown } => ({
      ...spectrumOut({ ...spectrum, tube }),
      run: { ...run },
    });
    const live = properties();
    const counts = live.summary.totalCounts.toLocaleString("en-US");
    const percent = Math.floor((fraction ?? 0) * 100);
    const key = state === "running" && fraction !== undefined ? "progress" : state;
    indicator.show(COLORS[state], key, { counts, percent });
    send("live", live);
    if (state === "running") return;
    send("result", properties());
    index++;
  };
}

async function runs(
  detector: Detector,
  settings: Settings,
  signal: AbortSignal,
  report: Report,
  beam?: CountedBeam,
): Promise<void> {
  const { timeS, realTimeS, liveTimeS, presetCounts, repeat, liveIntervalS } = settings;
  const measurements = detector.repeat({
    ...{ timeS, realTimeS, liveTimeS, counts: presetCounts, runs: repeat || undefined, signal },
    progressIntervalS: liveIntervalS ?? KEEP_S,
    onProgress: liveIntervalS
      ? ({ spectrum, fraction }) => fraction !== 1 && report(spectrum, "running", fraction)
      : beam && (() => undefined),
  });
  for await (const spectrum of measurements) report(spectrum, "done");
}

async function frames(
  detector: Detector,
  settings: Settings,
  signal: AbortSignal,
  report: Report,
): Promise<void> {
  const { timeS, realTimeS, liveTimeS, presetCounts, repeat } = settings;
  if (timeS === undefined || (realTimeS ?? liveTimeS ?? presetCounts) !== undefined)
    throw invalidSetting("Frames without gaps take their length from timeS. Set that, and no other preset.");
  for await (const frame of detector.series({ timeS, count: repeat || undefined, signal }))
    report(frame, signal.aborted ? "stopped" : "done");
}

/** With no preset, a stop is how a run is meant to end. */
function asStopped(spectrum: Spectrum, { timeS, realTimeS, liveTimeS, presetCounts }: Settings): Spectrum {
  if ((timeS ?? realTimeS ?? liveTimeS ?? presetCounts) !== undefined) return spectrum;
  const warnings = spectrum.warnings?.filter(({ code }) => code !== "INTERRUPTED");
  return { ...spectrum, warnings: warnings?.length ? warnings : undefined };
}

export const acquire = defineNode(ACQUIRE, (context) => {
  const { node, device, closing, indicator } = context;
  const job = new Job(closing, 'A measurement is in progress. Wait for it, or send the action "stop" first.');

  registerCounter(context);

  async function start(input: Input<typeof ACQUIRE>, signal: AbortSignal, beam?: CountedBeam): Promise<void> {
    const settings = await input.settings(
      ...(["timeS", "realTimeS", "liveTimeS", "presetCounts", "repeat", "gapless", "liveIntervalS"] as const),
    );
    const report = reporter(context, input, settings.repeat);
    const detector = await device.get(signal);
    indicator.show("blue", "started");
    const { timeS, realTimeS, repeat } = settings;
    const endWatch = beam?.watch(detector, { timeS, realTimeS, runs: repeat || Infinity });
    try {
      await (settings.gapless ? frames : runs)(detector, settings, signal, report, beam);
    } catch (error) {
      if (signal.aborted) indicator.show("grey", "idle");
      if (!(error instanceof AcquisitionError)) throw error;
      // The tube node reports why it gave up on the measurement.
      if (isGivingUp(signal.reason)) return report(error.spectrum, "failed");
      const stopped = error.code === "ABORTED";
      if (stopped && closing.aborted)
        node.warn(
          'A deploy or shutdown ended a measurement. The action "read" gets its counts from the device.',
        );
      else
        report(
          stopped ? asStopped(error.spectrum, settings) : error.spectrum,
          stopped ? "stopped" : "failed",
        );
      if (!stopped) throw error.cause;
    } finally {
      endWatch?.();
    }
  }

  return async (input) => {
    if (input.action === "start") {
      const beam = CountedBeam.over(node, input.msg);
      const work = (signal: AbortSignal): Promise<void> => start(input, signal, beam);
      return job.run((signal) => (beam ? beam.during(signal, work) : work(signal)));
    }
    if (input.action === "stop") return job.stop();
    const spectrum = await (await device.get(closing)).readSpectrum({ signal: closing });
    input.send("result", { ...spectrumOut(spectrum), run: { state: "read" } });
  };
});
