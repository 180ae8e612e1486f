import type { Connection, Transport } from "@dppkit/core";
import type { SimulatedDevice } from "../device/types";

/** A device that is answering on a serial port. */
export interface SerialServer extends AsyncDisposable {
  /** Resolves when the port has closed, with the cause if it went away by itself. */
  readonly closed: Promise<Error | undefined>;
  close(): Promise<void>;
}

/**
 * Puts a device's RS232 port on a serial port of this computer, such as `serial({ path: "/dev/ttyUSB0" })`. The
 * host belongs at the other end of a null-modem cable, or of a pair of ptys.
 */
export async function serveSerial(
  device: SimulatedDevice,
  line: Transport,
  { paced, signal = new AbortController().signal }: { paced?: boolean; signal?: AbortSignal } = {},
): Promise<SerialServer> {
  let connection: Connection | undefined;
  const port = device.attach({
    serial: true,
    paced,
    // A write that fails ends the connection, and `closed` tells why.
    send: (bytes) => void connection?.write(bytes).catch(() => undefined),
  });
  try {
    connection = await line.open({ signal, onData: (bytes) => port.receive(bytes) });
  } catch (error) {
    port.close();
    throw error;
  }
  const closed = connection.closed.finally(() => port.close());
  async function close(): Promise<void> {
    await connection?.close();
    await closed;
  }
  return { closed, close, [Symbol.asyncDispose]: close };
}
