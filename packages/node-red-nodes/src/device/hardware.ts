import type { TransportPlugin } from "@dppkit/core";
import { serialPlugin } from "@dppkit/transport-serial";
import { udpPlugin } from "@dppkit/transport-udp";
import { usbPlugin } from "@dppkit/transport-usb";
import type { SiteSettings } from "../runtime/node-red";

/** The plugins for real devices, and where they search. */
export function hardwarePlugins({ hosts, netfinderPort }: SiteSettings["discovery"] = {}): TransportPlugin[] {
  return [usbPlugin(), udpPlugin({ hosts, netfinderPort }), serialPlugin()];
}
