import { type BareConnection, type Connection, identify, type Transport, wrongDevice } from "@dppkit/core";
import { BAUD_RATES, DppError } from "@dppkit/protocol";

/** RS232 shows no loss by itself, and an adapter's removal can go unnoticed until the next write. */
const KEEP_ALIVE_MS = 5000;

/** An open port, of Node or of a browser. */
export interface Port {
  /** The next bytes, which are the caller's to keep. */
  read(): Promise<Uint8Array>;
  write(bytes: Uint8Array): Promise<void>;
  close(): Promise<void>;
}

export function connect(port: Port, address: string): Connection & BareConnection {
  let open = true;
  let resolveClosed: (cause: Error | undefined) => void;
  const closed = new Promise<Error | undefined>((resolve) => {
    resolveClosed = resolve;
  });
  const lost = (cause?: unknown): DppError =>
    new DppError("link", "OFFLINE", `The port of ${address} has closed. Check the adapter.`, { cause });

  async function end(cause?: Error): Promise<void> {
    if (open) {
      open = false;
      // A port whose adapter is gone can fail to close, and is released all the same.
      await port.close().catch(() => undefined);
      resolveClosed(cause);
    }
    await closed;
  }

  async function read(): Promise<void> {
    while (open) {
      const chunk = await port.read();
      if (open) connection.onData?.(chunk);
    }
  }

  // A port takes one write at a time.
  let writing: Promise<unknown> = Promise.resolve();
  const connection: Connection & BareConnection = {
    closed,
    onData: undefined,
    close: () => end(),
    async write(packet) {
      // §3.3: the device forgets a request after a gap of 100 ms, so each is handed over whole.
      const bytes = Uint8Array.from(packet);
      const written = writing.then(() => port.write(bytes));
      writing = written.catch((cause) => end(lost(cause)));
      await written.catch((cause) => Promise.reject(lost(cause)));
    },
  };
  read().catch((cause) => end(lost(cause)));
  return connection;
}

/** `howToSetRate` finishes the advice for a device that is silent. */
export function transportOn(
  openPort: () => Promise<Port>,
  { address, baudRate, howToSetRate }: { address: string; baudRate: number; howToSetRate: string },
): Transport {
  const otherRates = BAUD_RATES.filter((rate) => rate !== baudRate).join(" or ");
  return {
    address,
    keepAliveMs: KEEP_ALIVE_MS,
    silenceAdvice: `Check the device's power and cable. If it is set to ${otherRates} baud, ${howToSetRate}.`,
    async open({ signal, onData, kind, serialNumber }) {
      signal.throwIfAborted();
      const connection = connect(await openPort(), address);
      // The link's first status request would keep alive a tube whose program has died. Any other failure
      // is left for the link to find and explain.
      const looks = kind === "detector" && serialNumber === undefined;
      const found = looks
        ? await identify(connection, { attempts: 1, signal }).catch(() => undefined)
        : undefined;
      if (found?.model !== "minix2") return Object.assign(connection, { onData, sawReboot: found?.rebooted });
      await connection.close();
      throw wrongDevice(address, found);
    },
  };
}
