import type {
  DetectorModel,
  DetectorStatus,
  Frame,
  ReplyData,
  Request,
  RequestType,
  TubeStatus,
} from "@dppkit/protocol";
import type { Clock } from "./clock";
import type { TraceEntry } from "./trace";
import type { DeviceKind, Transport } from "./transport";

/** How to open a link. */
export interface LinkOptions {
  /** Aborts the opening, and has no effect afterwards. */
  signal?: AbortSignal;
  /** Whether to look for the same device again when it goes away. The default is true. */
  reconnect?: boolean;
  /** The least time to wait for a reply, for a slow network. The protocol's own is 1 s for most requests. */
  timeoutMs?: number;
  /** What is expected at the address, so that a transport can leave the other kind of device alone. */
  kind?: DeviceKind;
  /**
   * The model to take a pulse processor for if its device id is unknown, in place of `UNKNOWN_MODEL`. A known id
   * and a tube's status outrank it.
   */
  treatAs?: DetectorModel;
  /** Sees every packet, and all else that arrives. */
  onTrace?(entry: TraceEntry): void;
}

/** How to send one request. */
export interface RequestOptions {
  /** Once it has aborted, the request is not sent. One that has been sent may still take effect. */
  signal?: AbortSignal;
  /** How often to try, at most. The default is 3. A request that is unsafe to repeat is never repeated. */
  attempts?: number;
  /**
   * The request waits only for the packet in flight, not for the queue or an exclusive sequence. Unless it
   * asks for the status, it is sent even if no replies get through. To wait for nothing, use `interject`.
   */
  urgent?: boolean;
}

/** Something that sends requests: a link, or a turn of exclusive use of one. */
export interface Requester {
  /** Sends a request and gives what its reply carries. An ACK that says no rejects with `RefusedError`. */
  request<T extends RequestType>(
    request: Request<T> & { type: T },
    options?: RequestOptions,
  ): Promise<ReplyData<T>>;
}

/** While a link is `reconnecting`, requests fail at once with `OFFLINE`, so that polls do not pile up. */
export type LinkState = "connected" | "reconnecting" | "closed";

/** What a link tells its subscribers. */
export type LinkEvent =
  | { type: "state"; state: LinkState; cause?: Error }
  /** The device has restarted since the link was opened: its counts and unsaved settings are gone. */
  | { type: "reboot" }
  /** Another host asks for the device (§4.3.2). To give it up, close the link. */
  | { type: "sharingRequest" };

/** The conversation with one identified device. */
export interface Link extends Requester, AsyncDisposable {
  readonly transport: Transport;
  /** Use it for every wait that concerns this device. */
  readonly clock: Clock;
  readonly state: LinkState;
  /** The status by which the device last identified itself: on opening, or on reconnecting. */
  readonly identity: DetectorStatus | TubeStatus;
  /** When, on its clock, the last part of a reply came. */
  readonly lastHeardMs: number;
  /**
   * For turning something off: writes a request that is answered by an ACK, at once, whatever is in flight or
   * unanswered. Its ACK is dropped, so only a later status tells what it did. With no connection it does nothing.
   */
  interject(request: Request): void;
  /** Holds the link for a sequence. Inside it, send through `turn`: the link itself would wait for ever. */
  exclusive<T>(work: (turn: Requester) => Promise<T>, options?: { signal?: AbortSignal }): Promise<T>;
  /** Calls the listener for each event. The result unsubscribes it. */
  subscribe(listener: (event: LinkEvent) => void): () => void;
  /**
   * Calls the listener for whatever arrives that no request takes: noise, a late reply, a double, or the answer
   * to a doubled request. That matters where a read empties the device. The result unsubscribes it.
   */
  onDiscard(listener: (input: Frame | "noise") => void): () => void;
  /** Fails whatever waits, and releases the connection. Calling it again is harmless. */
  close(): Promise<void>;
}
