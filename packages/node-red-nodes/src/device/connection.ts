import {
  abortable,
  DppError,
  isDppError,
  type LinkEvent,
  sleep,
  systemClock,
  type Transport,
} from "@dppkit/core";
import { type Detector, openDetector } from "@dppkit/detector";
import { openTube, type Tube } from "@dppkit/minix";
import { listenForOff, type OffListener } from "@dppkit/minix/node";
import { type DetectorModel, type DeviceIdentity, describeDevice } from "@dppkit/protocol";

/** What each kind of device is, once open. */
export interface Devices {
  detector: Detector;
  tube: Tube;
}

type Device = Devices[keyof Devices];

/** `restarted`: the device has lost its counts and its unsaved settings. `lent`: a polling thread has it. */
export type ConnectionEvent =
  | { state: "connecting" }
  | { state: "lent" }
  | { state: "connected" | "restarted"; identity: DeviceIdentity }
  | { state: "offline"; error: Error };

const FIRST_PAUSE_MS = 500;
const LONGEST_PAUSE_MS = 10_000;

/** One device, opened in the background. A link finds a lost device again, and this waits for a first sight. */
export class Connection {
  readonly transport: Transport;
  readonly #kind: keyof Devices;
  readonly #warn: (text: string) => void;
  readonly #treatAs: DetectorModel | undefined;
  readonly #listeners = new Set<(event: ConnectionEvent) => void>();
  readonly #closing = new AbortController();
  #firstTry: Promise<unknown> = Promise.resolve();
  #opening = Promise.resolve();
  #device: Device | undefined;
  #offListener: OffListener | undefined;
  #last: ConnectionEvent = { state: "connecting" };

  /** It opens nothing until `released` says that an earlier connection has let the port go. */
  constructor(
    transport: Transport,
    kind: keyof Devices,
    released: Promise<void>,
    warn: (text: string) => void,
    treatAs?: DetectorModel,
  ) {
    this.transport = transport;
    this.#kind = kind;
    this.#warn = warn;
    this.#treatAs = treatAs;
    this.#open(released);
  }

  /** Tells the listener the present state, and each change. The result unsubscribes it. */
  subscribe(listener: (event: ConnectionEvent) => void): () => void {
    this.#listeners.add(listener);
    listener(this.#last);
    return () => void this.#listeners.delete(listener);
  }

  /** Waits for the first try only. After that a missing device fails at once, so that nothing piles up. */
  async device(signal: AbortSignal): Promise<Device> {
    await abortable(this.#firstTry, signal);
    if (this.#device) return this.#device;
    if (this.#last.state === "lent") {
      const message = `${this.transport.address} is busy with list mode. Wait for it to end, or stop it.`;
      throw new DppError("usage", "RUN_IN_PROGRESS", message);
    }
    const cause = this.#last.state === "offline" ? this.#last.error : undefined;
    if (isDppError(cause) && cause.kind === "usage") throw cause;
    throw new DppError("link", "OFFLINE", `${this.transport.address} is offline. ${cause?.message}`, {
      cause,
    });
  }

  /** Lets go of an idle detector's port for the work, which opens the address itself, and takes it back. */
  async lend(signal: AbortSignal, work: () => Promise<void>): Promise<void> {
    const detector = (await this.device(signal)) as Detector;
    await detector.reserve("list mode", async () => {
      this.#device = undefined;
      this.#emit({ state: "lent" });
    });
    try {
      await detector.close();
      await work();
    } finally {
      this.#open(Promise.resolve());
    }
  }

  async close(): Promise<void> {
    this.#closing.abort();
    await this.#opening;
    await this.#device?.close().finally(() => this.#offListener?.close());
  }

  #open(after: Promise<void>): void {
    const firstTry = after.then(() => this.#tryToOpen());
    this.#firstTry = firstTry;
    this.#opening = this.#keepTrying(firstTry);
  }

  async #keepTrying(firstTry: Promise<boolean>): Promise<void> {
    let pauseMs = FIRST_PAUSE_MS;
    for (let again = await firstTry; again; again = await this.#tryToOpen()) {
      await sleep(systemClock, pauseMs, this.#closing.signal).catch(() => undefined);
      pauseMs = Math.min(2 * pauseMs, LONGEST_PAUSE_MS);
    }
  }

  /** Whether another try is called for. */
  async #tryToOpen(): Promise<boolean> {
    const { signal } = this.#closing;
    try {
      signal.throwIfAborted();
      const options = { signal, onWarning: ({ message }: { message: string }) => this.#warn(message) };
      this.#device =
        this.#kind === "tube"
          ? await this.#followTube(await openTube(this.transport, options))
          : this.#followDetector(await openDetector(this.transport, { ...options, treatAs: this.#treatAs }));
      this.#emit({ state: "connected", identity: this.#device.identity });
      return false;
    } catch (error) {
      if (signal.aborted) return false;
      this.#emit({ state: "offline", error: error as Error });
      // Each try is a status request, and those would keep a tube's watchdog fed.
      return !isDppError(error, "WRONG_DEVICE");
    }
  }

  async #followTube(tube: Tube): Promise<Tube> {
    this.#offListener = await listenForOff(tube).catch(({ message }: Error) => void this.#warn(message));
    const error = new DppError(
      "link",
      "OFFLINE",
      `${describeDevice(tube.identity)} does not answer. Check its power and cable.`,
    );
    tube.subscribe(({ link }) => {
      if (link === "connected") this.#emit({ state: "connected", identity: tube.identity });
      else if (link === "reconnecting") this.#emit({ state: "offline", error });
    });
    return tube;
  }

  #followDetector(detector: Detector): Detector {
    detector.link.subscribe((event) => this.#pass(event, detector.identity));
    return detector;
  }

  #pass(event: LinkEvent, identity: DeviceIdentity): void {
    if (event.type === "reboot") {
      this.#warn(`${describeDevice(identity)} has restarted, and has lost its unsaved settings.`);
      for (const listener of [...this.#listeners]) listener({ state: "restarted", identity });
    } else if (event.type === "state" && event.state === "connected") {
      this.#emit({ state: "connected", identity });
    } else if (event.type === "state" && event.cause) {
      this.#emit({ state: "offline", error: event.cause });
    }
  }

  #emit(event: ConnectionEvent): void {
    const changed = event.state !== this.#last.state;
    this.#last = event;
    if (!changed) return;
    if (event.state === "offline") this.#warn(event.error.message);
    for (const listener of [...this.#listeners]) listener(event);
  }
}
