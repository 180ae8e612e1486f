import { abortable, type Clock, type Connection, sleep, systemClock, type Transport } from "@dppkit/core";
import {
  decodeResponse,
  encodeRequest,
  type Frame,
  FrameDecoder,
  type Request,
  responseTypeOf,
} from "@dppkit/protocol";
import { HARMLESS_OFF, OFF_FORMS } from "./switch-off";

/** A device that can be heard has answered by then. */
const ANSWER_MS = 250;
const RETRY_MS = 250;
/** A connection that takes no more packets must still close. */
const WRITE_MS = 500;

type Kind = "tube" | "detector";

/** A pulse processor gives itself away by its status, or by not knowing the tube's command. */
function senderOf(frame: Frame): Kind | undefined {
  const type = responseTypeOf(frame);
  if (type === "tubeStatus") return "tube";
  const ack = type === "ack" ? decodeResponse(frame) : undefined;
  const unknown = ack?.type === "ack" && ack.data.code === "unrecognizedCommand";
  return type === "status" || unknown ? "detector" : undefined;
}

async function write(connection: Connection, requests: Request[], clock: Clock): Promise<void> {
  const timeUp = new AbortController();
  const cancel = clock.after(WRITE_MS, () => timeUp.abort());
  const writing = (async () => {
    for (const request of requests) await connection.write(encodeRequest(request));
  })();
  // The link finds out for itself that a connection has failed.
  await abortable(writing, timeUp.signal).catch(() => undefined);
  cancel();
}

/**
 * A link sends nothing on a new connection until the device has said what it is, which a tube that cannot be heard
 * never does. So while the tube may be on, this writes off beneath the link: as each connection opens, in the form
 * that is harmless to a detector, and in every form before it is given up, unless a detector has answered there.
 */
export function withBlindOff(inner: Transport, mayBeOn: () => boolean): Transport {
  const { address, datagrams, keepAliveMs, silenceAdvice, clock = systemClock } = inner;
  let lastHeard: Kind | undefined;
  /** The last connection did not fail, so nothing suggests that another device has been plugged in. */
  let undisturbed = false;
  const offIsDue = (): boolean => mayBeOn() && lastHeard !== "detector";
  return {
    ...{ address, datagrams, keepAliveMs, silenceAdvice, clock },
    get longestRetryPauseMs() {
      return offIsDue() ? RETRY_MS : undefined;
    },
    async open(options) {
      const decoder = new FrameDecoder();
      let isTube = false;
      const onData = (chunk: Uint8Array): void => {
        for (const event of isTube ? [] : decoder.push(chunk.slice())) {
          const sender = event.kind === "frame" ? senderOf(event.frame) : undefined;
          lastHeard = sender ?? lastHeard;
          isTube ||= sender === "tube";
        }
        options.onData(chunk);
      };
      const connection = await inner.open({ ...options, onData });
      const greet = async (): Promise<void> => {
        if (!isTube && offIsDue()) await write(connection, [HARMLESS_OFF], clock);
      };
      const cancel = undisturbed ? void greet() : clock.after(ANSWER_MS, greet);
      undisturbed = false;
      let ended = false;
      void connection.closed.then((cause) => {
        cancel?.();
        ended = true;
        undisturbed = cause === undefined;
      });
      return {
        closed: connection.closed,
        sawReboot: connection.sawReboot,
        write: (packet) => connection.write(packet),
        async close() {
          cancel?.();
          if (!ended && !isTube && offIsDue()) {
            // A detector that was still starting when it was first asked gets a last chance to object.
            await greet();
            await sleep(clock, ANSWER_MS);
          }
          if (!ended && offIsDue()) await write(connection, OFF_FORMS, clock);
          await connection.close();
        },
      };
    },
  };
}
