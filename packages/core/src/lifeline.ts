import { DppError, describeDevice } from "@dppkit/protocol";
import { sleep } from "./clock";
import { connect, type Identified } from "./connect";
import { closed, offline } from "./errors";
import type { LinkEvent, LinkState } from "./link-types";
import type { Transport } from "./transport";
import type { Wire, WireSettings } from "./wire";

const FIRST_BACK_OFF_MS = 250;
const MAX_BACK_OFF_MS = 10_000;

/** Keeps a connection to one device, and replaces it with another to the same device when it fails. */
export class Lifeline {
  readonly #transport: Transport;
  readonly #settings: WireSettings;
  readonly #emit: (event: LinkEvent) => void;
  readonly #closing = new AbortController();
  readonly reconnects: boolean;
  #current: Identified;
  #cause: Error | undefined;
  #work: Promise<unknown> = Promise.resolve();
  state: LinkState = "connected";

  constructor(
    transport: Transport,
    settings: WireSettings,
    first: Identified,
    reconnects: boolean,
    emit: (event: LinkEvent) => void,
  ) {
    this.#transport = transport;
    this.#settings = settings;
    this.#emit = emit;
    this.reconnects = reconnects;
    this.#current = first;
    this.#watch(first);
  }

  get identity(): Identified["status"] {
    return this.#current.status;
  }

  /** The wire to use now. It throws when there is none. */
  wire(): Wire {
    this.#closing.signal.throwIfAborted();
    if (this.state !== "connected") throw offline(this.#transport, this.#cause);
    return this.#current.wire;
  }

  /** Gives up on a wire, unless that has been done already. */
  drop(wire: Wire, cause: Error): void {
    if (this.state !== "connected" || wire !== this.#current.wire) return;
    this.state = this.reconnects ? "reconnecting" : "closed";
    this.#cause = cause;
    this.#work = wire.close().then(() => this.#reconnect());
    this.#emit({ type: "state", state: this.state, cause });
  }

  async close(): Promise<void> {
    if (!this.#closing.signal.aborted) {
      const wasClosed = this.state === "closed";
      this.state = "closed";
      this.#closing.abort(closed(this.#transport));
      this.#work = Promise.all([this.#work, this.#current.wire.close()]);
      if (!wasClosed) this.#emit({ type: "state", state: "closed" });
    }
    await this.#work;
  }

  #watch({ wire, closed }: Identified): void {
    closed.then((cause) => this.drop(wire, offline(this.#transport, cause ?? wire.failure)));
  }

  async #reconnect(): Promise<void> {
    const { signal } = this.#closing;
    for (
      let pauseMs = FIRST_BACK_OFF_MS;
      this.state === "reconnecting";
      pauseMs = Math.min(2 * pauseMs, MAX_BACK_OFF_MS)
    ) {
      try {
        const again = this.identity;
        const kind = again.model === "minix2" ? "tube" : "detector";
        await this.#adopt(
          await connect(this.#transport, this.#settings, { signal, attempts: 1, kind, again }),
        );
        return;
      } catch (error) {
        this.#cause = error as Error;
        const { longestRetryPauseMs = MAX_BACK_OFF_MS } = this.#transport;
        await sleep(this.#settings.clock, Math.min(pauseMs, longestRetryPauseMs), signal).catch(
          () => undefined,
        );
      }
    }
  }

  async #adopt(next: Identified): Promise<void> {
    const same =
      next.status.model === this.identity.model && next.status.serialNumber === this.identity.serialNumber;
    if (!same || this.state !== "reconnecting") {
      await next.wire.close();
      const message = `${this.#transport.address} is now ${describeDevice(next.status)}. Reconnect ${describeDevice(this.identity)}.`;
      throw new DppError("link", "OTHER_DEVICE", message);
    }
    this.#current = next;
    this.state = "connected";
    this.#watch(next);
    if (next.rebooted) this.#emit({ type: "reboot" });
    if (this.state === "connected") this.#emit({ type: "state", state: "connected" });
  }
}
