import { describeDevice } from "@dppkit/protocol";
import { DEVICE, typeOf } from "../declarations/nodes";
import type { Indicator } from "../runtime/indicator";
import type { Red } from "../runtime/node-red";
import { invalidSetting } from "../runtime/settings";
import type { DeviceNode } from "./config-node";
import type { Connection, ConnectionEvent, Devices } from "./connection";
import type { Lease } from "./pool";

/** A node's way to the device of its config node, from deploy to close. */
export class DeviceHandle<Kind extends keyof Devices> {
  readonly #lease: Promise<Lease>;
  readonly #subscriptions: (() => void)[] = [];

  constructor(RED: Red, id: unknown, kind: Kind, indicator: Indicator) {
    const config = RED.nodes.getNode(String(id));
    if (config?.type !== typeOf(DEVICE))
      throw invalidSetting("No device is chosen. Open the node and choose one.");
    this.#lease = (config as DeviceNode).lease(kind);
    this.#lease.catch((error: unknown) => {
      indicator.fail(error);
      config.error(error);
    });
    this.subscribe((event) => {
      if (event.state === "connecting" || event.state === "offline") indicator.disconnected(event.state);
      else if (event.state === "connected") indicator.connected(describeDevice(event.identity));
      else if (event.state === "lent") indicator.lent();
    });
  }

  /** The open device. It rejects with `OFFLINE` if that has never been reached. */
  async get(signal: AbortSignal): Promise<Devices[Kind]> {
    return (await (await this.connection()).device(signal)) as Devices[Kind];
  }

  async connection(): Promise<Connection> {
    return (await this.#lease).connection;
  }

  /** Tells the listener the state of the connection, and each change until the node closes. */
  subscribe(listener: (event: ConnectionEvent, address: string) => void): void {
    this.#lease.then(
      ({ connection }) =>
        this.#subscriptions.push(
          connection.subscribe((event) => listener(event, connection.transport.address)),
        ),
      () => undefined,
    );
  }

  async release(): Promise<void> {
    const lease = await this.#lease.catch(() => undefined);
    for (const unsubscribe of this.#subscriptions) unsubscribe();
    await lease?.release();
  }
}
