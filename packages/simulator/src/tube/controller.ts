import type { Clock } from "@dppkit/core";
import type { TubeCondition, WarmupTable } from "@dppkit/protocol";
import { Output, ZERO } from "./output";
import type { Setpoints, TubeFault, TubePeriod } from "./types";
import type { Tables } from "./variants";

const WATCHDOG_MS = 3000;
/** §5.1.17 */
const MONITOR_TOLERANCE = 0.02;

/** What the controller tells the part that keeps its records. */
export interface Recorder {
  /** The tube is still on, as it was when the fault struck. */
  fault(fault: TubeFault): void;
  off(): void;
}

/** Is told the tube's current from an instant on, which replaces what it was told of later ones. */
export type Beam = (currentUa: number, atMs: number) => void;

/** Decides when the high voltage is on. It keeps no timer: `catchUp` works out what has happened since. */
export class Controller {
  readonly #clock: Clock;
  readonly #recorder: Recorder;
  readonly output = new Output();
  readonly periods: TubePeriod[] = [];
  readonly #beams: Beam[] = [];
  readonly tables: Tables;
  /** The time up to which the state has been worked out. */
  timeMs: number;
  setpoints = ZERO;
  interlock: "closed" | "open" | "shorted" = "closed";
  interlockCurrentMa = 15;
  supplyV = 12;
  watchdogMs = WATCHDOG_MS;
  switches = { beeper: false, faultOverride: false, limitOverride: false };
  previousFault: TubeCondition = "ok";
  warmup: { kind: keyof WarmupTable; index: number; stepEndsMs: number } | undefined;
  #error = { voltage: 0, current: 0 };
  #latched: TubeCondition = "ok";
  #fedMs = 0;
  #endedRuntimeMs = 0;

  constructor(clock: Clock, tables: Tables, recorder: Recorder) {
    this.#clock = clock;
    this.#recorder = recorder;
    this.tables = tables;
    this.timeMs = clock.now();
  }

  get on(): boolean {
    return this.#period !== undefined;
  }

  get condition(): TubeCondition {
    return this.#obstacle ?? this.#latched;
  }

  get runtimeS(): number {
    return Math.floor((this.#endedRuntimeMs + this.timeMs - (this.#period?.startMs ?? this.timeMs)) / 1000);
  }

  catchUp(): void {
    const nowMs = this.#clock.now();
    while (this.on) {
      const fault = this.#obstacle;
      const stray = this.#stray;
      const strayMs = this.#strayMs;
      const watchdogMs = this.#fedMs + this.watchdogMs;
      const nextMs = fault ? this.timeMs : Math.min(strayMs, watchdogMs, this.warmup?.stepEndsMs ?? Infinity);
      if (nextMs > nowMs) break;
      this.timeMs = nextMs;
      if (fault) this.trip(fault);
      else if (nextMs === watchdogMs) this.trip("noCommunication");
      else if (stray && nextMs === strayMs) this.trip(stray);
      else if (this.warmup) this.#step(this.warmup.kind, this.warmup.index + 1);
    }
    this.timeMs = nowMs;
  }

  feedWatchdog(): void {
    this.#fedMs = this.timeMs;
    if (this.on) this.#announce();
  }

  addBeam(beam: Beam): void {
    this.#beams.push(beam);
    this.#announce();
  }

  /** §5.1.28: the tube comes on as soon as it has both setpoints. §4.1.52: either one ends a warm-up. */
  set(setpoints: Setpoints): void {
    this.warmup = undefined;
    this.setpoints = setpoints;
    if (setpoints.voltageKv > 0 && setpoints.currentUa > 0) this.#run(this.on ? "change" : "command");
  }

  startWarmup(kind: keyof WarmupTable): void {
    if (!this.#obstacle) this.#step(kind, 0);
  }

  setError(error: { voltage: number; current: number }): void {
    this.#error = error;
    if (this.on) this.#aim();
  }

  turnOff(reason: TubePeriod["endedBy"]): void {
    this.#stop(reason);
    this.setpoints = ZERO;
  }

  /** The guide does not say that a fault clears the setpoints, so here it does not. */
  trip(fault: TubeFault): void {
    if (!this.on) return;
    this.#recorder.fault(fault);
    this.previousFault = fault;
    if (!/^(interlock|supply)/.test(fault)) this.#latched = fault;
    this.#stop(fault);
  }

  restart(): void {
    this.turnOff("reboot");
    this.switches = { beeper: false, faultOverride: false, limitOverride: false };
    this.#latched = this.previousFault = "ok";
  }

  get #period(): TubePeriod | undefined {
    const last = this.periods.at(-1);
    return last?.endMs === undefined ? last : undefined;
  }

  get #obstacle(): TubeFault | undefined {
    if (this.interlock !== "closed") return this.interlock === "open" ? "interlockOpen" : "interlockShorted";
    if (this.supplyV < this.tables.tube.minSupplyV) return "supplyTooLow";
    return this.supplyV > this.tables.tube.maxSupplyV ? "supplyTooHigh" : undefined;
  }

  get #stray(): TubeFault | undefined {
    const { voltage, current } = this.#error;
    if (this.switches.faultOverride) return undefined;
    if (Math.abs(voltage) > MONITOR_TOLERANCE) return voltage < 0 ? "voltageTooLow" : "voltageTooHigh";
    if (Math.abs(current) > MONITOR_TOLERANCE) return current < 0 ? "currentTooLow" : "currentTooHigh";
    return undefined;
  }

