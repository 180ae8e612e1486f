import { invalidArgument, isDppError } from "./errors";
import { encodeFrame, type Frame, readFrame } from "./frame";
import type { Codec } from "./layout/codec";
import type { ResponseData } from "./responses";
import type { AckCode } from "./table/acks";
import { REQUESTS, type RequestEntry, type RequestType } from "./table/requests";

/** What a request carries: `undefined` for most. */
export type RequestData<T extends RequestType> =
  (typeof REQUESTS)[T]["data"] extends Codec<infer Data> ? Data : never;

/** What a successful answer to a request carries. */
export type ReplyData<T extends RequestType> = ResponseData<(typeof REQUESTS)[T]["replies"][number]>;

/** A message from the host. */
export type Request<T extends RequestType = RequestType> = {
  [K in T]: RequestData<K> extends undefined
    ? { type: K; data?: undefined }
    : { type: K; data: RequestData<K> };
}[T];

/** A packet that is no request, with the ACK that a device answers it with. */
export interface InvalidRequest {
  type: "invalid";
  data: AckCode;
}

/** The packet for a request. A value that does not fit is refused. */
export function encodeRequest({ type, data }: Request): Uint8Array {
  if (!Object.hasOwn(REQUESTS, type)) throw invalidArgument(`There is no request named "${type}".`);
  const entry: RequestEntry = REQUESTS[type];
  try {
    const bytes = entry.data.encode(data);
    return type === "ackTest"
      ? encodeFrame(entry.pid + (bytes[0] ?? 0), bytes.subarray(1))
      : encodeFrame(entry.pid, bytes);
  } catch (error) {
    throw isDppError(error) ? invalidArgument(`Cannot send ${type}: ${error.message}.`) : error;
  }
}

function typeOfPid(pid: number): RequestType | undefined {
  if ((pid & ~0x0f) === REQUESTS.ackTest.pid) return "ackTest";
  return (Object.keys(REQUESTS) as RequestType[]).find((type) => REQUESTS[type].pid === pid);
}

/** Reads one packet as a device does. It does not know the model: see `whyUnsupported`. */
export function decodeRequest(packet: Frame | Uint8Array): Request | InvalidRequest {
  const frame = "pid" in packet ? packet : readFrame(packet);
  if (typeof frame === "string") return { type: "invalid", data: frame };
  const type = typeOfPid(frame.pid);
  if (!type) return { type: "invalid", data: "pidError" };
  const entry: RequestEntry = REQUESTS[type];
  const bytes = type === "ackTest" ? Uint8Array.of(frame.pid - entry.pid, ...frame.data) : frame.data;
  if (!entry.data.fits(bytes.length)) return { type: "invalid", data: "lengthError" };
  try {
    const data = entry.data.decode(bytes);
    // The limits are declared once, for writing.
    entry.data.encode(data);
    return { type, data } as Request;
  } catch (error) {
    if (!isDppError(error)) throw error;
    return { type: "invalid", data: "badParameter" };
  }
}
