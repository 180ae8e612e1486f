import type { SharingMode } from "../../device/ethernet-socket";
import { type Answer, ack, type Handlers } from "../../device/firmware";
import type { Processor } from "../processor";
import { doing } from "./acquisition";

/** §3.2.4 */
const MAX_DESCRIPTION_BYTES = 40;

function descriptionIn(miscData: Uint8Array): string | undefined {
  const end = miscData.indexOf(0);
  return end > 0 && end <= MAX_DESCRIPTION_BYTES
    ? String.fromCharCode(...miscData.subarray(0, end))
    : undefined;
}

/** Ethernet settings, Netfinder and the sharing of the data port. */
export function networkHandlers(processor: Processor): Handlers {
  const { spec, flash, socket } = processor.bench;
  const keepAlive = (mode: SharingMode): (() => Answer) => doing<void>(() => socket.keepAlive(mode));
  return {
    keepAliveShared: keepAlive("sharingAllowed"),
    keepAliveExclusive: keepAlive("noSharing"),
    keepAliveLocked: keepAlive("locked"),
    ethernetSettings: () =>
      spec.ethernet ? { type: "ethernetSettings", data: flash.stored.ethernet } : ack("noEthernet"),
    setEthernetSettings(settings) {
      if (!spec.ethernet) return ack("noEthernet");
      // §3.2.2: the port is fixed.
      const { port, macAddress } = flash.stored.ethernet;
      return { ...ack(), stallMs: flash.write({ ethernet: { ...settings, port, macAddress } }) };
    },
    netfinder(_, { ownAddress }) {
      const { macAddress, ipAddress, netmask, gateway } = processor.booted.ethernet;
      const poweredTimeS = (spec.clock.now() - processor.startMs) / 1000;
      return {
        type: "netfinder",
        data: {
          model: spec.model,
          serialNumber: spec.serialNumber,
          description: descriptionIn(flash.stored.miscData),
          portState: socket.state,
          sequenceId: 0,
          poweredTimeS,
          networkTimeS: socket.enabled ? poweredTimeS : 0,
          macAddress,
          ipAddress: ownAddress ?? ipAddress,
          netmask,
          gateway,
        },
      };
    },
  };
}
