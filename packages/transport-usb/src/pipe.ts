import type { Connection } from "@dppkit/core";
import { DppError } from "@dppkit/protocol";
import type { Endpoint, Transfer } from "usb";
import type { Claim } from "./claim";
import { ERRNO, errnoOf } from "./libusb";

/** A multiple of the packet size, so that no packet can overflow it. */
const READ_BYTES = 32 * 1024;
const NO_TIMEOUT = 0;
/** A device takes no request while it works on the last, which can take up to 5 s (§3.2.3). */
const WRITE_TIMEOUT_MS = 6000;
const FAILURES_TO_END = 3;

interface Outcome {
  error?: unknown;
  bytes: number;
}

/** The two bulk endpoints of a claimed device. A read is always pending, so an unplugging shows at once. */
export class Pipe implements Connection {
  readonly closed: Promise<Error | undefined>;
  /** Takes what arrives. Until it is set, that is dropped. */
  onData: ((chunk: Uint8Array) => void) | undefined;
  /** Whether anything has arrived. */
  heard = false;
  readonly #claim: Claim;
  readonly #pending = new Set<Transfer>();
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
    const bytes = Buffer.from(packet);
    const written = this.#writing.then(async () => {
      await this.#send(bytes);
      // §3.1: the device takes a request as complete only at a packet that is not full.
      if (bytes.length % this.#claim.output.descriptor.wMaxPacketSize === 0)
        await this.#send(Buffer.alloc(0));
    });
    this.#writing = written.catch((cause) => void this.#end(lost(cause)));
    await written.catch((cause) => Promise.reject(lost(cause)));
  }

  async close(): Promise<void> {
    await this.#end();
    await this.closed;
  }

  async #read(): Promise<void> {
    const buffer = Buffer.alloc(READ_BYTES);
    for (let failures = 0; this.#open; ) {
      const { error, bytes } = await this.#transfer(this.#claim.input, buffer, NO_TIMEOUT);
      if (!this.#open) return;
      this.heard ||= bytes > 0;
      if (bytes > 0) this.onData?.(new Uint8Array(buffer.subarray(0, bytes)));
      failures = error ? failures + 1 : 0;
      if (errnoOf(error) === ERRNO.transferNoDevice || failures >= FAILURES_TO_END) throw error;
      if (errnoOf(error) === ERRNO.transferStall) await clearStall(this.#claim.input);
    }
  }

  async #send(buffer: Buffer): Promise<void> {
    for (let attempt = 1; ; attempt++) {
      const { error, bytes } = await this.#transfer(this.#claim.output, buffer, WRITE_TIMEOUT_MS);
      if (!error) return;
      if (errnoOf(error) !== ERRNO.transferStall || attempt >= FAILURES_TO_END) throw error;
      await clearStall(this.#claim.output);
      // Once the device has taken a part, only the link can judge whether a repeat is safe.
      if (bytes > 0) return;
    }
  }

  /** Rejects if the transfer cannot even begin. */
  #transfer(endpoint: Endpoint, buffer: Buffer, timeoutMs: number): Promise<Outcome> {
    return new Promise((resolve) => {
      if (!this.#open) throw new Error("the connection is closed");
      const transfer = endpoint.makeTransfer(timeoutMs, (error, _buffer, bytes) => {
        this.#pending.delete(transfer);
        resolve({ error, bytes });
      });
      transfer.submit(buffer);
      this.#pending.add(transfer);
    });
  }

  async #end(cause?: Error): Promise<void> {
    if (!this.#open) return;
    this.#open = false;
    for (const transfer of [...this.#pending]) {
      try {
        transfer.cancel();
      } catch {
        // The device is gone, which ends its transfers too.
      }
    }
    // A device cannot be closed until each of its transfers has called back.
    await Promise.all([this.#reading, this.#writing]);
    await this.#claim.release();
    this.#resolveClosed(cause);
  }
}

function clearStall(endpoint: Endpoint): Promise<void> {
  return new Promise((resolve, reject) => endpoint.clearHalt((error) => (error ? reject(error) : resolve())));
}

function lost(cause: unknown): DppError {
  const message = "The USB connection has ended. Check the device's power and cable.";
  return new DppError("link", "OFFLINE", message, { cause });
}
