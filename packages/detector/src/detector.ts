import {
  type ConfigDifference,
  type ConfigInput,
  type DetectorConfig,
  diffConfig,
  type Readback,
  type SettingName,
} from "@dppkit/config-dsl";
import type { Link, LinkOptions } from "@dppkit/core";
import type {
  DetectorStatus,
  Diagnostics,
  OptionPaCalibration,
  RequestData,
  StreamingTest,
} from "@dppkit/protocol";
import type { Spectrum } from "@dppkit/spectrum";
import { acquire, join } from "./acquisition/acquire";
import { type FoundRun, findRun, type ReadRunOptions } from "./acquisition/find-run";
import { type McsOptions, mcs } from "./acquisition/mcs";
import type { AcquireOptions, JoinOptions, RepeatOptions, SeriesOptions } from "./acquisition/options";
import { repeat } from "./acquisition/repeat";
import { enable } from "./acquisition/run";
import { type SeriesFrame, series } from "./acquisition/series";
import { type ReadSpectrumOptions, readSpectrum } from "./acquisition/snapshot";
import { biasOff, type ConfigureOptions, configureDevice } from "./bias/configure";
import { type SettleOptions, settle } from "./bias/settle";
import type { ConfigureResult } from "./configuration/apply";
import { autosetFastThreshold, autosetInputOffset } from "./configuration/autoset";
import { readSettings } from "./configuration/readback";
import { autosetSlowThreshold } from "./configuration/slow-threshold";
import { type Buffers, buffersOf } from "./modes/buffers";
import { type I2cOptions, i2cTransfer } from "./modes/i2c";
import { writeMiscData } from "./modes/misc-data";
import { type Network, networkOf } from "./modes/network";
import { countScas, type ReadScasOptions, readScas, type ScaCounts } from "./modes/scas";
import { captureScope, type ScopeTrace } from "./modes/scope";
import type { WaitOptions } from "./polling";
import { type CallOptions, type Channel, type DetectorWarning, Session } from "./session";

/** How to open a pulse processor. */
export interface DetectorOptions extends LinkOptions {
  /** Takes the warnings of calls that have no result to put them in, such as a preset that wrote flash. */
  onWarning?(warning: DetectorWarning): void;
  /** The caller is about to turn the bias off, so a device that cannot be heard or named is sent that all the same. */
  forBiasOff?: boolean;
}

/** An open pulse processor. A call that its model or firmware lacks rejects with `UNSUPPORTED`, unsent. */
export class Detector implements AsyncDisposable {
  readonly #session: Session;
  /** For the state of the connection and its events, for list mode, and for raw requests. */
  readonly link: Link;
  readonly buffers: Buffers;
  readonly network: Network;

