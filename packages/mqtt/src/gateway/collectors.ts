import { type Clock, isDppError } from "@dppkit/core";
import type { BrokerConnection, Incoming } from "../broker/connection";
import { atMost, Bell } from "../lifetime";
import type { Topics } from "../messages/topics";
import type { Notify } from "../notice";

/** A broker sends what it has retained straight after it grants the subscription. */
const RETAINED_MS = 500;
const MOST_NAMES = 1000;

/**
 * Knows whether the broker has a collector's session, in which frames will wait. That a frame has a subscriber
 * does not show it, since anyone may be listening. Only the topics are looked at, and no payload is ever read.
 */
export class Collectors {
  readonly #topics = new Set<string>();
  readonly #heard = new Bell();
  readonly #onChange: () => void;
  #cannotTell = false;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  get exist(): boolean {
    return this.#cannotTell || this.#topics.size > 0;
  }

  take({ topic, payload, acknowledge }: Incoming): void {
    acknowledge();
    if (payload.length === 0) this.#topics.delete(topic);
    else if (this.#topics.size < MOST_NAMES) this.#topics.add(topic);
    this.#heard.ring();
    this.#onChange();
  }

  /** Starts afresh on a new connection, since the broker may have lost its sessions. */
  async watch(
    connection: BrokerConnection,
    { topics, clock, notify }: { topics: Topics; clock: Clock; notify: Notify },
  ): Promise<void> {
    this.#topics.clear();
    this.#cannotTell = false;
    try {
      await connection.subscribe(topics.collectorSession("+"));
      if (!this.exist) await atMost(clock, RETAINED_MS, this.#heard.next());
    } catch (error) {
      if (!isDppError(error, "SUBSCRIPTION_REFUSED")) return;
      this.#cannotTell = true;
      const message = `${error.message} Until then, any subscriber is taken for a collector.`;
      notify({ level: "warning", code: "COLLECTORS_UNKNOWN", message });
    }
  }
}
