import { Socket } from "node:net";
import { abortable, type Clock, DppError } from "@dppkit/core";
import { errorCode } from "@dppkit/store";
import type { IClientOptions, IPublishPacket, MqttClient } from "mqtt";
import { atMost, sharedAbort, untilAborted } from "../lifetime";
import { messageOf } from "../notice";
import type { BrokerAddress } from "./options";

const KEEPALIVE_S = 20;
const CONNECT_TIMEOUT_MS = 10_000;
const GOODBYE_MS = 2000;
const MAX_IN_FLIGHT = 64;
/** Reason codes of MQTT 5, §2.4. */
const NO_SUBSCRIBERS = 0x10;
const BAD_CREDENTIALS = [0x86, 0x87];
const PUBACK = 0x40;

/** What the broker made of a message. `unheard`: it took it, but nobody subscribes to its topic. */
export type Delivery = { outcome: "sent" | "unheard" | "offline" } | { outcome: "refused"; why: string };

/** A message from the broker, which it sends again on the next connection unless it is acknowledged. */
export interface Incoming {
  topic: string;
  payload: Buffer;
  /** Call these in the order of arrival (MQTT 5, §4.6). */
  acknowledge(): void;
}

/** What one kind of client asks of a connection. */
export interface SessionOptions extends Pick<IClientOptions, "clientId" | "clean" | "will" | "properties"> {
  /** Nothing more is read from the broker until the result settles. */
  onMessage?(message: Incoming, ended: AbortSignal): Promise<void>;
}

function connectionError(url: string, cause: Error | undefined, wasOpen: boolean): DppError {
  const reason = (cause as { code?: unknown } | undefined)?.code;
  const code = errorCode(cause);
  const error = (name: string, message: string): DppError => new DppError("link", name, message, { cause });
  if (wasOpen) return error("BROKER_AWAY", `The connection to ${url} is lost.`);
  if (BAD_CREDENTIALS.includes(Number(reason)))
    return error("BROKER_REFUSED", `${url} refuses this client. Check the user name and the password.`);
  if (/CERT|SIGNATURE|ISSUER|SSL/.test(code)) {
    const advice = "Check the authority, the certificates, the host's name and the clock.";
    return error("BROKER_REFUSED", `TLS with ${url} failed (${code}). ${advice}`);
  }
  const why = typeof reason === "string" ? reason : cause ? messageOf(cause) : "it hung up";
  const advice = "Check that it runs, speaks MQTT 5, and that mqtt:// or mqtts:// suits the port.";
  return error("BROKER_AWAY", `Cannot reach the broker at ${url} (${why}). ${advice}`);
}

/**
 * One connection, used once. The client's own reconnection is off: it queues in memory without a limit,
 * and would send an old connection's acknowledgements on a new one.
 */
export class BrokerConnection {
  readonly #client: MqttClient;
  readonly #ended = sharedAbort();
  readonly #waiting: (() => void)[] = [];
  readonly #unheard = new Set<number | undefined>();
  #freeSlots = 0;
  /** Aborts when the connection has ended, with a `DppError` that says why. */
  readonly ended: AbortSignal = this.#ended.signal;

