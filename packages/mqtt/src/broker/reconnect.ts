import { type Clock, isDppError } from "@dppkit/core";
import { pause } from "../lifetime";
import { messageOf, type Notify, Trouble } from "../notice";
import { BrokerConnection, type SessionOptions } from "./connection";
import type { BrokerAddress } from "./options";

const FIRST_BACK_OFF_MS = 500;
const MAX_BACK_OFF_MS = 10_000;
/** A connection that is shorter than this does not count as a recovery. */
const STEADY_MS = 15_000;
const SHORT_CONNECTIONS = 4;

interface ReconnectOptions {
  address: BrokerAddress;
  session: SessionOptions;
  clock: Clock;
  notify: Notify;
  signal: AbortSignal;
  /** Whether to give up if the broker refuses the client before it has ever accepted it. */
  failIfRefused?: boolean;
}

/** Hands each new connection to `use`, and closes it when that returns, until the signal aborts. */
export async function stayConnected(
  { address, session, clock, notify, signal, failIfRefused = false }: ReconnectOptions,
  use: (connection: BrokerConnection) => Promise<void>,
): Promise<void> {
  const trouble = new Trouble(notify, "BROKER_AWAY");
  let everConnected = false;
  let short = 0;
  for (let backOffMs = FIRST_BACK_OFF_MS; !signal.aborted; ) {
    let connection: BrokerConnection | undefined;
    let openedAt = Number.POSITIVE_INFINITY;
    try {
      connection = await BrokerConnection.open(address, session, signal);
      openedAt = clock.now();
      everConnected = true;
      trouble.message = undefined;
      notify({ level: "info", code: "CONNECTED", message: `Connected to ${address.url}.` });
      await use(connection);
      connection.ended.throwIfAborted();
    } catch (error) {
      if (signal.aborted) return;
      const refused = isDppError(error, "BROKER_REFUSED");
      if (refused ? failIfRefused && !everConnected : !isDppError(error, "BROKER_AWAY")) throw error;
      const steady = clock.now() - openedAt >= STEADY_MS;
      if (steady) backOffMs = FIRST_BACK_OFF_MS;
      short = connection && !steady ? short + 1 : 0;
      const hint =
        short < SHORT_CONNECTIONS
          ? ""
          : " That keeps happening: check that no other host has this name, and the broker's log.";
      trouble.raise(`${messageOf(error)}${hint}`);
    } finally {
      await connection?.close(clock);
    }
    // The spread keeps a fleet from coming back all at once.
    await pause(clock, backOffMs * (0.5 + Math.random() / 2), signal);
    backOffMs = Math.min(2 * backOffMs, MAX_BACK_OFF_MS);
  }
}
