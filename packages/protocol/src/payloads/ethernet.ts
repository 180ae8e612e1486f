import { fixed, fixedOrShort } from "../layout/codec";
import { convert, record, type ValueOf, when } from "../layout/field";
import { bigEndian, byte } from "../layout/numbers";
import { ipAddress, macAddress } from "../layout/strings";

/** The UDP port that takes requests (§3.2.3). */
export const DATA_PORT = 10_001;

/** How long a device answers only the host and source port that it last heard from (§3.2.3). */
export const UDP_BINDING_MS = 15_000;

/** The size of the pieces in which a reply crosses Ethernet. */
export const UDP_DATAGRAM_BYTES = 520;

const REPLY_BYTES = 25;

const fields = {
  /** With DHCP, the address below is the one used when no server answers. */
  dhcp: convert<number, boolean>(
    byte(0),
    (code) => code !== 0,
    (dhcp) => (dhcp ? 0xff : 0),
  ),
  ipAddress: ipAddress(1),
  netmask: ipAddress(5),
  gateway: ipAddress(9),
  port: bigEndian(17, 2),
};

const stored = record({
  ...fields,
  macAddress: when((block) => block.length >= REPLY_BYTES, macAddress(19)),
});

/** A device's Ethernet settings. The MAC address can only be read. */
export interface EthernetSettings extends ValueOf<typeof stored> {}

/** §4.1.38 */
export const ethernetRequest = fixed(19, record(fields));

/** §4.2.19 gives the length as both 25 and 23. In 23 bytes the MAC address is incomplete. */
export const ethernetReply = fixedOrShort(REPLY_BYTES, 23, stored, (settings) => !settings.macAddress);
