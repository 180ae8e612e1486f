import type { Ack, AckCode } from "@dppkit/protocol";
import { BY_MNEMONIC, valuesOf, whyLacking } from "../commands/catalog";
import { type Command, type Context, dependenciesOf } from "../commands/declaration";
import { SCA_FIELDS, SCA_INDEX, scaHasOutput } from "../commands/scas";
import type { DetectorConfig, ScaConfig } from "../config.generated";
import { coarseGain } from "../gains";
import { MAX_TEXT_BYTES } from "../packing";
import type { SettingName } from "../readback";
import { nearestStep, rounded, truncated } from "../rounding";
import { assertDetector, type ConfigTarget, type DetectorTarget } from "../target";
import { defaultRegisters, type Registers, write } from "./registers";
import { type Entry, entriesOf, readParameter, showValue } from "./syntax";
import { judge } from "./verdict";

/** What a configuration packet came to. */
export interface ConfigOutcome {
  /** The ACK to send. An error names the last bad command only; every good one has been applied. */
  ack: Ack;
  /**
   * The settings that the packet wrote, in order, whether or not their values changed. Actions are the
   * caller's to take: `reset` (RESC=Y), `startAcquisition` (MCAE) and `inputOffsetMv` set to `auto`.
   */
  applied: SettingName[];
}

/** The text of a readback response, or the error ACK to send in its place. */
export type ReadbackOutcome = { text: string; ack?: undefined } | { text?: undefined; ack: Ack };

/** What an automatic search came to. */
export interface AutosetResult {
  fastThreshold?: number;
  inputOffsetMv?: number;
}

/** A device's configuration as its flash would hold it, for `restore`. It is no file format. */
export interface ConfigSnapshot {
  readonly settings: Readonly<DetectorConfig>;
}

/** A client for real PX5s sends these straight after a reset, though §5 wants the peaking time first. */
const TAKEN_UNTIMED = ["GAIF", "TFLA"];
const UNTERMINATED = /^[A-Z\d]{4}=[^\s;]+$/;

/**
 * The firmware's side of the ASCII commands (§4.1.22 to §4.1.24, §5), for a simulated pulse processor. It is as
 * strict as the guide: upper case, no white space, 10 characters a value, 512 bytes a packet, and each command
 * judged against what is in force when its turn comes. Where the guide is silent it takes what clients written
 * for real devices send, and refuses the rest.
 *
 * It starts as RESC=Y leaves a device, with no peaking time and no gain: `execute` a factory configuration
 * first. It knows nothing of time, flash writes or counting.
 */
export class ConfigInterpreter {
  readonly #target: DetectorTarget;
  #registers: Registers;
  #foundThreshold: number | undefined;
  /** The SCA that SCAI last chose, in any packet. */
  #sca: ScaConfig | undefined;
  #view: DetectorConfig | undefined;

  /**
   * A status will do as the device. `hardware` is what is truly fitted. Left out, a DP5 is revision C, a PX5 has
   * no HPGe option, a supply board is fitted, and either HV polarity and either preamplifier voltage is taken.
   */
  constructor(device: ConfigTarget & { firmware: string }) {
    assertDetector(device);
    const { model, firmware, fpga, hardware = {} } = device;
    const { boardRevision = "C", boardConfiguration = "A", hpgeOption = false } = hardware;
    const fitted = { ...hardware, boardRevision, boardConfiguration, hpgeOption };
    this.#target = { model, firmware, fpga, hardware: fitted };
    this.#registers = defaultRegisters(this.#target);
  }

