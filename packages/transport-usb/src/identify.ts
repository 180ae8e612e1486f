import { randomBytes } from "node:crypto";
import { abortable, systemClock } from "@dppkit/core";
import {
  type DetectorStatus,
  decodeResponse,
  encodeRequest,
  type Frame,
  FrameDecoder,
  REQUESTS,
  type Request,
  responseTypeOf,
  type TubeStatus,
} from "@dppkit/protocol";
import type { Pipe } from "./pipe";

const ATTEMPTS = 3;
const NONCE_BYTES = 8;

/** Gives the first frame that fits, or nothing if none comes in time. All else is dropped. */
async function ask(
  pipe: Pipe,
  request: Request,
  fits: (frame: Frame) => boolean,
  signal?: AbortSignal,
): Promise<Frame | undefined> {
  signal?.throwIfAborted();
  const decoder = new FrameDecoder();
  let cancel: (() => void) | undefined;
  const reply = new Promise<Frame | undefined>((resolve, reject) => {
    cancel = systemClock.after(REQUESTS[request.type].timeoutMs, () => resolve(undefined));
    pipe.onData = (chunk) => {
      for (const event of decoder.push(chunk))
        if (event.kind === "frame" && fits(event.frame)) resolve(event.frame);
    };
    pipe.closed.then(reject);
    pipe.write(encodeRequest(request)).catch(reject);
  });
  try {
    return await abortable(reply, signal);
  } finally {
    cancel?.();
    pipe.onData = undefined;
  }
}

/**
 * Asks a device what it is, since no USB descriptor tells. An echo goes first, for two reasons: whatever an
 * earlier program left unread is drained by the time it returns, and a tube that cannot be heard gets no
 * status request, which would feed its watchdog.
 */
export async function identify(
  pipe: Pipe,
  signal?: AbortSignal,
): Promise<DetectorStatus | TubeStatus | undefined> {
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const nonce = randomBytes(NONCE_BYTES);
    if (!(await ask(pipe, { type: "echo", data: nonce }, ({ data }) => nonce.equals(data), signal))) continue;
    const frame = await ask(pipe, { type: "status" }, (next) => responseTypeOf(next) !== "echo", signal);
    const reply = frame && decodeResponse(frame);
    if (reply?.type === "status" || reply?.type === "tubeStatus") return reply.data;
  }
  return undefined;
}
