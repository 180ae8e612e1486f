import {
  ACKS,
  type DetectorModel,
  type DeviceIdentity,
  decodeResponse,
  encodeRequest,
  type Frame,
  FrameDecoder,
  type FrameEvent,
  REQUESTS,
  type Request,
  type Response,
  type ResponseType,
  responseTypeOf,
} from "@dppkit/protocol";
import type { Clock } from "./clock";
import { Deadline } from "./deadline";
import type { TraceEntry } from "./trace";
import type { Connection } from "./transport";

/** After a packet with a wrong checksum, how long to wait in case it was only noise before the reply. */
const AFTER_CORRUPT_MS = 100;
const NONCE_BYTES = 8;
/** An echo that an interjection has overtaken does not clear the line. After this many, a request goes anyway. */
const ECHOES_TO_CLEAR = 2;
const NAMING = ["model", "unknownDeviceId", "serialNumber", "firmware"] as const;

export interface WireSettings {
  clock: Clock;
  datagrams: boolean;
  minTimeoutMs: number;
  treatAs?: DetectorModel;
  trace?: (direction: TraceEntry["direction"], name: string, bytes: Uint8Array) => void;
}

/** Why there is no reply. `heard`: some bytes came, so the device is there. */
export interface Miss {
  type: "miss";
  sent: boolean;
  heard: boolean;
}

interface Waiter {
  /** Gives the reply if this frame is it. */
  match(frame: Frame): Response | undefined;
  settle(result: Response | Miss | Error): void;
  deadline: Deadline;
  heard: boolean;
  resyncing: boolean;
}

/** Random bytes are fetched for many nonces at once, because a fetch is slow. */
let unused = new Uint8Array(0);

export function freshNonce(): Uint8Array {
  if (unused.length === 0) unused = crypto.getRandomValues(new Uint8Array(256 * NONCE_BYTES));
  const nonce = unused.slice(0, NONCE_BYTES);
  unused = unused.subarray(NONCE_BYTES);
  return nonce;
}

export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, index) => byte === b[index]);
}

/**
 * Pairs one request at a time with its reply, on one connection. The protocol has no sequence numbers,
 * so whenever a stray reply could be on its way, an echo with a fresh nonce clears the line first.
 */
export class Wire {
  readonly #settings: WireSettings;
  readonly #decoder = new FrameDecoder();
  #connection: Connection | undefined;
  #waiter: Waiter | undefined;
  #inStep = true;
  /** Interjected requests whose ACKs may still come. */
  #unpaired = 0;
  #last: Response | undefined;
  /** Why the wire has ended, if the connection failed. */
  failure: unknown;
  identity: DeviceIdentity | undefined;
  onDiscard: ((input: Frame | "noise") => void) | undefined;
  /** Called for each part of a reply. What comes while the line is being cleared is none. */
  onHeard: (() => void) | undefined;

  constructor(settings: WireSettings) {
    this.#settings = settings;
  }

  get open(): boolean {
    return this.#connection !== undefined;
  }

  attach(connection: Connection): void {
    this.#connection = connection;
  }

  async close(failure?: unknown): Promise<void> {
    const connection = this.#connection;
    this.#connection = undefined;
    this.failure ??= failure;
    this.#waiter?.settle({ type: "miss", sent: true, heard: false });
    // Nothing more can be done about a connection that fails even to close.
    await connection?.close().catch(() => undefined);
  }

  /** The next exchange will clear the line first. */
  distrust(): void {
    this.#inStep = false;
  }

  /** Whether such a request would be written at once, with no echo before it. */
  isClearFor({ type }: Request): boolean {
    const doubtful = !this.#inStep || this.#unpaired > 0 || this.#decoder.heldBytes > 0;
    return !doubtful && !this.#doubleCouldAnswer(REQUESTS[type].replies);
  }

  /** Writes out of turn. Until an echo has followed it, no ACK is taken as an answer, since it could be this one's. */
  interject(request: Request, packet: Uint8Array): void {
    this.#unpaired++;
    void this.#write(request.type, packet);
  }

