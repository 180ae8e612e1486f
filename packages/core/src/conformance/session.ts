import { encodeRequest, type Frame, FrameDecoder, REQUESTS, type Request } from "@dppkit/protocol";
import { abortable, type Clock } from "../clock";
import { Deadline } from "../deadline";
import type { Connection } from "../transport";
import { sameBytes } from "../wire";

const SYNC_ATTEMPTS = 3;
const NONCE_BYTES = 8;

export function ensure(condition: unknown, failure: string): asserts condition {
  if (!condition) throw new Error(failure);
}

/** A bare connection. Unlike a link it never retries, so it hides none of a transport's faults. */
export class Session {
  /** How many bytes have arrived in all. */
  receivedBytes = 0;
  readonly #clock: Clock;
  readonly #signal: AbortSignal;
  readonly #minTimeoutMs: number;
  readonly #decoder = new FrameDecoder();
  readonly #chunks: { given: Uint8Array; copy: Uint8Array }[] = [];
  #expectedBytes = 0;
  #listener: ((frames: Frame[], bytes: number) => void) | undefined;

  constructor(clock: Clock, signal: AbortSignal, minTimeoutMs: number) {
    this.#minTimeoutMs = minTimeoutMs;
    this.#clock = clock;
    this.#signal = signal;
  }

  receive(given: Uint8Array): void {
    const copy = new Uint8Array(given);
    this.#chunks.push({ given, copy });
    this.receivedBytes += copy.length;
    const frames = this.#decoder.push(copy).flatMap((event) => (event.kind === "frame" ? event.frame : []));
    this.#listener?.(frames, copy.length);
  }

  /** Gets past whatever an earlier connection left on its way. */
  async synchronize(connection: Connection): Promise<void> {
    for (let attempt = 0; attempt < SYNC_ATTEMPTS; attempt++) {
      const nonce = crypto.getRandomValues(new Uint8Array(NONCE_BYTES));
      const echo = await this.#ask(connection, { type: "echo", data: nonce }, ({ data }) =>
        sameBytes(data, nonce),
      );
      this.#decoder.flush();
      this.#expectedBytes = this.receivedBytes;
      if (echo) return;
    }
    throw new Error("The connection opened, but no echo came back.");
  }

  /** Sends a request once. Its reply must come whole, with not one byte more. */
  async exchange(connection: Connection, request: Request): Promise<Frame> {
    const frame = await this.#ask(connection, request, () => true);
    const what = `${request.type} request of ${encodeRequest(request).length} bytes`;
    const came = this.receivedBytes - this.#expectedBytes;
    ensure(frame, `The ${what} got ${came === 0 ? "no reply" : `${came} bytes, but no intact reply`}.`);
    ensure(
      came === frame.bytes.length,
      `The ${what} got ${came} bytes for a reply of ${frame.bytes.length}.`,
    );
    ensure(
      this.#chunks.every(({ given, copy }) => sameBytes(given, copy)),
      "A chunk changed after it was given to onData. Hand over a copy of a buffer that is reused.",
    );
    this.#expectedBytes = this.receivedBytes;
    return frame;
  }

  async #ask(
    connection: Connection,
    request: Request,
    fits: (frame: Frame) => boolean,
  ): Promise<Frame | undefined> {
    this.#signal.throwIfAborted();
    const packet = encodeRequest(request);
    const timeoutMs = Math.max(REQUESTS[request.type].timeoutMs, this.#minTimeoutMs);
    let deadline: Deadline | undefined;
    const reply = new Promise<Frame | undefined>((resolve, reject) => {
      deadline = new Deadline(this.#clock, timeoutMs, packet.length, () => resolve(undefined));
      this.#listener = (frames, bytes) => {
        deadline?.progress(bytes);
        const frame = frames.find(fits);
        if (frame) resolve(frame);
      };
      connection.write(packet).catch(reject);
    });
    try {
      return await abortable(reply, this.#signal);
    } finally {
      deadline?.cancel();
      this.#listener = undefined;
    }
  }
}
