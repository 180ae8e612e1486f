import { ConfigInterpreter } from "@dppkit/config-dsl/device";
import { type Ack, type DetectorStatus, type SpectrumWithStatus, versionAtLeast } from "@dppkit/protocol";
import type { EventSink, InputLine } from "../physics/events";
import { Autosets } from "./autosets";
import type { Bench } from "./bench";
import { Buffers, STATUS_COPY_MS, spectrumCopyMs } from "./buffers";
import { numberedFromZero } from "./channel-numbers";
import { Counting } from "./counting";
import type { Stored } from "./flash";
import { FrontEnd } from "./front-end";
import { INPUT_LINES } from "./inputs";
import { Mca } from "./mca";
import { isScintillator } from "./models";
import { Scas } from "./scas";
import { Scope } from "./scope";
import { statusOf } from "./status";

/**
 * A pulse processor from one power-up to the next. Nothing happens in it between requests: `catchUp` works out
 * afterwards what did, in spans over which nothing changes.
 */
export class Processor {
  readonly bench: Bench;
  readonly config: ConfigInterpreter;
  readonly frontEnd: FrontEnd;
  readonly mca: Mca;
  readonly scas: Scas;
  readonly counting: Counting;
  readonly scope: Scope;
  readonly autosets: Autosets;
  readonly buffers: Buffers;
  /** The flash as it was at power-up, for the settings that wait for a power cycle. */
  readonly booted: Readonly<Stored>;
  readonly startMs: number;
  /** The instant up to which everything has been worked out. */
  timeMs: number;
  /** Where events go one by one, besides the spectrum. */
  sink: EventSink | undefined;
  configured = false;
  fpgaLoaded: boolean;
  /** Open drain, and pulled up (§4.1.31). */
  ioLines = 0b1111;
  #rebooted: boolean;
  #pausedUntilMs = -Infinity;
  #copyingUntilMs = -Infinity;

  constructor(bench: Bench) {
    const { spec, flash } = bench;
    this.bench = bench;
    this.startMs = this.timeMs = spec.clock.now();
    this.booted = flash.stored;
    this.#rebooted = versionAtLeast(spec.firmware, "6.05");
    this.fpgaLoaded = flash.stored.fpgaImage === "whole";
    this.config = new ConfigInterpreter(spec);
    this.frontEnd = new FrontEnd(bench, this.config);
    this.mca = new Mca(spec.fullChannel);
    this.buffers = new Buffers(spec);
    this.scas = new Scas(spec);
    this.counting = new Counting(this.mca, this.scas);
    this.scope = new Scope(bench.random.scope);
    this.autosets = new Autosets(bench, this.config);
    // §6.4.1: BOOT=OFF leaves the stored configuration unused.
    const { configuration } = flash.stored;
    if (configuration && configuration.settings.suppliesOnAtPowerUp !== false) {
      this.config.restore(configuration);
      this.configured = true;
      this.mca.enabled = configuration.settings.startAcquisition ?? false;
    }
    this.#applySettings();
  }

  /** Runs the text of a configuration request. */
  configure(text: string): Ack {
    const { ack, applied } = this.config.execute(text);
    const { settings } = this.config;
    const reset = applied.includes("reset");
    this.configured ||= applied.length > 0;
    this.#applySettings();
    if (reset) this.frontEnd.setStreamingTest("off", this.timeMs);
    if (reset || applied.includes("startAcquisition")) this.enable(settings.startAcquisition ?? false);
    if (reset || applied.includes("fastThreshold")) this.autosets.searchThreshold(Infinity);
    if (reset || applied.includes("inputOffsetMv")) {
      this.autosets.searchOffset(settings.inputOffsetMv === "auto" ? this.timeMs : Infinity);
    }
    return ack;
  }

  enable(enabled: boolean): void {
    if (enabled !== this.mca.enabled) this.scope.edge("mcaEnabled", enabled, this.config.settings);
    this.mca.enabled = enabled;
  }

  /** The status that a request would get, without the effects of asking. */
  peekStatus(): DetectorStatus {
    return statusOf(this, this.#rebooted);
  }

  /** §4.2.2: only the first status that is sent tells of the reboot, whoever asked for it. */
  takeRebootFlag(): boolean {
    const rebooted = this.#rebooted;
    this.#rebooted = false;
    return rebooted;
  }

  takeStatus(): DetectorStatus {
    this.#pause(STATUS_COPY_MS);
    return statusOf(this, this.takeRebootFlag());
  }

  /** Copies the spectrum and its status, which holds up the counting (§3.4). */
  snapshot({ clear }: { clear: boolean }): SpectrumWithStatus {
    const copy = { counts: this.mca.counts(), status: statusOf(this, false) };
    const quick = this.bench.spec.model === "dp5x";
    this.#pause(quick ? STATUS_COPY_MS : spectrumCopyMs(this.mca.channels, this.config.clockMhz));
    if (clear) this.counting.clear();
    return copy;
  }

  /** An input changes its level at this instant. */
  edge(line: InputLine, edge: "rising" | "falling"): void {
    this.#openCounting();
    this.#takeEdges(line, edge, 1, this.timeMs);
  }

  /** Short pulses that come on an input at this instant. */
  pulses(line: InputLine, count = 1): void {
    this.#openCounting();
    this.#takePulses(line, count, this.timeMs);
  }

  catchUp(): void {
    const nowMs = this.bench.spec.clock.now();
    while (this.timeMs < nowMs) this.#runSpan(nowMs);
  }

  #applySettings(): void {
    const { supplies, flash } = this.bench;
    this.counting.configure(numberedFromZero(this.config.settings, this.bench.spec.firmware));
    supplies.configure(this.config.settings, flash.stored.hvCalibration, this.timeMs);
    this.frontEnd.invalidate();
  }

