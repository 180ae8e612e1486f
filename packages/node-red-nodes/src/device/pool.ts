import { resolveAddress, type TransportPlugin } from "@dppkit/core";
import type { DetectorModel } from "@dppkit/protocol";
import { Connection, type Devices } from "./connection";

/** One node's share in a connection. */
export interface Lease {
  readonly connection: Connection;
  release(): Promise<void>;
}

/** One connection for each device, however many config nodes name it. The last user to leave closes it. */
export class Pool {
  readonly #plugins: readonly TransportPlugin[];
  readonly #open = new Map<string, { connection: Connection; users: Set<(text: string) => void> }>();
  readonly #closing = new Map<string, Promise<void>>();

  constructor(plugins: readonly TransportPlugin[]) {
    this.#plugins = plugins;
  }

  lease(address: string, kind: keyof Devices, warn: (text: string) => void, treatAs?: DetectorModel): Lease {
    const transport = resolveAddress(address, this.#plugins, { kind });
    // A transport spells its address in one way, so `udp://host` and `UDP://host:10001` meet here.
    const key = `${kind} ${transport.address.toLowerCase()}`;
    const users = this.#open.get(key)?.users ?? new Set();
    const connection =
      this.#open.get(key)?.connection ??
      new Connection(
        transport,
        kind,
        this.#closing.get(key) ?? Promise.resolve(),
        (text) => users.values().next().value?.(text),
        treatAs,
      );
    this.#open.set(key, { connection, users });
    const user = (text: string): void => warn(text);
    users.add(user);
    return {
      connection,
      release: async () => {
        if (!users.delete(user) || users.size > 0) return;
        this.#open.delete(key);
        const closed = connection.close();
        this.#closing.set(
          key,
          closed.catch(() => undefined),
        );
        await closed;
      },
    };
  }
}
