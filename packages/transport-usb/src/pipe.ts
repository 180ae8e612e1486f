import type { Connection } from "@dppkit/core";
import { DppError } from "@dppkit/protocol";
import type { Claim } from "./bus";

/** A multiple of the packet size, so that no packet can overflow it. */
const READ_BYTES = 32 * 1024;
/** A device takes no request while it works on the last, which can take up to 5 s (§3.2.3). */
const WRITE_TIMEOUT_MS = 6000;
const FAILURES_TO_END = 3;

/** The two bulk endpoints of a claimed device. A read is always pending, so an unplugging shows at once. */
export class Pipe implements Connection {
  readonly closed: Promise<Error | undefined>;
  /** Takes what arrives. Until it is set, that is dropped. */
  onData: ((chunk: Uint8Array) => void) | undefined;
  /** Whether anything has arrived. */
  heard = false;
  readonly #claim: Claim;
  readonly #reading: Promise<void>;
  #writing: Promise<unknown> = Promise.resolve();
  #open = true;
  #resolveClosed: (cause: Error | undefined) => void = () => undefined;

  constructor(claim: Claim) {
    this.#claim = claim;
    this.closed = new Promise((resolve) => {
      this.#resolveClosed = resolve;
    });
    this.#reading = this.#read().catch((cause) => void this.#end(lost(cause)));
  }

  async write(packet: Uint8Array): Promise<void> {
    const bytes = Uint8Array.from(packet);
    const written = this.#writing.then(async () => {
      await this.#send(bytes);
      // §3.1: the device takes a request as complete only at a packet that is not full.
      if (bytes.length % this.#claim.packetBytes === 0) await this.#send(new Uint8Array(0));
    });
    this.#writing = written.catch((cause) => void this.#end(lost(cause)));
    await written.catch((cause) => Promise.reject(lost(cause)));
  }

  async close(): Promise<void> {
    await this.#end();
    await this.closed;
  }

  async #read(): Promise<void> {
    for (let failures = 0; this.#open; ) {
      const { status, bytes, error } = await this.#claim.read(READ_BYTES);
      if (!this.#open) return;
      this.heard ||= bytes.length > 0;
      if (bytes.length > 0) this.onData?.(bytes);
      failures = status === "ok" ? 0 : failures + 1;
      if (status === "gone" || failures >= FAILURES_TO_END) throw error;
      if (status === "stall") await this.#claim.clearStall("in");
    }
  }

  async #send(packet: Uint8Array): Promise<void> {
    for (let attempt = 1; ; attempt++) {
      if (!this.#open) throw new Error("the connection is closed");
      const { status, bytes, error } = await this.#claim.write(packet, WRITE_TIMEOUT_MS);
      if (status === "ok") return;
      if (status !== "stall" || attempt >= FAILURES_TO_END) throw error;
      await this.#claim.clearStall("out");
      // Once the device has taken a part, only the link can judge whether a repeat is safe.
      if (bytes.length > 0) return;
    }
  }

  async #end(cause?: Error): Promise<void> {
    if (!this.#open) return;
    this.#open = false;
    this.#claim.cancel();
    // A device cannot be closed until each of its transfers has called back.
    await Promise.all([this.#reading, this.#writing]);
    await this.#claim.release();
    this.#resolveClosed(cause);
  }
}

function lost(cause: unknown): DppError {
  const message = "The USB connection has ended. Check the device's power and cable.";
  return new DppError("link", "OFFLINE", message, { cause });
}
