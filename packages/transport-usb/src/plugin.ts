import type { DiscoveredDevice, TransportPlugin } from "@dppkit/core";
import { DppError } from "@dppkit/protocol";
import { formatAddress } from "./choice";
import { LIBUSB } from "./claim";
import { type Sighting, survey } from "./survey";
import { usb } from "./usb";

const USAGE = "usb:[SERIAL]";

function describe({ place, identity, error }: Sighting): DiscoveredDevice {
  return {
    address: formatAddress(identity?.serialNumber),
    ...(identity && !("unknownDeviceId" in identity) && { model: identity.model }),
    ...(identity?.serialNumber !== undefined && { serialNumber: identity.serialNumber }),
    ...(error && error.code !== "IN_USE" ? { problem: error.message } : { inUse: error !== undefined }),
    description: place,
  };
}

/** Reads `usb:[SERIAL]`, and discovers by asking each free Amptek device what it is. */
export function usbPlugin(): TransportPlugin {
  return {
    scheme: "usb",
    usage: USAGE,
    resolve(address, { kind }) {
      const digits = /^usb:(?:\/\/)?(\d*)$/i.exec(address)?.[1];
      if (digits !== undefined) return usb({ serialNumber: digits ? Number(digits) : undefined, kind });
      const message = `"${address}" is not of the form ${USAGE}. Use usb: alone, or with a serial number, as in usb:35908.`;
      throw new DppError("usage", "INVALID_ADDRESS", message);
    },
    async discover({ signal }) {
      const { sightings } = await survey({ bus: LIBUSB, wanted: () => true }, () => undefined, signal);
      return sightings.map(describe);
    },
  };
}
