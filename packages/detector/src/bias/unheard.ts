import {
  abortable,
  type Link,
  type LinkOptions,
  openLink,
  sleep,
  systemClock,
  type Transport,
} from "@dppkit/core";
import { DppError, encodeRequest, isDppError } from "@dppkit/protocol";
import { OFF } from "./off";

/** A connection that takes no more packets must still close. */
const WRITE_MS = 500;

/**
 * Opens a link in order to turn the bias off. A link sends nothing until the device has said what it is, so if that
 * fails, off is written beneath it as the connection closes. It harms no device, a tube included, and writes no flash.
 */
export async function openOrSayOff(inner: Transport, options: LinkOptions): Promise<Link> {
  const { address, datagrams, keepAliveMs, clock = systemClock } = inner;
  let opening = true;
  let sent = false;
  const transport: Transport = {
    ...{ address, datagrams, keepAliveMs, clock },
    // A transport can change these as it learns more.
    get silenceAdvice() {
      return inner.silenceAdvice;
    },
    get longestRetryPauseMs() {
      return inner.longestRetryPauseMs;
    },
    async open(connecting) {
      const connection = await inner.open(connecting);
      if (!opening) return connection;
      async function sayOff(): Promise<void> {
        const timeUp = new AbortController();
        const cancel = clock.after(WRITE_MS, () => timeUp.abort());
        const packet = encodeRequest({ type: "configureVolatile", data: OFF });
        await abortable(connection.write(packet), timeUp.signal).finally(cancel);
        sent = true;
        // Closing may drop what a port has not sent yet.
        await sleep(clock, WRITE_MS);
      }
      return {
        closed: connection.closed,
        sawReboot: connection.sawReboot,
        write: (packet) => connection.write(packet),
        async close() {
          if (opening) await sayOff().catch(() => undefined);
          await connection.close();
        },
      };
    },
  };
  try {
    return await openLink(transport, options);
  } catch (cause) {
    if (!isDppError(cause) || cause.code === "WRONG_DEVICE") throw cause;
    const outcome = sent ? "was sent all the same, but is not confirmed" : "could not be sent";
    const message = `${cause.message} ${OFF.slice(0, -1)} ${outcome}, so the bias may still be on.`;
    throw new DppError(cause.kind, cause.code, message, { cause });
  } finally {
    opening = false;
  }
}
