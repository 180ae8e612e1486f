import type { Transport } from "@dppkit/core";
import { DppError } from "@dppkit/protocol";
import { checkLine, DEFAULT_BAUD_RATE } from "../address";
import { transportOn } from "../line";
import { openPort, type WebSerialPort } from "./port";

export type { WebSerialPort };

/** What dppkit uses of `navigator.serial`. */
export interface WebSerial {
  getPorts(): Promise<WebSerialPort[]>;
  requestPort(): Promise<WebSerialPort>;
}

/** Which port to use, of those that the user has allowed this page. */
export interface WebSerialOptions {
  /** From `requestSerialPort`. */
  port?: WebSerialPort;
  /** What `port.getInfo()` gave, to find the port again after a reload. Without either, it is the only one. */
  adapter?: ReturnType<WebSerialPort["getInfo"]>;
  /** The rate that the device is set to: 115200, which is the default, 57600 or 19200. */
  baudRate?: number;
  /** The default is `navigator.serial`. */
  serial?: WebSerial;
}

function apiOf(given: WebSerial | undefined): WebSerial {
  const serial = given ?? (globalThis as { navigator?: { serial?: WebSerial } }).navigator?.serial;
  if (serial) return serial;
  const message =
    'This browser has no Web Serial. Use Chrome or Edge, on a page from https, this computer or a file. Or run "dppkit ui -d serial:PORT", which works in any browser.';
  throw new DppError("usage", "UNSUPPORTED", message);
}

/** Shows the browser's chooser, so call it from a click. It gives nothing if the user chooses none. */
export async function requestSerialPort({
  serial,
}: Pick<WebSerialOptions, "serial"> = {}): Promise<WebSerialPort | undefined> {
  return apiOf(serial)
    .requestPort()
    .catch((error: Error) => {
      if (error.name === "NotFoundError") return undefined;
      throw error;
    });
}

/** An adapter that is plugged in again is a new object, so it is known only by its maker and model. */
async function find({ port, serial, adapter = port?.getInfo() }: WebSerialOptions): Promise<WebSerialPort> {
  const all = await apiOf(serial).getPorts();
  if (port && all.includes(port)) return port;
  const fitting = all.filter((other) => {
    const { usbVendorId, usbProductId } = other.getInfo();
    return !adapter || (usbVendorId === adapter.usbVendorId && usbProductId === adapter.usbProductId);
  });
  if (fitting.length > 1)
    throw new DppError(
      "usage",
      "SEVERAL_DEVICES",
      "Several serial ports fit. Choose the device's port again.",
    );
  if (fitting[0]) return fitting[0];
  throw new DppError(
    "link",
    "DEVICE_NOT_FOUND",
    "The serial port is not there. Plug its adapter in, or choose it again.",
  );
}

/** A device on Web Serial. Its port is looked for anew at each opening, so it is found again after a replug. */
export function webSerial(options: WebSerialOptions = {}): Transport {
  const { baudRate = DEFAULT_BAUD_RATE } = options;
  checkLine({ path: "port", baudRate });
  return transportOn(async () => openPort(await find(options), baudRate), {
    address: "the serial port",
    baudRate,
    howToSetRate: "choose that rate",
  });
}
