import type { AckCode, DeviceIdentity, RequestData, RequestType, Response } from "@dppkit/protocol";
import type { EthernetSocket } from "./ethernet-socket";

/** A response, and what it costs the device in time. */
export type Answer = Response & {
  /** How long the device works before it replies. */
  workMs?: number;
  /** How long after replying it takes no other request. */
  stallMs?: number;
};

/** How a request reached the device. */
export interface Arrival {
  /** The IP address at which the device was reached, if over a real network. */
  ownAddress?: string;
}

/** What a model does for each request. A request with no handler gets the PID error ACK. */
export type Handlers = { [T in RequestType]?: (data: RequestData<T>, arrival: Arrival) => Answer };

/**
 * All that differs from model to model. The device around it deals with damaged packets, requests that
 * the model lacks, the echo and ACK tests, order, timing and faults.
 */
export interface Firmware {
  readonly identity: DeviceIdentity;
  readonly handlers: Handlers;
  /** Runs before each handler, to bring the model's state up to the clock's time. */
  catchUp?(): void;
  /** Hears each answer but an injected busy. */
  answered?(request: RequestType | "invalid", answer: Answer): void;
  /** A power cycle. */
  restart(): void;
  /** The speed of the RS232 port. The default is 115,200. */
  readonly baudRate?: number;
  /** Without one, the device answers every host. */
  readonly ethernet?: EthernetSocket;
}

export function ack(code: AckCode = "ok", command?: string): Answer {
  return { type: "ack", data: command === undefined ? { code } : { code, command } };
}
