import type { Transport } from "@dppkit/core";
import { transportOn, type UsbOptions } from "./choice";
import { LIBUSB } from "./claim";

/** A device on USB. It is looked for anew at each opening, so it may come back on any socket. */
export function usb(options: UsbOptions = {}): Transport {
  return transportOn(LIBUSB, options);
}
