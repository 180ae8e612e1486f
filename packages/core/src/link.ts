import {
  ACKS,
  DETECTOR_MODELS,
  DppError,
  describeDevice,
  encodeRequest,
  type Frame,
  REQUESTS,
  type ReplyData,
  type Request,
  type RequestType,
  type Response,
  whyUnsupported,
} from "@dppkit/protocol";
import { abortable, type Clock, sleep, systemClock } from "./clock";
import { connect, type Identified } from "./connect";
import { corruptReply, noAnswer, offline, outcomeUnknown, RefusedError } from "./errors";
import { Gate } from "./gate";
import { Lifeline } from "./lifeline";
import type { Link, LinkEvent, LinkOptions, LinkState, Requester, RequestOptions } from "./link-types";
import type { Transport } from "./transport";
import type { Miss, WireSettings } from "./wire";

const ATTEMPTS = 3;
const MAX_WAITING = 64;
const BUSY_PAUSE_MS = 100;
/** This many requests in a row without one byte in return mean that the device has gone. */
const SILENCES_TO_DROP = 3;

/** A listener's exception is reported as uncaught, as an `EventTarget` does, and cannot derail the link. */
function notify<T>(listener: (value: T) => void, value: T): void {
  try {
    listener(value);
  } catch (error) {
    queueMicrotask(() => {
      throw error;
    });
  }
}

class OpenLink implements Link {
  readonly transport: Transport;
  readonly clock: Clock;
  readonly #lifeline: Lifeline;
  /** Whole requests and sequences wait here. */
  readonly #queue = new Gate();
  /** Each try waits here, which is where an urgent request gets ahead. */
  readonly #line = new Gate();
  readonly #listeners = new Set<(event: LinkEvent) => void>();
  readonly #discardListeners = new Set<(input: Frame | "noise") => void>();
  #silences = 0;
  lastHeardMs: number;
  #cancelKeepAlive: (() => void) | undefined;

  constructor(transport: Transport, settings: WireSettings, first: Identified, reconnect: boolean) {
    this.transport = transport;
    this.clock = settings.clock;
    this.lastHeardMs = this.clock.now();
    this.#lifeline = new Lifeline(transport, settings, first, reconnect, (event) => this.#emit(event));
    this.#scheduleKeepAlive();
  }

  get state(): LinkState {
    return this.#lifeline.state;
  }

  get identity(): Link["identity"] {
    return this.#lifeline.identity;
  }

  request<T extends RequestType>(request: Request<T>, options: RequestOptions = {}): Promise<ReplyData<T>> {
    const send = (): Promise<ReplyData<T>> => this.#send(request, options);
    return options.urgent ? send() : this.exclusive(send, options);
  }