  #pause(forMs: number): void {
    this.#pausedUntilMs = Math.max(this.#pausedUntilMs, this.timeMs + forMs);
  }

  #openCounting(): { counting: boolean; gated: boolean } {
    const gated = this.bench.inputs.gates(this.config.settings);
    const counting = this.mca.running && !gated && this.timeMs >= this.#pausedUntilMs;
    this.counting.open(counting, gated);
    return { counting, gated };
  }

  /** The next instant at which something outside the MCA changes. */
  #nextChangeMs(): number {
    const { inputs } = this.bench;
    const everyPulse = this.sink?.listening ?? false;
    return Math.min(
      this.#pausedUntilMs > this.timeMs ? this.#pausedUntilMs : Infinity,
      this.autosets.dueMs,
      everyPulse ? inputs.nextPulseMs("aux1") : Infinity,
      everyPulse || this.buffers.running ? inputs.nextPulseMs("aux2") : Infinity,
    );
  }

  #runSpan(limitMs: number): void {
    const { mca, sink, timeMs: fromMs } = this;
    const { settings } = this.config;
    const { pulses } = this.frontEnd;
    const { rateCps, untilMs } = this.frontEnd.rateAt(fromMs);
    const { running } = mca;
    const { counting, gated } = this.#openCounting();
    const uptime = gated ? 0 : pulses.uptime(rateCps);
    const pace = {
      accumulation: counting ? uptime : 0,
      live: counting ? uptime * pulses.liveShare(rateCps) : 0,
    };
    const stepMs = running ? fromMs + mca.msToNextStep(pace) : Infinity;
    const span = {
      fromMs,
      toMs: Math.max(fromMs, Math.min(limitMs, untilMs, stepMs, this.#nextChangeMs())),
      rateCps,
    };

    let { toMs } = span;
    if (!gated && !this.bench.inputs.vetoes(settings)) {
      const oneByOne = counting && sink?.listening;
      toMs = oneByOne ? pulses.oneByOne(span, this.counting, sink) : pulses.inBulk(span, this.counting);
    }
    this.timeMs = toMs;

    const spanMs = toMs - fromMs;
    const { mcsBin } = mca;
    const timeIsUp = running && mca.elapse(spanMs, pace);
    this.scas.elapse(spanMs * uptime);
    sink?.elapsed(fromMs, toMs, counting);
    this.scope.watch(spanMs, { settings, pulses, rateCps, sca8: this.scas.window(8) });
    if (mca.mcsBin !== mcsBin) this.scope.edge("mcsTimebase", mcsBin % 2 === 0, settings);
    if (running && mca.stoppedBy && this.bench.spec.quirks.presetClearsEnable) mca.enabled = false;
    if (running && !mca.running) this.scope.edge("mcaEnabled", false, settings);
    if (this.autosets.dueMs <= toMs) {
      this.autosets.finish(toMs, rateCps);
      this.frontEnd.invalidate();
    }
    for (const line of INPUT_LINES) {
      const came = this.bench.inputs.takePulses(line, toMs);
      if (came) this.#takePulses(line, came.count, came.lastMs);
    }
    if (timeIsUp) this.#pulseAux4();
  }

  #takePulses(line: InputLine, count: number, lastMs: number): void {
    this.#takeEdges(line, "rising", count, lastMs);
    this.#takeEdges(line, "falling", count, lastMs);
  }

  #takeEdges(line: InputLine, edge: "rising" | "falling", count: number, lastMs: number): void {
    if (!this.bench.inputs.isRouted(line, this.config.settings)) return;
    this.counting.addEdges(line, edge, count);
    if (edge === "falling") return;
    this.sink?.risingEdges(line, lastMs, count);
    // §6.3.2: a trigger that comes while the last is being copied is missed.
    if (line === "aux2" && this.buffers.running && this.timeMs >= this.#copyingUntilMs) {
      this.buffers.storeNext(this.snapshot({ clear: true }));
      this.#copyingUntilMs = this.#pausedUntilMs;
    }
  }

  /** §6.3.2: with the jumper, each time preset fills a slot and starts the next run. */
  #pulseAux4(): void {
    const { model, presetJumper } = this.bench.spec;
    if (!presetJumper || !isScintillator(model) || this.config.settings.aux34Mode !== 2) return;
    const { nextSlot } = this.buffers;
    this.pulses("aux2");
    if (this.buffers.running && this.buffers.nextSlot > nextSlot) this.enable(true);
  }
}
