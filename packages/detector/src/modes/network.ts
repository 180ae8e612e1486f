import { type EthernetSettings, encodeRequest, type NetfinderIdentity } from "@dppkit/protocol";
import { invalidArgument } from "../arguments";
import { sendOnce } from "../recovery";
import type { CallOptions, Channel, Session } from "../session";

/** The Ethernet settings that can be changed. The firmware keeps the port at 10001. */
export type EthernetChanges = Partial<Pick<EthernetSettings, "dhcp" | "ipAddress" | "netmask" | "gateway">>;

const SHARING = {
  shared: "keepAliveShared",
  exclusive: "keepAliveExclusive",
  locked: "keepAliveLocked",
} as const;

/** A device's Ethernet interface. */
export interface Network {
  /** The stored settings. */
  read(options?: CallOptions): Promise<EthernetSettings>;
  /** Stores changes in flash, unless they are there already, and gives the settings as read back. */
  write(changes: EthernetChanges, options?: CallOptions): Promise<EthernetSettings>;
  /** What the device would tell discovery: the address in use, who has its port, and its uptime. */
  identify(options?: CallOptions): Promise<NetfinderIdentity>;
  /**
   * `shared` lets another host ask for the device, which the link reports as a `sharingRequest`. `locked`
   * keeps it for this address and port even after `close`, until it is set otherwise or loses power (§4.1.48).
   */
  setSharing(mode: keyof typeof SHARING, options?: CallOptions): Promise<void>;
}

function toNumber(address: string): number {
  return address.split(".").reduce((value, part) => value * 256 + Number(part), 0);
}

/** A device with a fixed address that no host can reach has to be rescued over USB. */
function assertReachable({ ipAddress, netmask }: EthernetSettings): void {
  const hostBits = ~toNumber(netmask) >>> 0;
  if (hostBits < 3 || (hostBits & (hostBits + 1)) !== 0) {
    throw invalidArgument(`${netmask} is not a usable netmask. It must look like 255.255.255.0.`);
  }
  const host = (toNumber(ipAddress) & hostBits) >>> 0;
  const first = Math.floor(toNumber(ipAddress) / 2 ** 24);
  if (host === 0 || host === hostBits || first === 0 || first === 127 || first >= 224) {
    throw invalidArgument(
      `${ipAddress} with the netmask ${netmask} is no address that a device can have. Choose another.`,
    );
  }
}

async function write(channel: Channel, changes: EthernetChanges): Promise<EthernetSettings> {
  const read = (): Promise<EthernetSettings> => channel.request({ type: "ethernetSettings" });
  const stored = await read();
  const {
    dhcp = stored.dhcp,
    ipAddress = stored.ipAddress,
    netmask = stored.netmask,
    gateway = stored.gateway,
  } = changes;
  const data = { dhcp, ipAddress, netmask, gateway, port: stored.port };
  const holds = (settings: EthernetSettings): boolean =>
    Object.entries(data).every(([key, value]) => settings[key as keyof EthernetSettings] === value);
  if (holds(stored)) return stored;
  const request = { type: "setEthernetSettings", data } as const;
  // Encoding names an address that is not one at all.
  encodeRequest(request);
  if (!dhcp || changes.ipAddress || changes.netmask) assertReachable(data);
  await sendOnce(
    () => channel.request(request),
    async () => holds(await read()),
  );
  return read();
}

export function networkOf(session: Session): Network {
  return {
    read: (options = {}) => session.call(options, (channel) => channel.request({ type: "ethernetSettings" })),
    write: (changes, options = {}) =>
      session.call(options, (channel) => channel.exclusive((turn) => write(turn, changes))),
    identify: (options = {}) => session.call(options, (channel) => channel.request({ type: "netfinder" })),
    setSharing: (mode, options = {}) =>
      session.call(options, async (channel) => {
        if (!Object.hasOwn(SHARING, mode))
          throw invalidArgument(`The mode must be shared, exclusive or locked, not ${mode}.`);
        await channel.request({ type: SHARING[mode] });
      }),
  };
}
