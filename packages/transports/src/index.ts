import type { TransportPlugin } from "@dppkit/core";
import { type SerialPluginOptions, serialPlugin } from "@dppkit/transport-serial";
import { type UdpPluginOptions, udpPlugin } from "@dppkit/transport-udp";
import { usbPlugin } from "@dppkit/transport-usb";

/** The plugins for every kind of address that leads to a real device. The options say where discovery searches. */
export function hardwarePlugins(
  options: { udp?: UdpPluginOptions; serial?: SerialPluginOptions } = {},
): TransportPlugin[] {
  return [usbPlugin(), udpPlugin(options.udp), serialPlugin(options.serial)];
}
