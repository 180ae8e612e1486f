import {
  AmplitudeHistogram,
  type EventBatch,
  type ListModeItem,
  type ListModeSource,
  RateCurve,
  Totals,
  ticksPerSecond,
} from "@dppkit/listmode";
import type { Values } from "../../declarations/fields";
import type { LIST_MODE } from "../../declarations/nodes";
import type { Input } from "../../runtime/define";
import type { Indicator } from "../../runtime/indicator";
import type { Message } from "../../runtime/node-red";
import { plain, spectrumOut } from "../../runtime/spectra";

type Settings = Pick<Values<typeof LIST_MODE.fields>, "liveIntervalS" | "binS" | "channels" | "batches">;
type Send = Input<typeof LIST_MODE>["send"];

const STATES = { time: "done", deviceStopped: "done", stopped: "stopped", failed: "failed" } as const;
const COLORS = { done: "green", stopped: "grey", failed: "red" } as const;

/** Sums a run's events, and sends what a flow wants of them a few times a second. */
export class Monitor {
  readonly #run: ListModeSource;
  readonly #settings: Settings;
  readonly #send: Send;
  readonly #indicator: Indicator;
  readonly #histogram: AmplitudeHistogram;
  readonly #curve: RateCurve;
  readonly #totals: Totals;
  #recent: Totals;
  #sentS = 0;

  constructor(run: ListModeSource, settings: Settings, send: Send, indicator: Indicator) {
    this.#run = run;
    this.#settings = settings;
    this.#send = send;
    this.#indicator = indicator;
    this.#histogram = new AmplitudeHistogram(run.header, settings);
    this.#curve = new RateCurve(run.header, settings);
    this.#totals = new Totals(run.header);
    this.#recent = new Totals(run.header);
  }

  add(item: ListModeItem): void {
    for (const sum of [this.#histogram, this.#curve, this.#totals, this.#recent]) sum.add(item);
    if (this.#settings.batches)
      this.#send("events", { payload: item.type === "gap" ? item : this.#batchOf(item) });
    if (item.toS - this.#sentS < this.#settings.liveIntervalS) return;
    this.#sentS = item.toS;
    this.#sendRate(this.#curve.takeFinished());
    this.#send("live", this.#spectrum("running"));
  }

  finish(file: string | undefined, failed: boolean): void {
    const state = STATES[failed ? "failed" : (this.#run.end?.reason ?? "failed")];
    this.#sendRate(this.#curve.points());
    const counts = this.#totals.summary().acceptedCount.toLocaleString("en-US");
    this.#indicator.show(COLORS[state], state, { counts });
    this.#send("live", this.#spectrum(state));
    this.#send("result", { ...this.#spectrum(state), ...(file && { file }) });
  }

  #sendRate(points: unknown[]): void {
    const { acceptedCount, gapCount, elapsedS } = this.#totals.summary();
    const { rateCps, deadTime } = this.#recent.summary();
    this.#recent = new Totals(this.#run.header);
    const rate = Math.round(rateCps ?? 0).toLocaleString("en-US");
    this.#indicator.show(gapCount ? "yellow" : "blue", gapCount ? "losing" : "listing", {
      rate,
      gaps: gapCount,
    });
    const deadTimeFraction = deadTime?.fraction;
    this.#send("rate", {
      payload: plain({ rateCps, deadTimeFraction, elapsedS, acceptedCount, gapCount, points }),
    });
  }

  #spectrum(state: string): Message {
    const end = state === "running" ? undefined : this.#run.end;
    return {
      ...spectrumOut(this.#histogram.spectrum(end)),
      run: { state },
      listMode: plain(this.#totals.summary()),
    };
  }

  #batchOf({ type, fromS, toS, ticks, amplitudes, flags, frames }: EventBatch): Message {
    return {
      type,
      fromS,
      toS,
      ticksPerSecond: ticksPerSecond(this.#run.header.format),
      ticks: Array.from(ticks),
      amplitudes: Array.from(amplitudes),
      flags: Array.from(flags),
      ...(frames && { frames: Array.from(frames) }),
    };
  }
}
