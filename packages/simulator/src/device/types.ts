import type { Clock, Transport } from "@dppkit/core";
import type { DeviceIdentity, InvalidRequest, Request } from "@dppkit/protocol";
import type { FaultRates, Faults } from "./faults";
import type { LinkBehavior } from "./medium";

/** What every simulated device takes. */
export interface SimulationOptions {
  /** The same seed and the same requests at the same times give the same replies. The default is 1. */
  seed?: number;
  /** The default is real time. */
  clock?: Clock;
  faults?: FaultRates;
}

/** How an in-process transport behaves. */
export interface TransportOptions extends LinkBehavior {
  /** With datagrams, stands for the host's address and source port. Give another to play a second host. */
  peer?: string;
}

/** The outside of a port: where its bytes go. */
export interface PortOptions extends LinkBehavior {
  /** Takes a whole reply, a datagram for `peer`, or a run of serial bytes. */
  send(bytes: Uint8Array, peer: string): void;
  /** USB only: the device was unplugged or has restarted, which closes the port. Attach again. */
  onDisconnect?(): void;
  /** The IP address at which this peer reaches the device. */
  ownAddress?(peer: string): string;
}

/** One of a device's interfaces. */
export interface Port {
  /** Gives the device a whole request, or on a serial port any bytes. */
  receive(bytes: Uint8Array, peer?: string): void;
  close(): void;
}

/** A device that speaks the wire protocol. It holds no timer while it has no request to answer. */
export interface SimulatedDevice {
  readonly identity: DeviceIdentity;
  readonly clock: Clock;
  readonly faults: Faults;
  readonly plugged: boolean;
  /** A way to the device within this process. It carries the device's clock. */
  transport(options?: TransportOptions): Transport;
  /** Puts the device behind anything that carries bytes. */
  attach(options: PortOptions): Port;
  /** Takes a datagram on the Netfinder port, and gives the reply if there is one (§3.2.4). */
  netfinder(datagram: Uint8Array, ownAddress?: string): Uint8Array | undefined;
  /** Calls the listener just before the device acts on each request. The result unsubscribes it. */
  onRequest(listener: (request: Request | InvalidRequest) => void): () => void;
  /** Turns the power off and on. A USB connection ends; other links only lose what was under way. */
  reboot(): void;
  /** Pulls the data cable: a USB connection ends, and other links fall silent. The device runs on. */
  unplug(): void;
  plug(): void;
}
