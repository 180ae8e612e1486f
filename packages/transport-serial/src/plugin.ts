import { type DiscoveredDevice, openLink, type TransportPlugin } from "@dppkit/core";
import { BAUD_RATES, isDppError } from "@dppkit/protocol";
import { parseAddress, USAGE } from "./address";
import { listPorts } from "./list";
import { type SerialOptions, serial } from "./serial";

/** Which ports discovery may write to. */
export interface SerialPluginOptions {
  /**
   * Ports to ask for a status, each `PATH[?baud=RATE]`, with or without `serial:`. Without a rate, all three
   * are tried. Other ports are listed but never opened, since anything could be on them.
   */
  probe?: readonly string[];
}

async function probePort({ path, baudRate }: SerialOptions, signal?: AbortSignal): Promise<DiscoveredDevice> {
  const { address } = serial({ path, baudRate });
  const rates = baudRate === undefined ? BAUD_RATES : [baudRate];
  for (const rate of rates) {
    try {
      const link = await openLink(serial({ path, baudRate: rate }), { signal, reconnect: false });
      await link.close();
      const { model, serialNumber } = link.identity;
      const found = { address: link.transport.address, model, inUse: false };
      return serialNumber === undefined ? found : { ...found, serialNumber };
    } catch (error) {
      if (!isDppError(error)) throw error;
      if (error.code === "IN_USE") return { address, inUse: true };
      // At the wrong rate a device is silent, or seems to send noise.
      if (error.code !== "NO_ANSWER" && error.code !== "CORRUPT_REPLY")
        return { address, problem: error.message };
    }
  }
  const problem = `No device answers on ${path} at ${rates.join(", ")} baud. Check its power and cable.`;
  return { address, problem };
}

/** Reads `serial:PATH[?baud=RATE]`, and discovers by listing the system's ports. */
export function serialPlugin({ probe = [] }: SerialPluginOptions = {}): TransportPlugin {
  const named = probe.map((port) => parseAddress(`serial:${port.trim().replace(/^serial:/i, "")}`));
  const namedByPath = new Map(named.map((port) => [port.path, port]));
  return {
    scheme: "serial",
    usage: USAGE,
    resolve: (address) => serial(parseAddress(address)),
    async discover({ signal }) {
      const unnamed = (await listPorts())
        .filter(({ path }) => !namedByPath.has(path))
        .map(({ path, manufacturer }) => ({
          address: serial({ path }).address,
          ...(manufacturer && { description: manufacturer }),
        }));
      const probed = await Promise.all([...namedByPath.values()].map((port) => probePort(port, signal)));
      return [...probed, ...unnamed];
    },
  };
}
