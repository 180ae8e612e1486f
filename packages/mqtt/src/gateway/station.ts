import {
  type Clock,
  DppError,
  isDppError,
  type LinkOptions,
  type Transport,
  withSignals,
} from "@dppkit/core";
import { type Detector, openDetector, type SeriesFrame } from "@dppkit/detector";
import type { Calibration, Spectrum } from "@dppkit/spectrum";
import { pause } from "../lifetime";
import type { DeviceState } from "../messages/status";
import { messageOf, type Notify, Trouble } from "../notice";
import type { Lane } from "./lane";
import { saveLeftovers } from "./leftovers";
import type { Outbox } from "./outbox";
import { Recorder } from "./recorder";
import type { Spool } from "./spool";

const FIRST_BACK_OFF_MS = 1000;
const MAX_BACK_OFF_MS = 30_000;
const SWAP_CHECK_MS = 5000;

/** A detector for a gateway to run. */
export interface GatewayDevice {
  transport: Transport;
  /** The number to go by, for a device that has no serial number or shares it with another. */
  detector?: number;
}

/** How a gateway runs each of its detectors. */
export interface MeasuringOptions extends Pick<LinkOptions, "onTrace" | "treatAs"> {
  /** The length of a frame. The default is 1 s. */
  timeS?: number;
  /** Applied before a series, without saving it, if the device's settings differ: after a power cut, say. */
  config?: Parameters<Detector["configure"]>[0];
  /** With `config`, moves the bias to its value at this rate. */
  rampVPerS?: number;
  /** With `config`, how far the bias monitor may lie from its setting. See `configure`. */
  biasToleranceV?: number;
  /** The energy calibration to put in a detector's frames. */
  calibrationOf?(detector: number): Calibration | undefined;
}

/** What the stations of one gateway share. */
export interface Site extends MeasuringOptions {
  name: string;
  spool: Spool;
  outbox: Outbox;
  clock: Clock;
  notify: Notify;
  /** The station that has, or last had, each detector. */
  holders: Map<number, Station>;
}

/** Keeps a series running at one address, whatever happens to the device there. */
export class Station {
  readonly #device: GatewayDevice;
  readonly #site: Site;
  readonly #trouble: Trouble;
  #detector: number | undefined;
  #holding = false;
  #online = false;
  #frames = 0;
  model: string | undefined;
  latest: Spectrum | undefined;

  constructor(device: GatewayDevice, site: Site) {
    this.#device = device;
    this.#site = site;
    this.#trouble = new Trouble(site.notify, "DEVICE_AWAY");
  }

  get state(): DeviceState {
    const { address } = this.#device.transport;
    return { address, detector: this.#detector, online: this.#online, problem: this.#trouble.message };
  }

  holds(detector: number): boolean {
    return this.#holding && this.#detector === detector;
  }

  /** Returns when the signal aborts, or with the error of an address that can never work. */
  async run(signal: AbortSignal): Promise<Error | undefined> {
    const { clock, onTrace, treatAs, notify } = this.#site;
    const { transport } = this.#device;
    for (let backOffMs = FIRST_BACK_OFF_MS; !signal.aborted; ) {
      let detector: Detector | undefined;
      this.#frames = 0;
      try {
        detector = await openDetector(transport, {
          signal,
          onTrace,
          treatAs,
          onWarning: ({ code, message }) => notify({ level: "warning", code, message }),
        });
        await this.#operate(detector, this.#claim(detector), signal);
      } catch (error) {
        const message = messageOf(error);
        if (signal.aborted) break;
        this.#trouble.raise(
          message.includes(transport.address) ? message : `${transport.address}: ${message}`,
        );
        // Asking a tube for its status again and again would keep its watchdog from turning it off.
        if (isDppError(error, "WRONG_DEVICE")) return error;
      } finally {
        this.#online = this.#holding = false;
        await detector?.close();
      }
      if (this.#frames > 1) backOffMs = FIRST_BACK_OFF_MS;
      await pause(clock, backOffMs, signal);
      backOffMs = Math.min(2 * backOffMs, MAX_BACK_OFF_MS);
    }
    return undefined;
  }

  #claim({ identity }: Detector): Lane {
    const { holders, spool } = this.#site;
    const { address } = this.#device.transport;
    const number = this.#device.detector ?? identity.serialNumber;
    const advice = `give it a number to go by, as in 90001=${address}.`;
    if (number !== this.#detector) this.#detector = this.model = this.latest = undefined;
    if (number === undefined)
      throw new DppError("usage", "NO_SERIAL_NUMBER", `${address} has no serial number, so ${advice}`);
    const other = holders.get(number);
    if (other?.holds(number)) {
      const message = `${address} is number ${number}, and so is ${other.state.address}. If it is another device, ${advice}`;
      throw new DppError("usage", "SAME_SERIAL_NUMBER", message);
    }
    holders.set(number, this);
    this.#detector = number;
    this.#holding = true;
    return spool.lane(number);
  }

  /** Sending it needlessly could cycle the supplies, and on old firmware wears the flash. */
  async #needsConfig(detector: Detector, signal: AbortSignal): Promise<boolean> {
    const { config } = this.#site;
    if (config === undefined) return false;
    const differs = (await detector.diffConfig(config, { signal })).some(({ kind }) => kind === "different");
    // Nothing tells whether commands that go unchecked are in force.
    return differs || "unchecked" in config || !detector.identity.configured;
  }

