import { abortable, type DiscoveredDevice, type TransportPlugin } from "@dppkit/core";
import { DATA_PORT, DppError, NETFINDER_PORT, type NetfinderIdentity } from "@dppkit/protocol";
import { checkPort, formatAddress, ipToNumber, parseAddress, resolveHost, USAGE } from "./endpoint";
import { askNetfinder, broadcastRoutes } from "./netfinder";
import { udp } from "./udp";

/** Where discovery looks on the network. */
export interface UdpPluginOptions {
  /** Asks only these hosts, and broadcasts nothing. Each is `HOST[:PORT]`, with or without `udp://`. */
  hosts?: readonly string[];
  /** How long to collect answers. The default is 1000. */
  waitMs?: number;
  /** The port to ask on. A device's is always 3040, but a simulator's or a forwarded one can differ. */
  netfinderPort?: number;
}

function describe(address: string, identity: NetfinderIdentity): DiscoveredDevice {
  const { model, serialNumber, portState, description } = identity;
  return {
    address,
    model,
    ...(serialNumber !== undefined && { serialNumber }),
    ...(portState && { inUse: portState !== "open" }),
    ...(description && { description }),
  };
}

/** Reads `udp://HOST[:PORT]`, and discovers with Netfinder, which leaves a device's data port alone. */
export function udpPlugin(options: UdpPluginOptions = {}): TransportPlugin {
  const { hosts, waitMs = 1000, netfinderPort = NETFINDER_PORT } = options;
  const named = hosts?.map((host) => parseAddress(`udp://${host.trim().replace(/^udp:\/\//i, "")}`));
  checkPort("Netfinder port", netfinderPort);
  if (!(Number.isFinite(waitMs) && waitMs > 0))
    throw new DppError("usage", "INVALID_ARGUMENT", `waitMs must be a number above zero, not ${waitMs}.`);

  return {
    scheme: "udp",
    usage: USAGE,
    resolve: (address) => udp(parseAddress(address)),
    async discover({ signal }) {
      if (named?.length === 0) return [];
      const lookups = (named ?? []).map(async (device) => [await resolveHost(device.host), device] as const);
      const namedByIp = new Map(await abortable(Promise.all(lookups), signal));
      const routes = named ? [{ to: [...namedByIp.keys()], broadcast: false }] : broadcastRoutes();
      const answers = await askNetfinder(routes, { port: netfinderPort, waitMs, signal });
      return [...answers]
        .filter(([, { model }]) => model !== undefined)
        .sort(([a], [b]) => ipToNumber(a) - ipToNumber(b))
        .map(([host, identity]) =>
          describe(formatAddress(namedByIp.get(host) ?? { host, port: DATA_PORT }), identity),
        );
    },
  };
}
