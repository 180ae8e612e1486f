import { invalidArgument, malformedPacket } from "./errors";
import { encodeFrame, type Frame, readFrame } from "./frame";
import type { Model } from "./models";
import { RESPONSES, type ResponseType, type Variant } from "./table/responses";

/** What a response carries. */
export type ResponseData<T extends ResponseType> = {
  [K in T]: ReturnType<(typeof RESPONSES)[K][number]["decode"]>;
}[T];

/** A message from the device. */
export type Response<T extends ResponseType = ResponseType> = {
  [K in T]: { type: K; data: ResponseData<K> };
}[T];

const TABLE: Record<ResponseType, Variant<unknown>[]> = RESPONSES;

const BY_PID = new Map(
  (Object.keys(TABLE) as ResponseType[]).flatMap((type) =>
    TABLE[type].map((variant) => [variant.pid, { type, variant }] as const),
  ),
);

/** Whether any response begins with this PID and length. Noise seldom does. */
export function isResponseHeader(pid: number, length: number): boolean {
  return BY_PID.get(pid)?.variant.fits(length) ?? false;
}

/** The name of the response in a frame, found without decoding it. */
export function responseTypeOf(frame: Frame): ResponseType | undefined {
  return BY_PID.get(frame.pid)?.type;
}

/** The packet for a response. A value that does not fit is refused. */
export function encodeResponse({ type, data }: Response): Uint8Array {
  const variant = TABLE[type].find((candidate) => candidate.carries(data));
  if (!variant) throw invalidArgument(`No ${type} packet can carry this value.`);
  return encodeFrame(variant.pid, variant.encode(data));
}

/** Reads one packet as a host does. Diagnostics need the model, and so does a status with an unknown device id. */
export function decodeResponse(packet: Frame | Uint8Array, model?: Model): Response {
  const frame = "pid" in packet ? packet : readFrame(packet);
  if (typeof frame === "string") throw malformedPacket(`These bytes are not one whole packet (${frame}).`);
  const known = BY_PID.get(frame.pid);
  if (!known?.variant.fits(frame.data.length)) {
    throw malformedPacket(
      `No response has the PID 0x${frame.pid.toString(16)} and ${frame.data.length} bytes of data.`,
    );
  }
  return { type: known.type, data: known.variant.decode(frame.data, model) } as Response;
}
