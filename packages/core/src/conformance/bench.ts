import type { Frame, Request } from "@dppkit/protocol";
import { abortable, type Clock, systemClock } from "../clock";
import { openLink } from "../link";
import type { Link } from "../link-types";
import type { Connection, Transport } from "../transport";
import { Session } from "./session";

/** Far longer than any transport should need to close. */
const SETTLE_MS = 10_000;

/** A connection that is in step with its device. */
export interface Wired {
  connection: Connection;
  exchange(request: Request): Promise<Frame>;
  receivedBytes(): number;
}

/** Opens things for one check, and closes them after it however it went. */
export class Bench {
  readonly transport: Transport;
  readonly clock: Clock;
  readonly signal: AbortSignal;
  readonly #timeoutMs: number;
  readonly #opened: Promise<{ close(): Promise<void> }>[] = [];

  constructor(transport: Transport, signal: AbortSignal, timeoutMs: number) {
    this.#timeoutMs = timeoutMs;
    this.transport = transport;
    this.clock = transport.clock ?? systemClock;
    this.signal = signal;
  }

  /** Calls the transport's `open` and nothing else. */
  open(signal: AbortSignal, onData: (chunk: Uint8Array) => void): Promise<Connection> {
    return this.#keep(this.transport.open({ signal, onData }));
  }

  async connect(signal = this.signal): Promise<Wired> {
    const session = new Session(this.clock, this.signal, this.#timeoutMs);
    const connection = await this.open(signal, (chunk) => session.receive(chunk));
    await session.synchronize(connection);
    return {
      connection,
      exchange: (request) => session.exchange(connection, request),
      receivedBytes: () => session.receivedBytes,
    };
  }

  link(): Promise<Link> {
    // The checks are the same for every pulse processor, so one of unknown model can be checked too.
    const options = { signal: this.signal, timeoutMs: this.#timeoutMs, treatAs: "dp5" } as const;
    return this.#keep(openLink(this.transport, options));
  }

  /** Fails in the given words if the work takes too long. */
  async within<T>(work: Promise<T>, failure: string, limitMs = SETTLE_MS): Promise<T> {
    let cancel: (() => void) | undefined;
    const late = new Promise<never>((_, reject) => {
      cancel = this.clock.after(limitMs, () => reject(new Error(failure)));
    });
    try {
      return await Promise.race([work, late]);
    } finally {
      cancel?.();
    }
  }

  /** Whether closing works is a check of its own, so a failure here is not reported again. */
  async clear(): Promise<void> {
    const closing = Promise.allSettled(this.#opened.map(async (opening) => (await opening).close()));
    await this.within(closing, "").catch(() => undefined);
  }

  #keep<T extends { close(): Promise<void> }>(opening: Promise<T>): Promise<T> {
    this.#opened.push(opening);
    return abortable(opening, this.signal);
  }
}
