import type { TransportPlugin } from "@dppkit/core";
import { serialPlugin } from "@dppkit/transport-serial";
import { udpPlugin } from "@dppkit/transport-udp";
import { usbPlugin } from "@dppkit/transport-usb";

/** Every kind of address that the command line knows. */
export function defaultPlugins(): TransportPlugin[] {
  return [usbPlugin(), udpPlugin(), serialPlugin()];
}
