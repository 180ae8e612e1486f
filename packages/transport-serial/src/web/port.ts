import { DppError } from "@dppkit/protocol";
import type { Port } from "../line";

/** Room for two spectra, in case the page is busy. The browser's default is 255 bytes. */
const BUFFER_BYTES = 65_536;

interface Reader {
  read(): Promise<{ done: boolean; value?: Uint8Array }>;
  cancel(): Promise<void>;
  releaseLock(): void;
}

interface Writer {
  write(bytes: Uint8Array): Promise<void>;
  abort(): Promise<void>;
  releaseLock(): void;
}

/** What dppkit uses of Web Serial's `SerialPort`. */
export interface WebSerialPort {
  readonly readable: { getReader(): Reader } | null;
  readonly writable: { getWriter(): Writer } | null;
  getInfo(): { usbVendorId?: number; usbProductId?: number };
  open(options: { baudRate: number; bufferSize: number }): Promise<void>;
  close(): Promise<void>;
}

/** Noise on the line ends a stream with one of these, and the port then has a new one. */
const PASSING = ["BreakError", "BufferOverrunError", "FramingError", "ParityError"];

/** §3.3: eight data bits, no parity, one stop bit and no handshaking, which are Web Serial's defaults. */
export async function openPort(port: WebSerialPort, baudRate: number): Promise<Port> {
  await port.open({ baudRate, bufferSize: BUFFER_BYTES }).catch((cause: unknown) => {
    // The browser gives one error for all of these.
    const message =
      "Cannot open the serial port. Close any other program or tab that has it, and check its adapter. On Linux, join the dialout group.";
    throw new DppError("link", "OPEN_FAILED", message, { cause });
  });
  let reader = port.readable?.getReader();
  const writer = port.writable?.getWriter();
  let isClosing = false;
  const gone = (): Promise<never> => Promise.reject(new Error("the port has closed"));
  return {
    async read() {
      for (;;) {
        try {
          return (await reader?.read())?.value ?? (await gone());
        } catch (error) {
          if (isClosing || !PASSING.includes((error as Error).name)) throw error;
          reader?.releaseLock();
          reader = port.readable?.getReader();
        }
      }
    },
    write: (bytes) => writer?.write(bytes) ?? gone(),
    async close() {
      isClosing = true;
      // A port cannot be closed while its streams are locked.
      await Promise.allSettled([reader?.cancel(), writer?.abort()]);
      reader?.releaseLock();
      writer?.releaseLock();
      await port.close();
    },
  };
}
