import { fromSpectrumJson, type Spectrum } from "@dppkit/spectrum";
import type { ACQUIRE } from "../../declarations/nodes";
import { withKeptCalibration } from "../../runtime/calibrations";
import type { Context } from "../../runtime/define";
import { inOrder } from "../../runtime/in-order";
import { marked, plain, spectrumOut } from "../../runtime/spectra";
import type { Outbox, Send } from "./outbox";
import { isPausedRun, type Task } from "./record";

const COLORS = { running: "blue", paused: "yellow", done: "green", stopped: "grey", failed: "red" } as const;
const IS_PAUSED = "This measurement is paused, and not complete.";
export type Ending = "done" | "stopped" | "failed";
type State = keyof typeof COLORS | "idle" | "waiting";

/** Says what the node is doing, at its three outputs and in its status dot. */
export class Reporter {
  readonly #context: Context<typeof ACQUIRE>;
  readonly #outbox: Outbox;
  readonly #inTurn = inOrder((work: () => Promise<void>) => work());
  #complaint: string | undefined;
  #last: [State, number?] | undefined;
  #isOffline = false;

  constructor(context: Context<typeof ACQUIRE>, outbox: Outbox) {
    this.#context = context;
    this.#outbox = outbox;
  }

  state(given: State, fraction?: number): void {
    this.#last = [given, fraction];
    const state = given === "running" && this.#isOffline ? "waiting" : given;
    const active = state === "running" || state === "waiting";
    void this.#inTurn(async () =>
      this.#context.send("state", { payload: plain({ state, active, fraction }) }),
    );
  }

  /** For the nodes that a deploy has started afresh. */
  repeatState(): void {
    if (this.#last) this.state(...this.#last);
  }

  /** A run outlasts a lost connection, but nobody knows meanwhile whether it is counting. */
  noteOffline(isOffline: boolean): void {
    if (isOffline === this.#isOffline) return;
    this.#isOffline = isOffline;
    if (this.#last?.[0] === "running") this.repeatState();
  }

  paused(task: Task, send: Send): void {
    if (!isPausedRun(task)) this.state("failed");
    else if (!task.held) this.state("paused");
    else this.live(task, send, marked(fromSpectrumJson(task.held), "INTERRUPTED", IS_PAUSED), "paused");
  }

  live(task: Task, send: Send, spectrum: Spectrum, state: "running" | "paused", fraction?: number): void {
    const run = plain({ state, index: task.index, repeat: task.settings.repeat, fraction });
    void this.#inTurn(async () => send("live", { ...(await this.#described(task, spectrum, run)), run }));
    this.state(state, fraction);
  }

  /** `advance` moves the record past this result, in the step in which the result is stored. */
  result(task: Task, send: Send, spectrum: Spectrum, state: Ending, advance: () => void): Promise<void> {
    return this.#inTurn(async () => {
      const { index, series, settings, msg } = task;
      const id = `${series}/${index}`;
      const run = plain({
        state,
        index,
        repeat: settings.repeat,
        fraction: state === "done" ? 1 : undefined,
        id,
      });
      const properties = { ...(await this.#described(task, spectrum, run)), run };
      task.index++;
      advance();
      await this.#outbox.add({ id, msg, properties }, send);
    });
  }

  /** A calibration that cannot be read costs a warning, and not the spectrum. */
  calibrated(spectrum: Spectrum): Promise<Spectrum> {
    return withKeptCalibration(this.#context.RED, spectrum).catch(({ message }: Error) => {
      if (message !== this.#complaint) this.#context.node.warn(message);
      this.#complaint = message;
      return spectrum;
    });
  }

  async #described(
    task: Task,
    spectrum: Spectrum,
    { state, fraction }: { state: keyof typeof COLORS; fraction?: number },
  ): Promise<ReturnType<typeof spectrumOut>> {
    const properties = spectrumOut(
      await this.calibrated({ ...spectrum, tube: task.msg.tube as Spectrum["tube"] }),
    );
    const counts = properties.summary.totalCounts.toLocaleString("en-US");
    const key = state === "running" && fraction !== undefined ? "progress" : state;
    this.#context.indicator.show(COLORS[state], key, { counts, percent: Math.floor((fraction ?? 0) * 100) });
    return properties;
  }
}
