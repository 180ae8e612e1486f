import { DppError, decodeRequest, encodeResponse, FrameDecoder } from "@dppkit/protocol";
import { sameBytes } from "../wire";
import type { TraceLine } from "./parse";

/** Bytes for the host, and how long after its request they come. */
export interface Cue {
  delayMs: number;
  bytes: Uint8Array;
}

interface Step {
  request: TraceLine;
  /** Present if the request is an echo. */
  echoed: Uint8Array | undefined;
  replies: TraceLine[];
}

/** A trace gives the time of a reply's last byte. All at once, a slow reply would miss its deadline. */
const MAX_REPLY_DELAY_MS = 500;

function echoedBy(packet: Uint8Array): Uint8Array | undefined {
  const request = decodeRequest(packet);
  return request.type === "echo" ? request.data : undefined;
}

function describe(packet: Uint8Array): string {
  const { type, data } = decodeRequest(packet);
  return data === undefined || data instanceof Uint8Array ? type : `${type} ${JSON.stringify(data)}`;
}

function mismatch(message: string): DppError {
  return new DppError("usage", "REPLAY_MISMATCH", message);
}

/**
 * The recorded requests in order, each with what came after it. Echoes are matched loosely: a link sends
 * them with random nonces, and at times that depend on the transport.
 */
export class Script {
  readonly #steps: Step[] = [];
  #next = 0;

  constructor(entries: readonly TraceLine[]) {
    for (const entry of entries) {
      if (entry.direction === "sent")
        this.#steps.push({ request: entry, echoed: echoedBy(entry.bytes), replies: [] });
      else this.#steps.at(-1)?.replies.push(entry);
    }
  }

  /** Throws if the packet is not the next one in the trace. */
  answer(packet: Uint8Array): Cue[] {
    const data = echoedBy(packet);
    if (data) return this.#answerEcho(data);
    const index = this.#nextRequest();
    const step = this.#steps[index];
    if (!step) throw mismatch(`The trace has ended, but the program went on to send ${describe(packet)}.`);
    if (!sameBytes(step.request.bytes, packet)) {
      const { line, bytes } = step.request;
      throw mismatch(
        `Line ${line} of the trace sends ${describe(bytes)}, but the program sent ${describe(packet)}.`,
      );
    }
    this.#next = index + 1;
    return cuesOf(step);
  }

  /** The error for a request that the program has not yet sent, if there is one. */
  unplayed(): DppError | undefined {
    const request = this.#steps[this.#nextRequest()]?.request;
    return (
      request &&
      mismatch(
        `Line ${request.line} of the trace sends ${describe(request.bytes)}, which the program never did.`,
      )
    );
  }

  #nextRequest(): number {
    let index = this.#next;
    while (this.#steps[index]?.echoed) index++;
    return index;
  }

  #answerEcho(data: Uint8Array): Cue[] {
    const reply = encodeResponse({ type: "echo", data });
    // Keep-alives are empty, and a replay sends none.
    while (data.length > 0 && this.#steps[this.#next]?.echoed?.length === 0) this.#next++;
    const step = this.#steps[this.#next];
    const recorded = step?.echoed;
    if (!step || !recorded) return [{ delayMs: 0, bytes: reply }];
    this.#next++;
    return cuesOf(step).map((cue) => {
      const [event] = new FrameDecoder().push(cue.bytes);
      return event?.kind === "frame" && sameBytes(event.frame.data, recorded)
        ? { ...cue, bytes: reply }
        : cue;
    });
  }
}

function cuesOf({ request, replies }: Step): Cue[] {
  const accepted = replies.findIndex(({ direction }) => direction === "received");
  return replies.map(({ timeMs, bytes }, index) => ({
    delayMs: Math.min(timeMs - request.timeMs, index <= accepted ? MAX_REPLY_DELAY_MS : Infinity),
    bytes: bytes.slice(),
  }));
}
