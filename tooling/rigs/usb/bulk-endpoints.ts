import type { Port, SimulatedDevice } from "@dppkit/simulator";

/** §3.1: full speed. */
export const PACKET_BYTES = 64;

/** How a read ends. `overflow`: a packet was longer than the room that was left for it. */
export type ReadStatus = "ok" | "stall" | "overflow" | "cancelled";

const joined = (parts: Uint8Array[]): Uint8Array => Uint8Array.from(parts.flatMap((part) => [...part]));

interface Read {
  room: number;
  packets: Uint8Array[];
  done(status: ReadStatus, bytes: Uint8Array): void;
}

/**
 * A simulated device's two bulk endpoints, packet by packet. In both directions a transfer ends only at a
 * packet that is not full (§3.1), so a request of a multiple of 64 bytes waits for an empty one.
 */
export class BulkEndpoints {
  /** While an endpoint is stalled, each transfer on it fails. */
  readonly stalled = { in: false, out: false };
  /** The size of each transfer that the host has written, and of each that it has read. */
  readonly transfers = { in: [] as number[], out: [] as number[] };
  readonly #port: Port;
  readonly #unread: Uint8Array[] = [];
  readonly #reads: Read[] = [];
  #request: Uint8Array[] = [];

  constructor(device: SimulatedDevice, onDisconnect: () => void) {
    this.#port = device.attach({ send: (reply) => this.#queue(reply), onDisconnect });
  }

  /** Whether the device took the bytes. */
  write(bytes: Uint8Array): boolean {
    if (this.stalled.out) return false;
    this.transfers.out.push(bytes.length);
    this.#request.push(Uint8Array.from(bytes));
    if (bytes.length > 0 && bytes.length % PACKET_BYTES === 0) return true;
    const request = joined(this.#request);
    this.#request = [];
    if (request.length > 0) this.#port.receive(request);
    return true;
  }

  /** The result cancels the read. */
  read(room: number, done: Read["done"]): () => void {
    const read = { room, packets: [], done };
    this.#reads.push(read);
    this.#serve();
    return () => this.#finish(read, "cancelled");
  }

  stall(endpoint: "in" | "out"): void {
    this.stalled[endpoint] = true;
    this.#serve();
  }

  close(): void {
    this.#port.close();
  }

  #queue(reply: Uint8Array): void {
    for (let start = 0; start <= reply.length; start += PACKET_BYTES)
      this.#unread.push(reply.subarray(start, start + PACKET_BYTES));
    this.#serve();
  }

  #serve(): void {
    for (let read = this.#reads[0]; read; read = this.#reads[0]) {
      if (this.stalled.in) {
        this.#finish(read, "stall");
        continue;
      }
      const packet = this.#unread.shift();
      if (!packet) return;
      read.room -= packet.length;
      if (read.room < 0) this.#finish(read, "overflow");
      else {
        read.packets.push(packet);
        if (packet.length < PACKET_BYTES || read.room === 0) this.#finish(read, "ok");
      }
    }
  }

  #finish(read: Read, status: ReadStatus): void {
    const index = this.#reads.indexOf(read);
    if (index < 0) return;
    this.#reads.splice(index, 1);
    const bytes = joined(read.packets);
    if (status === "ok") this.transfers.in.push(bytes.length);
    read.done(status, bytes);
  }
}
