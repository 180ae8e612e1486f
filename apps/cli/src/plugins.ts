import type { TransportPlugin } from "@dppkit/core";
import { udpPlugin } from "@dppkit/transport-udp";

/** Every kind of address that the command line knows. */
export function defaultPlugins(): TransportPlugin[] {
  return [udpPlugin()];
}
