import { MAX_CHANNEL_COUNT, RESERVED_I2C_ADDRESSES } from "@dppkit/protocol";
import { checkChoice, checkInteger, checkNumber, invalidArgument } from "../check";
import { Device } from "../device/device";
import type { InputLine } from "../physics/events";
import { pulseHeightsOf, type Source } from "../physics/sources";
import { benchOf } from "./bench";
import { ProcessorFirmware } from "./firmware";
import { INPUT_LINES } from "./inputs";
import { MAX_RATE_CPS, specificationOf } from "./options";
import type { Processor } from "./processor";
import type { Recording } from "./recording";
import { SCA_COUNT } from "./scas";
import { asReceived } from "./status";
import type { DetectorSimulationOptions, DetectorTruth, I2cChip, Preload, SimulatedDetector } from "./types";

const MAX_COUNTER = 2 ** 32 - 1;
/** §6.3.2: a pulse lasts at least 400 ns. */
const MAX_PULSE_RATE_HZ = 1_250_000;
const MAX_BEAM_SCALE = 1000;

function truthOf(firmware: ProcessorFirmware): DetectorTruth {
  const now = (): Processor => firmware.catchUp();
  return {
    get counts() {
      return now().mca.counts();
    },
    get acceptedCounts() {
      const { accepted, channels } = now().mca;
      return accepted.slice(0, channels);
    },
    get acceptedTotal() {
      return now().mca.accepted.reduce((sum, count) => sum + count, 0);
    },
    get status() {
      return asReceived(now().peekStatus());
    },
    get settings() {
      return structuredClone(now().config.settings);
    },
    get scaCounts() {
      return now().scas.current();
    },
    get flashWrites() {
      return now().bench.flash.writes;
    },
    get errorAcks() {
      return [...firmware.refusals];
    },
    get ioLines() {
      return now().ioLines;
    },
    get silence() {
      const { frontEnd, timeMs } = now();
      return frontEnd.silenceAt(timeMs);
    },
    get biasV() {
      const { bench, timeMs } = now();
      return bench.supplies.highVoltageV(timeMs);
    },
    quirks: structuredClone(firmware.bench.spec.quirks),
  };
}

export class Detector extends Device implements SimulatedDetector {
  readonly truth: DetectorTruth;
  readonly #firmware: ProcessorFirmware;

  constructor(options: DetectorSimulationOptions, recording?: Recording) {
    const spec = specificationOf(options);
    const firmware = new ProcessorFirmware(benchOf(spec), recording);
    super(firmware, spec);
    this.#firmware = firmware;
    this.truth = truthOf(firmware);
  }

  setRate(rateCps: number): void {
    this.#firmware.catchUp().bench.rateCps = checkNumber("The rate", rateCps, 0, MAX_RATE_CPS);
  }

  setSource(source: Source): void {
    const { bench, frontEnd } = this.#firmware.catchUp();
    bench.source = pulseHeightsOf(source);
    frontEnd.invalidate();
  }

  setBeam(scale: number, atMs?: number): void {
    checkNumber("The beam's scale", scale, 0, MAX_BEAM_SCALE);
    if (atMs !== undefined) checkNumber("The beam's instant", atMs, 0);
    // An instant that has passed still holds exactly, if nobody has looked since.
    if (atMs === undefined || atMs >= this.clock.now()) this.#firmware.catchUp();
    this.#firmware.bench.beam.set(scale, atMs ?? this.clock.now());
  }

  setInhibit(inhibited: boolean): void {
    const { bench, frontEnd, timeMs } = this.#firmware.catchUp();
    bench.supplies.inhibit(checkChoice("The inhibit", inhibited, [true, false]), timeMs);
    frontEnd.invalidate();
  }

  setInput(line: InputLine, high: boolean): void {
    const processor = this.#firmware.catchUp();
    const state = processor.bench.inputs.lines[checkChoice("The input", line, INPUT_LINES)];
    if (state.high === checkChoice("The level", high, [true, false])) return;
    state.high = high;
    processor.edge(line, high ? "rising" : "falling");
  }

  pulse(line: InputLine, count = 1): void {
    checkChoice("The input", line, INPUT_LINES);
    checkInteger("The number of pulses", count, 1, Number.MAX_SAFE_INTEGER);
    this.#firmware.catchUp().pulses(line, count);
  }

  setPulseRate(line: InputLine, rateHz: number): void {
    const { bench, timeMs } = this.#firmware.catchUp();
    const periodMs = 1000 / checkNumber("The pulse rate", rateHz, 0, MAX_PULSE_RATE_HZ);
    bench.inputs.lines[checkChoice("The input", line, INPUT_LINES)].train =
      rateHz > 0 ? { startMs: timeMs, periodMs, sent: 0 } : undefined;
  }

  setI2cChip(address: number, chip?: I2cChip): void {
    if (RESERVED_I2C_ADDRESSES.includes(checkInteger("An I2C address", address, 1, 127))) {
      throw invalidArgument(
        `The device has a chip of its own at 0x${address.toString(16)}. Choose another address.`,
      );
    }
    const { i2cChips } = this.#firmware.bench;
    if (chip) i2cChips.set(address, chip);
    else i2cChips.delete(address);
  }

  preload({ channels = {}, scas = {}, ...values }: Preload): void {
    const { mca, counting, scas: analysers } = this.#firmware.catchUp();
    const counter = (name: string, value: number): number => checkInteger(name, value, 0, MAX_COUNTER);
    const timerMs = (name: string, timeS: number): number =>
      1000 * checkNumber(name, timeS, 0, MAX_COUNTER / 1000);
    for (const [channel, count] of Object.entries(channels)) {
      checkInteger("A channel", Number(channel), 0, mca.channels - 1);
      mca.preload(Number(channel), checkInteger(`Channel ${channel}`, count, 0, MAX_CHANNEL_COUNT));
    }
    for (const [index, count] of Object.entries(scas)) {
      analysers.preload(checkInteger("An SCA", Number(index), 1, SCA_COUNT), counter(`SCA ${index}`, count));
    }
    const { fastCount, slowCount, generalPurposeCount, accumulationTimeS, realTimeS } = values;
    if (fastCount !== undefined) mca.fastCount = counter("fastCount", fastCount);
    if (slowCount !== undefined) mca.slowCount = counter("slowCount", slowCount);
    if (generalPurposeCount !== undefined) {
      counting.generalPurposeCount = counter("generalPurposeCount", generalPurposeCount);
    }
    if (accumulationTimeS !== undefined)
      mca.timesMs.accumulation = timerMs("accumulationTimeS", accumulationTimeS);
    if (realTimeS !== undefined) mca.timesMs.real = timerMs("realTimeS", realTimeS);
  }
}

/** A pulse processor that is powered, settled and ready to count, unless the options say otherwise. */
export function simulateDetector(options: DetectorSimulationOptions = {}): SimulatedDetector {
  return new Detector(options);
}
