import { DppError, type ErrorKind, isDppError } from "@dppkit/protocol";
import type { RawItem, RunEnd, RunHeader } from "../source";
import type { ListModeOptions } from "../stream/run";

/** The key of `workerData` by which a thread knows that it was started to poll. */
export const ORDER_KEY = "dppkitListMode";

export interface Order<Device> extends Omit<ListModeOptions, "signal"> {
  device: Device;
}

/** The thread sends items only when asked, so that they wait in its bounded backlog and not in the port. */
export type Command = "take" | "stop" | "close";

export interface SentError {
  message: string;
  kind?: ErrorKind;
  code?: string;
}

export type Report =
  | { type: "started"; header: RunHeader }
  | { type: "items"; items: RawItem[] }
  | { type: "failed"; error: SentError }
  | { type: "ended"; end: RunEnd | undefined; rest: RawItem[] };

/** A cloned error loses its class and its own fields. */
export function packError(error: unknown): SentError {
  if (isDppError(error)) return { message: error.message, kind: error.kind, code: error.code };
  return { message: error instanceof Error ? error.message : String(error) };
}

export function unpackError({ message, kind, code }: SentError): Error {
  return kind && code ? new DppError(kind, code, message) : new Error(message);
}
