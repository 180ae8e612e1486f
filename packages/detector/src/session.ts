import { type Link, type Requester, reportWorkUnder, sleep, withSignals } from "@dppkit/core";
import {
  type DetectorStatus,
  DppError,
  describeDevice,
  type ReplyData,
  type Request,
  type RequestType,
} from "@dppkit/protocol";

/** What every call that waits takes. */
export interface CallOptions {
  signal?: AbortSignal;
}

/** Something that a user should know, though the call succeeds. */
export interface DetectorWarning {
  /** Stable, in UPPER_SNAKE. */
  code: string;
  message: string;
}

/** A path to the device for one call: the link or a turn of it, and the signal that ends the call. */
export class Channel {
  readonly session: Session;
  readonly signal: AbortSignal | undefined;
  readonly #requester: Requester;

  constructor(session: Session, signal?: AbortSignal, requester: Requester = session.link) {
    this.session = session;
    this.signal = signal;
    this.#requester = requester;
  }

  request<T extends RequestType>(request: Request<T> & { type: T }): Promise<ReplyData<T>> {
    return this.#requester.request<T>(request, { signal: this.signal });
  }

  async status(): Promise<DetectorStatus> {
    // A link only ever reconnects to the device that it was opened on, so this is no tube.
    const status = (await this.request({ type: "status" })) as DetectorStatus;
    this.session.unconfigured ||= !status.configured;
    return status;
  }

  /** Keeps other callers off the link. Inside such a sequence, it just runs the work. */
  exclusive<T>(work: (channel: Channel) => Promise<T>): Promise<T> {
    const { session, signal } = this;
    if (this.#requester !== session.link) return work(this);
    return session.link.exclusive((turn) => work(new Channel(session, signal, turn)), { signal });
  }

  /** The same path for clearing up, which has to happen after an abort too. */
  unabortable(): Channel {
    return this.under(undefined);
  }

  /** The same path, ended by another signal. */
  under(signal: AbortSignal | undefined): Channel {
    return new Channel(this.session, signal, this.#requester);
  }

  now(): number {
    return this.session.link.clock.now();
  }

  sleep(delayMs: number): Promise<void> {
    return sleep(this.session.link.clock, delayMs, this.signal);
  }
}

/** What the calls on one detector share: the link, who is using the spectrum memory, and closing. */
export class Session {
  readonly link: Link;
  readonly warn: (warning: DetectorWarning) => void;
  /** No configuration of a user's has come since a status said so. A preset sets the device's own bit too. */
  unconfigured: boolean;
  /** How many calls have begun. While it stays the same, this program has changed nothing. */
  callCount = 0;
  readonly #closing = new AbortController();
  readonly #calls = new Set<{ abort: AbortController; done: Promise<unknown> }>();
  #bias = new AbortController();
  #closed: Promise<void> | undefined;
  #claim: { activity: string; leftOpen?: () => Promise<void> } | undefined;

  constructor(link: Link, warn: (warning: DetectorWarning) => void) {
    this.link = link;
    this.warn = warn;
    this.unconfigured = !this.identity.configured;
  }

  get identity(): DetectorStatus {
    return this.link.identity as DetectorStatus;
  }

  get name(): string {
    return describeDevice(this.identity);
  }

  get closing(): boolean {
    return this.#closing.signal.aborted;
  }

  /** For a call that sets a voltage. It aborts when the bias is turned off. */
  get biasSignal(): AbortSignal {
    return this.#bias.signal;
  }

  interruptBias(): void {
    const message = `The bias of ${this.name} was turned off meanwhile, so this call has set no more.`;
    this.#bias.abort(new DppError("usage", "BIAS_TURNED_OFF", message));
    this.#bias = new AbortController();
  }

  /** Runs one call. Closing aborts it, and waits while it clears up. */
  async call<T>({ signal }: CallOptions, work: (channel: Channel) => Promise<T>): Promise<T> {
    this.#closing.signal.throwIfAborted();
    this.callCount++;
    const abort = new AbortController();
    const run = async (merged: AbortSignal): Promise<T> => work(new Channel(this, merged));
    const done = signal ? withSignals([signal, abort.signal], run) : run(abort.signal);
    const call = { abort, done };
    this.#calls.add(call);
    const ended = reportWorkUnder(signal, this.link);
    try {
      return await done;
    } finally {
      ended();
      this.#calls.delete(call);
    }
  }

  /** Refuses a call that would spoil a measurement in progress. */
  assertIdle(): void {
    if (!this.#claim) return;
    const message = `${this.name} is busy with ${this.#claim.activity}. Wait for it to end, or abort it.`;
    throw new DppError("usage", "RUN_IN_PROGRESS", message);
  }

  /** Takes the device for a measurement. The result gives it back; if closing comes first, it calls `leftOpen`. */
  claim(activity: string, leftOpen?: () => Promise<void>): () => void {
    this.assertIdle();
    const claim = { activity, leftOpen };
    this.#claim = claim;
    return () => {
      if (this.#claim === claim) this.#claim = undefined;
    };
  }

  /** Runs one call that needs the device to itself. */
  async measure<T>(
    activity: string,
    options: CallOptions,
    work: (channel: Channel) => Promise<T>,
  ): Promise<T> {
    const release = this.claim(activity);
    return this.call(options, work).finally(release);
  }

  close(): Promise<void> {
    this.#closed ??= this.#close();
    return this.#closed;
  }

  async #close(): Promise<void> {
    const reason = new DppError("usage", "CLOSED", `${this.name} is closed. Open it again to use it.`);
    this.#closing.abort(reason);
    for (const { abort } of this.#calls) abort.abort(reason);
    await Promise.allSettled([...this.#calls].map(({ done }) => done));
    await this.#claim?.leftOpen?.();
    this.#claim = undefined;
    await this.link.close();
  }
}
