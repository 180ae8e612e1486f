import type { Clock } from "./clock";

/** Pulse processors and tubes share a USB id, so an address such as `usb:` can mean either. */
export type DeviceKind = "detector" | "tube";

/** What a link passes to a transport when it needs a connection. */
export interface ConnectOptions {
  /** Aborts the opening, and has no effect afterwards. */
  signal: AbortSignal;
  /** Takes the device's bytes, in any chunking. The chunk is the link's to keep: do not reuse it. */
  onData(chunk: Uint8Array): void;
  /** When reconnecting, the device to look for, if the transport can choose among several. */
  serialNumber?: number;
  /** What the link expects to find. A transport that can tell should keep a link for a detector from a tube. */
  kind?: DeviceKind;
}

/** An open path to one device. It is used once: after it has closed, the link opens another. */
export interface Connection {
  /** Sends one whole packet. */
  write(packet: Uint8Array): Promise<void>;
  /** Resolves, and never rejects, when the connection has ended: with the cause, unless `close` ended it. */
  readonly closed: Promise<Error | undefined>;
  /** Releases everything. Calling it again, or after a failure, is harmless. */
  close(): Promise<void>;
  /** The transport asked for a status to choose the device, and so used up a reboot flag. */
  readonly sawReboot?: boolean;
}

/** A recipe for reaching one device. Making one opens nothing. */
export interface Transport {
  /** Names the device in messages, such as `udp://detector.local:10001`. */
  readonly address: string;
  open(options: ConnectOptions): Promise<Connection>;
  /** The medium can double or swap pieces of a packet, as UDP can. The link then takes extra care. */
  readonly datagrams?: boolean;
  /** The link sends an echo after this long without a request. */
  readonly keepAliveMs?: number;
  /** The longest pause between two tries to reconnect, read anew for each. The default is 10 s. */
  readonly longestRetryPauseMs?: number;
  /** What to check when the device does not answer, in whole sentences. */
  readonly silenceAdvice?: string;
  /** The clock that the device lives by, if it is not real time. */
  readonly clock?: Clock;
}
