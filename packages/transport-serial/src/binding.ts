import { DppError } from "@dppkit/protocol";
import type { SerialPort } from "serialport";
import { formatAddress, type Line } from "./address";
import type { Port } from "./line";

type Binding = typeof SerialPort.binding;

const READ_BYTES = 4096;

export async function loadBinding(): Promise<Binding> {
  try {
    return (await import("serialport")).SerialPort.binding;
  } catch (cause) {
    const message = `RS232 needs the "serialport" package, which is missing or has no build for this system. Run "npm install serialport@13", or use USB or Ethernet.`;
    throw new DppError("link", "NATIVE_MODULE_MISSING", message, { cause });
  }
}

/** serialport's errors have no codes, only the system's words. */
const FAULTS = [
  {
    words: /No such file|No such device|File not found/i,
    code: "DEVICE_NOT_FOUND",
    advice: `there is no such port. Plug the adapter in, and see "dppkit discover" for the ports' names`,
  },
  {
    // Windows denies access to a port that is open elsewhere.
    words: /Cannot lock port|Resource busy|Access denied/i,
    code: "IN_USE",
    advice: "it is in use by another program, or is already open in this one. Close it there first",
  },
  {
    words: /Permission denied|Operation not permitted/i,
    code: "NO_PERMISSION",
    advice: `permission is denied. Join the port's group, usually with "sudo usermod -aG dialout $USER", and log in again`,
  },
];

/** §3.3: eight data bits, no parity, one stop bit and no handshaking, which are serialport's defaults. */
export async function openPort(line: Line): Promise<Port> {
  const binding = await loadBinding();
  try {
    // This is the promise API that lies under serialport's stream.
    const port = await binding.open(line);
    const buffer = Buffer.alloc(READ_BYTES);
    return {
      read: async () =>
        new Uint8Array(buffer.subarray(0, (await port.read(buffer, 0, READ_BYTES)).bytesRead)),
      write: (bytes) => port.write(Buffer.from(bytes)),
      close: () => port.close(),
    };
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    const fault = FAULTS.find(({ words }) => words.test(reason));
    const advice = fault?.advice ?? `${reason}. Check that it is a serial port`;
    const message = `Cannot open ${formatAddress(line)}: ${advice}.`;
    throw new DppError("link", fault?.code ?? "OPEN_FAILED", message, { cause });
  }
}
