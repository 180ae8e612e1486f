import {
  type DetectorStatus,
  decodeNetfinderIdentity,
  decodeResponse,
  encodeRequest,
  type Frame,
  FrameDecoder,
  REQUESTS,
  type Request,
  responseTypeOf,
} from "@dppkit/protocol";
import { abortable, systemClock } from "./clock";
import type { Connection } from "./transport";
import { freshNonce, sameBytes } from "./wire";

/** A connection that no link has yet. What arrives goes to `onData`, or nowhere while that is not set. */
export interface BareConnection extends Pick<Connection, "write" | "closed"> {
  onData: ((chunk: Uint8Array) => void) | undefined;
}

/** What a device says it is: a pulse processor's whole status, or the little that a tube tells without one. */
export type Identification = DetectorStatus | { model: "minix2"; serialNumber?: number };

/** Gives the first frame that fits, or nothing if none comes in time. All else is dropped. */
async function ask(
  connection: BareConnection,
  request: Request,
  fits: (frame: Frame) => boolean,
  signal?: AbortSignal,
): Promise<Frame | undefined> {
  signal?.throwIfAborted();
  const decoder = new FrameDecoder();
  let cancel: (() => void) | undefined;
  const reply = new Promise<Frame | undefined>((resolve, reject) => {
    cancel = systemClock.after(REQUESTS[request.type].timeoutMs, () => resolve(undefined));
    connection.onData = (chunk) => {
      for (const event of decoder.push(chunk))
        if (event.kind === "frame" && fits(event.frame)) resolve(event.frame);
    };
    connection.closed.then(reject);
    connection.write(encodeRequest(request)).catch(reject);
  });
  try {
    return await abortable(reply, signal);
  } finally {
    cancel?.();
    connection.onData = undefined;
  }
}

/** `insist`: every tube answers the Netfinder request, so on the last try a device that will not is taken for none. */
async function identifyOnce(
  connection: BareConnection,
  insist: boolean,
  signal?: AbortSignal,
): Promise<Identification | undefined> {
  // Whatever an earlier program left unread is drained by the time the echo returns.
  const nonce = freshNonce();
  if (!(await ask(connection, { type: "echo", data: nonce }, ({ data }) => sameBytes(data, nonce), signal)))
    return undefined;
  const isAnswer = (frame: Frame): boolean => responseTypeOf(frame) !== "echo";
  const answer = await ask(connection, { type: "netfinder" }, isAnswer, signal);
  const named = answer && responseTypeOf(answer) === "netfinder" && decodeNetfinderIdentity(answer.data);
  if (!named && !insist) return undefined;
  if (named && (named.model === "minix2" || (!named.model && named.description?.startsWith("Tube P/N"))))
    return { model: "minix2", serialNumber: named.serialNumber };
  const frame = await ask(connection, { type: "status" }, isAnswer, signal);
  // Any pulse processor will do to find one of unknown model by. Its `unknownDeviceId` says that it is none of them.
  const reply = frame && decodeResponse(frame, "dp5");
  return reply?.type === "status" || reply?.type === "tubeStatus" ? reply.data : undefined;
}

/**
 * For a transport that has to look at a device before it hands it over. A status request would keep alive a tube
 * whose program has died, so this goes by the Netfinder request (§3.2.5), and asks no tube for its status.
 * It gives nothing if the device does not answer.
 */
export async function identify(
  connection: BareConnection,
  { attempts = 3, signal }: { attempts?: number; signal?: AbortSignal } = {},
): Promise<Identification | undefined> {
  for (let attempt = 0; attempt < attempts; attempt++) {
    const found = await identifyOnce(connection, attempt === attempts - 1, signal);
    if (found) return found;
  }
  return undefined;
}