  receive(chunk: Uint8Array): void {
    if (this.#waiter) {
      this.#waiter.heard = true;
      this.#waiter.deadline.progress(chunk.length);
      if (!this.#waiter.resyncing) this.onHeard?.();
    }
    this.#take(this.#decoder.push(chunk));
  }

  /** `regardless` sends the request even if the line could not be cleared, though no reply then counts. */
  async exchange(
    request: Request,
    packet: Uint8Array,
    signal?: AbortSignal,
    regardless = false,
  ): Promise<Response | Miss> {
    const { replies, timeoutMs } = REQUESTS[request.type];
    for (let echoes = 0; echoes < ECHOES_TO_CLEAR && !this.isClearFor(request); echoes++) {
      const overtaken = this.#unpaired;
      const echo = await this.#resync();
      if (echo.type === "miss") {
        if (regardless) this.#write(request.type, packet);
        return { ...echo, sent: regardless };
      }
      this.#unpaired -= overtaken;
      if (this.#unpaired === 0) break;
    }
    signal?.throwIfAborted();
    return this.#roundTrip(request.type, packet, timeoutMs, false, (frame) => {
      const type = responseTypeOf(frame);
      const wanted = replies.some((reply) => reply === type);
      if (!wanted && type !== "ack") return undefined;
      if (type === "ack" && this.#unpaired > 0) {
        if (wanted) this.#waiter?.deadline.shorten(AFTER_CORRUPT_MS);
        return undefined;
      }
      if (request.type === "echo" && wanted && !sameBytes(frame.data, request.data)) return undefined;
      const response = this.#decode(frame, request.type === "readBuffer");
      if (!response) return undefined;
      return wanted || (response.type === "ack" && !ACKS[response.data.code].ok) ? response : undefined;
    });
  }

  /**
   * Swapped datagrams pass the checksum, and can put counts where a spectrum's status should be. A
   * status that no longer names this device shows that. A buffer that was never filled names none.
   */
  #decode(frame: Frame, buffered: boolean): Response | undefined {
    const { identity } = this;
    const response = decodeResponse(frame, identity?.model ?? this.#settings.treatAs);
    if (response.type !== "spectrumWithStatus" || buffered) return response;
    const { status } = response.data;
    if (NAMING.every((field) => status[field] === identity?.[field])) return response;
    this.#waiter?.deadline.shorten(AFTER_CORRUPT_MS);
    return undefined;
  }

  /** A doubled datagram of the last reply would look just like the reply to this request. */
  #doubleCouldAnswer(replies: readonly ResponseType[]): boolean {
    const last = this.#last;
    if (!this.#settings.datagrams || !last) return false;
    return replies.includes(last.type) || (last.type === "ack" && !ACKS[last.data.code].ok);
  }

  #resync(): Promise<Response | Miss> {
    const nonce = freshNonce();
    this.#inStep = false;
    this.#take(this.#decoder.flush());
    return this.#roundTrip(
      "echo",
      encodeRequest({ type: "echo", data: nonce }),
      REQUESTS.echo.timeoutMs,
      true,
      (frame) =>
        responseTypeOf(frame) === "echo" && sameBytes(frame.data, nonce)
          ? { type: "echo", data: nonce }
          : undefined,
    );
  }

  #roundTrip(
    name: string,
    packet: Uint8Array,
    timeoutMs: number,
    resyncing: boolean,
    match: Waiter["match"],
  ): Promise<Response | Miss> {
    if (!this.open) return Promise.resolve({ type: "miss", sent: false, heard: false });
    const { clock, minTimeoutMs } = this.#settings;
    return new Promise((resolve, reject) => {
      const waiter: Waiter = {
        match,
        resyncing,
        heard: false,
        deadline: new Deadline(clock, Math.max(timeoutMs, minTimeoutMs), packet.length, () => {
          // The start of a cut-off packet can be hiding the reply.
          this.#take(this.#decoder.flush());
          if (this.#waiter === waiter) waiter.settle({ type: "miss", sent: true, heard: waiter.heard });
        }),
        settle: (result) => {
          this.#waiter = undefined;
          waiter.deadline.cancel();
          if (result instanceof Error || result.type === "miss") this.#inStep = false;
          else {
            this.#inStep ||= resyncing;
            this.#last = result;
          }
          if (result instanceof Error) reject(result);
          else resolve(result);
        },
      };
      this.#waiter = waiter;
      this.#write(name, packet);
    });
  }

  async #write(name: string, packet: Uint8Array): Promise<void> {
    if (!this.#connection) return;
    this.#settings.trace?.("sent", name, packet);
    try {
      await this.#connection.write(packet);
    } catch (error) {
      await this.close(error);
    }
  }

  #take(events: FrameEvent[]): void {
    for (const event of events) {
      if (event.kind === "frame") this.#takeFrame(event.frame);
      else {
        this.#discard("noise", event.bytes);
        this.onDiscard?.("noise");
        if (event.corrupt && !this.#waiter?.resyncing) this.#waiter?.deadline.shorten(AFTER_CORRUPT_MS);
      }
    }
  }

  #takeFrame(frame: Frame): void {
    const name = responseTypeOf(frame) ?? "noise";
    let result: Response | Error | undefined;
    try {
      result = this.#waiter?.match(frame);
    } catch (error) {
      result = error as Error;
    }
    if (result) {
      this.#settings.trace?.("received", name, frame.bytes);
      this.#waiter?.settle(result);
    } else {
      this.#discard(name, frame.bytes);
      this.onDiscard?.(frame);
    }
  }

  #discard(name: string, bytes: Uint8Array): void {
    this.#inStep = false;
    this.#settings.trace?.("discarded", name, bytes);
  }
}