  constructor(link: Link, onWarning: DetectorOptions["onWarning"] = () => undefined) {
    this.#session = new Session(link, onWarning);
    this.link = link;
    this.buffers = buffersOf(this.#session);
    this.network = networkOf(this.#session);
  }

  /** The status from when the connection was made: the model, the firmware and what is fitted. */
  get identity(): DetectorStatus {
    return this.#session.identity;
  }

  status(options: CallOptions = {}): Promise<DetectorStatus> {
    return this.#session.call(options, (channel) => channel.status());
  }

  /**
   * Checks a configuration against this device, sends it and reads it back. Settings that it leaves out stay
   * as they are, unless it has `reset`. If the check finds an error, it rejects with `ConfigError` and
   * changes nothing. Without a ramp, `highVoltageV: "off"` is sent first, before anything is read.
   */
  configure(config: ConfigInput, options: ConfigureOptions = {}): Promise<ConfigureResult> {
    return configureDevice(this.#session, config, options);
  }

  /**
   * Turns the bias off at once, during a measurement or a ramp too. The command is written before anything is
   * awaited, and the call resolves when the device has acknowledged it.
   */
  biasOff(options: CallOptions = {}): Promise<void> {
    return biasOff(this.#session, options);
  }

  /** The settings in force: all of them with the SCAs, or the ones named. */
  async readConfig(
    options: CallOptions & { settings?: readonly SettingName[] } = {},
  ): Promise<DetectorConfig> {
    return (await this.readback(options)).config;
  }

  /** The same, with each command as the device spelt it, and so with the values that could not be typed. */
  async readback(options: CallOptions & { settings?: readonly SettingName[] } = {}): Promise<Readback> {
    const { config, commands, problems } = await this.#session.call(options, (channel) =>
      readSettings(channel, options.settings),
    );
    return { config, commands, problems };
  }

  /** How the settings in force differ from a configuration, telling rounding from a real difference. */
  async diffConfig(config: ConfigInput, options: CallOptions = {}): Promise<ConfigDifference[]> {
    return diffConfig(config, await this.readConfig({ signal: options.signal }), this.identity);
  }

  /** Waits until the cooler and the bias have stopped moving. `onWarning` tells of one that is off its setting. */
  settle(options: SettleOptions = {}): Promise<DetectorStatus> {
    return this.#session.call(options, (channel) => settle(channel, options));
  }

  /** Has the device find its input offset, and gives it in millivolts. The time-out is 30 s unless given. */
  autosetInputOffset(options: WaitOptions = {}): Promise<number | undefined> {
    return this.#session.measure("a search for the input offset", options, (channel) =>
      autosetInputOffset(channel, options),
    );
  }

  /** Has the device find its fast threshold, with no source near. The time-out is 30 s unless given. */
  autosetFastThreshold(options: WaitOptions = {}): Promise<number> {
    return this.#session.measure("a search for the fast threshold", options, (channel) =>
      autosetFastThreshold(channel, options),
    );
  }

  /** Measures the noise for 2 s, with no source near, and puts the slow threshold above it. It clears the spectrum. */
  autosetSlowThreshold(options: CallOptions = {}): Promise<number> {
    return this.#session.measure("a search for the slow threshold", options, autosetSlowThreshold);
  }

  /**
   * Clears the device and counts until it reaches a preset, by its own clock. The presets replace those in
   * the configuration. Once counting has begun, any early end, an abort too, stops the device and rejects
   * with an `AcquisitionError` that holds the counts.
   */
  acquire(options: AcquireOptions): Promise<Spectrum> {
    return this.#session.measure("a measurement", options, (channel) => acquire(channel, options));
  }

  /**
   * Follows a run that the device holds to its end, as `acquire` would have, and clears nothing. One that was
   * stopped short of its presets is started again. If the device no longer holds the run of `state`, it rejects
   * with `RUN_LOST` and has changed nothing.
   */
  join(options: JoinOptions = {}): Promise<Spectrum> {
    return this.#session.measure("a measurement", options, (channel) => join(channel, options));
  }

  /** A run as it stands, with its settings and a state to join it by. It clears, stops and starts nothing. */
  readRun(options: ReadRunOptions = {}): Promise<FoundRun> {
    return this.#session.call(options, (channel) => findRun(channel, options));
  }

  /**
   * One `acquire` after another, each exactly to its preset. No run starts until the loop's body has returned,
   * unless they `overlap`.
   */
  repeat(options: RepeatOptions): AsyncGenerator<Spectrum, void> {
    return repeat(this.#session, options);
  }

  /**
   * Counts without a break, in frames that add up exactly to all that was counted, whatever replies are lost.
   * A slow loop gets longer frames. An abort ends the series with one last, shorter frame.
   */
  series(options: SeriesOptions): AsyncGenerator<SeriesFrame, void> {
    return series(this.#session, options);
  }

  /** One sweep of the multichannel scaler: counts against time, with `channelTimeS` as the axis. */
  mcs(options: McsOptions): Promise<Spectrum> {
    return this.#session.measure("an MCS sweep", options, (channel) => mcs(channel, options));
  }

  /**
   * Keeps the device for work that goes through `link`, such as list mode. Meanwhile, calls that would spoil
   * it reject with `RUN_IN_PROGRESS`, and name the activity. So does this, during a measurement.
   */
  async reserve<T>(activity: string, work: () => Promise<T>): Promise<T> {
    const release = this.#session.claim(activity);
    try {
      return await work();
    } finally {
      release();
    }
  }

  /** Starts or resumes counting, under whatever presets are in force. Closing does not stop it. */
  start(options: CallOptions = {}): Promise<void> {
    return this.#whenIdle(options, async (channel) => enable(channel, await channel.status()));
  }

  /** Pauses counting. To end an `acquire` or a `series`, abort its signal instead. */
  async stop(options: CallOptions = {}): Promise<void> {
    await this.#whenIdle(options, (channel) => channel.request({ type: "disableMca" }));
  }

  /** Sets the spectrum, its counters and its times to zero. */
  async clear(options: CallOptions = {}): Promise<void> {
    await this.#whenIdle(options, (channel) => channel.request({ type: "clearSpectrum" }));
  }

  /** The spectrum as it is now, whoever started it. */
  readSpectrum(options: ReadSpectrumOptions = {}): Promise<Spectrum> {
    return this.#session.call(options, (channel) => readSpectrum(channel, options));
  }

  /** Captures one trace of the digital oscilloscope. The time-out is 5 s unless given. */
  scope(options: WaitOptions = {}): Promise<ScopeTrace> {
    return this.#session.call(options, (channel) => captureScope(channel, options));
  }

  /** The counters of the 16 single-channel analysers, SCA 1 first. They wrap at 2³². */
  readScas(options: ReadScasOptions = {}): Promise<Uint32Array> {
    return this.#session.call(options, (channel) => readScas(channel, options));
  }

  /** What each single-channel analyser counts in the time given, with its window. */
  countScas(options: CallOptions & { timeS: number }): Promise<ScaCounts> {
    return this.#session.call(options, (channel) => countScas(channel, options.timeS));
  }

  /** Clears the general-purpose counter, which the status gives as `generalPurposeCount`. */
  async clearCounter(options: CallOptions = {}): Promise<void> {
    await this.#whenIdle(options, (channel) => channel.request({ type: "clearGeneralPurposeCounter" }));
  }

  /** Runs the self-test. It takes up to 2.5 s, and tests the memory that holds the buffers. */
  diagnostics(options: CallOptions = {}): Promise<Diagnostics> {
    return this.#whenIdle(options, (channel) => channel.request({ type: "diagnostics" }));
  }

  /** The 512 bytes that the device keeps for its user. */
  readMiscData(options: CallOptions = {}): Promise<Uint8Array> {
    return this.#session.call(options, (channel) => channel.request({ type: "miscData" }));
  }

  /** Stores up to 512 bytes in flash. A text of up to 40 characters becomes the description in discovery. */
  writeMiscData(content: Uint8Array | string, options: CallOptions = {}): Promise<void> {
    return this.#session.call(options, (channel) => writeMiscData(channel, content));
  }

  /** Stores the RS232 speed, for the next power-up. Any but 115,200 turns Ethernet off (§4.1.40). */
  async setBaudRate(baudRate: RequestData<"setBaudRate">, options: CallOptions = {}): Promise<void> {
    await this.#session.call(options, (channel) => channel.request({ type: "setBaudRate", data: baudRate }));
  }

  /** Talks to a chip on the device's I2C bus, and gives the bytes read. The device's own chips are refused. */
  i2c(options: I2cOptions): Promise<Uint8Array> {
    return this.#session.call(options, (channel) => i2cTransfer(channel, options));
  }

  /** Sets the open-drain lines IO3 to IO0 from the four bits of a number. They cannot be read. */
  async writeIoLines(bits: number, options: CallOptions = {}): Promise<void> {
    await this.#session.call(options, (channel) => channel.request({ type: "writeIoLines", data: bits }));
  }

  /** Replaces the input with a known ramp of events, until `"off"`. The analog pulser is the `testPulser` setting. */
  async streamingTest(ramp: StreamingTest | "off", options: CallOptions = {}): Promise<void> {
    await this.#whenIdle(options, (channel) => channel.request({ type: "streamingTest", data: ramp }));
  }

  /** An MCA8000D's factory calibration from channels to millivolts. */
  readOptionPaCalibration(options: CallOptions = {}): Promise<OptionPaCalibration> {
    return this.#session.call(options, (channel) => channel.request({ type: "optionPaCalibration" }));
  }

  /** Ends a measurement in progress and lets the device go. Its supplies stay as they are. */
  close(): Promise<void> {
    return this.#session.close();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  async #whenIdle<T>(options: CallOptions, work: (channel: Channel) => Promise<T>): Promise<T> {
    this.#session.assertIdle();
    return this.#session.call(options, work);
  }
}
