import type { BareConnection, Connection, Transport } from "@dppkit/core";
import { checkLine, DEFAULT_BAUD_RATE, formatAddress } from "./address";
import { openPort } from "./binding";
import { connect, transportOn } from "./line";

/** Which port a device is on. */
export interface SerialOptions {
  /** Such as `/dev/ttyUSB0` or `COM3`. */
  path: string;
  /** The rate that the device is set to: 115200, which is the default, 57600 or 19200. */
  baudRate?: number;
}

/** Opens a port, and sends nothing. */
export async function openLine(line: Required<SerialOptions>): Promise<Connection & BareConnection> {
  return connect(await openPort(line), formatAddress(line));
}

/** A device on RS232. */
export function serial({ path, baudRate = DEFAULT_BAUD_RATE }: SerialOptions): Transport {
  const line = { path, baudRate };
  checkLine(line);
  const howToSetRate = `give that rate, as in serial:${path}?baud=RATE`;
  return transportOn(() => openPort(line), { address: formatAddress(line), baudRate, howToSetRate });
}
