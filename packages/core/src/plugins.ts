import { DppError, type Model } from "@dppkit/protocol";
import type { DeviceKind, Transport } from "./transport";

/** A device that discovery found. What could not be learned without disturbing it is absent. */
export interface DiscoveredDevice {
  address: string;
  model?: Model;
  serialNumber?: number;
  /** Another program or host has it. */
  inUse?: boolean;
  /** Text from the device or the operating system. Treat it as you would a user's. */
  description?: string;
  /** Why it could not be asked what it is, and what to do about that. */
  problem?: string;
}

/** Lets an address with one scheme stand for a transport. */
export interface TransportPlugin {
  /** What comes before the colon, in lower case. */
  readonly scheme: string;
  /** The form of its addresses, such as `udp://HOST[:PORT]`. */
  readonly usage: string;
  /** Throws an `INVALID_ADDRESS` error for an address that it cannot read. */
  resolve(address: string, options: { kind?: DeviceKind }): Transport;
  discover?(options: { signal?: AbortSignal }): Promise<DiscoveredDevice[]>;
}

/** The transport for an address, from the plugin that has its scheme. */
export function resolveAddress(
  address: string,
  plugins: readonly TransportPlugin[],
  options: { kind?: DeviceKind } = {},
): Transport {
  const [, scheme, rest] = /^([a-z][a-z\d+.-]*):(.*)$/is.exec(address.trim()) ?? [];
  const plugin = plugins.find((candidate) => candidate.scheme === scheme?.toLowerCase());
  if (plugin) return plugin.resolve(`${plugin.scheme}:${rest}`, options);
  const forms = plugins.map(({ usage }) => usage).join(", ");
  throw new DppError(
    "usage",
    "INVALID_ADDRESS",
    `"${address}" is not a device address. Use one of: ${forms}.`,
  );
}

/** What the plugins found. One that fails does not hide what the others saw. */
export interface Discovery {
  devices: DiscoveredDevice[];
  failures: { scheme: string; error: Error }[];
}

/** Runs every plugin's discovery at once. */
export async function discover(
  plugins: readonly TransportPlugin[],
  { signal }: { signal?: AbortSignal } = {},
): Promise<Discovery> {
  const failures: Discovery["failures"] = [];
  const found = await Promise.all(
    plugins.map(async (plugin) => {
      try {
        return (await plugin.discover?.({ signal })) ?? [];
      } catch (error) {
        failures.push({
          scheme: plugin.scheme,
          error: error instanceof Error ? error : new Error(String(error)),
        });
        return [];
      }
    }),
  );
  signal?.throwIfAborted();
  return { devices: found.flat(), failures };
}
