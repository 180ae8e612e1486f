import { type Clock, systemClock, type Transport } from "@dppkit/core";
import {
  BAUD_RATES,
  type DeviceIdentity,
  decodeNetfinderRequest,
  decodeRequest,
  encodeNetfinderIdentity,
  encodeResponse,
  type InvalidRequest,
  type Request,
} from "@dppkit/protocol";
import { checkInteger } from "../check";
import { dispatch } from "./dispatch";
import { FaultInjector } from "./faults";
import { ack, type Firmware } from "./firmware";
import { type Job, JobQueue } from "./job-queue";
import { type Medium, mediumOf, paceOf, piecesOf } from "./medium";
import { serialReceiver } from "./serial-receiver";
import { inProcessTransport } from "./transport";
import type { Port, PortOptions, SimulatedDevice, SimulationOptions, TransportOptions } from "./types";

type OpenPort = PortOptions & { medium: Medium };

/** The options with their defaults, for a firmware and its device to share. */
export function deviceOptions({
  seed = 1,
  clock = systemClock,
  faults = {},
}: SimulationOptions): Required<SimulationOptions> {
  return { seed: checkInteger("seed", seed, 0, Number.MAX_SAFE_INTEGER), clock, faults };
}

/** Puts a firmware behind ports. Each model extends it with its own inputs and ground truth. */
export class Device implements SimulatedDevice {
  readonly clock: Clock;
  readonly faults: FaultInjector;
  readonly #firmware: Firmware;
  readonly #jobs: JobQueue;
  readonly #ports = new Set<OpenPort>();
  readonly #listeners = new Set<(request: Request | InvalidRequest) => void>();
  #plugged = true;
  #starts = 0;
  /** A USB reply that nobody read waits in the endpoint for the next program. */
  #unread: Uint8Array | undefined;

  constructor(firmware: Firmware, options: SimulationOptions) {
    const { seed, clock, faults } = deviceOptions(options);
    this.clock = clock;
    this.faults = new FaultInjector(seed, faults);
    this.#firmware = firmware;
    this.#jobs = new JobQueue(clock);
  }

  get identity(): DeviceIdentity {
    return this.#firmware.identity;
  }

  get plugged(): boolean {
    return this.#plugged;
  }

  transport(options: TransportOptions = {}): Transport {
    return inProcessTransport(this, options);
  }

  attach(options: PortOptions): Port {
    const port = { ...options, medium: mediumOf(options) };
    this.#ports.add(port);
    const fromStream = serialReceiver(this.clock, (packet) => this.#accept(port, packet, ""));
    return {
      receive: (bytes, peer = "") => {
        if (!this.#plugged || !this.#ports.has(port)) return;
        if (port.medium !== "serial") this.#accept(port, new Uint8Array(bytes), peer);
        else if ((port.baudRate ?? this.#baudRate) === this.#baudRate) fromStream(bytes);
      },
      close: () => {
        // With nobody left to hear the replies, no timer may hold the process.
        if (this.#ports.delete(port) && this.#ports.size === 0) this.#jobs.flush();
      },
    };
  }

  netfinder(datagram: Uint8Array, ownAddress?: string): Uint8Array | undefined {
    const request = decodeNetfinderRequest(datagram);
    const { ethernet } = this.#firmware;
    if (!request || !this.#plugged || !ethernet?.enabled) return undefined;
    if (request.type === "share") return void ethernet.requestSharing();
    if (!ethernet.isFresh(request.sequenceId)) return undefined;
    const answer = this.#firmware.handlers.netfinder?.(undefined, { ownAddress });
    if (answer?.type !== "netfinder") return undefined;
    return encodeNetfinderIdentity({ ...answer.data, sequenceId: request.sequenceId });
  }

  onRequest(listener: (request: Request | InvalidRequest) => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  reboot(): void {
    this.#starts++;
    this.#jobs.clear();
    this.#firmware.ethernet?.reset();
    this.#firmware.restart();
    this.#disconnectUsb();
  }

  unplug(): void {
    this.#plugged = false;
    this.#disconnectUsb();
  }

  plug(): void {
    this.#plugged = true;
  }

  get #baudRate(): number {
    return this.#firmware.baudRate ?? BAUD_RATES[0];
  }

  #disconnectUsb(): void {
    this.#unread = undefined;
    for (const port of [...this.#ports].filter(({ medium }) => medium === "usb")) {
      this.#ports.delete(port);
      port.onDisconnect?.();
    }
  }

  #accept(port: OpenPort, sent: Uint8Array, peer: string): void {
    if (port.medium === "ethernet" && this.#firmware.ethernet?.admits(peer) === false) return;
    const request = decodeRequest(sent);
    for (const packet of this.faults.damageRequest(sent, request.type, port.medium)) {
      const arrived = packet === sent ? request : decodeRequest(packet);
      // §4.3.3: without its sync bytes, a request on RS232 is never seen.
      if (port.medium === "serial" && arrived.type === "invalid" && arrived.data === "syncError") continue;
      this.#jobs.add(this.#answer(port, arrived, packet.length, peer));
    }
  }

  *#answer(port: OpenPort, request: Request | InvalidRequest, requestBytes: number, peer: string): Job {
    const { faults } = this;
    const { medium } = port;
    const starts = this.#starts;
    yield faults.delayMs("requestLate", request.type);
    const busy = request.type !== "invalid" && faults.strikes("busy", request.type);
    if (!busy) for (const listener of [...this.#listeners]) listener(request);
    if (starts !== this.#starts) return 0;

    const answer = busy
      ? ack("busy")
      : dispatch(this.#firmware, request, { ownAddress: port.ownAddress?.(peer) });
    if (!busy) this.#firmware.answered?.(request.type, answer);
    const plainOk = answer.type === "ack" && answer.data.code === "ok" && request.type !== "ackTest";
    const asked = plainOk && medium === "ethernet" && this.#firmware.ethernet?.takeSharingRequest();
    const packet = encodeResponse(asked ? ack("okSharingRequested") : answer);
    const pieces = faults.damageReply(piecesOf(packet, medium), request.type, medium);
    const { startMs, msPerByte } = paceOf(medium, port.paced, this.#baudRate);
    let waitMs =
      startMs + requestBytes * msPerByte + (answer.workMs ?? 0) + faults.delayMs("late", request.type);
    for (const piece of pieces) {
      yield waitMs + piece.length * msPerByte;
      waitMs = 0;
      this.#send(port, piece, peer);
    }
    return waitMs + (answer.stallMs ?? 0);
  }

  #send(port: OpenPort, piece: Uint8Array, peer: string): void {
    if (!this.#plugged) return;
    if (port.medium === "usb") {
      const unread = this.#unread;
      this.#unread = this.#ports.has(port) ? undefined : piece;
      if (unread && this.#ports.has(port)) port.send(unread, peer);
    }
    if (this.#ports.has(port)) port.send(piece, peer);
  }
}