  interject(request: Request): void {
    const packet = this.#encode(request);
    if (this.state !== "connected") return;
    const wire = this.#lifeline.wire();
    // On a free line it is a request like any other, since a device expects them one at a time.
    if (this.#line.occupied || !wire.isClearFor(request)) wire.interject(request, packet);
    else this.#line.pass(() => this.#exchange(request, packet, {})).catch(() => undefined);
  }

  async exclusive<T>(
    work: (turn: Requester) => Promise<T>,
    { signal }: { signal?: AbortSignal } = {},
  ): Promise<T> {
    if (this.#queue.waiting >= MAX_WAITING) {
      const message = `${MAX_WAITING} requests are already waiting for ${this.transport.address}. Await each request before sending more.`;
      throw new DppError("usage", "QUEUE_FULL", message);
    }
    return this.#queue.pass(
      () => work({ request: (request, options) => this.#send(request, options ?? {}) }),
      signal,
    );
  }

  subscribe(listener: (event: LinkEvent) => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  onDiscard(listener: (input: Frame | "noise") => void): () => void {
    this.#discardListeners.add(listener);
    return () => void this.#discardListeners.delete(listener);
  }

  close(): Promise<void> {
    return this.#lifeline.close();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #encode(request: Request): Uint8Array {
    const packet = encodeRequest(request);
    const lack = whyUnsupported(request.type, this.identity);
    if (lack) throw new DppError("usage", "UNSUPPORTED", lack);
    return packet;
  }

  async #send<T extends RequestType>(typed: Request<T>, options: RequestOptions): Promise<ReplyData<T>> {
    const request = typed as Request;
    const { signal, urgent, attempts = ATTEMPTS } = options;
    const packet = this.#encode(request);

    for (let attempt = 1; ; attempt++) {
      // An aborted caller leaves at once, but the line stays held until the reply or its time-out.
      const reply = await abortable(
        this.#line.pass(() => this.#exchange(request, packet, options), signal, urgent),
        signal,
      );
      if (reply.type === "miss") {
        if (reply.sent && !REQUESTS[request.type].repeatable)
          throw outcomeUnknown(this.transport, request.type);
        if (attempt >= attempts) throw reply.heard ? corruptReply(this.transport) : noAnswer(this.transport);
      } else if (reply.type !== "ack" || ACKS[reply.data.code].ok || request.type === "ackTest") {
        return reply.data as ReplyData<T>;
      } else if (reply.data.code === "busy" && attempt < attempts) {
        await sleep(this.clock, BUSY_PAUSE_MS, signal);
      } else {
        throw new RefusedError(describeDevice(this.identity), request.type, reply.data);
      }
    }
  }

  async #exchange(
    request: Request,
    packet: Uint8Array,
    { signal, urgent }: RequestOptions,
  ): Promise<Response | Miss> {
    const wire = this.#lifeline.wire();
    wire.onDiscard ??= (input) => {
      for (const listener of [...this.#discardListeners]) notify(listener, input);
    };
    wire.onHeard ??= () => {
      this.lastHeardMs = this.clock.now();
    };
    this.#scheduleKeepAlive();
    // A status request whose reply cannot come does nothing but keep a tube alive.
    const reply = await wire.exchange(request, packet, signal, urgent && request.type !== "status");
    this.#silences = reply.type === "miss" && !reply.heard ? this.#silences + 1 : 0;
    if (!wire.open) this.#lifeline.drop(wire, offline(this.transport, wire.failure));
    else if (this.#silences >= SILENCES_TO_DROP && this.#lifeline.reconnects)
      this.#lifeline.drop(wire, noAnswer(this.transport));
    if (reply.type === "miss" || request.type === "ackTest") return reply;

    if (reply.type === "ack" && ACKS[reply.data.code].damaged) {
      // The complaint may be about noise, with the request carried out all the same.
      wire.distrust();
      return { type: "miss", sent: true, heard: true };
    }
    if (reply.type === "ack" && reply.data.code === "okSharingRequested")
      this.#emit({ type: "sharingRequest" });
    const status =
      reply.type === "status" || reply.type === "tubeStatus"
        ? reply.data
        : reply.type === "spectrumWithStatus"
          ? reply.data.status
          : undefined;
    // A buffer holds a status from the past.
    if (status?.rebooted && request.type !== "readBuffer") this.#emit({ type: "reboot" });
    return reply;
  }

  #emit(event: LinkEvent): void {
    if (event.type === "state") {
      this.#silences = 0;
      this.#scheduleKeepAlive();
    }
    for (const listener of [...this.#listeners]) notify(listener, event);
  }

  /** An echo, because it leaves the device's sharing mode and its reboot flag as they are. */
  #scheduleKeepAlive(): void {
    this.#cancelKeepAlive?.();
    const { keepAliveMs } = this.transport;
    if (keepAliveMs === undefined || this.state !== "connected") return;
    this.#cancelKeepAlive = this.clock.after(keepAliveMs, () => {
      // A failure shows as a change of state.
      this.#send({ type: "echo", data: new Uint8Array(0) }, {}).catch(() => undefined);
    });
  }
}

/** Connects, and resolves once the device has said what it is. */
export async function openLink(transport: Transport, options: LinkOptions = {}): Promise<Link> {
  const { signal = new AbortController().signal, reconnect = true, timeoutMs = 0, onTrace, kind } = options;
  if (!(Number.isFinite(timeoutMs) && timeoutMs >= 0)) {
    throw new DppError(
      "usage",
      "INVALID_ARGUMENT",
      `timeoutMs must be a number of milliseconds, not ${timeoutMs}.`,
    );
  }
  const { treatAs } = options;
  if (treatAs !== undefined && !DETECTOR_MODELS.includes(treatAs)) {
    const message = `An unknown device can be treated as one of ${DETECTOR_MODELS.join(", ")}, not "${treatAs}".`;
    throw new DppError("usage", "INVALID_ARGUMENT", message);
  }
  const clock = transport.clock ?? systemClock;
  const start = clock.now();
  const settings: WireSettings = {
    clock,
    datagrams: transport.datagrams ?? false,
    minTimeoutMs: timeoutMs,
    treatAs,
    trace:
      onTrace &&
      ((direction, name, bytes) => notify(onTrace, { timeMs: clock.now() - start, direction, name, bytes })),
  };
  return new OpenLink(
    transport,
    settings,
    await connect(transport, settings, { signal, attempts: ATTEMPTS, kind }),
    reconnect,
  );
}
