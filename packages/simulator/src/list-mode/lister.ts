import { versionAtLeast } from "@dppkit/protocol";
import type { EventSink, Fate, InputLine } from "../physics/events";
import type { Processor } from "../processor/processor";
import { Fifo } from "./fifo";
import { countedTag16, event16, event32, frameTag32, timeTag16, timeTag32 } from "./records";

/** The FPGA's list-mode logic: a free-running timer, and the records that it puts in the FIFO (§6.1). */
export class Lister implements EventSink {
  readonly #processor: Processor;
  /** §5.1.71: the input for the sync pulse and for buffer select. */
  readonly #line: InputLine;
  readonly #hasCounters: boolean;
  readonly #needs80Mhz: boolean;
  /** §1.26 gives the size of old firmware's error in the 16-bit time base. Its sign is our own choice. */
  readonly #ticksPerNarrowTag: number;
  #zeroMs: number;
  #frame = 0;
  /** The number of the last tag that was due, written or not. */
  #tag = 0;
  #eventSinceTag = false;
  #rejects = { piledUp: 0, slowRise: 0 };
  #fastAtTag = 0;
  /** Lockout that no tag has reported yet ends here, and lasts this long. */
  #lockout = { untilMs: 0, owedMs: 0 };
  readonly fifo = new Fifo();

  constructor(processor: Processor) {
    const { model, firmware, fpga } = processor.bench.spec;
    this.#processor = processor;
    this.#line = model === "dp5" || model === "dp5x" ? "aux2" : "aux1";
    // §6.1.2
    this.#hasCounters = versionAtLeast(firmware, "6.08.06");
    this.#needs80Mhz = model === "dp5x" || versionAtLeast(fpga, "6.14");
    this.#ticksPerNarrowTag = versionAtLeast(firmware, "6.08.04") ? 1000 : 1001;
    this.#zeroMs = processor.timeMs;
  }

  get listening(): boolean {
    return !this.fifo.full && (!this.#needs80Mhz || this.#processor.config.clockMhz === 80);
  }

  event(timeMs: number, amplitude: number, fate: Fate): void {
    const { config, bench } = this.#processor;
    const { settings } = config;
    const corrects = settings.listModeDeadTime === true;
    if (fate !== "accepted" && !corrects) return;
    const timer = this.#advance(timeMs, true);
    const rejected = fate === "piledUp" || fate === "slowRise";
    if (rejected && this.#counts) {
      this.#rejects[fate]++;
      return;
    }
    if (fate === "reset" && typeof settings.resetLockoutUs === "number") {
      const lockoutMs = settings.resetLockoutUs / 1000;
      this.#lockout = { untilMs: timeMs + lockoutMs, owedMs: this.#lockout.owedMs + lockoutMs };
    }
    const { inputs } = bench;
    const select = Number(
      corrects ? rejected : inputs.lines[this.#line].high && inputs.isRouted(this.#line, settings),
    );
    const listed = fate === "reset" ? 1 : amplitude;
    if (this.#narrow) this.fifo.pushHalf(event16(select, listed));
    else this.fifo.push(event32(select, listed, timer));
    this.#eventSinceTag = true;
  }

  elapsed(_fromMs: number, toMs: number, counting: boolean): void {
    this.#advance(toMs, counting);
    if (!counting) this.fifo.pad();
  }

  risingEdges(line: InputLine, timeMs: number, count: number): void {
    const { listModeSync } = this.#processor.config.settings;
    if (line !== this.#line || (listModeSync !== "external" && listModeSync !== "frame")) return;
    const lastFrame = this.#frame + count;
    while (this.#frame < lastFrame) {
      this.#frame = this.listening ? this.#frame + 1 : lastFrame;
      this.#restart(timeMs);
    }
  }

  /** §4.1.43 */
  clearTimer(): void {
    this.#frame = 0;
    this.#restart(this.#processor.timeMs);
  }

  /** §4.1.24 */
  clear(): void {
    this.fifo.clear();
    this.#beginInterval(0);
  }

  get #narrow(): boolean {
    return this.#processor.config.settings.listModeSync === "noTimeTag";
  }

  get #counts(): boolean {
    return this.#hasCounters && this.#narrow && this.#processor.config.settings.listModeDeadTime === true;
  }

  get #tickMs(): number {
    return (this.#processor.config.settings.listModeClockNs ?? 100) / 1e6;
  }

  #restart(timeMs: number): void {
    this.#zeroMs = timeMs;
    this.#tag = 0;
    if (this.listening && (!this.#narrow || this.#processor.mca.running)) this.#writeTag();
  }

  /** Writes the tags that are due by this time, and gives the timer. */
  #advance(timeMs: number, counting: boolean): number {
    const timer = Math.max(0, Math.floor((timeMs - this.#zeroMs) / this.#tickMs));
    const narrow = this.#narrow;
    const due = Math.floor(timer / (narrow ? this.#ticksPerNarrowTag : 2 ** 16));
    // §6.1: 16-bit tags stop with the MCA.
    while (this.#tag < due && this.listening && (counting || !narrow)) {
      this.#tag++;
      this.#writeTag();
    }
    if (this.#tag !== due && !this.listening) this.#beginInterval(0);
    this.#tag = due;
    return timer;
  }

  #writeTag(): void {
    const { fifo } = this;
    if (!this.#narrow) {
      const framed = this.#processor.config.settings.listModeSync === "frame";
      fifo.push(framed ? frameTag32(this.#frame, this.#tag) : timeTag32(this.#tag));
      return;
    }
    if (!this.#eventSinceTag) fifo.pad();
    this.#eventSinceTag = false;
    if (this.#counts) this.#writeCountedTag();
    else fifo.pushHalf(timeTag16(this.#tag));
  }

  #writeCountedTag(): void {
    const aheadMs = Math.max(0, this.#lockout.untilMs - this.#zeroMs - this.#tag * 1000 * this.#tickMs);
    const counts = {
      ...this.#rejects,
      fast: Math.max(0, this.#processor.mca.fastCount - this.#fastAtTag),
      lockoutTicks: Math.max(0, Math.round((this.#lockout.owedMs - aheadMs) / this.#tickMs)),
    };
    for (const record of countedTag16(this.#tag, counts)) this.fifo.pushHalf(record);
    this.#beginInterval(aheadMs);
  }

  #beginInterval(owedLockoutMs: number): void {
    this.#rejects = { piledUp: 0, slowRise: 0 };
    this.#fastAtTag = this.#processor.mca.fastCount;
    this.#lockout.owedMs = owedLockoutMs;
  }
}