  get #strayMs(): number {
    return this.#stray ? Math.max(this.output.arrivalMs, this.timeMs) : Infinity;
  }

  /** With no timer to say so later, it also tells when the tube will go off if nothing more is heard. */
  #announce(): void {
    const { warmup } = this;
    const laterSteps = warmup ? this.tables.warmup[warmup.kind].slice(warmup.index + 1) : [];
    const warmMs = laterSteps.reduce(
      (endMs, { timeS }) => endMs + timeS * 1000,
      warmup?.stepEndsMs ?? Infinity,
    );
    for (const beam of this.#beams) {
      beam(this.on ? this.setpoints.currentUa : 0, this.timeMs);
      const offMs = Math.min(this.#fedMs + this.watchdogMs, this.#strayMs, warmMs);
      if (this.on && offMs < Infinity) beam(0, offMs);
    }
  }

  #step(kind: keyof WarmupTable, from: number): void {
    const steps = this.tables.warmup[kind];
    const index = steps.findIndex(({ timeS }, at) => at >= from && timeS > 0);
    const step = steps[index];
    if (step) {
      this.setpoints = { voltageKv: step.voltageKv, currentUa: step.currentUa };
      this.warmup = { kind, index, stepEndsMs: this.timeMs + step.timeS * 1000 };
      this.#run(this.on ? "warmupStep" : "warmup");
    } else {
      this.turnOff("warmupComplete");
      this.#latched = "warmupComplete";
    }
  }

  #run(startedBy: TubePeriod["startedBy"]): void {
    if (this.#obstacle) return;
    if (startedBy === "change" || startedBy === "warmupStep") this.#endPeriod(startedBy);
    else this.feedWatchdog();
    this.#latched = "ok";
    this.periods.push({ ...this.setpoints, startMs: this.timeMs, startedBy });
    this.#aim();
  }

  #aim(): void {
    const voltageKv = this.setpoints.voltageKv * (1 + this.#error.voltage);
    const currentUa = this.setpoints.currentUa * (1 + this.#error.current);
    this.output.aim({ voltageKv, currentUa }, this.timeMs);
    this.#announce();
  }

  #stop(reason: TubePeriod["endedBy"]): void {
    if (!this.on) return;
    this.warmup = undefined;
    this.#endPeriod(reason);
    this.output.aim(ZERO, this.timeMs);
    this.#recorder.off();
    this.#announce();
  }

  #endPeriod(endedBy: TubePeriod["endedBy"]): void {
    const period = this.#period;
    if (!period) return;
    Object.assign(period, { endMs: this.timeMs, endedBy });
    this.#endedRuntimeMs += this.timeMs - period.startMs;
  }
}
