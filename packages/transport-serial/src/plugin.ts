import { type DiscoveredDevice, identify, type TransportPlugin } from "@dppkit/core";
import { BAUD_RATES, isDppError } from "@dppkit/protocol";
import { parseAddress, USAGE } from "./address";
import { listPorts } from "./list";
import { openLine, type SerialOptions, serial } from "./serial";

/** Which ports discovery may write to. */
export interface SerialPluginOptions {
  /**
   * Ports to ask what is on them, each `PATH[?baud=RATE]`, with or without `serial:`. Without a rate, all three
   * are tried. Other ports are listed but never opened, since anything could be on them.
   */
  probe?: readonly string[];
}

async function probePort({ path, baudRate }: SerialOptions, signal?: AbortSignal): Promise<DiscoveredDevice> {
  const { address } = serial({ path, baudRate });
  const rates = baudRate === undefined ? BAUD_RATES : [baudRate];
  for (const rate of rates) {
    try {
      const connection = await openLine({ path, baudRate: rate });
      const identity = await identify(connection, { signal }).finally(() => connection.close());
      // At the wrong rate a device is silent, or seems to send noise.
      if (!identity) continue;
      const { model, serialNumber } = identity;
      const found = {
        address: serial({ path, baudRate: rate }).address,
        ...(!("unknownDeviceId" in identity) && { model }),
        inUse: false,
      };
      return serialNumber === undefined ? found : { ...found, serialNumber };
    } catch (error) {
      if (!isDppError(error)) throw error;
      if (error.code === "IN_USE") return { address, inUse: true };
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
