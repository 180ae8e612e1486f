import { type Clock, systemClock, type Transport } from "@dppkit/core";
import { decodeRequest } from "@dppkit/protocol";

/** A tube turns itself off this long after the last status request. */
export const WATCHDOG_MS = 3000;

/** Long enough even if the last status request was itself held up on its way. */
const SILENCE_MS = 2 * WATCHDOG_MS;

/**
 * The last resort is to let the tube's watchdog fire, and any status request would prevent that, even
 * the one with which a link reconnects. So the silence is enforced beneath the link, where every packet passes.
 */
export class Watchdog {
  readonly transport: Transport;
  readonly #clock: Clock;
  #fedMs = -Infinity;
  #silentUntilMs = -Infinity;
  /** A connection has failed. That trips a tube (§4.2.3), and one status must tell whether it is still the same. */
  #unplugged = false;

  constructor(inner: Transport) {
    this.#clock = inner.clock ?? systemClock;
    const { address, datagrams, keepAliveMs, silenceAdvice, clock } = inner;
    this.transport = {
      ...{ address, datagrams, keepAliveMs, silenceAdvice, clock },
      open: async (options) => {
        const connection = await inner.open(options);
        void connection.closed.then((cause) => {
          this.#unplugged ||= cause !== undefined;
        });
        return {
          closed: connection.closed,
          sawReboot: connection.sawReboot,
          close: () => connection.close(),
          write: async (packet) => {
            if (decodeRequest(packet).type === "status") {
              if (this.silenceLeftMs > 0 && !this.#unplugged) return;
              this.#unplugged = false;
              this.#fedMs = this.#clock.now();
            }
            await connection.write(packet);
          },
        };
      },
    };
  }

  get silenceLeftMs(): number {
    return Math.max(0, this.#silentUntilMs - this.#clock.now());
  }

  /** Lets no status request through until the watchdog must have fired. */
  starve(): void {
    this.#silentUntilMs = this.#fedMs + SILENCE_MS;
  }
}
