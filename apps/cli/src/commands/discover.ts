import { type DiscoveredDevice, discover, type TransportPlugin } from "@dppkit/core";
import { MODEL_NAMES } from "@dppkit/protocol";
import { serialPlugin } from "@dppkit/transport-serial";
import { udpPlugin } from "@dppkit/transport-udp";
import { type Command, InvalidArgumentError } from "commander";
import type { Context } from "../context";
import { seconds, wholeNumber } from "../options";
import { printable, table } from "../terminal/text";

interface DiscoverOptions {
  via?: string[];
  host?: string[];
  probe?: string[];
  wait?: number;
  netfinderPort?: number;
}

const SCHEMES = ["usb", "udp", "serial"];

function schemeList(text: string, earlier: string[] = []): string[] {
  const schemes = text.split(",").map((scheme) => scheme.trim().toLowerCase());
  if (schemes.every((scheme) => SCHEMES.includes(scheme))) return [...earlier, ...schemes];
  throw new InvalidArgumentError(`Use one or more of ${SCHEMES.join(", ")}.`);
}

/** Naming a place narrows the search to it, so that asking about one thing disturbs no other. */
function pluginsFor(usual: TransportPlugin[], options: DiscoverOptions): TransportPlugin[] {
  const { via = [], host, probe, wait, netfinderPort } = options;
  const schemes = [...via, ...(host ? ["udp"] : []), ...(probe ? ["serial"] : [])];
  return usual
    .filter(({ scheme }) => (schemes.length > 0 ? schemes : SCHEMES).includes(scheme))
    .map((plugin) => {
      if (plugin.scheme === "serial" && probe) return serialPlugin({ probe });
      if (plugin.scheme !== "udp" || !(host || wait || netfinderPort)) return plugin;
      return udpPlugin({ hosts: host, waitMs: wait && wait * 1000, netfinderPort });
    });
}

function deviceLines(devices: DiscoveredDevice[]): string[] {
  if (devices.length === 0) return [];
  return table([
    ["Address", "Model", "Serial number", "In use", "Description"],
    ...devices.map(({ address, model, serialNumber, inUse, description = "" }) => [
      address,
      model ? MODEL_NAMES[model] : "?",
      String(serialNumber ?? (model ? "none" : "?")),
      inUse === undefined ? "?" : inUse ? "yes" : "no",
      printable(description),
    ]),
  ]);
}

function advise(context: Context, devices: DiscoveredDevice[], hosts: string[]): void {
  for (const { problem } of devices) if (problem) context.warn(problem);
  for (const host of hosts) {
    const { address } = context.transport(`udp://${host.trim().replace(/^udp:\/\//i, "")}`, "detector");
    if (!devices.some((device) => device.address === address))
      context.warn(`No answer from ${host}. Check the address, the device's power and the firewall.`);
  }
  const unasked = devices.filter(({ model, inUse, problem }) => !model && !inUse && !problem);
  if (unasked.length === devices.length && hosts.length === 0)
    context.note("No device found. Check its power and cable. For one on another network, use --host.");
  if (unasked.length > 0)
    context.note("Serial ports are only listed. To ask what is on one, use --probe PORT.");
}

export function discoverCommand(program: Command, context: Context): void {
  program
    .command("discover")
    .description("list the devices on USB and the local networks, and the serial ports")
    .option("--via <kinds>", `look only on these: ${SCHEMES.join(", ")}`, schemeList)
    .option("--host <hosts...>", "ask only these network addresses, with no broadcast")
    .option("--probe <ports...>", "ask what is on these serial ports, at each baud rate")
    .option("--wait <seconds>", "how long to collect answers from the network (default: 1)", seconds)
    .option(
      "--netfinder-port <port>",
      "for a simulator or a forwarded port (default: 3040)",
      wholeNumber(1, 0xffff),
    )
    .action(async (options: DiscoverOptions) => {
      const plugins = pluginsFor(context.plugins, options);
      const { devices, failures } = await discover(plugins, { signal: context.signal });
      const [failure] = failures;
      if (failure && plugins.length === 1) throw failure.error;
      context.report(devices, () => deviceLines(devices));
      for (const { scheme, error } of failures) context.warn(`Could not search ${scheme}: ${error.message}`);
      if (failure && !devices.some(({ model }) => model)) context.exitStatus = 1;
      const networkFailed = failures.some(({ scheme }) => scheme === "udp");
      advise(context, devices, networkFailed ? [] : (options.host ?? []));
    });
}
