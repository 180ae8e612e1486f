import { DppError } from "@dppkit/protocol";
import type { Device } from "usb";
import { PRODUCT_ID, VENDOR_ID } from "./bus";

/** libusb's codes: negative from a call, positive from a transfer. */
export const ERRNO = {
  access: -3,
  noDevice: -4,
  notFound: -5,
  busy: -6,
  notSupported: -12,
  transferStall: 4,
  transferNoDevice: 5,
} as const;

export function errnoOf(error: unknown): number | undefined {
  return (error as { errno?: number } | undefined)?.errno;
}

/** The Amptek devices that are plugged in. A host without USB has none. */
export async function listDevices(): Promise<Device[]> {
  const { usb } = await import("usb").catch((cause) => {
    const message = `USB needs the "usb" package, which is missing or cannot load on this system. Run "npm install usb@2"; on Linux it also needs libudev.`;
    throw new DppError("link", "NATIVE_MODULE_MISSING", message, { cause });
  });
  if (usb.INIT_ERROR) return [];
  return usb
    .getDeviceList()
    .filter(({ deviceDescriptor: ids }) => ids.idVendor === VENDOR_ID && ids.idProduct === PRODUCT_ID);
}

export function placeOf({ busNumber, portNumbers, deviceAddress }: Device): string {
  return portNumbers?.length
    ? `bus ${busNumber}, port ${portNumbers.join(".")}`
    : `bus ${busNumber}, address ${deviceAddress}`;
}
