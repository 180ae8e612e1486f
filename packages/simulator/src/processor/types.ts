import type { DetectorConfig } from "@dppkit/config-dsl";
import type { Ack, DetectorHardware, DetectorModel, DetectorStatus, RequestType } from "@dppkit/protocol";
import type { SimulatedDevice, SimulationOptions } from "../device/types";
import type { InputLine } from "../physics/events";
import type { Source } from "../physics/sources";
import type { FullChannel } from "./mca";
import type { Quirks } from "./quirks";

/** What a simulated pulse processor is. Everything has a default. */
export interface DetectorSimulationOptions extends SimulationOptions {
  /** The default is `dp5`. */
  model?: DetectorModel;
  /** Such as `6.10.04`. The default is the last that has list mode, on a model that ever had it. */
  firmware?: string;
  /** The default is the one that came with the firmware. */
  fpga?: string;
  /** What differs from the model's standard build. */
  hardware?: DetectorHardware;
  /** The default follows from the model and the seed. */
  serialNumber?: number;
  source?: Source;
  /** Arrivals each second, before dead time. The default is 10,000. */
  rateCps?: number;
  /** False gives a device with nothing stored: unconfigured, unbiased and warm. */
  configured?: boolean;
  /** False gives a board without an Ethernet controller. */
  ethernet?: boolean;
  /** DP5G, TB-5: wires AUX4 to AUX2, so that the time preset can trigger sequential buffering (§6.3.2). */
  presetJumper?: boolean;
  /** What a channel does past 24 bits, on which the guide is silent. The default is `wraps`. */
  fullChannel?: FullChannel;
  /** Ways to differ from the guide, as a real device may. `random` lets the seed choose some. */
  quirks?: Quirks | "random";
}

/** Why a detector gives no pulses, though it has a source. */
export type Silence = "unconfigured" | "noBias" | "preampOff" | "wrongPolarity";

/** An error ACK that a device sent. */
export interface Refusal extends Ack {
  request: RequestType | "invalid";
}

/** A device as it is at this instant. Looking disturbs nothing that a host can see. */
export interface DetectorTruth {
  /** The spectrum in its memory. */
  readonly counts: Uint32Array;
  /** For each channel, every count since power-up, across clears and past 24 bits. */
  readonly acceptedCounts: Float64Array;
  /** The sum of those, and of any in channels that are no longer in use. */
  readonly acceptedTotal: number;
  readonly status: DetectorStatus;
  /** The settings in force, rounded as they read back. */
  readonly settings: Readonly<DetectorConfig>;
  readonly scaCounts: Uint32Array;
  /** Of the configuration and of everything else, since the device was made. */
  readonly flashWrites: number;
  /** The last 1,000, oldest first. Injected `busy` faults and ACK tests are not among them. */
  readonly errorAcks: readonly Refusal[];
  /** IO3 to IO0, as the low four bits. */
  readonly ioLines: number;
  readonly silence: Silence | undefined;
  /** The bias on the detector, whatever the monitor says. */
  readonly biasV: number;
  /** The quirks in force, with the values that the seed chose. */
  readonly quirks: Readonly<Quirks>;
}

/** Values to put in place, so that a test need not count up to a limit. */
export interface Preload {
  /** Counts by channel number. */
  channels?: Readonly<Record<number, number>>;
  /** Counts by SCA, from 1. */
  scas?: Readonly<Record<number, number>>;
  fastCount?: number;
  slowCount?: number;
  generalPurposeCount?: number;
  accumulationTimeS?: number;
  realTimeS?: number;
}

/** A chip on the I2C bus. It gives the bytes that are read from it, or `false` to withhold its ACK. */
export type I2cChip = (written: Uint8Array, readLength: number) => ArrayLike<number> | false;

/** A simulated pulse processor, and the world around it. */
export interface SimulatedDetector extends SimulatedDevice {
  readonly truth: DetectorTruth;
  setRate(rateCps: number): void;
  setSource(source: Source): void;
  /**
   * Multiplies the rate from an instant on the device's clock, by default now; 0 is a beam that is off. It
   * replaces what was planned from that instant on, so that a tube can plan its own time-out and put it off.
   */
  setBeam(scale: number, atMs?: number): void;
  /** Holds the bias at 0 V, or lets it return to its setting. Only an HPGe PX5 shows that in its status. */
  setInhibit(inhibited: boolean): void;
  /** Holds a logic input high or low, as a gate does. */
  setInput(line: InputLine, high: boolean): void;
  /** Sends short pulses into a logic input, all at this instant. */
  pulse(line: InputLine, count?: number): void;
  /** Sends short pulses into a logic input for ever, the first one period from now. 0 ends them. */
  setPulseRate(line: InputLine, rateHz: number): void;
  /** Puts a chip on the I2C bus, or with no chip takes it off. */
  setI2cChip(address: number, chip?: I2cChip): void;
  preload(values: Preload): void;
}