  private constructor(client: MqttClient, url: string, onMessage: SessionOptions["onMessage"]) {
    this.#client = client;
    let cause: Error | undefined;
    let wasOpen = false;
    client.on("error", (error) => {
      cause ??= error;
      client.stream.destroy();
    });
    client.once("connect", ({ properties }) => {
      wasOpen = true;
      // The client does not keep to the broker's Receive Maximum by itself.
      this.#freeSlots = Math.min(properties?.receiveMaximum ?? MAX_IN_FLIGHT, MAX_IN_FLIGHT);
    });
    // After a success, the client hands back the message and not the broker's answer.
    client.on("packetreceive", (packet) => {
      if (packet.cmd === "puback" && packet.reasonCode === NO_SUBSCRIBERS)
        this.#unheard.add(packet.messageId);
    });
    client.once("close", () => {
      this.#ended.abort(connectionError(url, cause, wasOpen));
      for (const wake of this.#waiting.splice(0)) wake();
    });
    if (client.stream instanceof Socket) client.stream.setNoDelay(true);
    // The client acknowledges a message when this calls back, and reads the next only then, which would allow
    // one flush of the disk at a time. Given an error, it goes on to the next without acknowledging.
    const later = new Error("Acknowledged later");
    client.handleMessage = (packet, next) => {
      void Promise.resolve(onMessage?.(this.#incoming(packet), this.ended)).finally(() => next(later));
    };
  }

  static async open(
    { url, client: address }: BrokerAddress,
    { onMessage, ...session }: SessionOptions,
    signal: AbortSignal,
  ): Promise<BrokerConnection> {
    const { default: mqtt } = await import("mqtt");
    const client = mqtt.connect({
      ...address,
      ...session,
      protocolVersion: 5,
      keepalive: KEEPALIVE_S,
      connectTimeout: CONNECT_TIMEOUT_MS,
      reconnectPeriod: 0,
      resubscribe: false,
      // A table of every 16-bit number, which costs megabytes.
      writeCache: false,
    });
    const connection = new BrokerConnection(client, url, onMessage);
    const accepted = new Promise((resolve) => client.once("connect", resolve));
    try {
      await abortable(abortable(accepted, connection.ended), signal);
      return connection;
    } catch (error) {
      client.end(true);
      throw error;
    }
  }

  /** Publishes at QoS 1, and waits for the broker's answer or the end of the connection. */
  async publish(topic: string, payload: Buffer | string, retain = false): Promise<Delivery> {
    if (this.ended.aborted) return { outcome: "offline" };
    if (this.#freeSlots > 0) this.#freeSlots--;
    else await new Promise<void>((resolve) => this.#waiting.push(resolve));
    try {
      this.ended.throwIfAborted();
      const sent = await abortable(this.#client.publishAsync(topic, payload, { qos: 1, retain }), this.ended);
      return { outcome: this.#unheard.delete(sent?.messageId) ? "unheard" : "sent" };
    } catch (error) {
      if (this.ended.aborted || this.#client.stream.destroyed) return { outcome: "offline" };
      return { outcome: "refused", why: messageOf(error).replace(/^Publish \w+: /, "") };
    } finally {
      const next = this.#waiting.shift();
      if (next) next();
      else this.#freeSlots++;
    }
  }

  /** Subscribes at QoS 1. It rejects with `SUBSCRIPTION_REFUSED` if the broker grants less. */
  async subscribe(filter: string): Promise<void> {
    const granted = abortable(this.#client.subscribeAsync(filter, { qos: 1 }), this.ended);
    const why = await granted.then<string | undefined, unknown>(
      ([grant]) => (grant?.qos === 1 ? undefined : "it offers no QoS 1"),
      (error: unknown) => {
        // The client fails what is pending just before it tells of the end.
        if (this.#client.stream.destroyed) return untilAborted(this.ended);
        return messageOf(error).replace(/^Subscribe error: /, "");
      },
    );
    this.ended.throwIfAborted();
    if (why === undefined) return;
    const message = `The broker refuses the subscription to ${filter} (${why}). Check its access list.`;
    throw new DppError("link", "SUBSCRIPTION_REFUSED", message);
  }

  async unsubscribe(filter: string): Promise<void> {
    await abortable(this.#client.unsubscribeAsync(filter), this.ended);
  }

  /** Says goodbye, so that the broker drops the last will. With `forget`, it drops the session too. */
  async close(clock: Clock, forget = false): Promise<void> {
    if (!this.ended.aborted) {
      const goodbye = forget ? { properties: { sessionExpiryInterval: 0 } } : {};
      await atMost(
        clock,
        GOODBYE_MS,
        Promise.race([this.#client.endAsync(false, goodbye), untilAborted(this.ended)]),
      );
    }
    this.#client.stream.destroy();
    await untilAborted(this.ended);
  }

  #incoming({ topic, payload, qos, messageId = 0 }: IPublishPacket): Incoming {
    const acknowledge = (): void => {
      if (qos === 1 && this.#client.stream.writable)
        this.#client.stream.write(Buffer.of(PUBACK, 2, messageId >> 8, messageId & 0xff));
    };
    return { topic, payload: typeof payload === "string" ? Buffer.from(payload) : payload, acknowledge };
  }
}