  /**
   * The settings in force, rounded as they read back, with every SCA and its `index`. One that the model lacks,
   * or that has no value yet, is absent. It is the same object until something is written: do not change it.
   */
  get settings(): Readonly<DetectorConfig> {
    this.#view ??= {
      ...structuredClone(this.#registers.settings),
      ...(this.#foundThreshold !== undefined && { fastThreshold: this.#foundThreshold }),
    };
    return this.#view;
  }

  /** The FPGA clock. On auto it is 20 MHz until a peaking time picks one, and so it is on an MCA8000D. */
  get clockMhz(): 20 | 80 {
    return this.#registers.settings.clockMhz === 80 ? 80 : 20;
  }

  /** Whether CLCK is on auto, which the status tells and a readback does not. */
  get clockAutomatic(): boolean {
    return this.#registers.clockMode === "auto";
  }

  /** The analog gain, which alone acts on the fast channel. On an MCA8000D, the full scale in volts. */
  get coarseGain(): number | undefined {
    return coarseGain(this.#registers.settings, this.#target);
  }

  /**
   * The gain that acts on the spectrum, if one is set. On an MCA8000D, the full scale in volts. After a TPEA with
   * no GAIN or GAIF behind it, it departs from the readback: by 7% for twice the time, a figure of our own.
   */
  get totalGain(): number | undefined {
    const { settings, gainPeakingTimeUs } = this.#registers;
    const { gain, peakingTimeUs } = settings;
    return gain && peakingTimeUs && gainPeakingTimeUs
      ? gain * (peakingTimeUs / gainPeakingTimeUs) ** 0.1
      : gain;
  }

  /** Settings that the firmware worked out from another which has changed since, and that need sending again. */
  get stale(): SettingName[] {
    return [...this.#registers.stale] as SettingName[];
  }

  /** Runs the text of a configuration request, saved or volatile alike. */
  execute(text: string): ConfigOutcome {
    if (text.length > MAX_TEXT_BYTES) return { ack: { code: "lengthError" }, applied: [] };
    const outcome: ConfigOutcome = { ack: { code: "ok" }, applied: [] };
    this.#view = this.#foundThreshold = undefined;
    // A real device answers OK to a last command with no semicolon. Nobody knows that it also runs it.
    for (const entry of entriesOf(text).filter(({ echo }) => !UNTERMINATED.test(echo))) {
      const code = this.#run(entry, outcome.applied);
      if (code) outcome.ack = { code, command: entry.echo };
    }
    return outcome;
  }

  /**
   * Answers the text of a readback request: `??` for a command that this device lacks, `???` for a setting with no
   * value, `RESC=?`. The firmware does not guard against a reply of over 512 bytes; here it is cut off.
   */
  readback(text: string): ReadbackOutcome {
    if (text.length > MAX_TEXT_BYTES) return { ack: { code: "lengthError" } };
    let reply = "";
    let ack: Ack | undefined;
    for (const entry of entriesOf(text)) {
      const value = /^\w{4}(=[^\s;]*)?;$/.test(entry.echo) ? this.#show(entry) : undefined;
      if (value === undefined) ack = { code: "badParameter", command: entry.echo };
      reply += `${entry.mnemonic}=${value};`;
    }
    return ack ? { ack } : { text: reply.slice(0, MAX_TEXT_BYTES) };
  }

  /**
   * Puts what an automatic search found into force, rounded to the register. A fast threshold lasts only until the
   * next configuration packet or `restore` (§1.23), so a host has to write it back with THFA.
   */
  autoset({ fastThreshold, inputOffsetMv }: AutosetResult): void {
    if (fastThreshold !== undefined)
      this.#foundThreshold = truncated(nearestStep(fastThreshold, 1 / 16, 8191), 2);
    if (inputOffsetMv !== undefined) this.#registers.settings.inputOffsetMv = rounded(inputOffsetMv, 0);
    this.#view = undefined;
  }

  /** Everything in force, as a saved packet stores it (§6.4). */
  snapshot(): ConfigSnapshot {
    return structuredClone(this.#registers);
  }

  /** Returns to a snapshot of this device, as at power-up. Whether the supplies then start is the caller's affair. */
  restore(snapshot: ConfigSnapshot): void {
    this.#registers = structuredClone({ stale: [], ...snapshot });
    this.#sca = this.#view = this.#foundThreshold = undefined;
  }

  #context(): Context {
    return { target: this.#target, config: { ...this.#registers.settings } };
  }

  #absence(command: Command): AckCode | undefined {
    if (!whyLacking(command, this.#target)) return undefined;
    const needsBoard = command.group === "Supplies" && command.models.includes(this.#target.model);
    return needsBoard ? "noSupplyBoard" : "unrecognizedCommand";
  }

  #select({ parameter = "" }: Entry): ScaConfig | undefined {
    const index = readParameter(SCA_INDEX, parameter, this.#context());
    this.#sca = this.#registers.settings.scas?.find((sca) => sca.index === index);
    return this.#sca;
  }

  #run(entry: Entry, applied: SettingName[]): AckCode | undefined {
    const command = BY_MNEMONIC.get(entry.mnemonic);
    if (!command) return "unrecognizedCommand";
    const absence = this.#absence(command);
    if (absence || entry.parameter === undefined) return absence ?? "badParameter";
    const context = this.#context();
    const asked = readParameter(command, entry.parameter, context);
    if (command.mnemonic === "RESC") {
      if (asked !== true) return undefined;
      this.#registers = defaultRegisters(this.#target, context.config.suppliesOnAtPowerUp);
      this.#sca = undefined;
      applied.push("reset");
      return undefined;
    }
    if (SCA_FIELDS.includes(command)) {
      const sca = command === SCA_INDEX ? this.#select(entry) : this.#sca;
      const { refused, value } = judge(command, asked, context);
      if (!sca || refused) return "badParameter";
      if (command.name !== "output") valuesOf(sca)[command.name] = value;
      // §5.1.62: selecting an SCA turns its output to high.
      const level = command === SCA_INDEX ? "high" : command.name === "output" && value;
      if (level && scaHasOutput(sca.index ?? 0)) valuesOf(sca).output = level;
      applied.push("scas");
      return undefined;
    }

    if (command.mnemonic === "TPEA") context.config.clockMhz = this.#registers.clockMode;
    const untimed = context.config.peakingTimeUs === undefined && this.#target.model !== "mca8000d";
    const needsTiming = dependenciesOf(command, asked ?? "").includes("peakingTimeUs");
    if (untimed && needsTiming && !TAKEN_UNTIMED.includes(command.mnemonic)) return "badParameter";
    const { refused, value } = judge(command, asked, context);
    if (value !== undefined) {
      write(this.#registers, command, value, this.#target);
      applied.push(command.name as SettingName);
    }
    return refused ? "badParameter" : undefined;
  }

  #show(entry: Entry): string | undefined {
    const command = BY_MNEMONIC.get(entry.mnemonic);
    if (!command) return "??";
    const absence = this.#absence(command);
    if (absence) return absence === "noSupplyBoard" ? "OFF" : "??";
    if (command.mnemonic === "RESC") return "?";
    if (command === SCA_INDEX) return this.#select(entry)?.index?.toString();
    const owner = SCA_FIELDS.includes(command) ? this.#sca : this.settings;
    const value = owner && (valuesOf(owner)[command.name] ?? (command.name === "output" ? "off" : undefined));
    return owner && showValue(command, value, this.#context());
  }
}
