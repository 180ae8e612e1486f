import type { Transport } from "@dppkit/core";
import { DppError } from "@dppkit/protocol";
import { type Bus, PRODUCT_ID, VENDOR_ID } from "../bus";
import { transportOn, type UsbOptions } from "../choice";
import type { WebUsb, WebUsbDevice } from "./api";
import { claim, PLACE } from "./claim";

export type { WebUsb, WebUsbDevice };

/** Which device to use, of those that the user has allowed this page. */
export interface WebUsbOptions extends UsbOptions {
  /** From `requestUsbDevice`. It is preferred for as long as it stays plugged in. */
  device?: WebUsbDevice;
  /** The default is `navigator.usb`. */
  usb?: WebUsb;
}

function apiOf(given: WebUsb | undefined): WebUsb {
  const usb = given ?? (globalThis as { navigator?: { usb?: WebUsb } }).navigator?.usb;
  if (usb) return usb;
  const message =
    'This browser has no WebUSB. Use Chrome or Edge, on a page from https, this computer or a file. Or run "dppkit ui -d usb:", which works in any browser.';
  throw new DppError("usage", "UNSUPPORTED", message);
}

/** Shows the browser's chooser, so call it from a click. It gives nothing if the user chooses none. */
export async function requestUsbDevice({
  usb,
}: Pick<WebUsbOptions, "usb"> = {}): Promise<WebUsbDevice | undefined> {
  const filters = [{ vendorId: VENDOR_ID, productId: PRODUCT_ID }];
  return apiOf(usb)
    .requestDevice({ filters })
    .catch((error: Error) => {
      if (error.name === "NotFoundError") return undefined;
      throw error;
    });
}

/** A device on WebUSB. It is looked for anew at each opening, so it is found again after a replug or a reload. */
export function webUsb({ device, usb, ...options }: WebUsbOptions = {}): Transport {
  const bus: Bus<WebUsbDevice> = {
    async list() {
      const all = await apiOf(usb).getDevices();
      if (device && all.includes(device)) return [device];
      return all.filter(({ vendorId, productId }) => vendorId === VENDOR_ID && productId === PRODUCT_ID);
    },
    placeOf: () => PLACE,
    claim,
    absenceAdvice:
      "Check its power and cable, and choose it again: a browser may forget a device that has been unplugged.",
  };
  return transportOn(bus, options);
}