  async #configure(detector: Detector, signal: AbortSignal): Promise<void> {
    const { config = {}, rampVPerS, biasToleranceV, notify } = this.#site;
    const { notes, warnings } = await detector.configure(config, { rampVPerS, biasToleranceV, signal });
    const { address } = this.#device.transport;
    notify({ level: "info", code: "CONFIGURED", message: `${address} is configured.` });
    for (const { severity, message } of [...notes, ...warnings]) {
      const level = severity === "note" ? "info" : "warning";
      notify({ level, code: "CONFIG_PROBLEM", message: `${address}: ${message}` });
    }
  }

  /** Carries on a series that was interrupted, and otherwise begins a new one. */
  async #operate(detector: Detector, lane: Lane, signal: AbortSignal): Promise<void> {
    const { name, outbox, spool, notify } = this.#site;
    const needsConfig = await this.#needsConfig(detector, signal);
    const interrupted = new Recorder(name, lane, outbox);
    if (interrupted.resume) {
      await interrupted.resend();
      // Counts that were made under the old settings are fetched before those change.
      await this.#measure(
        detector,
        interrupted,
        signal,
        needsConfig ? interrupted.resume.index + 1 : undefined,
      );
      if (signal.aborted) return;
    }
    const notice = await saveLeftovers(detector, lane, spool, signal);
    if (notice) notify(notice);
    if (needsConfig) await this.#configure(detector, signal);
    await this.#measure(detector, new Recorder(name, lane, outbox), signal);
  }

  async #measure(
    detector: Detector,
    recorder: Recorder,
    stopping: AbortSignal,
    count?: number,
  ): Promise<void> {
    const { timeS = 1 } = this.#site;
    const swapped = new AbortController();
    const unwatch = this.#watch(detector, swapped);
    try {
      await withSignals([stopping, swapped.signal], async (signal) => {
        const frames = detector.series({
          timeS,
          count,
          signal,
          // The device counts on while it is out of reach, so waiting for it loses nothing.
          offlineTimeoutS: Number.POSITIVE_INFINITY,
          resume: recorder.resume,
          onPosition: (position) => recorder.keep(position),
        });
        for await (const frame of frames) {
          this.#tell(frame, recorder);
          const calibration = this.#site.calibrationOf?.(recorder.detector);
          await recorder.record(calibration ? { ...frame, calibration } : frame);
        }
      });
    } catch (error) {
      // A device that is out of reach counts on, so its series stays open.
      const isOpen =
        !swapped.signal.aborted && (stopping.aborted || (isDppError(error) && error.kind === "link"));
      if (isDppError(error, "RUN_LOST")) await recorder.end("counts-lost");
      else if (!isOpen) await recorder.end("device-failed");
      throw swapped.signal.aborted ? swapped.signal.reason : error;
    } finally {
      unwatch();
    }
    const status = await detector.status().catch(() => undefined);
    const left = status && { realTimeS: status.realTimeS, slowCount: status.slowCount };
    await recorder.end(stopping.aborted ? "gateway-stopped" : "reconfigured", left);
  }

  #tell(frame: SeriesFrame, { origin }: Recorder): void {
    const { notify } = this.#site;
    const { index, position: _, ...spectrum } = frame;
    const has = (wanted: string): boolean => frame.warnings?.some(({ code }) => code === wanted) === true;
    this.latest = spectrum;
    this.model = frame.device?.model;
    this.#frames++;
    const device = `${this.model} ${this.#detector} at ${this.state.address}`;
    if (index === 0 || has("RESUMED")) {
      const [code, did] = index === 0 ? ["SERIES_BEGUN", "has begun"] : ["SERIES_RESUMED", "carries on with"];
      notify({ level: "info", code, message: `${device} ${did} the series ${origin.series}.` });
    }
    for (const { code, message } of frame.warnings ?? [])
      if (this.#frames === 1 || code === "CLOCK_STEP") notify({ level: "warning", code, message });
  }

  /** Follows the link's state. A link waits for its own device for ever, even if another has replaced it. */
  #watch(detector: Detector, swapped: AbortController): () => void {
    const { address } = this.#device.transport;
    let cancel: (() => void) | undefined;
    const checkForSwap = (): void => {
      cancel = this.#site.clock.after(SWAP_CHECK_MS, () => {
        checkForSwap();
        detector.status().catch(({ cause }: Error) => {
          if (isDppError(cause, "OTHER_DEVICE")) swapped.abort(cause);
        });
      });
    };
    this.#online = true;
    this.#trouble.clear(`${address} is ready.`);
    const unsubscribe = detector.link.subscribe((event) => {
      if (event.type !== "state") return;
      cancel?.();
      this.#online = event.state === "connected";
      if (this.#online) this.#trouble.clear(`${address} is back.`);
      if (event.state !== "reconnecting") return;
      this.#trouble.raise(`${address} has gone away. Check its power and cable.`);
      checkForSwap();
    });
    return () => {
      unsubscribe();
      cancel?.();
    };
  }
}
