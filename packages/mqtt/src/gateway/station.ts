import {
  type Clock,
  DppError,
  isDppError,
  type LinkOptions,
  type Transport,
  withSignals,
} from "@dppkit/core";
import { AcquisitionError, type Detector, openDetector } from "@dppkit/detector";
import type { Spectrum } from "@dppkit/spectrum";
import { pause } from "../lifetime";
import { newSeriesId, type SeriesCause } from "../messages/frame";
import type { DeviceState } from "../messages/status";
import { messageOf, type Notify, Trouble } from "../notice";
import type { Lane } from "./lane";
import type { Outbox } from "./outbox";
import type { Spool } from "./spool";

const FIRST_BACK_OFF_MS = 1000;
const MAX_BACK_OFF_MS = 30_000;
const SWAP_CHECK_MS = 5000;

const BREAKS: Record<SeriesCause, string> = {
  "new-spool": "the gateway has no record of an earlier one",
  "gateway-stopped": "the gateway was stopped",
  "gateway-killed": "the gateway was killed, or lost power",
  "counts-lost": "the detector restarted, or was cleared",
  "device-failed": "the detector failed",
};

/** A detector for a gateway to run. */
export interface GatewayDevice {
  transport: Transport;
  /** The number to go by, for a device that has no serial number or shares it with another. */
  detector?: number;
}

/** How a gateway runs each of its detectors. */
export interface MeasuringOptions extends Pick<LinkOptions, "onTrace"> {
  /** The length of a frame. The default is 1 s. */
  timeS?: number;
  /** Applied before a series, without saving it, if the device's settings differ: after a power cut, say. */
  config?: Parameters<Detector["configure"]>[0];
  /** With `config`, moves the bias to its value at this rate. */
  rampVPerS?: number;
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
  /** Why the next series of a detector begins, if its last one was in this run of the gateway. */
  causes: Map<number, SeriesCause>;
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
    const { clock, onTrace, notify } = this.#site;
    const { transport } = this.#device;
    for (let backOffMs = FIRST_BACK_OFF_MS; !signal.aborted; ) {
      let detector: Detector | undefined;
      this.#frames = 0;
      try {
        detector = await openDetector(transport, {
          signal,
          onTrace,
          onWarning: ({ code, message }) => notify({ level: "warning", code, message }),
        });
        const lane = this.#claim(detector);
        await this.#configure(detector, signal);
        await this.#measure(detector, lane, signal);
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

  async #configure(detector: Detector, signal: AbortSignal): Promise<void> {
    const { config, rampVPerS, notify } = this.#site;
    if (config === undefined) return;
    // Sending it needlessly could cycle the supplies, and on old firmware wears the flash.
    const differs = (await detector.diffConfig(config, { signal })).some(({ kind }) => kind === "different");
    // Nothing tells whether commands that go unchecked are in force.
    if (!differs && !("unchecked" in config) && detector.identity.configured) return;
    const { notes, warnings } = await detector.configure(config, { rampVPerS, signal });
    const { address } = this.#device.transport;
    notify({ level: "info", code: "CONFIGURED", message: `${address} is configured.` });
    for (const { severity, message } of [...notes, ...warnings]) {
      const level = severity === "note" ? "info" : "warning";
      notify({ level, code: "CONFIG_PROBLEM", message: `${address}: ${message}` });
    }
  }

  async #measure(detector: Detector, lane: Lane, stopping: AbortSignal): Promise<void> {
    const { timeS = 1, causes } = this.#site;
    const record = this.#recorder(lane);
    const swapped = new AbortController();
    const unwatch = this.#watch(detector, swapped);
    try {
      await withSignals([stopping, swapped.signal], async (signal) => {
        // The device counts on while it is out of reach, so waiting for it loses nothing.
        const frames = detector.series({ timeS, signal, offlineTimeoutS: Number.POSITIVE_INFINITY });
        for await (const { index: _, ...spectrum } of frames) await record(spectrum);
      });
    } catch (error) {
      if (error instanceof AcquisitionError && error.spectrum.realTimeS) await record(error.spectrum);
      const cause = isDppError(error, "RUN_LOST") ? "counts-lost" : "device-failed";
      if (this.#frames > 0) causes.set(lane.detector, cause);
      throw swapped.signal.aborted ? swapped.signal.reason : error;
    } finally {
      unwatch();
    }
  }

  /** Gives the function that numbers and sends the frames of one new series. */
  #recorder(lane: Lane): (spectrum: Spectrum) => Promise<void> {
    const { name, outbox, causes, notify } = this.#site;
    const { detector, last: previous, stopped } = lane;
    const cause =
      causes.get(detector) ?? (previous ? (stopped ? "gateway-stopped" : "gateway-killed") : "new-spool");
    const header = { version: 1 as const, detector, gateway: name, series: newSeriesId() };
    const message = `A new series begins here, because ${BREAKS[cause]}.`;
    return async (measured) => {
      const index = this.#frames++;
      const warnings = [{ code: "BREAK", message }, ...(measured.warnings ?? [])];
      const spectrum = index === 0 ? { ...measured, warnings } : measured;
      this.latest = measured;
      this.model = measured.device?.model;
      if (index === 0) {
        const begun = `${this.model} ${detector} at ${this.state.address} has begun the series ${header.series}.`;
        notify({ level: "info", code: "SERIES_BEGUN", message: begun });
        for (const { code, message } of measured.warnings ?? []) notify({ level: "warning", code, message });
      }
      await outbox.add({ header: { ...header, index, cause, previous }, spectrum });
    };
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
