import { type BareConnection, type Connection, identify, type Transport, wrongDevice } from "@dppkit/core";
import { BAUD_RATES, DppError } from "@dppkit/protocol";
import { checkLine, DEFAULT_BAUD_RATE, formatAddress } from "./address";
import { openPort, type Port } from "./binding";

/** Which port a device is on. */
export interface SerialOptions {
  /** Such as `/dev/ttyUSB0` or `COM3`. */
  path: string;
  /** The rate that the device is set to: 115200, which is the default, 57600 or 19200. */
  baudRate?: number;
}

const READ_BYTES = 4096;

/** RS232 shows no loss by itself, and serialport can miss an adapter's removal until the next write. */
const KEEP_ALIVE_MS = 5000;

function connect(port: Port, address: string): Connection & BareConnection {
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
    const buffer = Buffer.alloc(READ_BYTES);
    while (open) {
      const { bytesRead } = await port.read(buffer, 0, buffer.length);
      if (open) connection.onData?.(new Uint8Array(buffer.subarray(0, bytesRead)));
    }
  }

  // serialport takes one write at a time.
  let writing: Promise<unknown> = Promise.resolve();
  const connection: Connection & BareConnection = {
    closed,
    onData: undefined,
    close: () => end(),
    async write(packet) {
      // §3.3: the device forgets a request after a gap of 100 ms, so each is handed over whole.
      const bytes = Buffer.from(packet);
      const written = writing.then(() => port.write(bytes));
      writing = written.catch((cause) => end(lost(cause)));
      await written.catch((cause) => Promise.reject(lost(cause)));
    },
  };
  read().catch((cause) => end(lost(cause)));
  return connection;
}

/** Opens a port, and sends nothing. */
export async function openLine(line: Required<SerialOptions>): Promise<Connection & BareConnection> {
  return connect(await openPort(line), formatAddress(line));
}

/** A device on RS232. */
export function serial({ path, baudRate = DEFAULT_BAUD_RATE }: SerialOptions): Transport {
  const line = { path, baudRate };
  checkLine(line);
  const address = formatAddress(line);
  const otherRates = BAUD_RATES.filter((rate) => rate !== baudRate).join(" or ");
  return {
    address,
    keepAliveMs: KEEP_ALIVE_MS,
    silenceAdvice: `Check the device's power and cable. If it is set to ${otherRates} baud, give that rate, as in serial:${path}?baud=RATE.`,
    async open({ signal, onData, kind, serialNumber }) {
      signal.throwIfAborted();
      const connection = await openLine(line);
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
